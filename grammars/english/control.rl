% Control: where PRO may stand, and what it refers to.

% A parameter: whether a finite clause may have an empty subject.
relation allowsEmptySubject(&clause).
  not &clause is finiteClause.

% PRO is ungoverned, so it is never the subject of a finite clause, and never follows "for".
principle control.
forEvery (node i barii, pro bar[not +addressee], i bari &predicate) &clause
must
  allowsEmptySubject(&clause),
  no c bar[type=for] sisterOf &clause
blame &predicate.

% The object controls after a verb such as "persuade", and else the next subject up. With neither, PRO is arbitrary.
relation controls(&controller, &pro).
  no finiteClause parentOf &pro,
  nearest (v barii | nounPhrase) &phrase above &pro,
  ifThenElse(
    &phrase is [has=object_control],
    (nearest (node v bari, (node v bari, v bar, anyTree &object), c barii) above &pro,
     &object samePlace &controller),
    (&phrase is v barii[not subject=it],
     nearest (node i barii, anyTree &subject, i bari) above &phrase,
     &subject samePlace &controller)).

% An empty subject, or its trace, stands for its controller.
relation standsFor(&pro, &other).
  ifThenElse(&pro is [trace=np], &other is pro bar and &other coindexed &pro, &other controls &pro).

% In "it to be clear that..." the pronoun is an expletive, and an expletive controls nothing.
principle expletive_controller.
forbid
  (node v bari[has=object_control], (node v bari, v bar, n barii[lemma=it] &object), c barii &clause)
where
  nearest a barii &predicate in &clause,
  some c barii[+declarative] &extraposed in &clause where &extraposed follows &object,
  nearest (i barii | n barii) &owner above &predicate,
  &owner is i barii[+controlled],
  some a bar[frame=expletive_cp] in &predicate
blame &object.

% The gap after an adjective such as "easy" is an object, and no finite clause lies between.
principle tough_movement.
forEvery (node a bari, anyTree, (node c barii[type=tough], op bar &operator, c bari &clause))
where some n barii[trace=wh] &gap in &clause where &gap coindexed &operator
must
  no i barii parentOf &gap,
  no finiteClause between &operator and &gap
blame &clause.

% After an adjective that takes an infinitive, "to" and a bare noun are read as one, unless it governs the preposition.
principle infinitival_to.
forbid (node p barii[lemma=to], empty, (node p bari, p bar, n barii[number=sg, not +proper, not +pronoun, not kind=it] &noun)) &phrase
where
  &noun is (node n barii, empty, n bari),
  some (node &k, anyTree &host, p barii) parentOf &phrase,
  nearest a bar &adjective in &host,
  &host is (a bari | v bari[form=predicate]),
  &adjective is ([frame=raising, not prep=to] | [frame=tough, not prep=to])
blame &phrase.
