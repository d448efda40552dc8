import { printable } from '../text/terminal.js';
import type { PictureNode } from './picture.js';

/** The texts of a node, with nothing in them that cannot be seen. */
export interface Label {
  readonly text: string;
  readonly primes: string;
  readonly subscript: string;
  readonly superscript: string;
  readonly notes: readonly string[];
}

// XML forbids these, even as character references.
const nonCharacters = /[\p{Cs}\ufffe\uffff]/gu;
const blank = /^[\s\p{Default_Ignorable_Code_Point}]*$/u;

export function visible(raw: string): string {
  const text = printable(raw).replace(nonCharacters, '\ufffd');
  if (blank.test(text)) return `'${text}'`;
  // A leading accent would otherwise sit on whatever is drawn before it.
  return /^\p{M}/u.test(text) ? `◌${text}` : text;
}

export function labelOf({ kind, text, primes = 0, indices = [], superscript, notes = [] }: PictureNode): Label {
  return {
    text: kind === 'blank' ? '' : visible(text),
    primes: (['', '′', '″'] as const)[primes],
    subscript: indices.map(visible).join(','),
    superscript: superscript ? visible(superscript) : '',
    notes: notes.map(visible),
  };
}

/** The label where there are no subscripts or colours: its first line, then its notes. */
export function plainLines(node: PictureNode): string[] {
  const { text, primes, subscript, superscript, notes } = labelOf(node);
  const raised = superscript === '0' ? '⁰' : superscript && `^${superscript}`;
  const first = (text || (node.children?.length ? '│' : '·')) + primes + raised + (subscript && `⟨${subscript}⟩`);
  return [node.marked ? `«${first}»` : first, ...notes];
}
