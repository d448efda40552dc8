% The notions that several modules use. A language may define any pattern or relation of this folder anew.
%
% i barii, c barii     a clause, with its subject as specifier; the clause around it, with an operator as specifier
% kind=argument        on a whole noun phrase. An expletive has another kind, such as kind=it
% pro bar              an empty argument
% form=finite          on a finite clause; also form=subjunctive and form=imperative
% trace=wh             on the trace of an operator or a topic; also how, pp and ap
% trace=scramble       on the trace of a phrase that is adjoined higher up
% trace=np             on the trace of a phrase that has moved to get case

pattern nounPhrase.
  n barii[kind=_].

% What can be an antecedent: a noun phrase, an empty argument or a possessive pronoun.
pattern nominal.
  n barii[kind=_] | pro bar | d bar[+possessive].

pattern finiteClause.
  i barii[form=finite] | i barii[form=subjunctive] | i barii[form=imperative].

% The trace of a wh-phrase, or of another operator.
pattern variable.
  n barii[trace=wh]
  | adv barii[trace=wh]
  | p barii[trace=wh]
  | a barii[trace=wh]
  | adv barii[trace=how]
  | p barii[trace=pp]
  | a barii[trace=ap].

pattern scramblingTrace.
  n barii[trace=scramble]
  | p barii[trace=scramble]
  | adv barii[trace=scramble]
  | c barii[trace=scramble].

% The trace of a phrase that has moved for another reason than case.
pattern extractionSite.
  variable | scramblingTrace.

% The specifier that stands beside the rest of a clause, under this very node.
relation ownSpecifierOf(&specifier, &clause).
  &specifier childOf &clause,
  some (i bari | c bari) sisterOf &specifier,
  &specifier specifierOf &clause.

relation subjectOf(&subject, &clause).
  &clause is i barii,
  &subject ownSpecifierOf &clause.

% An operator stands in the specifier of a clause.
relation fronted(&phrase).
  some c barii &clause parentOf &phrase,
  &phrase ownSpecifierOf &clause.

% A phrase that is fronted or scrambled, and the trace that it has left.
relation extractedFrom(&phrase, &trace).
  &trace is extractionSite,
  &phrase coindexed &trace,
  &phrase cCommands &trace.

relation extracted(&phrase).
  some extractionSite &trace coindexed &phrase where &phrase extractedFrom &trace.

relation commands(&a, &b).
  &a cCommands &b.

relation agreesWith(&phrase, &other, Keys).
  agree(&phrase, &other, Keys).
