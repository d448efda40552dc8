% German shares its principles with the other languages. Here it sets its parameters, and says what their notions mean.
import 'universal/theta'.
import 'universal/case'.
import 'universal/agreement'.
import 'universal/binding'.
import 'universal/control'.
import 'universal/islands'.

parameter head final v, i.

% A head names the case of its object, and a passive keeps any but the accusative. A subject is as elsewhere.
relation caseFor(&phrase, Case).
  not extracted(&phrase),
  some anyTree &parent parentOf &phrase,
  caseOfSubject(&phrase, &parent, Case)
  or (&parent is (v bari | p bari | n bari | a barii),
      valueOf(objectCase, &parent, Case),
      not (Case == acc,
           &parent is v bari,
           passive(&parent))).

relation caseless(&phrase).
  some v bari parentOf &phrase,
  not getsCase(&phrase).

% A determiner agrees with its noun in the case that the whole phrase has.
pattern agreeingDeterminer.
  d bar[not antecedent=_].

relation agreesWithNoun(&determiner, &noun).
  some n barii &whole parentOf &noun,
  agree(&determiner, &noun, [number, gender]),
  agree(&whole, &noun, [case]).

% No subject is left out, but an impersonal passive has none.
relation allowsEmptySubject(&clause).
  &clause is ([form = zu | infinitive] | [subject=none]).

% An infinitive is controlled where it has come from: by the object of a verb such as "bitten", or else by the subject.
relation controls(&controller, &pro).
  some i barii[form=zu] parentOf &pro,
  nearest c barii &clause above &pro,
  some c barii &site where &site baseOf &clause,
  nearest (v barii | n barii) &phrase above &site,
  ifThenElse(
    &phrase is [+object_control, has = np_zu | dat_zu],
    (some v bari &parent parentOf &controller,
     &parent headedLike &phrase),
    (&phrase is v barii[subject=argument],
     nearest i barii &higher above &phrase,
     &controller specifierOf &higher)).

relation headedLike(&lower, &phrase).
  nearest v barii &own above &lower,
  &own samePlace &phrase.

relation baseOf(&site, &phrase).
  ifThenElse(
    some [trace=_] coindexed &phrase,
    &site is [trace=_] and &site coindexed &phrase,
    &site samePlace &phrase).

% Two clauses that share a prefield are no deeper than one.
pattern boundingNode.
  c bari[not +coordinated] | n barii[+complex, kind=_].

% A clause that belongs to a noun is an island even when it is extraposed.
pattern escapeHatch.
  (node c barii[not type=question, not +adnominal], empty, anyTree).
