% What adjectives ask of their complements and subjects, and the order of adverbs.

% "Of" follows only an adjective that selects it, or one that judges an act: it was kind of her. An adjective that selects
% one of the emptier prepositions takes no other in its place.
principle adjective_preposition.
forEvery
  (node a bari[has=none, not degree=_], a bari[not +tailed] &adjective, p barii[lemma=_] &phrase)
  | (node v bari[form=predicate],
      (node v bari, empty, a barii[has=none, not +tailed, not degree=_] &adjective),
      p barii[lemma=_] &phrase)
must
  ifThen(
    &phrase is [lemma=of],
    &adjective is ([prep=of] | [frame=expletive_inf] | [+ordering] | [+participial])),
  ifThen(
    &adjective is [prep=_, not frame=_] and &phrase is ([lemma=to] | [lemma=with] | [lemma=about]),
    (&phrase is [lemma=Preposition],
     &adjective is [prep=Preposition]))
blame &adjective, &phrase.

% Some adjectives are no predicates without their complement.
principle adjective_complement.
forbid (node v bari, anyTree, a barii[+transitive, has=none, not +tailed] &adjective)
blame &adjective.

pattern adjectivalPredicate.
  (node v bari, empty, a barii) | (node v bari, (node v bari, empty, a barii), anyTree).

% The shortest adjectives take -er and -est, and not "more" and "most", unless one is weighed against another: more sad
% than angry. Some adjectives have no degrees at all.
principle periphrasis.
forbid
  (node a barii, deg bar[not +exact] &degree, a barii[+plain] &adjective)
  | (node a barii, deg bar[not +exact, not +approximating] &degree, a barii[-gradable] &adjective)
  | (node v barii,
      (adv barii[lemma=more] | adv barii[lemma=most]) &degree,
      (node v barii, empty, adjectivalPredicate &adjective))
where
  not (&degree is deg bar,
       &adjective is [+plain])
  or (&adjective is [+short],
      &degree is ([lemma=more] | [lemma=most]),
      no (node p bari, p bar[lemma=than], a barii) follows &adjective)
blame &degree, &adjective.

% A clause can be likely and a person eager, but not the other way round.
principle adjective_subject.
forEvery
  (node i barii,
    anyTree &subject,
    (node i bari,
      anyTree,
      (node v barii[form=predicate], empty, (node v bari, empty, a barii[frame=_] &adjective))))
must
  ifThen(&subject is c barii[type=that], &adjective is ([frame=expletive_cp] | [has=raising])),
  ifThen(
    &subject is (c barii[type=control] | c barii[type=for]),
    &adjective is ([frame=expletive_inf]
        | [frame=expletive_cp, not +propositional]
        | [frame=tough]
        | [has=raising])),
  ifThen(&subject is c barii[type=question], &adjective is ([frame=wh] | [has=raising])),
  not (&subject is person and &adjective is [+propositional, has=none, not +tailed]),
  not (&subject is lifeless and &adjective is [+sentient])
blame &subject, &adjective.

pattern mannerAdverb.
  [+manner, not +sentential, not +time, not +frequency].

% An adverb of manner stays below the auxiliary, and below an adverb on the whole sentence. It modifies no other adverb,
% and one that only follows a verb modifies no adjective.
principle adverb_order.
forbid
  (node i bari, mannerAdverb &adverb, aux barii[form=finite])
  | (node v barii,
      mannerAdverb &adverb,
      (node v barii, adv barii[+sentential, not +manner], v barii))
  | (node adv barii, adv barii[+manner, not +intensive] &adverb, adv barii)
  | (node v barii, adv barii[-preverbal, +manner, not +degree] &adverb, v barii[form=predicate])
  | (node a barii, adv barii[-preverbal, not +degree] &adverb, a barii[not +participial])
blame &adverb.
