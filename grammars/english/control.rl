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
