// A run reaches few of a large theory's clauses at first, so a body is compiled when something reads it.
import type { Command } from '../language/syntax.js';
import { type Callable, type Clause, type Term, indicatorOf, isCallable } from '../../engine/term.js';
import { commandsIn } from '../language/traverse.js';
import type { Compilation } from './context.js';
import { pureGoals } from './planning/conditions.js';

/**
 * `commands` are those that `compileBody` compiles. What they need of the program must be known at once: the
 * relations that they name, and the helpers' library. So a clause with other Prolog goals than pure ones cannot wait.
 */
export function deferredClause(
  head: Callable,
  commands: Command | undefined,
  compilation: Compilation,
  compileBody: () => Term,
): Clause {
  const all = commandsIn(commands);
  const canWait = (command: Command): boolean =>
    command.kind !== 'prolog' || (isCallable(command.goal) && pureGoals.has(indicatorOf(command.goal)));
  // The lines of a plan are shown in the order in which they were made.
  if (compilation.planLines || !all.every(canWait)) return { head, body: compileBody() };
  for (const relation of compilation.ruleSet.relations)
    if (all.some((command) => command.kind === 'relation' && command.name.text === relation.name.text))
      compilation.calledRelations.add(relation);
  let body: Term | undefined;
  return {
    head,
    get body() {
      return (body ??= compileBody());
    },
  };
}
