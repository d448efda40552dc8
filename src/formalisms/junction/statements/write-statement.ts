// A statement as postfix strings, labelled brackets, storage tables or a picture.
import type { Arrow, Picture, PictureNode } from '../../../drawing/picture.js';
import {
  type Junction,
  type JunctionTree,
  type Leaf,
  type Statement,
  formalNames,
  isJunction,
  leavesOf,
  stringsOf,
} from './statement.js';

export const notations = ['postfix', 'brackets', 'table'] as const;

const signOf = ({ operation, sememe }: Junction): string => (sememe ? `${operation}:${sememe}` : operation);

function leafText({ label, sememe, features, link }: Leaf): string {
  return link === undefined ? [sememe ? `${label}:${sememe}` : label, ...features].join('.') : `${label}/${link}`;
}

function postfixOf(tree: JunctionTree, write: (leaf: Leaf) => string = leafText): string {
  if (!isJunction(tree)) return write(tree);
  const [primary, ...secondaries] = tree.operands.map((operand) => postfixOf(operand, write));
  return [primary, ...secondaries.map((operand) => `${operand} ${signOf(tree)}`), tree.label, '='].join(' ');
}

export function bracketsOf(tree: JunctionTree): string {
  return isJunction(tree)
    ? `[${tree.operands.map(bracketsOf).join(` ${signOf(tree)} `)}]${tree.label}`
    : leafText(tree);
}

export function pairOf({ highest, remainder }: Statement, write: (tree: JunctionTree) => string = postfixOf): string {
  return `(${write(highest)}, {${remainder.map((string) => write(string)).join(', ')}})`;
}

export function inFormalNames({ highest, remainder }: Statement): Statement {
  const renamed = (tree: JunctionTree): JunctionTree => ({
    ...tree,
    label: formalNames.get(tree.label) ?? tree.label,
    ...(isJunction(tree) && { operands: tree.operands.map(renamed) }),
  });
  return { highest: renamed(highest), remainder: remainder.map(renamed) };
}

/** A postfix table for each tree, pointing into one array of sememes and features. */
export function tablesOf(statement: Statement): string[] {
  const strings = stringsOf(statement);
  const entries = strings.flatMap(leavesOf).filter(({ sememe, features }) => sememe || features.length > 0);
  const pointer = (leaf: Leaf): string =>
    entries.includes(leaf) ? `${leaf.label}@${entries.indexOf(leaf) + 1}` : leafText(leaf);
  return [
    ...strings.map((string, index) => `tree ${index + 1}: ${postfixOf(string, pointer)}`),
    ...entries.map(({ sememe, features }, index) => [`@${index + 1}`, sememe || '-', ...features].join(' ')),
  ];
}

/** The trees stand side by side, highest first. An arrow runs from each modifier to the node that it intersects. */
export function pictureOf(statement: Statement, formal = false): Picture {
  const subjoined = new Map<number, PictureNode>();
  const adjoined = new Map<number, PictureNode>();
  const nodeOf = (tree: JunctionTree, operation?: string): PictureNode => {
    const text = tree.label;
    if (isJunction(tree)) {
      const children = tree.operands.flatMap((operand, index): PictureNode[] => [
        ...(index > 0 ? [{ kind: 'category' as const, text: signOf(tree) }] : []),
        nodeOf(operand, tree.operation),
      ]);
      return { kind: 'category', text, children };
    }
    if (tree.link === undefined) {
      const notes = tree.features.length > 0 ? [tree.features.join(' ')] : [];
      return { kind: 'category', text, notes, children: tree.sememe ? [{ kind: 'word', text: tree.sememe }] : [] };
    }
    const node: PictureNode = { kind: 'category', text: leafText(tree) };
    (operation === '*' ? subjoined : adjoined).set(tree.link, node);
    return node;
  };
  const trees = stringsOf(formal ? inFormalNames(statement) : statement).map((string) => nodeOf(string));
  const arrows = [...adjoined].flatMap(([link, from]): Arrow[] => {
    const to = subjoined.get(link);
    return to ? [{ from, to }] : [];
  });
  const [only, another] = trees;
  return { root: only && !another ? only : { kind: 'category', text: 'statement', children: trees }, arrows };
}
