% Binding theory. Write John_i and him_i to say that two words corefer. An anaphor without an index may take any
% antecedent that it agrees with; a pronoun or a name without one may refer to anything else.
%
% +anaphor, +pronoun   on a noun phrase or a possessive d bar. Any other noun phrase of kind=argument is a name
% +long_distance       on an anaphor that may be bound from outside its domain
% +subject_oriented    on an anaphor that only a subject binds
% +possessed           on a noun phrase whose specifier is its possessor
% agr, gender          what an antecedent agrees in, where both have a value
% +wh, type=question   on a wh-phrase; on the c barii of a question
import 'universal/notions'.
import 'universal/control'.

% An anaphor is bound in its domain, where it stands or where it has come from.
principle 'A'.
forEvery anaphoricPhrase &anaphor
where not exemptFromA(&anaphor)
must &anaphor boundAt &anaphor or boundByReconstruction(&anaphor).

% A pronoun is free in its domain.
principle 'B'.
forEvery pronominalPhrase &pronoun
where
  not exemptFromB(&pronoun),
  nearest (i barii | n barii) &domain above &pronoun where &domain domainOf &pronoun
must no nominal &binder in &domain where &binder commands &pronoun and &binder corefers &pronoun.

% A name is free everywhere.
principle 'C'.
forEvery referringPhrase:anaphor &index &name
must no nominal &binder where &binder bindsName &name.

% So is the trace of an operator, from all that the operator has crossed.
principle strong_crossover.
forEvery n barii[trace=wh] &trace
where some crossingOperator &operator coindexed &trace
must
  no n barii[+pronoun, not trace=_] &pronoun coindexed &operator
    where &operator cCommands &pronoun and &pronoun cCommands &trace
blame &operator.

% Nor does a wh-phrase bind a pronoun that it has crossed, unless its trace does.
principle weak_crossover.
forEvery c barii[type=question] &question
where
  some n barii[+wh] &operator childOf &question where &operator ownSpecifierOf &question,
  some (n barii[+pronoun, not trace=_] | d bar[+pronoun]) &pronoun coindexed &operator
    where &operator cCommands &pronoun,
  not &pronoun is n barii
  or no variable &crossed coindexed &operator where &pronoun cCommands &crossed
must some variable &trace coindexed &operator where &trace licensesPronoun &pronoun
blame &operator, &pronoun.

% A pronoun agrees with what it corefers with.
principle coreference.
forEvery (n barii[+pronoun, not trace=_] | d bar[+pronoun]):anaphor &index &pronoun
must every nominal &other coindexed &pronoun must agree(&other, &pronoun, [agr, gender]).

% What each principle is about.

pattern anaphoricPhrase.
  n barii[+anaphor, not trace=_] | d bar[+anaphor].

% A fronted pronoun is judged where its trace is.
pattern pronominalPhrase.
  n barii[+pronoun, not trace=np, not trace=scramble].

pattern referringPhrase.
  n barii[kind=argument, not +pronoun, not +anaphor, not trace=_].

pattern crossingOperator.
  n barii[not +pronoun, not +anaphor, not trace=_].

pattern longDistanceAnaphor.
  [+long_distance].

pattern subjectOrientedAnaphor.
  [+subject_oriented].

relation exemptFromA(&anaphor).
  fail.

relation exemptFromB(&pronoun).
  fronted(&pronoun).

% Where, and by what, a phrase is bound.

% The domain is the smallest clause or possessed noun phrase, with all that is adjoined to it.
relation domainOf(&domain, &phrase).
  &domain is (i barii | n barii[+possessed]),
  every (i barii | n barii) &higher parentOf &domain
    must &domain specifierOf &higher or &domain adjunctOf &higher,
  every anyTree &subject specifierOf &domain
    where &phrase in &subject
    must (&domain is finiteClause and &phrase samePlace &subject)
         or (&domain is n barii and &phrase is [not +anaphor])
         or (&domain is i barii and no i barii above &domain).

relation boundAt(&anaphor, &site).
  (&anaphor is longDistanceAnaphor -> some i barii &domain above &site
   ; nearest (i barii | n barii) &domain above &site where &domain domainOf &site),
  some nominal &binder in &domain,
  &binder commands &site,
  &binder canAntecede &anaphor,
  ifThen(&anaphor is subjectOrientedAnaphor, countsAsSubject(&binder)).

relation countsAsSubject(&binder).
  some i barii &clause parentOf &binder where &binder subjectOf &clause.

% The anaphor, or a phrase that holds it, is put back in the place of its trace. A domain that has moved along
% still holds it.
relation boundByReconstruction(&anaphor).
  some extractionSite &trace,
  some anyTree &moved coindexed &trace where &moved extractedFrom &trace and &anaphor in &moved,
  &anaphor is longDistanceAnaphor
  or no (i barii | n barii) &domain above &anaphor
       where &domain in &moved and &domain domainOf &anaphor,
  &anaphor boundAt &trace.

% An empty subject binds what its controller could. An anaphor is not its own antecedent.
relation canAntecede(&binder, &anaphor).
  agreesWith(&binder, &anaphor, [agr, gender]),
  not &binder samePlace &anaphor,
  not (&binder is [trace=_] and &binder coindexed &anaphor),
  ifThenElse(
    &binder is pro bar,
    every nominal &controller
      where &binder standsFor &controller
      must &controller canAntecede &anaphor,
    not indexedByAuthor(&anaphor) or &binder corefers &anaphor).

% Movement gives a phrase an index too, which it shares with its trace alone.
relation indexedByAuthor(&phrase).
  not &phrase is anyTree:noAnaphor,
  no [trace=_] coindexed &phrase or some nominal[not trace=_] coindexed &phrase.

% A trace refers to what its phrase does, and an empty subject to what its controller does.
relation corefers(&a, &b).
  &a coindexed &b
  or (some nominal &link coindexed &a,
      &link coindexed &b)
  or (&a is pro bar,
      some nominal &controller where &a standsFor &controller,
      &controller samePlace &b or &controller corefers &b).

% A fronted phrase, and an anaphor that has been scrambled, bind only from the place of their trace.
relation bindsName(&binder, &name).
  &binder commands &name,
  &binder corefers &name,
  not fronted(&binder),
  not (&binder is [+anaphor] and extracted(&binder)).

relation licensesPronoun(&trace, &pronoun).
  &trace commands &pronoun.
