// Prolog terms as plain data: what the reader of `.pl` files gives, and what the compiler builds.
import type { Span } from '../text/source.js';

export interface Atom {
  readonly type: 'atom';
  readonly name: string;
  readonly at?: Span;
}

export interface Compound {
  readonly type: 'compound';
  readonly name: string;
  readonly args: readonly Term[];
  readonly at?: Span;
}

export interface Variable {
  readonly type: 'variable';
  /** Each `_` is a variable of its own. */
  readonly name: string;
  readonly at?: Span;
}

export interface NumberTerm {
  readonly type: 'number';
  readonly value: number;
  readonly float: boolean;
  /** Only for an integer that `value` cannot hold exactly. */
  readonly digits?: string;
  readonly at?: Span;
}

/** A list is flat, so that a lexicon of thousands of words nests no deeper than a short one. */
export interface List {
  readonly type: 'list';
  readonly items: readonly Term[];
  readonly tail?: Term | undefined;
  readonly at?: Span;
}

export type Term = Atom | Compound | Variable | NumberTerm | List;
export type Callable = Atom | Compound;

export interface Clause {
  readonly head: Callable;
  readonly body: Term;
}

export const atom = (name: string): Atom => ({ type: 'atom', name });
export const variable = (name: string): Variable => ({ type: 'variable', name });
export const integer = (value: number): NumberTerm => ({ type: 'number', value, float: false });
export function exactInteger(exact: bigint): NumberTerm {
  const value = Number(exact);
  return Number.isSafeInteger(value) ? integer(value) : { ...integer(value), digits: String(exact) };
}

export const list = (items: readonly Term[], tail?: Term): List => ({ type: 'list', items, tail });
export const atoms = (names: readonly string[]): List => list(names.map(atom));
export const anonymous: Variable = variable('_');
export const TRUE: Atom = atom('true');
export const FAIL: Atom = atom('fail');

const asTerm = (arg: Term | string | number): Term =>
  typeof arg === 'string' ? atom(arg) : typeof arg === 'number' ? integer(arg) : arg;

/** A compound term, or an atom if there are no arguments. Text stands for an atom and a number for an integer. */
export function term(name: string, ...args: readonly (Term | string | number)[]): Callable {
  if (args.length === 0) return atom(name);
  return { type: 'compound', name, args: args.map(asTerm) };
}

export function isCallable(candidate: Term): candidate is Callable {
  return candidate.type === 'atom' || candidate.type === 'compound';
}

export function argumentsOf(callable: Callable): readonly Term[] {
  return callable.type === 'atom' ? [] : callable.args;
}

export function indicatorOf(callable: Callable): string {
  return `${callable.name}/${argumentsOf(callable).length}`;
}

export function splitIndicator(indicator: string): [name: string, arity: number] {
  const slash = indicator.lastIndexOf('/');
  return [indicator.slice(0, slash), Number(indicator.slice(slash + 1))];
}

/** The two operands, if the term is `Left Operator Right`. */
export function operandsOf(candidate: Term, operator: string): readonly [Term, Term] | undefined {
  const matches = candidate.type === 'compound' && candidate.name === operator && candidate.args.length === 2;
  return matches ? (candidate.args as [Term, Term]) : undefined;
}

export function isTrue(goal: Term): boolean {
  return goal.type === 'atom' && goal.name === 'true';
}

/** Empties `waiting`, whose last goal comes first. */
function flattened(waiting: Term[]): Term[] {
  const conjuncts: Term[] = [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const operands = operandsOf(next, ',');
    if (operands) waiting.push(operands[1], operands[0]);
    else if (!isTrue(next)) conjuncts.push(next);
  }
  return conjuncts;
}

export function conjunctsOf(goal: Term): Term[] {
  return flattened([goal]);
}

export function conjunction(goals: readonly Term[]): Term {
  const conjuncts = flattened(goals.toReversed());
  let rest = conjuncts.pop() ?? TRUE;
  for (let goal; (goal = conjuncts.pop());) rest = { type: 'compound', name: ',', args: [goal, rest] };
  return rest;
}

export function disjunction(goals: readonly Term[]): Term {
  // Alone on the left of `;`, `If -> Then` would take the right side for its else branch.
  const closed = (goal: Term): Term => (operandsOf(goal, '->') ? term(';', goal, FAIL) : goal);
  return goals.length === 0 ? FAIL : goals.reduceRight((rest, goal) => term(';', closed(goal), rest));
}

export function ifThenElse(condition: Term, then: Term, otherwise: Term): Term {
  return term(';', term('->', condition, then), otherwise);
}

export function subtermsOf(parent: Term): readonly Term[] {
  if (parent.type === 'compound') return parent.args;
  if (parent.type !== 'list') return [];
  return parent.tail ? [...parent.items, parent.tail] : parent.items;
}

/** A term and all the terms inside it, left to right. */
export function partsOf(root: Term): Term[] {
  const parts: Term[] = [];
  const waiting = [root];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    parts.push(next);
    const inner = subtermsOf(next);
    for (let index = inner.length - 1; index >= 0; index--) waiting.push(inner[index] as Term);
  }
  return parts;
}

/** Every occurrence of a variable, left to right. */
export function variablesOf(root: Term, found: Variable[] = []): Variable[] {
  for (const part of partsOf(root)) if (part.type === 'variable') found.push(part);
  return found;
}

export function mapVariables(root: Term, replace: (found: Variable) => Term): Term {
  if (root.type === 'variable') return replace(root);
  if (root.type === 'compound') {
    // A long body nests in its last arguments, so these are reached by a loop.
    const spine: [Compound, Term[]][] = [];
    let rest: Term = root;
    for (; rest.type === 'compound'; rest = rest.args.at(-1) as Term)
      spine.push([rest, rest.args.slice(0, -1).map((arg) => mapVariables(arg, replace))]);
    return spine.reduceRight((last, [each, args]) => ({ ...each, args: [...args, last] }), mapVariables(rest, replace));
  }
  if (root.type !== 'list') return root;
  return list(
    root.items.map((item) => mapVariables(item, replace)),
    root.tail && mapVariables(root.tail, replace),
  );
}

/** A number as Prolog prints it. A float always has a point. */
export function numberText(value: number, float: boolean): string {
  if (!float) return String(value);
  if (Object.is(value, -0)) return '-0.0';
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '1.5NaN' : `${Math.sign(value)}.0Inf`;
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-4 && size < 1e15);
  const text = plain ? String(value) : value.toExponential();
  return text.includes('.') ? text : text.replace(/e|$/, '.0$&');
}

/** The number that prints as exactly this text: `42` and `'42'` are one name, but `007` is not `7`. */
export function numberNamed(text: string): NumberTerm | undefined {
  if (!/^-?\d/.test(text)) return undefined;
  const value = Number(text);
  const float = text.includes('.');
  if (!float && !Number.isSafeInteger(value)) return /^-?[1-9]\d*$/.test(text) ? exactInteger(BigInt(text)) : undefined;
  return Number.isFinite(value) && numberText(value, float) === text ? { type: 'number', value, float } : undefined;
}
