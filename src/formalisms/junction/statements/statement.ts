// A statement of junction grammar as plain data, and as the terms of prolog/formalisms/junction/statements.pl.
import { type Term, atom, atoms, list, subtermsOf, term } from '../../../engine/term.js';
import type { Junction, Leaf as PlainLeaf, Statement } from '../types.js';

export type { Junction, Statement };

/** The informal name of each of the fourteen nodes, and its formal one. */
export const formalNames: ReadonlyMap<string, string> = new Map([
  ['E', '1E'],
  ['U', '1U'],
  ...['', 'P', 'S'].flatMap((prefix, index) =>
    ['N', 'V', 'A', 'P'].map((nucleus): [string, string] => [prefix + nucleus, `${index + 1}${nucleus}`]),
  ),
]);

export type Operation = Junction['operation'];

export interface Leaf extends PlainLeaf {
  /** In a transfer: the name by which commands know the operand. */
  readonly variable?: string | undefined;
}

export type JunctionTree = Leaf | Junction;

export const isJunction = (tree: JunctionTree): tree is Junction => 'operands' in tree;
export const stringsOf = ({ highest, remainder }: Statement): JunctionTree[] => [highest, ...remainder];
export const leavesOf = (tree: JunctionTree): Leaf[] => (isJunction(tree) ? tree.operands.flatMap(leavesOf) : [tree]);
export const linksOf = (statement: Statement): number[] =>
  stringsOf(statement).flatMap((string) => leavesOf(string).flatMap(({ link }) => link ?? []));

export function relinked(statement: Statement, renumber: (link: number) => number): Statement {
  const mapped = (tree: JunctionTree): JunctionTree => {
    if (isJunction(tree)) return { ...tree, operands: tree.operands.map(mapped) };
    return tree.link === undefined ? tree : { ...tree, link: renumber(tree.link) };
  };
  return { highest: mapped(statement.highest), remainder: statement.remainder.map(mapped) };
}

/** Numbers the links from 1, keeping their order. */
export function compacted(statement: Statement): Statement {
  const links = [...new Set(linksOf(statement))].sort((one, other) => one - other);
  return relinked(statement, (link) => links.indexOf(link) + 1);
}

export const nameOf = (part: Term | undefined): string =>
  part?.type === 'number' ? String(part.value) : part === undefined || part.type === 'list' ? '' : part.name;
export const partsOf = (part: Term | undefined): readonly Term[] => (part ? subtermsOf(part) : []);
export const operationTerm = (operation: string, sememe = ''): Term =>
  operation === '&' ? term('&', sememe) : atom(operation);

export function treeTerm(tree: JunctionTree, leafTerm?: (leaf: Leaf) => Term): Term {
  if (isJunction(tree)) {
    const operands = tree.operands.map((operand) => treeTerm(operand, leafTerm));
    return term('j', operationTerm(tree.operation, tree.sememe), tree.label, list(operands));
  }
  if (tree.link !== undefined) return term('i', tree.label, tree.link);
  return leafTerm?.(tree) ?? term('t', tree.label, tree.sememe, atoms(tree.features));
}

export function statementTerm({ highest, remainder }: Statement, leafTerm?: (leaf: Leaf) => Term): Term {
  return term('wfss', treeTerm(highest, leafTerm), list(remainder.map((string) => treeTerm(string, leafTerm))));
}

export function treeFrom(tree: Term | undefined): JunctionTree {
  const [first, second, third] = partsOf(tree);
  if (nameOf(tree) === 'i') return { label: nameOf(first), sememe: '', features: [], link: Number(nameOf(second)) };
  if (nameOf(tree) === 't')
    return { label: nameOf(first), sememe: nameOf(second), features: partsOf(third).map(nameOf) };
  const [operation, sememe] = [nameOf(first) as Operation, nameOf(partsOf(first)[0])];
  return { label: nameOf(second), operation, sememe, operands: partsOf(third).map(treeFrom) };
}

export function statementFrom(statement: Term | undefined): Statement {
  const [highest, remainder] = partsOf(statement);
  return { highest: treeFrom(highest), remainder: partsOf(remainder).map(treeFrom) };
}
