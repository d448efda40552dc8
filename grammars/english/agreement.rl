% Agreement, and the forms that auxiliaries select.

% An auxiliary that has moved out of two clauses agrees with the nearer subject.
principle subject_agreement.
forEvery (node i barii[form=finite, agr=_], anyTree &subject, i bari &predicate) &clause
where
  not &predicate is [subject=place],
  not &clause is [trace=aux] or no conj bari parentOf &clause
must
  ifThenElse(
    &subject is (n barii | pro bar),
    agreesWith(&subject, &predicate, [agr]),
    &predicate is [agr='3sg'])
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

principle determiner_agreement.
forEvery (node n barii, (d bar[not +possessive] | q barii) &determiner, anyTree &noun)
must agree(&determiner, &noun, [number, gender, case])
blame &determiner, &noun.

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
forEvery (node &k[selects=_], i bar | v bar | t, (v barii[not form=elided] | aux barii) &complement) &phrase
must
  &complement is v barii[form=Form],
  &phrase is [selects=Form]
blame &complement.

principle do_support.
forbid (node i bari[form=finite], empty, v barii[+negated]).
