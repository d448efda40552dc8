% Binding theory. Write John_i and him_i to say that two words corefer. An anaphor without an index may take any
% antecedent that it agrees with; a pronoun or a name without one may refer to anything else.

% The governing category is the smallest clause or noun phrase with a subject that is accessible to the phrase.
relation domainOf(&domain, &phrase).
  &domain is ((node i barii, anyTree &subject, i bari)
              | (node n barii[+possessed], anyTree &subject, anyTree)),
  not &phrase in &subject
  or (&domain is finiteClause,
      &subject samePlace &phrase).

relation corefers(&a, &b).
  &a coindexed &b
  or (&a is [trace=_],
      some nominal[not trace=_] &moved coindexed &a,
      &moved coindexed &b)
  or (&a is [+pro],
      some nominal &other precedes &a,
      &a standsFor &other,
      &other corefers &b)
  or (&a is ([+pronoun, agr='1sg'] | n barii[+pronoun, agr='1pl']),
      &b is [+pronoun, agr='1sg'])
  or (&a is [+pronoun, +addressing],
      &b is [+pronoun, +addressing],
      agree(&a, &b, [agr])).

relation canAntecede(&binder, &anaphor).
  agreesWith(&binder, &anaphor, [agr, gender])
  or (&binder is [+indefinite, +human],
      &anaphor is [agr='3pl', not +reciprocal]),
  &anaphor is ([trace=_] | anyTree:noAnaphor)
  or &binder corefers &anaphor
  or &binder is [+pro]
  or &anaphor is [+anaphor]:subtree (node i barii, position, i bari[subject=raised]),
  not (&binder is [trace=wh, not agr=_],
       &anaphor is [not agr='3sg', not agr='3pl'],
       no [+pronoun] &host where some [+apposed] parentOf &host),
  ifThen(&binder is [+pro], &binder passesOn &anaphor).

% PRO has the features of its controller. Without one, it is anyone, or someone who is mentioned.
relation passesOn(&pro, &anaphor).
  every nominal[not kind=it] &other precedes &pro
    where &pro standsFor &other
    must &other canAntecede &anaphor,
  &anaphor is [not gender=m, not gender=f]
  or some (nounPhrase[not trace=_] | d bar[+possessive]) &person
       where not &person is [+anaphor] and agree(&person, &anaphor, [agr, gender]).

% An anaphor is bound in its governing category. A fronted one is judged where its trace is.
principle 'A'.
forEvery (n barii[+anaphor, not trace=np] | d bar[+anaphor]) &anaphor
where
  not fronted(&anaphor),
  no n barii[+apposed] parentOf &anaphor
must
  (nearest (i barii | n barii) &domain above &anaphor where &domain domainOf &anaphor,
   some nominal &binder in &domain,
   &binder commands &anaphor,
   &binder canAntecede &anaphor)
  or (some nounPhrase[not +possessed] &picture above &anaphor where reconstructs(&picture),
      some nominal[not trace=_] &person
        where not &person dominates &anaphor
              and not &person in &picture
              and &person canAntecede &anaphor).

% A phrase may be understood lower down if it has been fronted, or is the cause of a feeling.
relation reconstructs(&phrase).
  fronted(&phrase)
  or some (node i barii, anyTree, i bari &predicate) parentOf &phrase
       where some v bar[frame=psych] in &predicate.

% A pronoun is free in its governing category. A phrase of place, as in "a snake near him", is a domain of its own.
principle 'B'.
forEvery n barii[+pronoun, not trace=_] &pronoun
where
  not &pronoun is [not agr='1sg', not +addressing]:noAnaphor,
  no p bari[+place] parentOf &pronoun,
  not (&pronoun is anyTree:noAnaphor,
       some (p bari[lemma=with] | p bari[lemma=of]) parentOf &pronoun),
  nearest (i barii | n barii) &domain above &pronoun where &domain domainOf &pronoun
must no nominal &binder in &domain where &binder commands &pronoun and &binder corefers &pronoun.

% A name is free everywhere.
principle 'C'.
forEvery n barii[kind=argument, not +pronoun, not +anaphor, not trace=_]:anaphor &index &name
must no nominal &binder coindexed &name where &binder commands &name.

% So is the trace of a wh-phrase, from all that the wh-phrase has crossed.
principle strong_crossover.
forEvery n barii[trace=wh] &trace
where some n barii[+wh] &operator coindexed &trace
must
  no n barii[+pronoun, not trace=_] &pronoun coindexed &operator
    where &operator cCommands &pronoun and &pronoun cCommands &trace
blame &operator.

% Nor does a wh-phrase bind a pronoun that it has crossed, unless its trace does.
principle weak_crossover.
forEvery (node c barii[type=question], n barii[+wh] &operator, c bari &clause)
where
  some (n barii[+pronoun, not trace=_] | d bar[+pronoun]) &pronoun in &clause
    where &pronoun coindexed &operator,
  not &pronoun is n barii
  or no variable &crossed coindexed &operator where &pronoun cCommands &crossed
must some variable &trace coindexed &operator where &trace precedes &pronoun
blame &operator, &pronoun.

% A pronoun agrees with what it corefers with.
principle coreference.
forEvery (n barii[+pronoun, not trace=_] | d bar[+pronoun]):anaphor &index &pronoun
must every nominal &other coindexed &pronoun must agree(&other, &pronoun, [agr, gender]).
