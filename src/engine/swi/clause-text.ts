// Terms and clauses as text for SWI-Prolog, laid out to be read. A user's text is always inside quotes.
import { leftPriority, rightPriority, swiOperators } from '../syntax/operators.js';
import {
  type Clause,
  type Term,
  conjunctsOf,
  isTrue,
  list,
  mapVariables,
  numberText,
  operandsOf,
  term,
  variablesOf,
} from '../term.js';
import { printable } from '../../text/terminal.js';

const WIDTH = 100;

/** The operators that are written between their operands. The others differ between versions of SWI-Prolog. */
const infixOperators = new Map(
  swiOperators
    .filter(({ name, type }) => type.length === 3 && !['xor', '|', '=>', ':='].includes(name))
    .map((operator) => [operator.name, operator]),
);

/** The words that are operators in SWI-Prolog or in prolog/operators.pl. */
const operatorWords = new Set(
  `as div divmod discontiguous dynamic initialization is meta_predicate mod module_transparent multifile public rdiv rem
   table tdiv thread_initialization thread_local tnot volatile xor node terminal features anaphor bar bari barii`.split(
    /\s+/,
  ),
);

/** An atom as a functor, or alone as an argument. */
function functorText(name: string): string {
  return /^[a-z][A-Za-z0-9_]*$/.test(name) ? name : `'${printable(name.replace(/['\\]/g, '\\$&'))}'`;
}

/** An atom beside an operator. In quotes it is no operator itself, unless it is the comma or the bar. */
export function atomText(name: string): string {
  if (name === ',' || name === '|') return `('${name}')`;
  return operatorWords.has(name) ? `'${name}'` : functorText(name);
}

export function termText(value: Term, maxPriority = 999): string {
  if (value.type === 'variable') return value.name;
  if (value.type === 'atom')
    return value.name === '!'
      ? '!'
      : maxPriority === 999 && /^\w/.test(value.name)
        ? functorText(value.name)
        : atomText(value.name);
  if (value.type === 'number') {
    const text = value.digits ?? numberText(value.value, value.float);
    return text.startsWith('-') && maxPriority < 999 ? `(${text})` : text;
  }
  if (value.type === 'list')
    return `[${value.items.map((item) => termText(item)).join(', ')}${value.tail ? `|${termText(value.tail)}` : ''}]`;
  const [first, second, third] = value.args;
  // SWI-Prolog would take '.'(A, B) for a call on a dictionary.
  if (value.name === '.' && first && second && !third) return termText(list([first], second));
  const infix = infixOperators.get(value.name);
  if (infix && first && second && !third) {
    const left = termText(first, leftPriority(infix));
    const right = termText(second, rightPriority(infix));
    const text = `${left}${value.name === ',' ? '' : ' '}${value.name} ${right}`;
    return infix.priority > maxPriority ? `(${text})` : text;
  }
  if (/^[+-]$/.test(value.name) && first?.type === 'atom' && !second && maxPriority >= 999 && first.name !== '!')
    return value.name + atomText(first.name);
  return `${functorText(value.name)}(${value.args.map((each) => termText(each)).join(', ')})`;
}

/** The parts of `A -> B ; C ; D`, each with the sign before it. */
function branchesOf(goal: Term, sign = '('): [string, Term][] {
  const [first, rest] = operandsOf(goal, ';') ?? [goal];
  const [condition, then] = operandsOf(first, '->') ?? [];
  const own: [string, Term][] =
    condition && then
      ? [
          [sign, condition],
          ['->', then],
        ]
      : [[sign, first]];
  return rest ? [...own, ...branchesOf(rest, ';')] : own;
}

function bracketedText(goal: Term, indent: string): string {
  const branches = branchesOf(goal).map(([sign, part]) => sign.padEnd(4) + bodyText(part, `${indent}    `));
  return `${branches.join(`\n${indent}`)}\n${indent})`;
}

function goalText(goal: Term, indent: string): string {
  if (operandsOf(goal, ';') ?? operandsOf(goal, '->')) return bracketedText(goal, indent);
  const [only] = goal.type === 'compound' && goal.args.length === 1 ? goal.args : [];
  const isControl = only && [',', ';', '->'].some((operator) => operandsOf(only, operator));
  if (goal.type === 'compound' && only && goal.name === '\\+')
    return `\\+ ${(isControl ? bracketedText : goalText)(only, `${indent}   `)}`;
  if (goal.type === 'compound' && isControl && goal.name === 'once')
    return `once(${bracketedText(only, `${indent}     `)})`;
  const text = termText(goal);
  if (indent.length + text.length <= WIDTH || goal.type !== 'compound' || infixOperators.has(goal.name)) return text;
  const opening = `${functorText(goal.name)}(`;
  return `${opening}${goal.args.map((each) => termText(each)).join(`,\n${indent}${' '.repeat(opening.length)}`)})`;
}

function bodyText(body: Term, indent: string): string {
  return (
    conjunctsOf(body)
      .map((goal) => goalText(goal, indent))
      .join(`,\n${indent}`) || 'true'
  );
}

export function clauseText({ head, body }: Clause): string {
  const counts = new Map<string, number>();
  for (const { name } of variablesOf(term(':-', head, body))) counts.set(name, (counts.get(name) ?? 0) + 1);
  const named = (part: Term): Term =>
    mapVariables(part, (found) => (counts.get(found.name) === 1 ? { ...found, name: '_' } : found));
  return isTrue(body)
    ? `${termText(named(head))}.`
    : `${termText(named(head))} :-\n    ${bodyText(named(body), '    ')}.`;
}
