// A unified diff, made as the passages of a file come.
import { diffArrays } from 'diff';
import type { Passage } from './original.js';

const CONTEXT = 3;

/** As `patch` counts them: a return alone ends none. */
const linesIn = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (mark: string, line: string): string =>
  mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`);

export class UnifiedDiff {
  /** The unchanged lines since the last change, or the last few of them. */
  private unchanged: string[] = [];
  private hunk: { readonly lines: string[]; readonly old: number; readonly now: number } | undefined;
  /** How many lines have come, on each side. */
  private old = 0;
  private now = 0;
  private output = '';
  private heading: string;

  constructor(name: string) {
    this.heading = `--- ${name}\n+++ ${name}\n`;
  }

  /** Gives the hunks that are complete. */
  add({ before, after }: Passage): string {
    const lines = linesIn(before);
    if (before === after) this.keep(lines);
    else
      for (const { value, added, removed } of diffArrays(lines, linesIn(after))) {
        if (added || removed) this.change(added ? '+' : '-', value);
        else this.keep(value);
      }
    return this.take();
  }

  end(): string {
    this.close();
    return this.take();
  }

  private take(): string {
    const { output } = this;
    this.output = '';
    return output;
  }

  private keep(lines: readonly string[]): void {
    this.unchanged = this.unchanged.concat(lines);
    this.old += lines.length;
    this.now += lines.length;
    if (this.unchanged.length > 2 * CONTEXT) this.close();
    if (!this.hunk) this.unchanged = this.unchanged.slice(-CONTEXT);
  }

  private change(mark: '+' | '-', lines: readonly string[]): void {
    const { unchanged } = this;
    this.hunk ??= { lines: [], old: this.old - unchanged.length, now: this.now - unchanged.length };
    for (const line of unchanged.splice(0)) this.hunk.lines.push(marked(' ', line));
    for (const line of lines) this.hunk.lines.push(marked(mark, line));
    this[mark === '+' ? 'now' : 'old'] += lines.length;
  }

  private close(): void {
    const { hunk, unchanged } = this;
    if (!hunk) return;
    const after = unchanged.slice(0, CONTEXT).map((line) => marked(' ', line));
    const range = (side: 'old' | 'now'): string => {
      const length = this[side] - unchanged.length + after.length - hunk[side];
      return `${hunk[side] + Math.sign(length)},${length}`;
    };
    this.output += `${this.heading}@@ -${range('old')} +${range('now')} @@\n${hunk.lines.join('')}${after.join('')}`;
    [this.heading, this.hunk] = ['', undefined];
  }
}
