// Which parts of a Tregex pattern depend on which, through named nodes and variable groups.
import type { Condition, TregexNode } from './syntax.js';

export interface Mention {
  readonly kind: 'node' | 'group';
  readonly name: string;
  /** Whether it can give the variable a value. A variable group both gives and reads. */
  readonly gives: boolean;
  readonly reads: boolean;
}

export const keyOf = ({ kind, name }: Pick<Mention, 'kind' | 'name'>): string => `${kind} ${name}`;

export function mentionsIn(part: TregexNode | Condition): Mention[] {
  if ('operand' in part) return mentionsIn(part.operand);
  if ('operands' in part) return part.operands.flatMap(mentionsIn);
  if ('node' in part) return mentionsIn(part.node);
  const { description, name, conditions } = part;
  const described: Mention[] =
    description.kind === 'label'
      ? description.groups.map(({ variable }) => ({ kind: 'group', name: variable, gives: true, reads: true }))
      : [{ kind: 'node', name: description.as, gives: false, reads: true }];
  const named: Mention[] = name === undefined ? [] : [{ kind: 'node', name, gives: true, reads: false }];
  return [...described, ...named, ...conditions.flatMap(mentionsIn)];
}

function countOf(mentions: readonly Mention[], variable: Mention, role: 'gives' | 'reads'): number {
  return mentions.filter((mention) => mention[role] && keyOf(mention) === keyOf(variable)).length;
}

/** Whether the rest of the pattern can tell one way of matching this part from another. */
export function isReadOutside(part: readonly Mention[], whole: readonly Mention[]): boolean {
  return part.some((each) => each.gives && countOf(part, each, 'reads') < countOf(whole, each, 'reads'));
}

/** Whether the places that match this part depend on the way taken to it. */
export function readsOutside(part: readonly Mention[], whole: readonly Mention[]): boolean {
  return part.some((each) => each.reads && countOf(part, each, 'gives') < countOf(whole, each, 'gives'));
}
