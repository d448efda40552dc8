% What a verb asks of its arguments, besides their case.

pattern thing.
  [gender=n].

pattern being.
  [gender = m | f].

principle animacy.
forbid nounPhrase &phrase
where
  some (i barii | v bari) &parent parentOf &phrase,
  (&phrase is thing and &phrase mustLiveIn &parent)
  or (&phrase is being and &phrase subjectOf &parent and &parent is [subjectIs=thing])
blame &phrase.

% Iru is said of what lives, and aru of what does not. So are verbs such as "eat" and "say", a verb whose
% object is not heard, an indirect passive, a state with a dative subject, and a causative with ni.
relation mustLiveIn(&phrase, &parent).
  ifThenElse(
    &phrase subjectOf &parent,
    &phrase is [marker=ni]
    or &parent is [voice=passive, subject=argument]
    or (&parent is [voice = active | potential],
        some (v bar[subjectIs=animate, not +auxiliary] | pro barii) &sign in &parent
          where &sign clauseMateOf &phrase),
    &parent is v bari[role=causee] and &phrase is [marker=ni]).

% What befalls the subject of an indirect passive is the doing of a person, or of the weather. A name is no retained
% object, unless both the subject and the agent are heard: it would have become the subject itself.
principle indirect_passive.
forbid nounPhrase &phrase
where
  some v bari[voice=passive, subject=argument, not +caused] &predicate parentOf &phrase,
  (&predicate is [role=agent, has=none, not +weather] and &phrase is thing)
  or (&phrase is [marker=o, +proper, not gender=n],
      nearest i barii &clause above &phrase,
      not (&clause is [+filled] and some v bari[role=agent] above &phrase))
blame &phrase.

% Ageru gives away from the speaker, and kureru towards.
principle empathy.
forbid n barii[person=1, kind=_] &speaker
where
  some (i barii | v bari) &parent parentOf &speaker,
  (&parent is v bari[+outward],
   &speaker is [case=dat])
  or (&parent is [+inward],
      &speaker subjectOf &parent)
blame &speaker.

% O-yomi-ni naru honours the subject, which is a name or a person of rank.
principle honorification.
forEvery v bar[form=honorific] &verb
where
  nearest i barii &clause above &verb,
  some nounPhrase &subject childOf &clause
must &subject is ([+exalted] | [+proper] | [+wh] | [+anaphor] | [+guessed] | [not gender=_])
blame &subject.

principle nominaliser.
forEvery v bari[nominaliser=_] &predicate
where some n barii[+nominalised] &object childOf &predicate
must agree(&predicate, &object, [nominaliser])
blame &object.

% Kare and kanozyo refer, and so are no variables of a quantifier or a wh-phrase.
principle overt_pronoun.
forbid n barii[+overt, kind=_] &pronoun
where some (n barii[+quantifier] | n barii[+wh]) coindexed &pronoun
blame &pronoun.

% Any other pronoun that is such a variable is commanded by its binder, which scrambling may bring about.
principle bound_variable.
forEvery n barii[+pronoun, not +overt, kind=_, not trace=_] &pronoun
where
  some (nounPhrase[+quantifier] | nounPhrase[+wh]) &binder coindexed &pronoun
    where not &binder is [trace=_]
must &binder cCommands &pronoun
blame &pronoun.

% Where something is takes ni, and where something happens takes de.
principle location.
forbid p barii[lemma=de] &place
where
  some v bar[+located, not +auxiliary] &verb where &verb clauseMateOf &place,
  some nounPhrase[gender=n] in &place,
  no nounPhrase[+event] &event where &event clauseMateOf &place
blame &place.

% Yesterday goes with the past, and tomorrow does not.
principle tense.
forEvery (node p bari, n barii[when=_] &time, empty)
where
  nearest i barii &clause above &time,
  &clause is [tense=_, not +progressive]
must
  valueOf(when, &time, Tense),
  &clause is [tense=Tense]
blame &time.
