// Among the commands, conditions that stand next to each other are planned as one query.
import type { Command } from '../../language/syntax.js';
import { TRUE, type Term, anonymous, conjunction, list, term } from '../../../engine/term.js';
import type { ClauseContext } from '../context.js';
import { type Found, entryOf } from '../descriptions/description-variables.js';
import { type Search, choicesIn, namesOfVariables, variablesIn } from '../descriptions/search.js';
import { isPrivateTo, outermost } from '../effects.js';
import { ConditionCompiler, exactStart, firstOf } from './conditions.js';
import { nameOf } from './parts.js';
import { planQuery } from './query.js';
import { Scope } from './scope.js';

interface Run {
  readonly goal: Term;
  /** How many commands the goal stands for. */
  readonly count: number;
}

function scopeOf(context: ClauseContext): Scope {
  const found = [...context.certain].map(([name, { element, remembered }]): [string, Found] => {
    const place = (remembered && context.places.get(name)) || context.fresh(name);
    return [name, { element, remembered, place, changed: context.isChanged(name) }];
  });
  return new Scope(new Map(found), context.literalNames);
}

/** Binds the place of a variable that was declared before the run. */
function fetching(name: string, { place, remembered }: Found, context: ClauseContext): Term {
  if (!remembered) return term('variable_formula', name, anonymous, term('at', anonymous, place));
  return context.places.get(name) === place ? TRUE : term('remembered_place', name, 'none', place);
}

/** `isLast` says that one solution is enough, and that nothing will look at what the commands declare. */
function plannedRun(commands: readonly Command[], isLast: boolean, context: ClauseContext): Run | undefined {
  const [root, before] = [context.fresh('Root'), scopeOf(context)];
  const compiler = new ConditionCompiler(root, context);
  const isPrivate = (name: string, ...within: readonly Command[]): boolean => isPrivateTo(name, within, context);
  const { searches, count, scope } = exactStart(commands, before, compiler, isPrivate);
  if (count === 0) return undefined;
  const ends = isLast && count === commands.length;
  // What the later commands need of the tree narrows the search too, though they will test it again.
  const echo = choicesIn(searches) > 0 ? compiler.sequence(commands.slice(count), scope.copy()).searches : [];
  const all: Search[] = ends ? [firstOf(searches)] : [...searches, firstOf(echo)];

  const isNew = (name: string): boolean => !ends && !before.found.has(name);
  const declared = [...scope.found].filter(
    ([name]) => isNew(name) && !isPrivate(`&${name}`, ...commands.slice(0, count)),
  );
  const entries = list(declared.map(([name, found]) => entryOf(name, found)));
  const terms = ends ? [] : [...scope.terms];
  const { goal } = planQuery(
    {
      merged: [],
      counted: all,
      root,
      known: [...before.found.values()].map(({ place }) => nameOf(place)),
      needed: [...namesOfVariables(entries), ...terms.map(([, { name }]) => name)],
      names: new Map([
        ...compiler.names,
        ...[...before.found].map(([name, { place }]) => [nameOf(place), `&${name}`] as const),
      ]),
      demand: 'some',
    },
    context,
  );
  const mentioned = new Set(all.flatMap(variablesIn));
  for (const name of namesOfVariables(entries)) mentioned.add(name);
  const fetches = [...before.found].flatMap(([name, found]) =>
    mentioned.has(nameOf(found.place)) ? [fetching(name, found, context)] : [],
  );
  for (const [name, found] of declared) context.declareFound(name, found);
  return {
    count,
    goal: conjunction([
      namesOfVariables(goal).includes(root.name) ? term('register', 'tree', root) : TRUE,
      ...fetches,
      goal,
      declared.length > 0 ? term('add_matched', entries) : TRUE,
      ...terms.map(([name, bound]) => term('=', context.prologVariable(name), bound)),
    ]),
  };
}

/** `plain` compiles a command that is no condition. `onlyFirst` says that one solution of them all is enough. */
export function plannedCommands(
  command: Command,
  plain: (command: Command) => Term,
  context: ClauseContext,
  onlyFirst = false,
): Term {
  if (command.kind === 'control' && command.connective === 'and')
    return term('once', plannedCommands({ ...command, connective: ',' }, plain, context, onlyFirst));
  const goals: Term[] = [];
  for (let commands = outermost(command); commands[0];) {
    const [first] = commands;
    const run = plannedRun(commands, onlyFirst, context);
    const isAnd = first.kind === 'control' && first.connective === 'and';
    goals.push(
      run?.goal ??
        (isAnd
          ? plannedCommands(first, plain, context)
          : conjunction([context.planMark(() => 'run the command', 0, first.at), plain(first)])),
    );
    commands = commands.slice(run?.count ?? 1);
  }
  return conjunction(goals);
}
