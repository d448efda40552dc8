% Agreement. Two nodes agree in a feature if they share a value, or if either has none.
%
% agr=3sg              person and number, on a noun phrase and on a finite clause
% number, gender, case on a determiner, an adjective and a noun
import 'universal/notions'.

principle subject_agreement.
forEvery i barii[form=finite, agr=_] &clause
where
  some i bari &predicate childOf &clause,
  some anyTree &subject sisterOf &predicate,
  not exemptFromAgreement(&clause, &predicate)
must &predicate agreesWithSubject &subject
blame &subject.

principle determiner_agreement.
forEvery agreeingDeterminer &determiner
where
  some n barii[not kind=measure] &phrase parentOf &determiner,
  some anyTree &noun sisterOf &determiner
must &determiner agreesWithNoun &noun
blame &determiner, &noun.

relation exemptFromAgreement(&clause, &predicate).
  fail.

% With a clause for its subject, or with none, a verb is in the third person singular.
relation agreesWithSubject(&predicate, &subject).
  ifThenElse(
    &subject is (n barii | pro bar),
    agreesWith(&subject, &predicate, [agr]),
    &predicate is [agr='3sg']).

pattern agreeingDeterminer.
  d bar[not +possessive] | q barii.

relation agreesWithNoun(&determiner, &noun).
  agree(&determiner, &noun, [number, gender, case]).
