% The shared principles: theta, case, agreement, binding, islands and more. program.rg picks among them.
import 'universal'.

% With "final", complements come first: turn round the daughters of each bari in phrases.ph.
parameter head initial.

% A principle of this grammar's own: a pronoun takes no determiner.
principle bare_pronoun.
forbid n barii[case=_] &pronoun
where some d bar specifierOf &pronoun.
