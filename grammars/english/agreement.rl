% Agreement, and the forms that auxiliaries select.
import 'universal/agreement'.

% An auxiliary that has moved out of two clauses agrees with the nearer subject.
relation exemptFromAgreement(&clause, &predicate).
  &predicate is [subject=place]
  or (&clause is [trace=aux],
      some conj bari parentOf &clause).

relation agreesWithSubject(&predicate, &subject).
  ifThenElse(
    &subject is (n barii | pro bar),
    agreesWith(&subject, &predicate, [agr]) or &predicate agreesInSense &subject,
    &predicate is [agr='3sg'] or &subject is [coordinated=and]),
  not (&subject is n barii[+wh, +extensible, not trace=_],
       &predicate is [not agr='3sg', not auxiliary=be]).

% An amount is one thing, "every boy and every girl" are taken one by one, and "were" may be a subjunctive.
relation agreesInSense(&predicate, &subject).
  (&subject is [+measure, number=pl],
   &predicate is [agr='3sg'],
   some q barii in &subject)
  or (&predicate is [agr='3sg'],
      &subject is (node n barii,
        (node n barii, d bar[lemma=no] | d bar[+universal, +counting], anyTree),
        conj barii))
  or (&predicate is ([lemma=were] | [lemma='weren''t']),
      some (p barii[+conditional]
            | p barii[lemma=though]
            | c barii[type=concessive]
            | [lemma=wish]) above &subject).

pattern alternatives.
  n barii[coordinated=or] | n barii[coordinated=nor].

% A subject that follows its verb agrees with it all the same, and so does the nearer of two joined by "or".
principle distant_agreement.
forEvery
  ((node i barii[agr=_], anyTree, i bari[subject=place] &predicate)
   | (node i barii[agr=_, not trace=aux],
       alternatives | (node n barii, co bar, alternatives),
       i bari &predicate)) &clause
where
  nearest nounPhrase &subject in &clause
    where (&predicate is [subject=place],
           &subject in &predicate)
          or (not &predicate is [subject=place],
              some conj bari parentOf &subject)
must agreesWith(&subject, &predicate, [agr]) or &subject is [coordinated=_]
blame &subject.

% "There" agrees with the noun phrase that follows the verb.
principle associate_agreement.
forEvery (node v bari[subject=there], v bar | empty, anyTree &complement)
where
  some nounPhrase &associate in &complement where &associate associateIn &complement,
  nearest (node i barii, [kind=there] &there, i bari) above &associate
must agree(&there, &associate, [agr])
blame &associate.

% One person is not several, nor several one.
principle predicate_agreement.
forEvery
  (node i barii,
    n barii[number=_] &subject,
    (node i bari,
      anyTree,
      (node v barii[form=predicate],
        empty,
        (node v bari, empty, n barii[+count, not trace=_] &predicate))))
where (&subject is [number=sg, not gender=n]) or &predicate is [+human]
must agree(&subject, &predicate, [number])
blame &predicate.

% A counted amount is one thing: "another three days".
relation agreesWithNoun(&determiner, &noun).
  agree(&determiner, &noun, [number, gender, case])
  or (&determiner is ([lemma=every] | [lemma=another] | [+article]),
      &noun is ([+measure] | [+temporal] | (node n barii, a barii, [+counted])),
      some q barii in &noun).

% A conjunct that shares its subject agrees with it too.
principle conjunct_agreement.
forEvery (node conj bari, conj bar, aux barii[agr=_] &predicate)
where nearest (node i barii, n barii &subject, i bari) above &predicate
must agreesWith(&subject, &predicate, [agr])
blame &subject, &predicate.

principle finiteness.
forbid (node i bari[+tenseless], anyTree, v barii &predicate)
blame &predicate.

principle auxiliary_selection.
forEvery
  (node &k[selects=_],
    i bar | v bar | t,
    (v barii[not form=elided] | aux barii) &complement) &phrase
must
  &complement is v barii[form=Form],
  &phrase is [selects=Form]
blame &complement.

principle do_support.
forbid (node i bari[form=finite], empty, v barii[+negated]).

% So does a predicate noun with the object that it describes. Where "it" holds that place, the noun is not asked about.
principle object_predicate.
forEvery
  (node v bari[has=np_pred],
    (node v bari, v bar, nounPhrase &object),
    (nounPhrase[not trace=_] | v barii) &predicate)
must
  agree(&object, &predicate, [number])
  or &predicate is ([+group] | [+mass] | [number=sg, not +human]),
  not &predicate is (node n barii, d bar[+alone], anyTree),
  ifThen(&predicate is v barii, no [trace=wh, +human] in &predicate)
blame &object, &predicate.
