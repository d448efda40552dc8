// A changed sentence of CoNLL-U, in the layout of the old one.
import { diffArrays } from 'diff';
import { withEnds } from '../original.js';

const rowsOf = (text: string): string[] => text.split('\n').filter(Boolean);

/** `source` has a line for each of `before`, and perhaps blank ones. Rows that stay keep their bytes. */
export function withOldRows(source: string, before: string, after: string, lineEnd: string): string {
  const written: string[] = [];
  for (const line of withEnds(source + lineEnd)) {
    if (line.trim() === '' && written.length > 0) written.push(written.pop() + line);
    else written.push(line);
  }
  const old = rowsOf(before);
  const kept = written.length === old.length ? written : old.map((row) => row + lineEnd);
  let next = 0;
  const lines = diffArrays(old, rowsOf(after)).flatMap(({ value, added, removed }) => {
    if (added) return value.map((row) => row + lineEnd);
    next += value.length;
    return removed ? [] : kept.slice(next - value.length, next);
  });
  return (
    (/^\ufeff/.test(source) && !lines[0]?.startsWith('\ufeff') ? '\ufeff' : '') +
    lines.join('').slice(0, -lineEnd.length)
  );
}
