// A condition at the start of the commands only filters matches. As part of the description, the planner can test it
// as soon as its variables are found, and not once for every combination of the others.
import type { Command, Rule } from '../../language/syntax.js';
import { type Term, list, subtermsOf, term, variablesOf } from '../../../engine/term.js';
import { commandsIn, formulasOf, usesIn } from '../../language/traverse.js';
import { commandsGoal } from '../commands.js';
import type { ClauseContext } from '../context.js';
import type { DescriptionVariables } from './description-variables.js';
import type { Description } from './description.js';
import { outermost, outlivesMatch } from '../effects.js';
import { type Search, test } from './search.js';

function onlyCompares(command: Command): boolean {
  if (command.kind === 'control') return ['not', 'and', 'or', ','].includes(command.connective);
  return command.kind === 'compare' || command.kind === 'compareFeature';
}

const foundParts: Readonly<Record<string, string>> = { features: 'features', terminalElement: 'word' };

/** Puts what the description found in the place of each reference to a variable. */
function withPlaces(compiled: Term, variables: DescriptionVariables): Term {
  if (compiled.type === 'list') return list(compiled.items.map((item) => withPlaces(item, variables)));
  if (compiled.type !== 'compound') return compiled;
  const args = compiled.args.map((each) => withPlaces(each, variables));
  const [first, second] = args;
  const name = first?.type === 'atom' ? first.name : '';
  if (compiled.name === 'ref') return variables.foundFormula(name) ?? compiled;
  const [, place] =
    compiled.name === 'part' && second?.type === 'compound' && second.name === 'at' ? subtermsOf(second) : [];
  const part = foundParts[name];
  return place && part ? term('at', part, place) : { ...compiled, args };
}

export function withConditions(
  { searches, start, variables }: Description,
  rule: Rule,
  context: ClauseContext,
): { searches: readonly Search[]; rest: Rule } {
  const commands = outermost(rule.commands);
  const certain = variables.certainNames;
  const tests: Search[] = [];
  for (const command of outlivesMatch(rule, context.ruleSet) ? [] : commands) {
    const inner = commandsIn(command);
    if (!inner.every(onlyCompares) || !usesIn(inner.flatMap(formulasOf)).every(({ name }) => certain.has(name))) break;
    const goal = commandsGoal(command, rule.kind, context);
    if (variablesOf(goal).length > 0) break;
    tests.push(test(withPlaces(goal, variables)));
  }
  const parts = commands.slice(tests.length);
  const rest = {
    ...rule,
    commands: parts[0] && { kind: 'control' as const, connective: ',' as const, parts, at: parts[0].at },
  };
  const [only] = searches;
  const choosesStart = only?.kind === 'choose' && only.place === start;
  return { searches: choosesStart ? [{ ...only, body: [...only.body, ...tests] }] : [...searches, ...tests], rest };
}
