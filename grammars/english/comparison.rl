% Degree words, and the phrases that depend on them.

pattern comparative.
  [degree=comparative]
  | [lemma=different]
  | [lemma=differently]
  | [lemma=other]
  | [lemma=otherwise]
  | [lemma=rather]
  | [lemma=else]
  | [lemma=would_rather].

% "Than" follows a comparative.
principle comparison.
forEvery p bar[lemma=than] &than
must some comparative &degree precedes &than.

% A clause of result follows "so" or "such". Or the clause is one that "it" holds the place of.
principle result_clause.
forEvery (node v bari[+consequence], v bari[not +consequence] &host, c barii[type=that] &clause)
must
  some (deg bar[lemma=so] | [lemma=such]) &degree precedes &clause
  or (&host is (node v bari, (node v bari, v bar, [kind=it]), anyTree))
  or (nearest (node i barii, n barii[frame=cp, not +complex], i bari) above &clause,
      &host is ([+moved] | [+unaccusative]))
blame &clause.

% An adjective is graded once, and only if it has degrees.
principle gradation.
forbid (node &k, deg bar[not +exact] &degree, (a barii | adv barii) &word)
where
  &word is ([degree=comparative] | [degree=superlative] | [+participial]),
  not (&word is [degree=superlative],
       &degree is [lemma=very]),
  not (&word is [+participial],
       &degree is [degree=_])
blame &degree, &word.

% "Too big a house" has the indefinite article, and a degree word that can be fronted.
principle degree_fronting.
forEvery (node n barii, a barii &adjective, n barii[kind=argument] &rest)
must
  &rest is (node n barii, d bar[+article], anyTree),
  not &adjective is (node a barii,
    deg bar[not degree=_, not +wh, not lemma=that, not lemma=this],
    anyTree)
blame &adjective.

% A phrase with "so", "too", "as" or "that" does not stand between a determiner and its noun.
principle attributive_degree.
forbid
  (node n barii[not kind=_],
    (node a barii, deg bar &degree, a barii[not +participial]),
    [not kind=_])
  | (node n barii[not kind=_], (node a barii, deg bar[not degree=_] &degree, a barii), [not kind=_])
where &degree is ([lemma=that] | [lemma=this] | [degree=result] | [degree=excess] | [degree=equal])
blame &degree.

pattern plain.
  a barii[not degree=_, not +participial, not lemma=different, not lemma=alike].

% "Enough" follows the adjective that it grades, "much" grades only a comparative, and neither comes before a clause.
principle quantity_adverb.
forbid
  (node &k,
    (node adv barii, empty, q barii &quantity)
    | (node adv barii, foc bar, (node adv barii, empty, q barii &quantity)),
    anyTree &graded)
where
  &graded is (i barii | c barii)
  or (&quantity is [lemma=enough],
      &graded is (v barii | aux barii))
  or (&graded is (plain | (node v barii, empty, (node v bari, empty, plain))))
  or (&graded is a barii[degree=comparative],
      &quantity is [degree=comparative])
blame &quantity.

% A phrase with "the more" starts its half of a comparative correlative.
principle correlative.
forbid (n barii[+correlative] | adv barii[+correlative] | a barii[+correlative]) &phrase
where
  no (c barii[type=correlative] | [+correlative]) parentOf &phrase,
  no (pre bar | fq bar | [lemma=none] | [lemma=all] | [lemma=much]) precedes &phrase
  or &phrase is n barii
blame &phrase.
