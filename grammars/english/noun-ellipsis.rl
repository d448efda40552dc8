% Noun phrases without a noun.

% Without its noun, an adjective needs "the", as in "the rich" and "the biggest".
principle noun_ellipsis.
forEvery
  ((node n barii[+elided, +incomplete], a barii &adjective, anyTree)
   | (node none barii,
       empty,
       (node i barii,
         pro bar,
         (node i bari,
           empty,
           (node v barii, empty, (node v bari, v bar &adjective, n barii)))))) &phrase
must
  &adjective is ([+substantive] | [+ordering] | [degree=_]),
  nearest nounPhrase &whole above &phrase,
  &whole is (node n barii,
    d bar[lemma=the] | d bar[+possessive] | d bar[+article] | poss barii,
    anyTree),
  no (q barii | n bar) sisterOf &phrase or &adjective is ([+ordering] | [degree=_])
blame &adjective.

% A determiner that has lost its noun is not followed by what could be the rest of its phrase.
principle split_phrase.
forbid
  (n barii[+elided, kind=_, not trace=_]
   | n barii[+genitive, not trace=_]
   | n barii[+demonstrative, not trace=_]) &first
where
  (&first is (node n barii, q barii | d bar, empty),
   not &first is ([lemma=all]
       | [lemma=both]
       | [lemma=each]
       | [lemma=which]
       | [degree=superlative]
       | [degree=excess]),
   nearest word &next follows &first,
   &next is (a bar | adv bar[+short] | v bar[form=participle]),
   no (c bari[+inverted] | p barii[+clausal]) above &first)
  or (&first is (node n barii, q barii[lemma=enough] | q barii[lemma=much], empty),
      nearest word &after follows &first,
      &after is (a bar | adv bar[+manner] | d bar))
  or (some (node v bari,
        (node v bari, v bar, anyTree &object),
        (node n barii, empty, [not kind=_, not +proper])) above &first,
      &object samePlace &first)
  or (&first is ([+genitive] | (node n barii, poss barii, empty)),
      some i barii[not form=finite] parentOf &first)
blame &first.
