% Wh-movement: what an operator needs, and what goes with it.
import 'universal/wh-movement'.

pattern variableBinder.
  n barii | op bar.

% The auxiliary moves to the front in a main question, unless the subject is what is asked for, and only there.
principle inversion.
forEvery
  (node c barii[type=question],
    (n barii | adv barii | p barii | a barii) &operator,
    c bari &rest) &question
  | (node c barii[+embedded], empty, (node c bari, i bar &operator, anyTree) &rest) &question
must
  ifThenElse(&question is [+root], &rest is ([+inverted] | [+gapped]), not &rest is [+inverted]),
  not &rest is (node c bari, i bar[not +negative], i barii[+gapped])
blame &operator.

principle doubly_filled_comp.
forbid
  (node c barii, n barii[+wh] &operator, (node c bari, c bar[type=that] &complementiser, anyTree))
blame &operator, &complementiser.

% A wh-phrase stays in place only beside one that has moved, or in an echo question, which leaves subjects of embedded
% clauses alone.
principle wh_criterion.
forEvery (node c bari, anyTree, (node i barii, n barii[+wh] &subject, i bari)) &clause
where no c barii[+root] parentOf &clause
must
  some c barii[type=question] above &subject,
  no c barii[type=relative] parentOf &clause
blame &subject.
