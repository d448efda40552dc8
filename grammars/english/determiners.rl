% What a determiner or a quantity asks of its noun.

% "Much" measures, and "every" counts.
principle countability.
forbid
  (node n barii,
    (q barii[+amount] | d bar[+amount, not +timing]) &determiner,
    [number=sg, +count, not +mass, not +deverbal, not coordinated=_] &noun)
  | (node n barii,
      (q barii[+counting] | d bar[+counting]) &determiner,
      (node n bari[+mass, not +count], n bar &noun, empty))
where
  not &determiner is [+article]
  or &noun is ([class=artifact] | [class=substance] | [class=communication] | [class=possession])
blame &determiner, &noun.

% A part is taken from a definite whole, and what is counted out of it is plural.
principle partitive.
forEvery
  (node n barii[+elided],
    (d bar | q barii) &part,
    (node none barii, empty, p barii[lemma=of] &phrase))
where
  nearest nounPhrase &whole in &phrase,
  not &whole is [trace=_],
  not &whole is [coordinated=_]
must
  not (&part is ([+counting] | [lemma=both]),
       &whole is [number=sg, not +group, not +quantity, not +numeral, not +measure]),
  &part is ([+headless] | [+numeral])
  or not &whole is (node n barii,
       empty | d bar[lemma=no] | d bar[+alone, not +universal],
       [not kind=_, not +proper])
blame &part, &whole.

% "An" comes before a vowel. Where the spelling misleads, the entry says which sound the word starts with.
principle indefinite_article.
forEvery (node n barii, d bar[+article] &article, anyTree &rest)
where
  wordOf(&article, Article),
  nearest (node &k, terminal Word) &next in &rest
must
  ifThenElse(
    &next is [+vowel],
    Sound = vowel,
    ifThenElse(&next is [-vowel], Sound = consonant, first_sound(Word, Sound))),
  article_before(Sound, Article)
blame &article, &next.

% "All" and "both" come before a definite determiner, and "such" and "what" before the indefinite article or none.
principle predeterminer.
forEvery (node n barii, pre bar &word, n barii &phrase)
must
  ifThenElse(
    &word is [+article],
    &phrase is (node n barii, empty | d bar[+article], [not +proper]) or &word is [lemma=quite],
    not &phrase is (node n barii,
      d bar[+alone] | d bar[lemma=no] | d bar[lemma=every] | pre bar,
      anyTree)),
  ifThen(
    &word is ([lemma=all] | [lemma=both]),
    not &phrase is (node n barii, d bar[+article], anyTree)),
  ifThen(&word is [lemma=both], not &phrase is [number=sg]),
  ifThen(&word is [+wh], some c barii[type=exclamation] above &word)
blame &word.

% One word says how many. And "we" or "you" is a determiner only of a noun for people.
principle double_determiner.
forbid
  (node n barii,
    (d bar[lemma=most] | d bar[lemma=both] | d bar[+amount, not +timing, not lemma=such]) &first,
    n barii[+counted])
  | (node n barii,
      (d bar[+wh] | d bar[+alone] | d bar[lemma=no]) &first,
      (node n barii, q barii[lemma=many] | q barii[lemma=much], anyTree))
  | (node n barii,
      n bar[+addressing] &first,
      n barii[not +human, not +numeral] | (node n barii, d bar, anyTree))
blame &first.

pattern oneOf.
  (node n bari, n bari[+substitute, not lemma=others], p barii[lemma=of]).

% "One" stands for a noun with its complement, and needs a modifier after "a", a number or a possessor.
principle one_anaphora.
forbid
  (node n barii,
    d bar[+article] | q barii | d bar[lemma=some] | empty,
    (node n bari, n bar[+substitute, lemma=ones] &one, empty))
  | (node n barii, d bar[+article] | q barii[+numeral], (node n bari, n bar[lemma=one] &one, empty))
  | (node n barii, d bar[lemma=the], oneOf &one | (node n bari, oneOf &one, anyTree))
blame &one.

% A person's name picks out one thing already, so neither "the" nor a phrase of place narrows it down.
principle proper_name.
forbid
  (node n barii[kind=argument],
    empty,
    (node n bari, n bari[+proper, +human] &name, p barii[lemma=in] | p barii[lemma=on]))
  | (node n barii,
      d bar[lemma=the],
      (node n barii[kind=name, number=sg],
        empty,
        (node n bari, n bar[+human, not +surname, not gender=n] &name, empty)))
  | (node n bari, n bari, (node n barii[+proper], d bar[not lemma=the], n barii &name))
where not &name is [gender=m, gender=f]
blame &name.
