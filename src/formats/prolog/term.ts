// A Prolog term as labelled brackets: the functor is the label, and the arguments are the children.
import type { Feature } from '../../tree/tree.js';
import type { Constituent } from '../penn/constituent.js';
import { labelText, parseLabel } from '../penn/label.js';

/** A term as a tree sees it. A number is a name, and so is an expression of names, such as `well-known`. */
export type TreeTerm =
  | { readonly type: 'name'; readonly text: string }
  | { readonly type: 'unbound' }
  | { readonly type: 'feature'; readonly feature: Feature }
  | { readonly type: 'list'; readonly items: readonly TreeTerm[] }
  | { readonly type: 'compound'; readonly name: string; readonly args: readonly TreeTerm[] };

export const unbound: TreeTerm = { type: 'unbound' };

/** `+f`, `-f` and `f=v` are features. There is no result if an operand is a structure. */
export function joined(left: TreeTerm | undefined, operator: string, right: TreeTerm): TreeTerm | undefined {
  if ([left, right].some((operand) => operand && operand.type !== 'name' && operand.type !== 'unbound'))
    return undefined;
  if (right.type !== 'name' || (left && left.type !== 'name')) return unbound;
  if (left && operator === '=') return { type: 'feature', feature: { name: left.text, value: right.text } };
  if (!left && (operator === '+' || operator === '-'))
    return { type: 'feature', feature: { name: right.text, sign: operator } };
  return { type: 'name', text: (left?.text ?? '') + operator + right.text };
}

export function labelWith(label: string, features: readonly Feature[]): string {
  if (features.length === 0) return label;
  const parts = parseLabel(label);
  return labelText({ ...parts, features: [...parts.features, ...features] });
}

const generalFunctors = ['tree', 'Tree', 'node', 't'];

function bracket(label: string, parts: readonly TreeTerm[], inLists: boolean): Constituent {
  const children: (Constituent | string)[] = [];
  const features: Feature[] = [];
  const add = (part: TreeTerm): void => {
    const inner = part.type === 'compound' || inLists ? constituentOf(part) : undefined;
    if (inner) children.push(inner);
    else if (part.type === 'name') children.push(part.text);
    else if (part.type === 'feature') features.push(part.feature);
    else if (part.type === 'list') part.items.forEach(add);
  };
  parts.forEach(add);
  return { label: labelWith(label, features), children };
}

/** Takes `s(np(owls))`, `tree(s, [tree(np, [owls])])` and `[s, [np, owls]]`. Any other term is no tree. */
export function constituentOf(term: TreeTerm): Constituent | undefined {
  if (term.type === 'list') {
    const [label, ...rest] = term.items;
    return label?.type === 'name' && rest.length > 0 ? bracket(label.text, rest, true) : undefined;
  }
  if (term.type !== 'compound') return undefined;
  const [label, children] = term.args;
  const isGeneral = generalFunctors.includes(term.name) && term.args.length === 2 && children?.type === 'list';
  return isGeneral && label?.type === 'name'
    ? bracket(label.text, children.items, false)
    : bracket(term.name, term.args, false);
}
