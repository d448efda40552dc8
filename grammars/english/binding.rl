% Binding theory: the notions that English defines for itself.
import 'universal/binding'.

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

% A fronted anaphor is judged where its trace is.
pattern anaphoricPhrase.
  n barii[+anaphor, not trace=np] | d bar[+anaphor].

relation exemptFromA(&anaphor).
  fronted(&anaphor) or some n barii[+apposed] parentOf &anaphor.

% In a phrase such as "which picture of himself", an anaphor may take any antecedent outside it.
relation boundByReconstruction(&anaphor).
  some nounPhrase[not +possessed] &picture above &anaphor where reconstructs(&picture),
  some nominal[not trace=_] &person
    where not &person dominates &anaphor
          and not &person in &picture
          and &person canAntecede &anaphor.

% A phrase may be understood lower down if it has been fronted, or is the cause of a feeling.
relation reconstructs(&phrase).
  fronted(&phrase)
  or some (node i barii, anyTree, i bari &predicate) parentOf &phrase
       where some v bar[frame=psych] in &predicate.

pattern pronominalPhrase.
  n barii[+pronoun, not trace=_].

% "Me" and "you" corefer without an index. A phrase of place, as in "a snake near him", is a domain of its own.
relation exemptFromB(&pronoun).
  &pronoun is [not agr='1sg', not +addressing]:noAnaphor
  or (some p bari[+place] parentOf &pronoun)
  or (&pronoun is anyTree:noAnaphor,
      some (p bari[lemma=with] | p bari[lemma=of]) parentOf &pronoun).

% A phrase binds a name from wherever it stands.
relation bindsName(&binder, &name).
  &binder coindexed &name,
  &binder commands &name.

pattern crossingOperator.
  n barii[+wh].

% Weak crossover goes by order: the leftness condition.
relation licensesPronoun(&trace, &pronoun).
  &trace precedes &pronoun.
