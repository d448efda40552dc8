% Alternations: which prepositions, results, subjects and aspects go with a verb. The tables are in verb-classes.lx and
% verbs.lx, and a word that they do not label is left alone.

% Where something goes, or at whom. Abstract phrases, such as "to my surprise", go with any verb.
pattern goal.
  (node p barii[+goal], empty, (node p bari, p bar, tangible | person))
  | (node p barii[lemma=at],
      empty,
      (node p bari, p bar, person[not +surname, not gender=n] | [class=animal])).

% A goal needs a verb of motion, or one that governs its preposition. Of two objects the first is the recipient already.
principle governed_preposition.
forEvery (node v bari[class=_], v bari &verb, p barii[lemma=_] &phrase)
where
  &phrase is goal,
  &verb is ([has=none] | [has=np] | [has=np_np] | [has=np_pp] | [has=np_loc])
must
  &phrase is [lemma=Word],
  ifThenElse(
    &verb is [has=none],
    &verb is ([path=subject] | [prep=Word]),
    &verb is ([path=object] | [np_prep=Word])),
  not (&verb is [has=np_np],
       &phrase is (node p barii[lemma=to], empty, (node p bari, p bar, person)))
blame &phrase.

% Nor can it hang on a noun for a thing, unless that leads somewhere.
principle noun_goal.
forbid (node n bari[class=_], n bari &noun, p barii[lemma=_] &phrase)
where
  &phrase is goal,
  &noun is matter[not +route, not +vehicle, not +animate, not class=act, not class=event]
blame &phrase.

relation prepositionOf(&phrase, Word).
  &phrase is [lemma=Word]
  or (&phrase is [trace=pp],
      some p barii[lemma=Word] coindexed &phrase).

% A verb that governs a preposition after its object takes no other for its complement.
principle second_complement.
forEvery (node v bari[has=np_pp, np_prep=_], v bari[takes=pp] &verb, p barii &complement)
where not &verb is [path=object, frame=np]
must
  prepositionOf(&complement, Word),
  &verb is [np_prep=Word]
blame &complement.

% A phrase that has moved has the preposition that is governed where it came from.
principle moved_preposition.
forEvery (node &k, [takes=selected] &head, p barii[trace=pp] &trace)
must
  prepositionOf(&trace, Word),
  &head is [wants=Word]
blame &head.

% After some verbs only what moves is the object, and never where it ends up: *pour the glass with milk.
principle locative_alternation.
forEvery (node v bari[direct=theme, not has=np_np], v bar &verb, nounPhrase &object)
where
  &object is ([+container] | [+surface] | person),
  nearest v barii &phrase above &verb,
  some (node p barii[lemma=with],
    empty,
    (node p bari, p bar &preposition, matter &stuff)) in &phrase,
  no (i barii | c barii) between &phrase and &stuff
must &stuff is ([+animate] | [class=body]) or &object is [+container] and &stuff is [+tool]
blame &verb, &preposition.

% One can cut at the bread, but not break at it. A rope can break at a knot.
principle conative_alternation.
forbid
  (node v bari[-conative, has=none],
    v bari &verb,
    (node p barii[lemma=at], empty, (node p bari, p bar &preposition, lifeless | [class=animal])))
where
  nearest (node i barii, anyTree &subject, i bari) above &verb,
  &subject is person
blame &verb, &preposition.

% The subject of a verb without its object is either the one who acts or the thing that changes.
principle causative_alternation.
forbid (node v bari[alone=_, has=none], v bar &verb, empty)
where
  nearest (i barii | n barii | c barii) &clause above &verb,
  &clause is (node i barii, nounPhrase &subject, i bari),
  (&verb is [alone=actor],
   &subject is inanimate[not +tool, not +vehicle])
  or (&verb is [alone=undergoer],
      &subject is person)
blame &subject, &verb.

% It takes two to meet.
principle reciprocal_alternation.
forbid
  (node i barii,
    n barii[agr='3sg', +animate, not +group, not coordinated=_] &subject,
    (node i bari,
      anyTree,
      (node v barii, empty, (node v bari[alone=several, has=none], v bar &verb, empty))))
where not &subject is [trace=np]
blame &subject, &verb.

% An object that the verb does not select is moved along a path, or else is not a name or a personal pronoun.
principle resultative.
forEvery
  (node v bari[has=fake_result],
    (node v bari, v bar &verb, nounPhrase &object),
    anyTree &result) &whole
where &whole is (node v bari, v bari[not takes=nothing], anyTree)
must
  ifThenElse(
    &result is a barii,
    not &object is (person[not +anaphor, not +count] | [trace=_]),
    &result is (p barii[+way] | adv barii[+path]))
blame &verb, &object.

% A predicate noun describes: it matches the object in number, it is a name only after a verb of naming, and it is no
% particular thing if the object is asked for.
principle predicate_noun.
forbid (node v bari[has=_], [takes=pred] &verb, nounPhrase &predicate)
where
  &predicate is [+proper] and not &verb is ([class=dub] | [class=appoint] | [lemma=become])
  or (&verb is (node v bari, v bar, [trace=wh]),
      &predicate is (node n barii, d bar[+definite], anyTree),
      &predicate is inanimate)
  or (&verb is (node v bari, v bar, [number=_] &object),
      &predicate is [+count],
      not agree(&object, &predicate, [number]),
      &object is [number=sg, not +group])
blame &predicate.

% After "there", a verb that does not itself mean being or appearing needs a place to be named before its subject.
principle presentation.
forEvery
  (node v bari[subject=there, +inverting], v bar[not +unaccusative] &verb, nounPhrase &subject)
must some p barii precedes &subject
blame &verb.

% A state has no progressive.
principle progressive.
forbid
  (node &k[selects=ing], anyTree, v barii[form=ing, +stative, not has=ecm, not has=control] &state)
blame &state.

% A verb that tells how something is said needs "that", and lets nothing be asked about from inside its clause.
principle bridge.
forEvery (node v bari[-bridge, has=cp], v bar &verb, c barii[not trace=_] &clause)
must
  &clause is [type=that],
  every (adv barii[trace=how] | n barii[trace=wh]) &trace in &clause
    must some anyTree[not trace=_] &moved in &clause where &moved coindexed &trace
blame &verb.

% Only the living feel and think, and only people hire or joke.
principle animacy.
forbid v bar[actor=_] &verb
where
  nearest (v barii[form=passive] | i barii | n barii | c barii) &domain above &verb,
  some (nounPhrase[class=_] | c barii[type=that]) &actor in &domain where &actor actsIn &domain,
  &actor is (lifeless[not +tool] | c barii)
  or (&verb is [not actor=author],
      &actor is inanimate[not class=group, not class=location])
  or (&verb is [actor=human],
      &actor is [class=animal, not +human, not +group, not +proper])
blame &actor, &verb.

% The subject of a clause acts, or in a passive what follows "by", unless it is a means or a time: "by hand".
relation actsIn(&actor, &domain).
  &actor subjectOf &domain
  or (&domain is (node v barii, empty, (node v bari, v bari, p barii[lemma=by] &phrase)),
      &phrase is (node p barii, empty, (node p bari, p bar, [not +bare, not class=time] &object)),
      &object samePlace &actor).
