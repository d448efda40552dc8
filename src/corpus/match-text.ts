// A match, for people.
import { type Style, coloursOf } from '../text/style.js';
import { printable } from '../text/terminal.js';
import type { Match } from './query/matches.js';
import type { Unsearched } from './search.js';

const spaced = (words: readonly string[]): string => printable(words.join(' '));
const labelText = (label: string): string => printable(label) || '(no label)';

/** One line, so that grep, sort and wc can take it. */
export function matchText(hit: Match | Unsearched, style: Style): string {
  const { bold, cyan, dim, red } = coloursOf(style);
  const where = `${printable(hit.file)}:${hit.line}:${hit.reading === undefined ? '' : ` reading ${hit.reading}:`}`;
  if ('error' in hit) return `${dim(where)} ${red('not searched')}: ${printable(hit.error.message)}\n`;
  const { label, words, span, named, variables, sentence } = hit;
  const marked = bold(red(`[[${spaced(words)}]]`));
  const text = [spaced(sentence.slice(0, span[0])), marked, spaced(sentence.slice(span[1]))].filter(Boolean).join(' ');
  const values = [
    ...Object.entries(named).map(
      ([name, node]) => `${printable(name)} = ${labelText(node.label)} "${spaced(node.words)}"`,
    ),
    ...Object.entries(variables).map(([name, value]) => printable(`${name} = ${value}`)),
  ];
  return `${dim(where)} ${cyan(labelText(label))}: ${text}${values.length > 0 ? dim(`  {${values.join('; ')}}`) : ''}\n`;
}
