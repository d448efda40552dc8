% More on who is meant: the cases that A, B and C leave open.

% An emphatic reflexive agrees with the phrase that it follows.
principle emphasis.
forEvery (node n barii[+apposed], n barii &host, n barii[+anaphor] &anaphor)
must
  agree(&host, &anaphor, [agr, gender]),
  not &host is ([+pronoun, case=acc] | [+deverbal] | [+bare])
blame &anaphor.

% An object is the subject of its predicate, and so binds an anaphor there.
principle small_clause.
forEvery
  (node v bari[has=np_adj], (node v bari, v bar, nounPhrase &object), a barii[+tailed] &predicate)
where
  some n barii[+anaphor] &anaphor in &predicate,
  no i barii between &predicate and &anaphor
must &object canAntecede &anaphor
blame &anaphor.

% The agent of a passive is not the subject that has crossed it.
principle passive_crossover.
forbid
  (node v bari[+moved],
    v bari,
    (node p barii, empty, (node p bari, p bar[lemma=by], n barii[+anaphor, +emphatic] &agent)))
blame &agent.

% Two uses of one name in a clause are about one person.
principle repeated_name.
forbid (node n barii[+proper, +human], empty, n bari) &name
where
  some (node n barii[kind=argument], empty, n bari) &first precedes &name,
  agree(&first, &name, [lemma]),
  &first is [+proper],
  no poss barii parentOf &first,
  &first commands &name
blame &name.
