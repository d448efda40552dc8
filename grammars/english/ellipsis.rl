% Ellipsis: what is left out can be recovered, and what is left over can stand alone.

% A verb phrase is left out after another has been said, or before one that its clause depends on. A short answer needs
% neither.
principle ellipsis.
forEvery
  (node i barii,
    anyTree &subject,
    (i bari[+elided] | (node i bari, i bar, v barii[+elided])) &rest) &clause
must
  (some v bari &source precedes &clause)
  or (some (node i bari, anyTree, variable) in &rest,
      some v bar precedes &clause,
      not inSubject(&clause),
      no c barii[type=question] above &clause)
  or (some p barii[+clausal] &adjunct above &clause,
      some v bari follows &adjunct)
  or (&rest is [auxiliary=modal],
      some v bari[form=base] follows &clause)
  or ((&subject is [+pronoun, not gender=n] or &rest is ([auxiliary=modal] | [auxiliary=do])),
      no variable in &clause,
      no nounPhrase above &clause,
      no v bar follows &clause),
  not (&subject is [trace=wh],
       some c barii[type=free] above &clause)
blame &rest.

% What is left out matches what was said: "be" follows "be", and "do" a main verb. An adverb does not stand before the gap.
principle ellipsis_identity.
forEvery (node i barii[+elided, auxiliary=_], anyTree, i bari &rest) &clause
where
  some v bari precedes &clause,
  no variable in &rest
must
  ifThen(
    &rest is [auxiliary=be],
    some ([auxiliary=be] | [lemma=be] | [lemma=been] | [form=ing] | [frame=adj]) precedes &clause),
  ifThen(&rest is [auxiliary=do], some v bar[not +auxiliary] precedes &clause),
  ifThen(
    &rest is [auxiliary=have],
    no i bar[auxiliary=be] precedes &clause
    or some ([auxiliary=have] | [tense=_] | [form=base]) precedes &clause),
  no (node v barii[form=elided], adv barii, empty) in &rest
blame &rest.

% An object outlasts its verb only in contrast with the object of an earlier one.
principle pseudogapping.
forEvery (node i bari[+contrastive], i bar, n barii &object) &rest
must
  some (node v bari[has=np], v bar, n barii[not trace=_]) precedes &rest,
  no (n barii | c barii[type=relative]) above &rest
blame &object.

% "To" stands without its verb phrase only if a verb or an adjective governs it. A question is cut down to its wh-phrase
% only after a clause that supplies the rest, or at the end of the sentence.
principle ellipsis_licensing.
forbid
  (c barii[+elided, type=question]
   | (node i barii[form=infinitive],
       anyTree,
       i bari[+elided] | (node i bari, i bar, v barii[+elided]))) &clause
where
  (&clause is c barii,
   no v bari precedes &clause,
   some (v bar | i bar) follows &clause)
  or (&clause is i barii,
      ungoverned(&clause))
blame &clause.

relation ungoverned(&clause).
  nearest (v bari | a bari | n bari | i barii | c barii[type=question]) &governor above &clause,
  &governor is (n bari[not takes=_]
      | i barii
      | v bari[+purposive]
      | v bari[lemma=go, not form=ing]
      | (node c barii, n barii, anyTree))
  or &clause is (node i barii, [+wh], anyTree)
  or (&governor is n bari,
      some [+possessed] above &governor).

% An auxiliary before a gap bears stress, so it is not contracted.
principle contraction.
forbid
  (node i bari[+contracted],
    i bar &auxiliary,
    empty | variable | (node v barii, empty, (node v bari[form=predicate], empty, variable)))
blame &auxiliary.

% What a gap stands for is a verb with a subject and a complement, and the second remnant contrasts with a phrase like it.
principle gapping.
forEvery
  (node i barii,
    i barii &first,
    (node conj barii,
      empty,
      (node conj bari, conj bar, (node gap barii, anyTree, anyTree &second) &remnants)))
must
  some (n barii | p barii | adv barii | a barii) &contrast in &first
    where some v bari parentOf &contrast,
  ifThen(
    &second is (a barii | n barii),
    (nameOf(&second, Category),
     nameOf(&contrast, Category)))
blame &remnants.
