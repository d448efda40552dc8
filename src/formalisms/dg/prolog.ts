// Runs one module of prolog/formalisms/dg over facts about a grammar.
import { Uncaught } from '../../engine/engine.js';
import { factsModule, loadModule } from '../../engine/modules.js';
import { Machine } from '../../engine/tau/machine.js';
import { storeModule } from '../../engine/tau/store.js';
import type { Value } from '../../engine/tau/terms.js';
import type { Callable } from '../../engine/term.js';
import { XbarError } from '../../text/errors.js';
import { type Limits, limitError, limitFlags } from '../../text/limits.js';
import { grouped } from '../../text/wording.js';

/** The predicates of the module dg_facts. Each module of prolog/formalisms/dg says what those that it reads mean. */
const factPredicates = [
  ...['terminal/1', 'rewritten/1', 'rule/2', 'required/2', 'candidate/3'],
  ...['starred/2', 'intermediate/4', 'dependents/3'],
  ...['token/2', 'either/2', 'pair/3', 'choice_in/2', 'second_in/3', 'input/2'],
];

export type Receiver = (answer: Value) => void;
export type Ask = (goal: Callable, receive: Receiver) => Promise<void>;

export function tooMany(things: string, limits: Limits, advice = ''): XbarError {
  const message = `there are more than ${grouped(limits.results)} ${things}`;
  return new XbarError('limit', message, `${advice} ${limitFlags.results.flag} raises the limit.`.trim());
}

/** A goal hands each of its answers to `answer/1`. Tables last from one goal to the next. */
export function consult(module: string, facts: readonly Callable[], limits: Limits, task: string): Ask {
  let receiver: Receiver | undefined;
  const answer = (value: Value): boolean => {
    receiver?.(value);
    return true;
  };
  const machine = new Machine([factsModule('dg_facts', factPredicates, facts), loadModule(`formalisms/dg/${module}`)], {
    store: storeModule(),
    dg_output: { 'answer/1': answer },
  });
  return async (goal, receive) => {
    receiver = receive;
    await machine.solve(module, goal, limits.steps).catch((error: unknown) => {
      throw error instanceof Uncaught ? limitError('steps', limits, task) : error;
    });
  };
}
