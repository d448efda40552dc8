// `:- if(Condition).` Nothing runs while files are read, so only questions about the system are answered.
import { type Term, argumentsOf, atom, indicatorOf, integer, isCallable } from '../../../engine/term.js';
import { type XbarError, inputError } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { indicatedHead, nameOf, unqualified, USER } from './forms.js';

export interface Surroundings {
  defines(indicator: string): boolean;
  hasFile(file: Term): boolean;
  isOperator(name: string): boolean;
  /** Told of a goal that cannot be answered, and so counts as false. */
  undecided(goal: Term): void;
}

const flags = new Map<string, Term>([
  ['dialect', atom('swi')],
  ['bounded', atom('false')],
  ['version', integer(90000)],
]);

const comparisons = new Map<string, (difference: number) => boolean>([
  ['</2', (difference) => difference < 0],
  ['>/2', (difference) => difference > 0],
  ['=</2', (difference) => difference <= 0],
  ['>=/2', (difference) => difference >= 0],
  ['=:=/2', (difference) => difference === 0],
  ['=\\=/2', (difference) => difference !== 0],
]);

export function holds(condition: Term, around: Surroundings, values = new Map<string, Term>()): boolean {
  const { plain: goal } = unqualified(condition, USER);
  const valueOf = (part: Term): Term => (part.type === 'variable' ? values.get(part.name) : undefined) ?? part;
  const [first = goal, second = goal, third = goal] = isCallable(goal) ? argumentsOf(goal).map(valueOf) : [];
  const test = (part: Term): boolean => holds(part, around, values);
  const same = (left: Term, right: Term): boolean =>
    left.type === 'number' && right.type === 'number'
      ? left.value === right.value
      : left.type === 'atom' && left.name === nameOf(right);
  const indicator = isCallable(goal) ? indicatorOf(goal) : '';
  const comparison = comparisons.get(indicator);
  if (comparison && first.type === 'number' && second.type === 'number') return comparison(first.value - second.value);
  switch (indicator) {
    case 'true/0':
      return true;
    case 'fail/0':
    case 'false/0':
      return false;
    case ',/2':
      return test(first) && test(second);
    case ';/2':
      return test(first) || test(second);
    case '\\+/1':
    case 'not/1':
      return !test(first);
    case 'catch/3':
      return test(first);
    case '=/2':
    case '==/2':
      return same(first, second);
    case '\\=/2':
    case '\\==/2':
      return !same(first, second);
    case 'current_prolog_flag/2': {
      const value = flags.get(nameOf(first) ?? '');
      if (value && second.type === 'variable') values.set(second.name, value);
      return value !== undefined && (second.type === 'variable' || same(value, second));
    }
    case 'exists_source/1':
      return around.hasFile(first);
    case 'current_op/3':
      return around.isOperator(nameOf(third) ?? '');
    case 'current_predicate/1':
    case 'current_predicate/2':
    case 'predicate_property/2': {
      const { plain } = unqualified(indicator === 'current_predicate/2' ? second : first, USER);
      const head = indicatedHead(plain) ?? plain;
      return isCallable(head) && around.defines(indicatorOf(head));
    }
    default:
      around.undecided(goal);
      return false;
  }
}

/** The `if` directives that are open in one file. */
export class Branches {
  private readonly open: { readonly at: Span | undefined; state: 'seeking' | 'reading' | 'done' }[] = [];

  get isSkipping(): boolean {
    return (this.open.at(-1)?.state ?? 'reading') !== 'reading';
  }

  /** Whether the directive was `if`, `elif`, `else` or `endif`. */
  obeys(directive: Term, test: (condition: Term) => boolean): boolean {
    if (!isCallable(directive) || !/^((el)?if\/1|(else|endif)\/0)$/.test(indicatorOf(directive))) return false;
    const { name, at } = directive;
    const [condition] = argumentsOf(directive);
    if (name === 'if') this.open.push({ at, state: this.isSkipping ? 'done' : 'seeking' });
    const branch = name === 'endif' ? this.open.pop() : this.open.at(-1);
    if (!branch) throw inputError(`this ${name} has no if`, 'Put :- if(CONDITION). above it, or remove it.', at);
    if (branch.state !== 'seeking') branch.state = 'done';
    else if (!condition || test(condition)) branch.state = 'reading';
    return true;
  }

  unclosed(): XbarError | undefined {
    const [first] = this.open;
    return first && inputError('this if has no endif', 'End it with :- endif.', first.at);
  }
}
