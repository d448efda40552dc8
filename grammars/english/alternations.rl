% Alternations: which prepositions and which kinds of subject go with a verb. The tables are in verb-classes.lx and
% verbs.lx, and a word that they do not label is left alone.

% A phrase that ends a journey needs a verb of motion, or one that governs its preposition. Abstract ones, such as "to my
% surprise", go with any verb.
principle governed_preposition.
forEvery
  (node v bari[class=_],
    (v bari[has=none] | v bari[has=np] | v bari[has=np_np] | v bari[+open, +object]) &host,
    (node p barii[+goal], empty, (node p bari, p bar &preposition, tangible)))
must
  &preposition is [lemma=Word],
  ifThenElse(
    &host is [has=none],
    &host is ([path=subject] | [prep=Word]),
    &host is ([path=object] | [np_prep=Word]))
blame &preposition.

% One can cut at the bread, but not break at it. A person or a meal is no place to be at.
principle conative_alternation.
forEvery
  (node v bari[class=_],
    v bari[has=none, not prep=at, not path=subject] &verb,
    (node p barii[lemma=at], empty, (node p bari, p bar &preposition, [+animate] | [class=food])))
must &verb is [frame=pp, prep=at]
blame &verb, &preposition.

% The subject of a verb without its object is either the one who acts or the thing that changes.
principle causative_alternation.
forEvery v bari[alone=_, has=none] &verb
where
  &verb is (node v bari, v bar, empty),
  nearest (i barii | n barii | c barii) &clause above &verb,
  &clause is (node i barii, nounPhrase &subject, i bari)
must
  not (&verb is [alone=actor],
       &subject is lifeless),
  not (&verb is [alone=undergoer],
       &subject is [+human])
blame &subject, &verb.

% It takes two to meet.
principle reciprocal_alternation.
forbid
  (node i barii,
    n barii[number=sg, +animate, not +group] &subject,
    (node i bari,
      anyTree,
      (node v barii, empty, (node v bari[alone=several, has=none], v bar &verb, empty))))
blame &subject, &verb.

% Only the living feel, think and speak, and only people hire or praise.
principle animacy.
forEvery v bar[actor=_] &verb
where
  nearest (v barii[form=passive] | i barii | n barii | c barii) &domain above &verb,
  some nounPhrase &actor in &domain where &actor actsIn &domain
must
  not &actor is lifeless,
  not (&verb is [actor=human],
       &actor is [class=animal, not +human, not +group, not +proper])
blame &actor, &verb.

% The subject of a clause acts, or in a passive what follows "by", unless it is a means: "by hand".
relation actsIn(&actor, &domain).
  &actor subjectOf &domain
  or (&domain is (node v barii, empty, (node v bari, v bari, p barii[lemma=by] &phrase)),
      &phrase is (node p barii, empty, (node p bari, p bar, [not +bare, not +undetermined] &object)),
      &object samePlace &actor).
