% The passive, the perfect and the gerund.

% A passive verb assigns no accusative. Its agent goes with από, and a recipient keeps the genitive.
principle passive_object.
forbid nounPhrase &object
where
  some v bari[voice=passive] &predicate parentOf &object,
  caseFor(&object, acc),
  some v bar &verb headOf &predicate
blame &verb, &object.

% In the perfect, έχω shows tense and person, and the verb after it does not.
principle perfect_form.
forEvery (node v bari[has=perfect], v bar, v barii &predicate)
must &predicate is [form=perfect]
blame &predicate.

% A participle in -μένος after έχω agrees with the object.
principle participle_agreement.
forEvery (node v bari[has=result], (node v bari, v bar, a barii &participle), nounPhrase &object)
must agree(&participle, &object, [number, gender, case])
blame &participle.

% The subject of a gerund is that of the clause which it modifies.
principle gerund_control.
forEvery (node i barii[form=gerund], pro bar &subject, i bari &predicate) &gerund
where
  nearest (i barii | c barii) &host above &gerund,
  nearest i barii &clause in &host where no p barii between &host and &clause,
  some nominal &controller specifierOf &clause
must agreesWith(&controller, &subject, [agr, gender])
blame &predicate.
