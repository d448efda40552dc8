// A suffix after an ancestor's pattern belongs to the pattern before it, which is easy to misread.
import { type Diagnostic, warning } from '../../../text/errors.js';
import type { Definition } from '../syntax.js';
import { patternsOf } from '../traverse.js';

export function ancestorWarnings(definition: Definition): Diagnostic[] {
  return patternsOf(definition).flatMap((pattern) => {
    if (pattern.kind !== 'suffixed' || pattern.base.kind !== 'suffixed') return [];
    const [before, { suffix }] = [pattern.base.suffix, pattern];
    if ((before.kind !== 'nodeSubtree' && before.kind !== 'subtree') || !before.runsOn) return [];
    const keyword =
      before.kind === 'subtree'
        ? before.negated
          ? 'notSubtree'
          : 'subtree'
        : before.negated
          ? 'nodeNotSubtree'
          : 'nodeSubtree';
    const otherwise = `Otherwise put it before :${keyword}.`;
    if (suffix.kind === 'sdVar') {
      const { name, at } = suffix.variable;
      const label = before.kind === 'nodeSubtree' && before.node.base.kind === 'node' ? before.node.base : undefined;
      const ancestor = label ? `${label.name.text} ${label.level}` : '…';
      const hint = `To name the ancestor, write ${keyword} (${ancestor}:sdVar ${name}). ${otherwise}`;
      return [warning(`${name} is the tree before :${keyword}, and not its ancestor`, hint, at)];
    }
    const at = suffix.kind === 'anaphor' ? suffix.wanted.at : suffix.kind === 'noAnaphor' ? suffix.at : undefined;
    const hint = `To test the ancestor, write subtree (…:${suffix.kind} …). ${otherwise}`;
    return at ? [warning(`this tests the tree before :${keyword}, and not its ancestor`, hint, at)] : [];
  });
}
