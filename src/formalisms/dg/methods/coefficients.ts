// Method 2, step 1: checks the user's coefficients and chooses the others.
import { inputError } from '../../../text/errors.js';
import { type Element, type Grammar, type Rule, type Sequence, elementsIn } from '../grammar.js';

export const policies = ['flat', 'binary'] as const;
export type Policy = (typeof policies)[number];

export const exponentOf = ({ right }: Rule): number => Math.max(0, ...right.map(({ coefficient = 0 }) => coefficient));
export const isUnnumbered = ({ type, coefficient }: Element): boolean =>
  type !== 'governor' && coefficient === undefined;

export function withoutCoefficients(grammar: Grammar): Grammar {
  const plain = (right: Sequence): Sequence => right.map((element) => ({ ...element, coefficient: undefined }));
  return { ...grammar, rules: grammar.rules.map((rule) => ({ ...rule, right: plain(rule.right) })) };
}

/** The dependent elements after the governor and before it, each from the governor outwards. */
function sidesOf(right: Sequence): Sequence[] {
  const place = right.findIndex(({ type }) => type === 'governor');
  return [right.slice(place + 1), right.slice(0, place).reverse()];
}

function missingFrom(right: Sequence): number[] {
  const given = new Set(right.map(({ coefficient = 0 }) => coefficient));
  const largest = Math.min(Math.max(...given), right.length + 1);
  return Array.from({ length: largest }, (_, index) => index + 1).filter((value) => !given.has(value));
}

/** Beside given coefficients, an element takes a value that they skip if it can, or else the lowest it may have. */
function filled(right: Sequence, policy: Policy): Sequence {
  const values = new Map<Element, number>();
  const missing = new Set(missingFrom(right));
  const counts = policy === 'binary' && right.every(({ coefficient }) => coefficient === undefined);
  for (const side of sidesOf(right)) {
    let lowest = 1;
    for (const [index, element] of side.entries()) {
      const highest = side.slice(index).find((outer) => !isUnnumbered(outer))?.coefficient ?? Infinity;
      const skipped = [...missing].find((value) => value >= lowest && value <= highest);
      lowest = element.coefficient ?? (counts ? values.size + 1 : (skipped ?? lowest));
      missing.delete(lowest);
      values.set(element, lowest);
    }
  }
  return right.map((element) => ({ ...element, coefficient: values.get(element) }));
}

function checkCoefficients(rule: Rule): void {
  const { left, right, at } = rule;
  const inner = elementsIn(right).find((element) => element.coefficient !== undefined && !right.includes(element));
  if (inner) throw inputError('a coefficient is inside brackets', 'Put it before the outermost bracket.', inner.at);
  const zero = right.find(({ coefficient }) => coefficient === 0);
  if (zero) throw inputError('a coefficient is 0', 'Coefficients start at 1.', zero.at);
  for (const side of sidesOf(right)) {
    const fall = side.find(({ coefficient = 0 }, index) => coefficient < (side[index - 1]?.coefficient ?? 0));
    if (!fall) continue;
    const hint = 'That would change the order of the words. Give it at least the coefficient of its inner neighbour.';
    throw inputError(`the coefficients of this rule for ${left} decrease away from *`, hint, fall.at);
  }
  const [skipped] = missingFrom(right);
  if (skipped !== undefined)
    throw inputError(`this rule for ${left} skips the coefficient ${skipped}`, 'Number from 1, with no gaps.', at);
  if ((rule.exponent ?? exponentOf(rule)) === exponentOf(rule)) return;
  const message = `${left} has the exponent ${rule.exponent}, but its largest coefficient is ${exponentOf(rule)}`;
  throw inputError(message, 'Correct the coefficients, or leave the exponent out.', at);
}

export function numbered(rule: Rule, policy: Policy): Rule {
  const result = { ...rule, right: filled(rule.right, policy) };
  checkCoefficients(result);
  return result;
}
