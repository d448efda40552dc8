% Operators, moved or in place.
%
% op bar               an empty operator, as in a relative clause
% +wh, type=question   on a wh-phrase; on the c barii of a question
import 'universal/notions'.

% An operator binds a variable.
principle vacuous_quantification.
forEvery c barii &clause
where some variableBinder &operator childOf &clause where &operator ownSpecifierOf &clause
must some variable &trace coindexed &operator where &trace in &clause
blame &operator.

% A wh-phrase that stays in place, or is only scrambled, has a question around it.
principle wh_scope.
forEvery scopeTaker &phrase
must some c barii[type=question] above &phrase
blame &phrase.

pattern variableBinder.
  n barii[not kind=it] | op bar.

pattern scopeTaker.
  n barii[+wh, kind=_, not trace=_] | adv barii[+wh, not trace=_].
