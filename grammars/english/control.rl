% Control: where PRO may stand, and what it refers to.
import 'universal/control'.

% The object controls after a verb such as "persuade", and else the next subject up. With neither, PRO is arbitrary.
relation controls(&controller, &pro).
  no finiteClause parentOf &pro,
  nearest (v barii | nounPhrase) &phrase above &pro,
  ifThenElse(
    &phrase is [has=object_control],
    (nearest (node v bari, (node v bari, v bar, anyTree &object), c barii) above &pro,
     &object samePlace &controller),
    (&phrase is v barii[not subject=it],
     nearest (node i barii, anyTree &subject, i bari) above &phrase,
     &subject samePlace &controller)).

% An empty subject, or its trace, stands for its controller.
relation standsFor(&pro, &other).
  ifThenElse(&pro is [trace=np], &other is pro bar and &other coindexed &pro, &other controls &pro).

% In "it to be clear that..." the pronoun is an expletive, and an expletive controls nothing.
principle expletive_controller.
forbid
  (node v bari[has=object_control],
    (node v bari, v bar, n barii[lemma=it] &object),
    c barii &clause)
where
  nearest a barii &predicate in &clause,
  some c barii[+declarative] &extraposed in &clause where &extraposed follows &object,
  nearest (i barii | n barii) &owner above &predicate,
  &owner is i barii[+controlled],
  some a bar[frame=expletive_cp] in &predicate
blame &object.

% The gap after an adjective such as "easy" is an object, and no finite clause lies between.
principle tough_movement.
forEvery (node a bari, anyTree, (node c barii[type=tough], op bar &operator, c bari &clause))
where some n barii[trace=wh] &gap in &clause where &gap coindexed &operator
must
  no i barii parentOf &gap,
  no finiteClause between &operator and &gap
blame &clause.

% "To" and a bare noun are read as an infinitive if nothing governs the preposition, and either the noun is mostly a
% verb or an adjective before it takes an infinitive.
principle infinitival_to.
forbid
  (node &k,
    (a bari | v bari)[not prep=to, not np_prep=to, not path=_, not takes=loc] &host,
    (node p barii[lemma=to], empty, (node p bari, p bar, n barii[not +pronoun] &object)) &phrase)
where
  nearest (n bar | d bar | q bar | a bar) &first in &object,
  &first is n bar[number=sg, not +proper],
  no a bar[prep=to] in &host,
  &first is [+verbal]
  or (&host is (a bari | [form=predicate]),
      some (a bar[frame=raising] | a bar[frame=tough]) in &host)
blame &phrase.
