% Theta theory: English's notions, and what its verbs ask of their arguments.
import 'universal/theta'.

pattern selectingHead.
  v bar[not +auxiliary] | a bar | p bar.

relation frameExcused(&head, &phrase, Frame).
  Frame == none,
  &head is a bar or &head sharesComplement &phrase.

% Right node raising: the last verb of one clause has the complement that ends the next.
relation sharesComplement(&verb, &phrase).
  &phrase is (node v barii, anyTree, (node v bari, v bar, empty)),
  nearest i barii &first above &verb,
  some (node conj barii, empty, (node conj bari, conj bar, i barii &second)) follows &first,
  some conj barii &rest sisterOf &first where &rest dominates &second,
  some (node v bari[has=Frame], v bar, anyTree) in &second,
  Frame \== none,
  &verb is [frame=Frame].

% Expletive "it" may hold the place of a phrase that has not moved there, or has moved past. Other principles object.
relation holdsPlaceIn(&subject, &predicate).
  &predicate is [subject=raised],
  &subject is [kind=it],
  some nounPhrase &other in &predicate where caseless(&other).

% What follows "there is" is indefinite.
principle existential.
forEvery (node v bari[subject=there], v bar | empty, anyTree &complement)
where
  some (nounPhrase | i barii[+controlled]) &associate in &complement
    where &associate associateIn &complement
must
  not &associate is (i barii
      | [+pronoun]
      | [+proper]
      | [+strong]
      | (node n barii, d bar[+definite] | d bar[+strong] | pre bar[not +article], anyTree))
blame &associate.

pattern matter.
  [class=artifact]
  | [class=food]
  | [class=substance]
  | [class=plant]
  | [class=body]
  | [class=object].

pattern tangible.
  matter | [+animate] | [+proper].

pattern person.
  [+human, not gender=n]
  | [gender=m, not class=_]
  | [gender=f, not class=_]
  | [agr='1sg']
  | [agr='2sg']
  | [agr='1pl'].

% What has no mind, and does not stand for people who have one.
pattern inanimate.
  [class=_, not +animate, not +group, not +proper].

% Nor does it speak or move for them, as a text or a vehicle does.
pattern lifeless.
  matter[not +animate, not +group, not +proper, not +vehicle, not class=communication].

% Some verbs ask more of their object than its category.
principle selection.
forEvery (node v bari[object=_], v bar &verb, nounPhrase &object) &phrase
must
  ifThen(&verb is [object=reflexive], &object is [+anaphor]),
  not (&phrase is ([has=np] | [has=object_control, object=animate]),
       &object unfitFor &verb)
blame &verb, &object.

% A cognate object is a full noun phrase, and stays where it is.
relation unfitFor(&object, &verb).
  &verb is [object=Kind],
  (Kind == thing -> &object is person
   ; Kind == animate -> &object is lifeless
   ; Kind == abstract -> &object is ([+animate] | person | matter[not +bare, not trace=_])
   ; Kind == body -> &object is ([+animate] | person | lifeless[not class=body])
   ; Kind == cognate,
     &object is (tangible
                 | person
                 | [+anaphor]
                 | [trace=_, not lemma=what]
                 | (node n barii, d bar[lemma=the], (node n bari, n bar, empty)))).

% Whoever something is bought, sent or told for can have it. A person is not given to a thing, a pronoun comes before a
% fuller object, and one for whom something is made or fetched is no subject of a passive.
principle recipient.
forbid
  (node v bari[has=_],
    (node v bari,
      v bar[has=np_np] | v bar[has=np_cp] | v bar[has=np_wh] | v bar[+benefactive],
      nounPhrase &recipient),
    anyTree &second) &whole
where
  ifThenElse(
    &whole is [has=np_np],
    (&whole is [+benefactive],
     &recipient is ([gender=n, not +animate, not +group, not +proper, not +anaphor] | [+thing]),
     not &recipient is [+count, +mass, not class=_])
    or (&recipient is inanimate,
        &second is (person | [+pronoun]))
    or (&second is [+pronoun, not trace=_],
        &recipient is [not +pronoun, not trace=wh])
    or (&whole is ([class=get] | [class=build] | [class=fashion] | [class=prepare]),
        &recipient is [trace=np]),
    &whole is ([has=np_cp] | [has=np_wh]) and &recipient is [+thing])
blame &recipient.
