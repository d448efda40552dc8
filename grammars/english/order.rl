% Word order within the clause and the noun phrase.

% A phrase that is worth waiting for.
pattern long.
  [+complex] | [+apposed] | [coordinated=_] | [+free_relative].

% A verb gives case to what is next to it. Only a long object can come later.
principle adjacency.
forEvery (node v bari[+shifted], v bari[takes=np] &before, n barii[kind=_] &object)
must &object is long or some (p barii | c barii) in &object
blame &object.

% Only an auxiliary moves past "not", or past the subject.
principle verb_raising.
forbid (node v bari, v bar &verb, neg barii) | (node c bari[+inverted], v bar &verb, anyTree)
blame &verb.

% A pronoun comes before the particle.
principle particle_order.
forbid (node v bari[first=particle], v bari[takes=np], n barii[+pronoun, not trace=_] &object)
blame &object.

principle adverb_position.
forbid
  (node v barii, adv barii[-preverbal, not +graded] &adverb, v barii[not form=passive, not form=predicate])
  | (node i bari, adv bari[-preverbal] &adverb, aux barii)
  | (node v bari, v bari, adv barii[-postverbal, not trace=_] &adverb)
blame &adverb.

% Some adjectives stand only before a noun, and some never. One without a complement does not follow it.
principle adjective_position.
forbid
  (node n barii[not kind=_], a barii[+predicative] &adjective, n bari | n barii)
  | (node v bari[form=predicate], empty, a barii[+attributive] &adjective)
  | (node n bari[+demonstrative], n bari, a barii[not +tailed, not +postnominal] &adjective)
  | (node n bari[not kind=_], n bari, a barii[not +tailed, not +postnominal] &adjective)
blame &adjective.
