// What a rewrite did: counts by rule, and warnings with their places.
import type { Leaf } from '../../formats/leaves.js';
import { type Diagnostic, warning } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import { printable } from '../../text/terminal.js';
import { counted } from '../../text/wording.js';

export interface RuleCount {
  /** As `transformation retag`. */
  readonly rule: string;
  /** The trees that it changed. */
  readonly trees: number;
  /** Its changes in those. A grammar makes one in a tree. */
  readonly changes: number;
  /** The trees in which it left a choice. */
  readonly choices: number;
  readonly wordsLost: number;
}

export interface RewriteSummary {
  readonly trees: number;
  readonly changed: number;
  /** The trees that are as they were, because of a choice, or because their notation cannot hold the change. */
  readonly skipped: number;
  readonly rules: readonly RuleCount[];
}

/** What one rule did to one tree. */
export interface Change {
  /** An index into the titles of the rules. */
  readonly rule: number;
  readonly count: number;
  readonly lost: readonly string[];
  readonly deletesTree?: boolean;
}

type Counting<Counts> = { -readonly [Key in keyof Counts]: Counts[Key] };

const MOST_QUOTED = 8;

/** The words that are gone. One that has given way to a new word was corrected, and is not lost. */
export function lostWords(before: readonly Leaf[], after: readonly Leaf[]): string[] {
  const wordsIn = (leaves: readonly Leaf[]): string[] =>
    leaves.flatMap(({ kind, form }) => (kind === 'word' ? form : []));
  const [olds, nows] = [wordsIn(before), wordsIn(after)];
  const left = new Map<string, number>();
  for (const word of nows) left.set(word, (left.get(word) ?? 0) + 1);
  const gone = olds.filter((word) => (left.set(word, (left.get(word) ?? 0) - 1).get(word) ?? 0) < 0);
  const known = new Set(olds);
  const fresh = nows.filter((word) => !known.has(word)).length;
  // To swap one word for another of the sentence is a correction too.
  return gone.length > fresh && (nows.length < olds.length || gone.length - fresh > 1) ? gone : [];
}

export class Report {
  private readonly counts: Counting<RuleCount>[];
  private readonly totals = { trees: 0, changed: 0, skipped: 0 };

  constructor(
    titles: readonly string[],
    readonly warn: (warning: Diagnostic) => void,
    private readonly adviceOnLoss = 'If that is not meant, put all that the rule replaces into its result.',
  ) {
    this.counts = titles.map((rule) => ({ rule, trees: 0, changes: 0, choices: 0, wordsLost: 0 }));
  }

  get trees(): number {
    return this.totals.trees;
  }

  get summary(): RewriteSummary {
    return { ...this.totals, rules: this.counts.map((count) => ({ ...count })) };
  }

  read(trees: number): void {
    this.totals.trees += trees;
  }

  changed(changes: readonly Change[], at: Span | undefined): void {
    this.totals.changed++;
    for (const { rule, count, lost, deletesTree } of changes) {
      const counts = this.counts[rule] as Counting<RuleCount>;
      counts.trees++;
      counts.changes += count;
      counts.wordsLost += lost.length;
      if (deletesTree) this.warn(warning(`${counts.rule} deletes this whole tree`, this.adviceOnLoss, at));
      if (deletesTree || lost.length === 0) continue;
      const quoted = lost.slice(0, MOST_QUOTED).join(' ') + (lost.length > MOST_QUOTED ? ' …' : '');
      const hint = `It loses "${quoted}". ${this.adviceOnLoss}`;
      this.warn(warning(`${counts.rule} loses words of this tree`, hint, at));
    }
  }

  choice(rule: number, hint: string, at: Span | undefined): void {
    const counts = this.counts[rule] as Counting<RuleCount>;
    counts.choices++;
    this.skipped(`${counts.rule} leaves a choice`, hint, at);
  }

  skipped(reason: string, hint: string, at: Span | undefined): void {
    this.totals.skipped++;
    this.warn(warning(`${reason}, so this tree is not changed`, hint, at));
  }
}

export function summaryText({ trees, changed, skipped, rules }: RewriteSummary): string {
  const lines = rules.map(({ rule, ...count }) => {
    const parts = [
      count.trees === 0 ? 'no change' : `${counted(count.changes, 'change')} in ${counted(count.trees, 'tree')}`,
      count.wordsLost > 0 && `${counted(count.wordsLost, 'word')} lost`,
      count.choices > 0 && `a choice in ${counted(count.choices, 'tree')}`,
    ];
    return `${printable(rule)}: ${parts.filter(Boolean).join(', ')}\n`;
  });
  const rest = skipped > 0 ? `, and ${counted(skipped, 'tree')} skipped` : '';
  return `${lines.join('')}${counted(trees, 'tree')} read, ${counted(changed, 'tree')} changed${rest}.\n`;
}
