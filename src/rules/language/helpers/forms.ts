// The small forms that directives are made of: sequences, qualified names and predicate indicators.
import {
  type Callable,
  type Term,
  anonymous,
  argumentsOf,
  conjunctsOf,
  indicatorOf,
  isCallable,
  operandsOf,
  term,
} from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';

/** The module of every file that declares none. */
export const USER = 'user';

const MAX_ARITY = 1024;

export const nameOf = (part: Term | undefined): string | undefined => (part?.type === 'atom' ? part.name : undefined);

/** The argument, if the term is `Name(Argument)`. */
export function operandOf(candidate: Term, name: string): Term | undefined {
  return isCallable(candidate) && indicatorOf(candidate) === `${name}/1` ? argumentsOf(candidate)[0] : undefined;
}

/** Takes off each `Module:` whose module is known. */
export function unqualified(written: Term, module: string): { readonly module: string; readonly plain: Term } {
  const [qualifier, inner] = operandsOf(written, ':') ?? [];
  return inner && qualifier?.type === 'atom' ? unqualified(inner, qualifier.name) : { module, plain: written };
}

/** The items of a list or of a sequence with commas, each without its `as Options`. */
export function itemsOf(sequence: Term): Term[] {
  const [optioned] = operandsOf(sequence, 'as') ?? [];
  if (optioned) return itemsOf(optioned);
  if (sequence.type === 'list') return sequence.items.flatMap(itemsOf);
  return operandsOf(sequence, ',') ? conjunctsOf(sequence).flatMap(itemsOf) : [sequence];
}

/** The most general head of `Name/Arity` or `Name//Arity`. */
export function indicatedHead(indicator: Term): Callable | undefined {
  const [name, arity] = operandsOf(indicator, '/') ?? operandsOf(indicator, '//') ?? [];
  if (name?.type !== 'atom' || arity?.type !== 'number' || arity.float || arity.value < 0 || arity.value > MAX_ARITY)
    return undefined;
  const count = arity.value + (operandsOf(indicator, '//') ? 2 : 0);
  return { ...term(name.name, ...Array<Term>(count).fill(anonymous)), at: name.at };
}

export function expectedHead(indicator: Term): Callable {
  const head = indicatedHead(indicator);
  if (head) return head;
  throw inputError('expected a predicate, such as past/2', 'Write its name, a slash and its arity.', indicator.at);
}

export function withArguments(callable: Callable, added: readonly Term[]): Callable {
  return { ...term(callable.name, ...argumentsOf(callable), ...added), at: callable.at };
}
