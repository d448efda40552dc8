import { plainLines } from './label.js';
import type { PictureNode } from './picture.js';

/** A line for each node, which stays readable however wide the tree is. A lone word shares its head's line. */
export function outlineLines(root: PictureNode): string[] {
  const lines: string[] = [];
  const waiting = [{ node: root, branch: '', indent: '' }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, branch, indent } = next;
    const { children = [] } = node;
    const line = branch + plainLines(node).join(' ');
    const [only] = children;
    if (children.length === 1 && only?.kind === 'word' && !only.children?.length) {
      lines.push(`${line} ${only.hasRoof ? '△' : '──'} ${plainLines(only).join(' ')}`);
      continue;
    }
    lines.push(line);
    for (const [fromLast, child] of children.toReversed().entries()) {
      const [twig, below] = fromLast === 0 ? ['└ ', '  '] : ['├ ', '│ '];
      waiting.push({ node: child, branch: indent + twig, indent: indent + below });
    }
  }
  return lines;
}
