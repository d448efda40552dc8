// An editor knows one line end and no byte order mark. A file that is written back keeps its own.
import { diffArrays } from 'diff';

const LINE_END = /\r\n?|\n/g;
/** Lining up two texts takes time that grows with the square of this. */
const MAX_ALIGNED_CHANGES = 2000;

export const withPlainLineEnds = (text: string): string => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

/** For each new line, the number of the old one that it is, or that it stands in place of. */
function originsOf(old: string[], lines: string[]): number[] {
  const parts = diffArrays(old, lines, { maxEditLength: MAX_ALIGNED_CHANGES });
  if (!parts) return originsByText(old, lines);
  let [next, replaced] = [0, 0];
  return parts.flatMap(({ value, added, removed }) => {
    const start = next;
    if (added) return value.map((_, index) => Math.min(replaced + index, Math.max(replaced, next - 1)));
    next += value.length;
    replaced = removed ? start : next;
    return removed ? [] : value.map((_, index) => start + index);
  });
}

/** A rougher guess, for a text that has changed all over. */
function originsByText(old: readonly string[], lines: readonly string[]): number[] {
  if (old.length === lines.length) return lines.map((_, index) => index);
  const only = new Map<string, number | undefined>();
  old.forEach((line, index) => only.set(line, only.has(line) ? undefined : index));
  let last = -1;
  return lines.map((line) => (last = only.get(line) ?? last + 1));
}

/** The edited text, with the byte order mark and the line ends of the old one, even if those are mixed. */
export function inStyleOf(old: string, edited: string): string {
  const mark = old.startsWith('\ufeff') ? '\ufeff' : '';
  const text = withPlainLineEnds(edited);
  if (!old.includes('\r')) return mark + text;
  const ends = old.match(LINE_END) as string[];
  const last = ends.at(-1) as string;
  if (ends.every((end) => end === last)) return mark + text.replaceAll('\n', last);
  const origins = originsOf(withPlainLineEnds(old).split('\n'), text.split('\n'));
  let [line, previous] = [0, ''];
  const endAt = (_: string, at: number): string => {
    const end = ends[origins[line++] as number] ?? last;
    // After a lone \r, an empty line that ended in \n would vanish.
    return (previous = previous === '\r' && end === '\n' && text[at - 1] === '\n' ? '\r' : end);
  };
  return mark + text.replace(/\n/g, endAt);
}
