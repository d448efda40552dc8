% Clitic pronouns: where they stand, in which order, and what they may double.

pattern clitic.
  n barii[+clitic, not trace=_].

% A clitic comes straight before a finite verb, and after an imperative or a gerund.
principle clitic_placement.
forEvery clitic &clitic
where some (v barii | v bari | p bari | i barii | conj bari) &host parentOf &clitic
must
  ifThenElse(
    &host is v barii,
    &host is [form=finite, not +negated],
    &host is (v bari[form=imperative] | v bari[form=gerund])).

% A word that is accented third from the end gains a second accent before a clitic, and only there.
principle enclitic_accent.
forEvery v bar[accent=_] &verb
must ifThenElse(some clitic sisterOf &verb, &verb is [accent=double], &verb is [accent=single]).

principle clitic_order.
forEvery (node v barii, clitic &first, (node v barii, clitic &second, anyTree))
must
  &first is [case=gen],
  &second is [case=acc]
blame &first, &second.

% Beside a genitive clitic, the accusative one is of the third person.
principle person_case.
forEvery (node v barii, clitic[case=gen], (node v barii, clitic[case=acc] &object, anyTree))
must &object is ([agr='3sg'] | [agr='3pl'])
blame &object.

% A clitic that has left no trace doubles a definite object, and agrees with it.
principle clitic_doubling.
forEvery (node v barii, clitic &clitic, v barii &rest)
where no n barii[trace=clitic] coindexed &clitic
must
  some n barii[+definite, not +postposed, not trace=_] &object in &rest,
  some v bari parentOf &object,
  agree(&clitic, &object, [agr, gender, case])
blame &clitic.

% A topic at the front is taken up by a clitic.
principle left_dislocation.
forEvery (node c barii[+topic], n barii &topic, anyTree &rest)
must
  some clitic &clitic in &rest,
  agree(&clitic, &topic, [agr, gender, case])
blame &topic.
