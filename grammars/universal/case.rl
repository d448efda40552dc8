% Case theory: a noun phrase stands where it gets a case, and shows that case. A moved one gets it through its trace.
%
% case=nom             on a noun phrase, from its endings or its particle: nom, acc, dat, gen, or several of them
% objectCase=dat       on a head, and so on its bari: the lexical case of its complement, or several to choose from
% indirectCase=acc     the same for a second object, which is adjoined to the v bari. Without it, that is dative
% subjectCase=dat      on a finite clause: the cases that its subject may have. Without it, that is nominative
% voice=passive        on a passive v barii; form=passive does as well
% has=ecm              on a v bari whose verb gives case to the subject of its complement, an i barii
import 'universal/notions'.

principle case_filter.
forbid caseNeedingPhrase &phrase
where caseless(&phrase).

principle case_form.
forEvery caseShowingPhrase &phrase
where getsCase(&phrase)
must
  caseFor(&phrase, Case),
  &phrase is [case=Case].

pattern caseNeedingPhrase.
  n barii[kind=_, not kind=idiom, not trace=np].

pattern caseShowingPhrase.
  n barii[case=_, kind=_, not trace=np].

% Each case that a noun phrase may have where it stands.
relation caseFor(&phrase, Case).
  not extracted(&phrase),
  some anyTree &parent parentOf &phrase,
  (caseOfSubject(&phrase, &parent, Case)
   ; caseOfComplement(&phrase, &parent, Case)
   ; caseOfSecondObject(&phrase, &parent, Case)
   ; caseOfOther(&phrase, &parent, Case)).

% Finite inflection assigns nominative. The subject of an infinitive depends on the verb above.
relation caseOfSubject(&phrase, &clause, Case).
  &phrase subjectOf &clause,
  (&clause is finiteClause
   -> (&clause is [subjectCase=_] -> valueOf(subjectCase, &clause, Case) ; Case = nom)
   ; some v bari[has=ecm] &governor parentOf &clause,
     not passive(&governor),
     Case = acc).

% A passive keeps a lexical case, and loses the accusative.
relation caseOfComplement(&phrase, &parent, Case).
  &phrase complementOf &parent,
  (&parent is [objectCase=_] -> valueOf(objectCase, &parent, Case)
   ; &parent is v bari[has=predicate] -> Case = nom
   ; &parent is v bari
     -> not passive(&parent),
        Case = acc
   ; &parent is p bari -> Case = acc
   ; &parent is n bari,
     Case = gen).

relation caseOfSecondObject(&phrase, &parent, Case).
  &parent is v bari,
  &phrase adjunctOf &parent,
  (&parent is [indirectCase=_] -> valueOf(indirectCase, &parent, Case) ; Case = dat).

% A possessor is genitive.
relation caseOfOther(&phrase, &parent, Case).
  &parent is n barii,
  &phrase specifierOf &parent,
  Case = gen.

relation getsCase(&phrase).
  caseFor(&phrase, _).

% The place of a subject or a complement, where nothing assigns a case.
relation caseless(&phrase).
  some (i barii | v bari | a bari) &parent parentOf &phrase,
  &phrase specifierOf &parent or &phrase complementOf &parent,
  not extracted(&phrase),
  not getsCase(&phrase).

relation passive(&verb).
  nearest v barii &phrase above &verb,
  &phrase is ([form=passive] | [voice=passive]).
