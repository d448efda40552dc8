% Coordination joins likes.

% "So" joins clauses, and "nor" and a "but" between nouns need a negative. A passive is not paired with a noun, a question
% with an order, or a clause that lacks its subject with one that has it.
principle coordination_of_likes.
forbid
  (node &k,
    anyTree &first,
    (node conj barii, empty, (node conj bari, conj bar &conjunction, anyTree &second))) &whole
where
  &whole is [+unlike]
  or (&conjunction is [lemma=so],
      &second is (n barii | p barii | q barii | v barii | aux barii | prt barii))
  or (&conjunction is [lemma=nor],
      no [+negative] precedes &conjunction)
  or (&conjunction is ([lemma=but] | [lemma=yet]),
      &second is n barii,
      no ([+negative] | [+universal] | co bar | q bar) precedes &conjunction,
      no ([+negative] | foc bar | q bar | a bar) in &second)
  or (&first is v barii[form=passive],
      &second is (node v barii, empty, (node v bari, empty, n barii)))
  or &second is aux barii[trace=aux, +elided]
  or (&first is c barii[type=question],
      &second is c barii[type=imperative])
  or (&first is c barii[type=imperative],
      &second is c barii[+root],
      nearest i barii &clause in &second,
      &clause is [tense=past])
  or (&first is c barii[+root, type=plain],
      &second is (node c barii[type=question], anyTree, c bari),
      &conjunction is [lemma=and])
  or (&first is (node v barii, empty, (node v bari, empty, a barii)),
      &second is (node v barii, empty, (node v bari, empty, c barii)))
  or (&first is [+contact],
      &second is c barii[not +contact, not +pronominal])
  or (&first is i barii[+gapped],
      &second is i barii[not +gapped])
  or (&first is i barii[not +gapped],
      &second is i barii[+gapped])
blame &conjunction.
