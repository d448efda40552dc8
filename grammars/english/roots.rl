% What only main clauses have.

% A tag repeats the auxiliary and the subject of the main clause, and does not repeat its negation.
principle tag_question.
forEvery (node c barii, c barii &main, (node c barii[type=tag], i bar &auxiliary, n barii &pronoun))
where
  nearest (node i barii, anyTree &subject, i bari &predicate) in &main
    where &subject is (nounPhrase | pro bar | c barii)
must
  agree(&auxiliary, &pronoun, [agr]),
  not &pronoun is [case=acc],
  &predicate is [form=imperative]
  or (&predicate is [frame=cp],
      &subject is [agr='1sg'])
  or (&auxiliary echoes &predicate,
      &pronoun resumes &subject),
  not (&auxiliary is [+negative],
       some (i bar[+negative] | neg bar | adv bar[+negative]) &negative in &predicate
         where no i barii between &predicate and &negative)
blame &auxiliary, &pronoun.

relation echoes(&auxiliary, &predicate).
  ifThenElse(
    &predicate is [+overt],
    agree(&auxiliary, &predicate, [auxiliary]),
    &auxiliary is [auxiliary=do] or &predicate is [lemma=have]).

relation resumes(&pronoun, &subject).
  ifThenElse(&subject is [kind=there], &pronoun is [kind=there], not &pronoun is [kind=there]),
  &subject is ([+indefinite] | [+group]) or agree(&subject, &pronoun, [agr, gender]).

% A subject follows its verb only in a clause that is asserted, and not if it is a pronoun.
principle locative_inversion.
forbid (node i barii[+fronted], anyTree &place, i bari[subject=place] &predicate) &clause
where
  some (p bari[not lemma=while, not lemma=whereas]
        | c bari[+inverted]
        | c bari[type=question]) parentOf &clause
  or (some variable &trace in &predicate,
      no nounPhrase between &predicate and &trace)
  or (nearest nounPhrase &subject in &predicate,
      &subject is [+pronoun])
  or &predicate is [auxiliary=do]
blame &place.

% A negative adverb at the front brings the auxiliary with it, unless it is part of the subject: "hardly anyone".
principle negative_fronting.
forbid (node i barii, adv barii[+negative] &adverb, i barii &clause)
where
  nearest word &next in &clause,
  not &next is [+polarity]
blame &adverb.

% A phrase that is not a question's comes before an inverted auxiliary only if it is negative, or one of degree.
principle negative_inversion.
forEvery (node c barii[type=focus], anyTree &focus, c bari &rest)
must
  some ([+negative] | [lemma=so] | [lemma=such] | [lemma=many_a]) &word in &focus,
  no i barii &clause in &focus where &word in &clause,
  not &rest is (node c bari, i bar, i barii[+gapped] | (node i barii, i barii, i bari))
blame &focus.

% Without a comma, a fronted object is told from the subject only if that is a pronoun or a name.
principle topicalisation.
forEvery
  (node c barii[+unmarked],
    n barii &topic,
    (node c bari, empty, (node i barii, anyTree &subject, anyTree)))
must
  &subject is [+pronoun]
  or (&subject is [+proper],
      not &topic is [+proper]),
  not &topic is ([+pronoun] | [+wh])
blame &topic.

% A finite clause is a subject only at the start of a sentence, or after a conjunction, and of what can be said of a fact.
principle sentential_subject.
forEvery (node i barii, (c barii | i barii[not +controlled]) &subject, i bari &predicate) &clause
must
  not &clause is [trace=aux] or &subject is [type=control],
  &subject is ([type=control] | [type=for] | i barii)
  or (no (c bari | p bari) &above above &clause
        where not some c barii[+root, type=plain] parentOf &above),
  not &subject is (node c barii,
    anyTree,
    (node c bari, empty, i barii[not +overt, lemma=have] | i barii[+elided])),
  nearest v bari[not +auxiliary] &verb in &predicate,
  not &verb is ([has=none, not frame=expletive_cp, not frame=psych, not frame=np]
      | (node v bari,
          empty,
          a barii[frame=control, not frame=expletive_inf, not frame=expletive_cp, not frame=tough]))
blame &subject.

% A phrase that is set apart at the left is picked up by a pronoun.
principle resumption.
forEvery (node c barii[type=dislocation], n barii &topic, c barii &clause)
must
  (some (n barii[+pronoun] | d bar[+pronoun] | pro bar[+addressee]) &pronoun in &clause
     where agree(&topic, &pronoun, [agr, gender]))
  or &topic is [+proper],
  not &topic is ([case=nom] | [+negative] | [+polarity] | [+universal] | [+anaphor])
blame &topic.
