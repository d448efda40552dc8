% Degree words, and the phrases that depend on them.

pattern comparative.
  [degree=comparative] | [lemma=different] | [lemma=differently] | [lemma=other] | [lemma=otherwise] | [lemma=rather]
  | [lemma=else].

% "Than" follows a comparative.
principle comparison.
forEvery p bar[lemma=than] &than
must some comparative &degree precedes &than.

% A clause of result follows "so" or "such".
principle result_clause.
forEvery (node v bari[+consequence], v bari[not +consequence], c barii[type=that] &clause)
must some (deg bar[lemma=so] | [lemma=such]) &degree precedes &clause
blame &clause.

% An adjective is graded once, and only if it has degrees.
principle gradation.
forbid (node &k, deg bar[not +exact] &degree, (a barii | adv barii) &word)
where
  &word is ([degree=comparative] | [degree=superlative] | [+participial]),
  not (&word is [degree=superlative], &degree is [lemma=very]),
  not (&word is [+participial], &degree is [degree=_])
blame &degree, &word.

% "Too big a house" has the indefinite article, and a degree word that can be fronted.
principle degree_fronting.
forEvery (node n barii, a barii &adjective, n barii[kind=argument] &rest)
must
  &rest is (node n barii, d bar[+article], anyTree),
  not &adjective is (node a barii, deg bar[not degree=_, not +wh, not lemma=that, not lemma=this], anyTree)
blame &adjective.

% A phrase with "so", "too", "as" or "that" does not stand between a determiner and its noun.
principle attributive_degree.
forbid (node n barii[not kind=_], (node a barii, deg bar &degree, a barii[not +participial]), [not kind=_])
  | (node n barii[not kind=_], (node a barii, deg bar[not degree=_] &degree, a barii), [not kind=_])
where &degree is ([lemma=that] | [lemma=this] | [degree=result] | [degree=excess] | [degree=equal])
blame &degree.

% "Enough" follows the adjective that it grades, and "much" grades only a comparative.
principle quantity_adverb.
forbid (node v barii, (node adv barii, empty, q barii[not degree=comparative, not degree=superlative] &quantity), v barii[form=predicate] &predicate)
where
  &quantity is [lemma=enough]
  or (&quantity is [lemma=much, +gradable], &predicate is (node v barii, empty, (node v bari, empty, a barii[not degree=_, not lemma=different, not lemma=alike])))
blame &quantity.
