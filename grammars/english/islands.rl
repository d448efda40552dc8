% Bounding theory: English's notions, and its own islands.
import 'universal/islands'.

relation binds(&operator, &trace).
  &operator coindexed &trace,
  fronted(&operator),
  no (node c barii[type=cleft], variable &focus, c bari &rest) between &operator and &trace
    where &trace in &rest and &focus coindexed &trace.

pattern opaqueAdjunct.
  p barii[+clausal].

% A clause beside a verb that still lacks a complement is that complement.
relation islandBeside(&adjunct, &host).
  &host is v bari[not +open],
  some v bari parentOf &adjunct.

% A clause that has lost its auxiliary and a phrase, and has no verb.
pattern remnant.
  (node i barii, anyTree, (node i bari, t, v barii[form=predicate] | variable | empty)).

pattern missingConjunct.
  variable | remnant.

pattern lone.
  n barii[lemma=which] | n barii[lemma=whose].

% A determiner takes its noun along. A lone "which" or "whose" is heard as part of a bare noun that comes later.
principle left_branch.
forbid
  (node c barii[not type=relative], (d bar | lone) &determiner, c bari &clause)
  | (node i barii, lone[not trace=_] &determiner, i bari[not +overt, lemma=have] &clause)
where
  &determiner is d bar
  or (no none barii in &determiner,
      &clause is ([+inverted] | [lemma=have] | (node c bari, empty, i barii[lemma=have])),
      some (node n barii, empty, [not kind=_, not +proper]) &noun in &clause
        where some v bari above &noun)
blame &determiner.

% What follows a clause belongs to it, if it can. So a phrase beyond a finite clause holds no gap and no anaphor, and "how"
% or "when" before "wonder" has come out of the question.
principle late_closure.
forbid
  (node v bari,
    v bari &host,
    (p barii[not +clausal] | n barii | adv barii[trace=how, not lemma=why]) &phrase)
where
  (&phrase is ([+anaphor]
               | (node p barii, empty, (node p bari, p bar, [+anaphor] | variable))
               | n barii[trace=wh]),
   some finiteClause in &host)
  or (&phrase is [+anaphor],
      some n barii[trace=wh] in &host)
  or (&phrase is adv barii,
      &host is [has=wh, lemma=wonder])
blame &host.

% Nothing leaves a noun phrase that has a subject, or a demonstrative.
principle specified_subject.
forEvery variable &trace
where
  some (nounPhrase[+possessed, not +gerund]
        | (node n barii, d bar[+definite, not lemma=the], anyTree)) &phrase above &trace,
  some anyTree &operator coindexed &trace,
  &operator binds &trace
must &operator in &phrase
blame &operator.
