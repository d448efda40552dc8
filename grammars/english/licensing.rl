% Words that are licensed, or ruled out, by an operator over them.

% An operator has scope over what follows it in its clause.
relation scopesOver(&operator, &item).
  &operator precedes &item,
  nearest (i barii | c barii) &clause above &operator,
  &clause dominates &item.

pattern downward.
  [+negative]
  | [+adversative]
  | [degree=excess]
  | p bar[lemma=without]
  | p bar[lemma=against]
  | adv bar[lemma=little]
  | deg bar[lemma=at_most]
  | deg bar[lemma=fewer_than]
  | deg bar[lemma=less_than]
  | deg bar[lemma=no_more_than].

% Questions and conditions assert nothing of what is in them.
pattern unasserted.
  c barii[type=question]
  | c barii[type=concessive]
  | c barii[type=correlative]
  | c barii[type=free]
  | p barii[+conditional]
  | p barii[+comparing].

% What follows "every", "only" or a superlative in its noun phrase.
relation restricts(&item).
  some nounPhrase &phrase above &item,
  &phrase is [+universal]
  or some (d bar[+universal]
           | pre bar[lemma=all]
           | d bar[+polarity]
           | [degree=superlative]
           | a bar[+ordering]) &word in &phrase
       where &word precedes &item.

% "Any" of free choice is at home wherever the clause is not about one event.
relation choosesFreely(&item).
  &item is (d bar | n bar),
  no (node i barii, anyTree, i bari[subject=there]) above &item
  or some [auxiliary=modal] follows &item,
  no (node i barii,
    nounPhrase &subject,
    i bari[+negative]
    | (node i bari, i bar, v barii[+negated])
    | (node i bari, empty, (node v barii, adv barii[+negative], anyTree))) above &item
    where &item in &subject and not &subject is [+complex],
  (nearest nounPhrase &phrase above &item,
   some (c barii | i barii | p barii[not lemma=of] | [+ordering]) in &phrase)
  or (nearest i barii &clause above &item,
      not &clause is ([tense=past] | [auxiliary=have] | [lemma=did]),
      not &clause is [lemma=have] or inSubject(&item),
      no v barii[form=ing] above &item)
  or some ([auxiliary=modal]
           | p barii[lemma=at]
           | p barii[lemma=in]
           | p barii[lemma=like]) above &item.

% "Ever", "any" and "at all" stand in the scope of a negative, a question, a condition or a comparison.
principle polarity_licensing.
forEvery (d bar[+polarity] | n bar[+polarity] | adv bar[+polarity, not lemma=yet]) &item
must
  (some downward &operator precedes &item where &operator is word and &operator scopesOver &item)
  or some unasserted above &item
  or (some (node i barii, c barii &subject, i bari &predicate) above &item,
      &item in &subject,
      some downward in &predicate)
  or restricts(&item)
  or choosesFreely(&item)
  or some ([degree=comparative] | [lemma=since] | [lemma=so]) follows &item.

% "At least" and "at most" make a claim about a bound, which "no" cannot deny.
principle superlative_quantifier.
forbid (deg bar[+superlative] | foc bar[lemma=at_least]) &bound
where
  some (node i barii,
    (node n barii, d bar[lemma=no] &negative, anyTree),
    i bari &predicate) above &bound,
  &bound in &predicate
blame &negative, &bound.
