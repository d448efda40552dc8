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
  | (node n bari[not kind=_], n bari, a barii[not +tailed, not +postnominal] &adjective)
blame &adjective.

% A phrase that is not a question's comes before an inverted auxiliary only if it is negative, or one of degree.
principle negative_inversion.
forEvery (node c barii[type=focus], anyTree &focus, c bari)
must some ([+negative] | [lemma=so] | [lemma=such] | [lemma=many_a]) in &focus
blame &focus.

% A relative clause moves to the end from an indefinite or a common noun, and not to where a complement would be.
principle extraposition.
forEvery (node v bari, v bari &host, c barii[type=relative] &clause)
must
  not &host is ([has=np, frame=np_cp] | [has=np, frame=np_wh]),
  not (&host is ([frame=cp] | [frame=wh] | [frame=expletive_cp]),
       &host is (node v bari, v bar, empty | [trace=_])),
  nearest i barii &domain above &clause,
  some (n barii[kind=argument, not +pronoun, not +proper, not +wh, not +possessed, not trace=_]) &noun in &domain
    where &noun precedes &clause
blame &clause.

% Without a comma, a fronted object is told from the subject only if that is a pronoun or a name.
principle topicalisation.
forEvery (node c barii[+unmarked], n barii &topic, (node c bari, empty, (node i barii, anyTree &subject, anyTree)))
must &subject is ([+pronoun] | [+proper]), not &topic is ([+pronoun] | [+proper] | [+wh])
blame &topic.

% A finite clause is a subject only at the start of a sentence, or after a conjunction.
principle sentential_subject.
forEvery (node i barii, c barii[not type=control, not type=for] &subject, i bari) &clause
must no c bari &above above &clause where not some c barii[+root, type=plain] parentOf &above
blame &subject.

% A phrase that is set apart at the left is picked up by a pronoun.
principle resumption.
forEvery (node c barii[type=dislocation], n barii &topic, c barii &clause)
must
  (some (n barii[+pronoun] | d bar[+pronoun] | pro bar[+addressee]) &pronoun in &clause
     where agree(&topic, &pronoun, [agr, gender]))
  or &topic is [+proper]
blame &topic.
