% Coordination joins likes.

% "So" joins clauses, "nor" needs a negative, and a passive is not paired with a noun.
principle coordination_of_likes.
forbid (node &k, anyTree &first, (node conj barii, empty, (node conj bari, conj bar &conjunction, anyTree &second)))
where
  (&conjunction is [lemma=so], &second is (n barii | p barii | q barii | v barii | prt barii))
  or (&conjunction is [lemma=nor], no [+negative] precedes &conjunction)
  or (&conjunction is ([lemma=but] | [lemma=yet]),
      &second is n barii,
      no ([+negative] | [+universal] | co bar | q bar) precedes &conjunction,
      no ([+negative] | foc bar | q bar | a bar) in &second)
  or (&first is v barii[form=passive], &second is (node v barii, empty, (node v bari, empty, n barii)))
  or &second is aux barii[trace=aux, +elided]
  or (&first is [+contact], &second is c barii[not +contact, not +pronominal])
  or (&first is i barii[+gapped], &second is i barii[not +gapped])
  or (&first is i barii[not +gapped], &second is i barii[+gapped])
blame &conjunction.
