% Case theory. Finite inflection assigns nominative; active verbs, prepositions and "for" assign accusative.
import 'universal/case'.

% Exceptional case marking: an infinitive's subject gets case from the head that selects the infinitive.
relation marksSubjectOf(&head, &clause).
  &head cCommands &clause,
  &head is c bar[type=for]
  or (&head is v bar,
      some [has=Frame] parentOf &head,
      Frame \== raising,
      not passive(&head),
      not (Frame == ecm,
           &head is [-case])).

relation caseless(&phrase).
  some anyTree &parent parentOf &phrase,
  (&parent is (node v bari, v bar &verb, anyTree) -> passive(&verb)
   ; &parent is (node v bari[has=particle_np], v bari[first=particle] &verb, nounPhrase)
     -> passive(&verb)
   ; &parent is (finiteClause | i barii[form=passive] | i barii[form=predicate]) -> fail
   ; &parent is i barii[form=ing]
     -> some v bar &verb sisterOf &parent,
        passive(&verb)
   ; &parent is i barii[not form=finite]
     -> nearest (v bari | c bari | a bari | n bari | p bari) &selecting above &parent,
        no anyTree &head childOf &selecting where &head marksSubjectOf &parent
   ; &parent is (n bari[not +human, not +named] | a bari[not has=np])
     or (&parent is n bari,
         not &phrase is [+proper])).

pattern caseShowingPhrase.
  n barii[case=_, kind=_, not +reciprocal, not trace=np].

% Only pronouns show case. A fronted one gets it through its trace, and in some places either form will do.
relation caseFor(&pronoun, Case).
  not fronted(&pronoun),
  no ([form=predicate]
      | conj bari
      | n barii
      | c barii
      | c bari
      | gap barii
      | p bari[+comparing]) parentOf &pronoun,
  ifThenElse(some finiteClause parentOf &pronoun, Case = nom, Case = acc).
