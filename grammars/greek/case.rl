% Case shows on every noun phrase, and adjectives agree with their noun.
import 'universal/case'.

% An object is accusative, and an indirect one genitive. A subject and what "είναι" says of it are nominative.
relation caseFor(&phrase, Case).
  some anyTree &parent parentOf &phrase,
  (&parent is (i barii | v bari[has=predicate]) -> Case = nom
   ; &parent is v bari[first=recipient, +open] -> Case = gen
   ; &parent is (v bari | p bari),
     Case = acc).

pattern caseShowingPhrase.
  n barii[case=_, kind=_, not +postposed].

principle adjective_agreement.
forEvery (node n barii, a barii &adjective, anyTree &noun)
must agree(&adjective, &noun, [number, gender, case])
blame &adjective.

principle predicate_agreement.
forEvery (node v bari[has=predicate], v bar, a barii &adjective)
where nearest (node i barii, anyTree &subject, i bari) above &adjective
must
  &adjective is [case=nom],
  agreesWith(&subject, &adjective, [number, gender])
blame &adjective.
