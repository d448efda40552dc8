% Word order within the clause and the noun phrase.

% A phrase that is worth waiting for.
pattern long.
  [+complex] | [+apposed] | [coordinated=_] | [+free_relative].

% A verb gives case to what is next to it. Only a long object can come later, and not after a phrase that
% the verb takes in place of an object.
principle adjacency.
forEvery (node v bari[+shifted], v bari[takes=np] &before, n barii[kind=_] &object)
must
  &object is long or some (p barii | c barii) in &object,
  not (&before is (node v bari, v bar[frame=pp, prep=Preposition], p barii[lemma=Preposition]),
       not &before is [frame=np_pp])
blame &object.

% Only an auxiliary moves past "not", or past the subject.
principle verb_raising.
forbid (node v bari, v bar &verb, neg barii) | (node c bari[+inverted], v bar &verb, anyTree)
blame &verb.

% A pronoun comes before the particle.
principle particle_order.
forbid
  (node v bari[first=particle], v bari[takes=np], n barii[+pronoun, not trace=_] &object)
  | (node p bari, p bar[lemma=out] | p bar[lemma=up], n barii[+pronoun, not trace=_] &object)
blame &object.

% An object with a clause in it does not come before a single word that completes the verb.
principle end_weight.
forbid
  (node v bari,
    (node v bari, v bar, (n barii[+complex] | n barii[+apposed]) &object),
    (prt barii | n barii[kind=role]) &word)
where some finiteClause in &object
blame &object, &word.

% "Not" follows the first auxiliary. "Do" supports no other auxiliary, and the perfect has no progressive.
principle auxiliary_order.
forbid
  (node v bari, v bar[+auxiliary, not form=ing] &auxiliary, v barii[+negated, not form=predicate])
  | (node i bari, neg bar, aux barii[form=finite] &auxiliary)
  | (node i bari[auxiliary=do, not form=imperative], anyTree &auxiliary, v barii[+auxiliary])
  | (node &k[selects=ing], (i bar | v bar | t) &auxiliary, v barii[lemma=having])
blame &auxiliary.

% An adverb with the form of an adjective, which modifies only a verb.
pattern flat.
  adv barii[lemma=right]
  | adv barii[lemma=straight]
  | adv barii[lemma=hard]
  | adv barii[lemma=fast]
  | adv barii[lemma=easy]
  | adv barii[lemma=loud]
  | adv barii[lemma=slow].

% Some adverbs keep to one side of the verb.
principle adverb_position.
forbid
  (node v barii,
    adv barii[-preverbal, not +graded, not lemma=well] &adverb,
    v barii[not form=passive, not form=predicate])
  | (node i bari, adv bari[-preverbal] &adverb, aux barii)
  | (node n barii, adv barii &adverb, [not kind=_])
  | (node i barii, adv barii[lemma=most, not +graded] &adverb, i barii)
  | (node v barii, adv barii[lemma=most] &adverb, v barii[subject=there])
  | (node v barii, flat &adverb, v barii[form=predicate, not +located])
  | (node v bari,
      (node v bari, empty, a barii[not +participial, not +tailed]),
      mannerAdverb &adverb)
  | (node a barii, flat &adverb, a barii[not +participial])
  | (node v bari, v bari, adv barii[-postverbal, not trace=_] &adverb)
blame &adverb.

% Some adjectives stand only before a noun, and some never. One without a complement does not follow it.
principle adjective_position.
forbid
  (node n barii[not kind=_], a barii[+predicative] &adjective, n bari | n barii)
  | (node v bari[form=predicate], empty, a barii[+attributive] &adjective)
  | (node n barii,
      n bar[not +proper],
      (node n barii, (a barii[+ordering] | a barii[+participial]) &adjective, anyTree))
  | (node n barii, n bar[number=pl], (node n barii, a barii &adjective, anyTree))
  | (node n bari[+demonstrative], n bari, a barii[not +tailed, not +postnominal] &adjective)
  | (node n bari[not kind=_],
      n bari,
      a barii[not +tailed, not +postnominal, not coordinated=_] &adjective)
blame &adjective.
