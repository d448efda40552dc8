% Japanese shares its principles with the other languages, and sets these parameters and notions.
import 'universal/binding'.
import 'universal/case'.
import 'universal/islands'.
import 'universal/theta'.
import 'universal/wh-movement'.

parameter head final.

% Case

% A subject is nominative in any clause, dative with some states, and genitive in a clause before a noun.
relation caseOfSubject(&phrase, &clause, Case).
  &phrase subjectOf &clause,
  (Case = nom
   ; valueOf(subjectCase, &clause, Case)
   ; nearest (c barii | p barii) &around above &clause,
     &around is adnominalClause,
     Case = gen).

% An indirect passive keeps its accusative, and the object of a postposition has no case.
relation caseOfComplement(&phrase, &parent, Case).
  &phrase complementOf &parent,
  (&parent is [objectCase=_] -> valueOf(objectCase, &parent, Case)
   ; &parent is v bari -> Case = acc
   ; &parent is n bari,
     Case = gen).

% A particle may be dropped only next to the head that selects the phrase.
relation caseless(&phrase).
  &phrase is [marker=none, not trace=_],
  some (i barii | v barii) parentOf &phrase.

% Binding

% A causee, and the agent of an indirect passive, are the subjects of the verb inside the complex one.
relation countsAsSubject(&binder).
  some (i barii | v bari) &parent parentOf &binder,
  &binder subjectOf &parent
  or &parent is (v bari[role=causee] | v bari[role=agent, subject=argument])
  or (&parent is i barii,
      &binder is [marker = ga | wa],
      no [trace=_] coindexed &binder).

% A phrase that is scrambled out of its clause binds nothing from where it lands.
relation commands(&a, &b).
  &a cCommands &b,
  no scramblingTrace &trace coindexed &a
    where some c barii between &a and &trace where &a cCommands &trace.

pattern pronominalPhrase.
  n barii[+pronoun, kind=_, not trace=_].

pattern anaphoricPhrase.
  n barii[+anaphor, kind=_, not trace=_].

% Movement

pattern scopeTaker.
  n barii[+wh, kind=_, not trace=_] | adv barii[+wh] | num barii[+wh].

% A phrase may be scrambled out of any clause that a verb, koto or no selects.
pattern escapeHatch.
  c barii[not type = relative | content].

pattern adnominalClause.
  c barii[type = relative | nominal | content].
