// What Prolog raised, as an error for people. Only `limit_reached/1` is a limit.
import { XbarError, inputError, locationOf } from '../text/errors.js';
import { type LimitName, type Limits, leadingRaiserOf, limitError } from '../text/limits.js';
import type { Span } from '../text/source.js';
import { withArticle } from '../text/wording.js';
import type { Uncaught } from './engine.js';
import { type Term, isCallable, numberText, operandsOf, subtermsOf } from './term.js';

/** What a goal is asked for: its limits, and the words for a failure. */
export interface Task {
  readonly limits: Limits;
  /** In place of `limits.steps`, for a goal that runs none of the user's rules. */
  readonly steps?: number;
  /** The subject of a message: "this sentence". */
  readonly culprit: string;
  readonly at?: Span | undefined;
  /** What to try at a limit, besides raising it. */
  readonly advice?: string | undefined;
  /** Words the exceptions that only the caller understands. */
  readonly explain?: (uncaught: Uncaught) => XbarError | undefined;
}

/** A term, named briefly for a message. */
export function briefText(term: Term | undefined): string {
  if (term?.type === 'number') return numberText(term.value, term.float);
  if (term?.type === 'atom') return term.name;
  return term?.type === 'list' ? 'a list' : term?.type === 'compound' ? `${term.name}(…)` : 'a variable';
}

export const nameOf = (term: Term | undefined): string => (term && isCallable(term) ? term.name : '');

export function limitOf({ ball }: Uncaught): LimitName | 'memory' | undefined {
  return nameOf(ball) === 'limit_reached' ? (briefText(subtermsOf(ball)[0]) as LimitName | 'memory') : undefined;
}

const arithmeticFaults: Readonly<Record<string, string>> = {
  zero_divisor: 'divides by zero',
  int_overflow: 'gives an integer too large to be exact',
  float_overflow: 'gives a number that is too large',
};

/** What a goal did wrong, as the rest of a sentence about it. `fault` is the first argument of `error/2`. */
export function faultText(fault: Term | undefined): string {
  const [first, second, third] = fault ? subtermsOf(fault) : [];
  switch (nameOf(fault)) {
    case 'instantiation_error':
      return 'needs the value of a Prolog variable that has none';
    case 'evaluation_error':
      return arithmeticFaults[nameOf(first)] ?? 'has no defined value';
    case 'type_error': {
      const [name] = (second && operandsOf(second, '/')) ?? [second];
      const needed = nameOf(first) === 'evaluable' ? 'number' : nameOf(first).replaceAll('_', ' ');
      return `needs ${withArticle(needed)}, but got ${briefText(name)}`;
    }
    case 'domain_error':
      return `cannot take ${briefText(second)} as its ${nameOf(first).replaceAll('_', ' ')}`;
    case 'existence_error':
      return `names ${withArticle(nameOf(first).replaceAll('_', ' '))} that does not exist, ${briefText(second)}`;
    case 'permission_error': {
      const indicator = third && operandsOf(third, '/')?.map(briefText).join('/');
      if (indicator) return `may not read or change the clauses of ${indicator}, which is not dynamic`;
      return `may not ${briefText(first)} the ${nameOf(second).replaceAll('_', ' ')} ${briefText(third)}`;
    }
    case 'format':
      return `cannot use its format: ${briefText(first)}`;
    case 'syntax_error':
      return 'reads text that is not well formed';
    case 'assertion_failed':
      return 'makes an assertion that fails';
    default:
      return 'got an argument that it cannot take';
  }
}

export function errorOf(uncaught: Uncaught, { limits, culprit, at, advice }: Task): XbarError {
  const limit = limitOf(uncaught);
  if (limit === 'memory') {
    const message = `${culprit} built a term too large or too deep to hold`;
    const hint = `Check that its recursion ends, and that no term contains itself. ${leadingRaiserOf('steps')} gives it more room.`;
    return new XbarError('limit', message, hint, at && locationOf(at));
  }
  if (limit) return limitError(limit, limits, culprit, at, advice);
  const { ball } = uncaught;
  const reason = nameOf(ball) === 'error' ? faultText(subtermsOf(ball)[0]) : `raised ${briefText(ball)}`;
  return inputError(
    `${culprit} met an error in xbar's own Prolog: a goal ${reason}`,
    'No flag mends this. Please report it, with the files and the command.',
    at,
  );
}
