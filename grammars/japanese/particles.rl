% What Japanese asks of its particles, besides their case.

% A verb has one accusative at most, even if one of them is not heard.
principle double_o.
forbid v bari[has = np | dat_np] &phrase
where
  some n barii[case=acc] &second childOf &phrase where &second adjunctOf &phrase,
  not &second is [case=dat]
blame &second.

% A clause with a dative subject has a nominative object, or a clause for one.
principle dative_subject.
forbid i barii[subjectCase=dat] &clause
where
  some n barii[case=dat, not trace=_] &subject childOf &clause where &subject subjectOf &clause,
  nearest (v bari[has=_] | a bari) &predicate in &clause
    where no (c barii | p barii | n barii) between &clause and &predicate,
  &predicate is [has = none | dat] or some n barii[marker=o] complementOf &predicate
blame &subject.

% No stands for ga only in a clause with no accusative.
principle genitive_subject.
forbid i barii &clause
where
  some n barii[marker=no] &subject childOf &clause where &subject subjectOf &clause,
  some n barii[marker=o] &object in &clause where &object clauseMateOf &subject
blame &subject.

% A topic is known, so it is no wh-phrase, and a relative clause has none.
principle topic.
forbid n barii[marker=wa, not case=dat, not trace=_] &topic
where
  &topic is ([+wh] | [+quantifier])
  or (nearest c barii &clause above &topic,
      &clause is [type = relative | content, not +marked])
blame &topic.

% Sika, dare-mo and their kin need a negation in their own clause.
principle negative_polarity.
forEvery polarityItem &item
where not extracted(&item)
must
  nearest i barii &clause above &item,
  &clause is [+negated] or some v barii[+negated] between &clause and &item
blame &item.

pattern polarityItem.
  n barii[kind=_, +npi]
  | n barii[marker=sika]
  | p barii[+npi]
  | p barii[marker=sika]
  | adv barii[+npi].

% A floating numeral counts a subject or an object of its clause.
principle floating_numeral.
forEvery q barii &numeral
where some (v bari | i barii) parentOf &numeral
must
  some (n barii[case = nom | acc] | pro bar) &host where &host clauseMateOf &numeral,
  &host is n barii or no n barii[case = nom | acc] &other where &other clauseMateOf &numeral,
  agree(&host, &numeral, [gender]),
  &host closeTo &numeral
blame &numeral.

% No phrase parts it from a subject, unless that began as an object.
relation closeTo(&host, &numeral).
  some anyTree &parent parentOf &host,
  not &parent is i barii[subject=argument, not +unaccusative]
  or (not &host subjectOf &parent)
  or no (nounPhrase[not trace=_] | p barii[has=np]) &other follows &host
       where &other precedes &numeral.

relation clauseMateOf(&a, &b).
  nearest (i barii | n barii | p barii) &above above &a,
  &above is i barii,
  &above dominates &b or &above sisterOf &b,
  no (c barii | n barii | p barii) between &above and &b.
