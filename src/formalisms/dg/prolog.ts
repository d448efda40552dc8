// Runs one module of prolog/formalisms/dg over facts about a grammar.
import { factsModule } from '../../engine/modules.js';
import { Session } from '../../engine/session.js';
import type { Natives, Value } from '../../engine/natives.js';
import type { Callable } from '../../engine/term.js';
import { XbarError } from '../../text/errors.js';
import { type Limits, leadingRaiserOf } from '../../text/limits.js';
import { grouped } from '../../text/wording.js';

/** The predicates of the module dg_facts. Each module of prolog/formalisms/dg says what those that it reads mean. */
const factPredicates = [
  ...['terminal/1', 'rewritten/1', 'rule/2', 'required/2', 'candidate/3'],
  ...['starred/2', 'intermediate/4', 'dependents/3'],
  ...['token/2', 'choices/2', 'halves/2', 'choice_in/2', 'second_in/2'],
];

export type Receiver = (answer: Value) => void;
export type Ask = (goal: Callable, receive: Receiver) => Promise<void>;

export const FEWER_RULES =
  'Each chain of stars gives a rule, so rare rules multiply. If the grammar is from a treebank, raise --min-count.';

export function tooMany(things: string, limits: Pick<Limits, 'results'>, advice = ''): XbarError {
  const message = `there are more than ${grouped(limits.results)} ${things}`;
  return new XbarError('limit', message, `${advice} ${leadingRaiserOf('results')} raises the limit.`.trim());
}

/** A goal hands each of its answers to `answer/1`. Tables last from one goal to the next. */
export function consult(
  module: string,
  facts: readonly Callable[],
  limits: Limits,
  task: string,
  natives: Readonly<Record<string, Natives>> = {},
): Ask {
  let receiver: Receiver | undefined;
  const answer = (value: Value): boolean => {
    receiver?.(value);
    return true;
  };
  const modules = [factsModule('dg_facts', factPredicates, facts), `formalisms/dg/${module}`];
  const session = Session.load(modules, { ...natives, dg_output: { 'answer/1': answer } });
  return async (goal, receive) => {
    receiver = receive;
    await session.ask(module, goal, { limits, culprit: task });
  };
}
