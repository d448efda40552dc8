% Adjuncts that look like complements, and what tells them apart.

pattern clauseTaker.
  [frame=cp]
  | [frame=control]
  | [frame=ecm]
  | [frame=raising]
  | [frame=wh]
  | [frame=ing]
  | [frame=object_control].

% An infinitive straight after a verb that takes clauses, or after its object, is its complement and not its purpose.
principle purpose_clause.
forEvery
  (node v bari[+purposive], v bari[not +purposive] &host, c barii &clause)
  | (node n bari[+purposive], n bari &host, c barii &clause)
must
  not &clause is (node c barii,
    empty,
    (node c bari, empty, (node i barii, anyTree, (node i bari, anyTree, state)))),
  not &host is ([+stative]
      | (node v bari,
          anyTree,
          (node p barii, empty, (node p bari, p bar[lemma=for], [+human, +proper] | [+pronoun])))),
  not (nearest v bari &predicate above &clause,
       &predicate is clauseTaker,
       &host completes &predicate)
blame &clause.

pattern state.
  v barii[lemma=have, +auxiliary] | v barii[lemma=be, not subject=raised].

relation completes(&host, &predicate).
  &host is ([has=none] | [+animate] | [+proper] | [+demonstrative])
  or &predicate is [frame=raising]
  or &host is (node v bari,
       anyTree,
       [+animate] | [+pronoun] | [+anaphor] | [+demonstrative] | [trace=_]).

% A participle without a comma goes with a verb of motion or posture, as in "she sat reading".
principle participial_adjunct.
forEvery (node v bari[+circumstantial], v bari[not +circumstantial] &host, i barii &clause)
must
  not (&host is (node v bari, v bar, anyTree),
       &host is clauseTaker),
  not &host is (node v bari[not +located], empty, anyTree)
blame &clause.

% A noun phrase of time needs no preposition if it is a name, or says which time or how long.
principle bare_adverbial.
forEvery (node adv barii[+nominal], empty, n barii &phrase)
must
  &phrase is [+proper]
  or some (d bar[+timing]
           | d bar[+wh]
           | q barii
           | a barii[+ordering]
           | [lemma=whole]
           | [lemma=following]
           | c barii) in &phrase
  or (&phrase is (node n barii, d bar[+article], anyTree),
      some q barii precedes &phrase)
blame &phrase.

% A quantifier floats away from a plural subject.
principle floating_quantifier.
forEvery fq bar &quantifier
where
  nearest (node i barii, n barii[kind=_] &subject, i bari) above &quantifier,
  not &quantifier in &subject,
  no n barii[kind=_] &host in &subject where &host dominates &quantifier
must
  not &subject is ([number=sg, not +mass, not +group, not lemma=it, not +demonstrative]
      | [kind=there])
  or some n barii[+apposed] parentOf &quantifier
blame &quantifier.

% A clause says what an idea or an act is, and not who a person is. A bare verb answers "what he did".
principle equative.
forEvery
  (node v bari[form=predicate, subject=argument],
    empty,
    (c barii[not type=control]
     | i barii[form=base]
     | n barii[+deverbal]
     | n barii[+gerund]) &clause)
where nearest (node i barii, anyTree &subject, i bari) above &clause
must
  not &subject is ([+animate] | [+proper] | [+pronoun, not gender=n] | [+wh] | [+elided]),
  ifThen(&clause is i barii, some [lemma=do] in &subject)
blame &clause.
