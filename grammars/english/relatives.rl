% Relative clauses.

% "Who" is for people, and "which" for things.
principle relative_pronoun.
forbid
  (node &k,
    (n bari | n barii) &noun,
    (node c barii[type=relative], n barii[+relative, not +count, not +mass] &pronoun, c bari))
where
  (&pronoun is [+human],
   &noun is inanimate)
  or (&pronoun is [lemma=which],
      &noun is [+human, not gender=n, not +group])
blame &noun, &pronoun.

% A clause that is set off by commas has a relative pronoun, and adds to something that has been referred to.
principle appositive.
forEvery (node n barii[+apposed], n barii &host, c barii[type=relative] &clause)
must
  &clause is [+pronominal],
  not &host is ([+negative]
      | [+polarity]
      | [+universal]
      | (node n barii, d bar[+negative] | d bar[+polarity] | d bar[+universal, +counting], anyTree))
blame &host, &clause.

% A clause with no word to mark its start follows a noun only where it cannot be taken for something else.
principle unmarked_clause.
forbid
  (node &k,
    anyTree &host,
    (c barii[+contact]
     | c barii[type=plain]
     | c barii[type=tough]
     | i barii[+controlled]) &clause) &whole
where
  (&clause is c barii,
   &host is (node &j,
     anyTree,
     (node p barii, empty, (node p bari, p bar, n barii[lemma=that, not +complex]))))
  or (&clause is [+contact],
      &whole is (none barii | n bari),
      &clause continues &whole)
  or (&clause is i barii,
      &host is n bari,
      &clause misleadsAfter &host)
blame &clause.

% Its subject could be the rest of the phrase: "many [children like]".
relation continues(&clause, &phrase).
  &phrase is (none barii
              | [+demonstrative]
              | [number=sg, not kind=_, not +circumstance, not +picture]),
  nearest (node i barii, anyTree &subject, i bari) in &clause,
  nearest (n bar | d bar | q bar | a bar | poss bar) &first in &subject,
  &first is (n bar[not kind=_, not +proper] | a bar | q bar | n bar[lemma=one]).

% A participle could be the main verb: "what are [some boys eating apples]".
relation misleadsAfter(&participle, &noun).
  &noun is [+deverbal]
  or some poss barii above &noun
  or (&participle is [form=passive],
      some (node n bari, n bari &stacked, c barii) above &noun where &stacked parentOf &noun,
      no p barii in &participle)
  or &participle is ([form=passive, lemma=have]
         | [form=passive, lemma=get]
         | [form=passive, has=fake_result])
  or (nearest nounPhrase &phrase above &noun,
      not &phrase is (node n barii, d bar[+definite], anyTree),
      some v bari[form=predicate] parentOf &phrase,
      nearest (node i barii, anyTree &subject, i bari) above &phrase,
      &subject is ([lemma=what] | [lemma=who] | [lemma=which] | [lemma=whose]),
      nearest c barii &question above &subject,
      &question is [+root]).

% A preposition that comes along takes "whom" or "which". One that is like a particle, or follows one, stays behind.
principle pied_piping.
forbid
  (node c barii,
    (node p barii, anyTree, (node p bari, p bar &preposition, n barii[+wh] &object)),
    c bari &rest) &clause
where
  &preposition is ([lemma=out] | [lemma=off] | [lemma=like] | [+comparing])
  or (&object is [lemma=who],
      not &clause is [+root])
  or some (node v bari[has=particle_pp], v bari[takes=pp], p barii[trace=pp]) in &rest
blame &preposition, &object.

% A relative clause moves to the end from an indefinite or a common noun, and not to where a complement would be.
principle extraposition.
forEvery (node v bari, v bari &host, c barii[type=relative] &clause)
must
  not &host is ([has=np, frame=np_cp] | [has=np, frame=np_wh] | [has=particle, frame=particle_cp]),
  not (&host is ([frame=cp] | [frame=wh] | [frame=expletive_cp]),
       &host is (node v bari, v bar, empty | [trace=_])),
  nearest i barii &domain above &clause,
  no n bari parentOf &domain,
  (&domain is (node i barii, [kind=it], anyTree),
   &host is (node v bari, empty, n barii[+proper]))
  or some modifiable &noun in &domain where &noun is [+complex] or &noun partedFrom &clause
blame &clause.

pattern modifiable.
  n barii[kind=argument, not +pronoun, not +anaphor, not +proper, not +possessed, not +deverbal,
      not +wh, not trace=_]
  | n barii[trace=wh, +count].

relation partedFrom(&first, &second).
  some word &between follows &first where &between precedes &second.

% A free relative is not the subject of a bare verb or a participle, and does not look like a question.
principle free_relative.
forbid (node i barii, (node n barii, empty, c barii[type=free] &clause), i bari &predicate)
where
  &predicate is ([form=base] | [form=ing])
  or &clause is (node c barii,
       anyTree,
       (node c bari, empty, (node i barii, [trace=wh], i bari[lemma=have, not +overt])))
blame &clause.
