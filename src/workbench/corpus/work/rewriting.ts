// The library's rewriting of the open files. It changes none: the page is given the changes, to show and then to make.
import { type RewriteOptions, reviserFor, rewriteSource } from '../../../corpus/rewriting/library.js';
import { summaryText } from '../../../corpus/rewriting/report.js';
import type { Reviser } from '../../../corpus/rewriting/rewrite.js';
import { loadRules } from '../../../rules/runtime/rule-set.js';
import type { Diagnostic } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import type { Inputs } from '../../engine/inputs.js';
import { type Listener, Meter } from './progress.js';

export type RewriteLanguage = 'rules' | 'tsurgeon' | 'corpussearch';

export interface Rewriting extends Inputs {
  readonly language: RewriteLanguage;
  readonly script: Source;
  readonly definitions: readonly Source[];
}

export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

export interface Preview {
  /** By the name of the file, for those that change. */
  readonly changes: ReadonlyMap<string, readonly Replacement[]>;
  readonly changed: number;
  readonly counts: string;
  readonly diff: Blob;
}

function reviserOf({ language, script, definitions, rules, limits }: Rewriting, meter: Meter): Reviser<unknown> {
  const options = { limits, onWarning: meter.note };
  if (language !== 'rules') return reviserFor(script, { ...options, definitions, [language]: true });
  const onComment: RewriteOptions['onComment'] = ({ text, file, line }) =>
    meter.note({
      severity: 'warning',
      message: `comment: ${text}`,
      location: { file, line, column: 1, length: 0, text: '' },
    });
  // A rule that asks is answered by Apply.
  return reviserFor(loadRules(rules), { ...options, onComment, ask: true });
}

/** Throws a mistake, and gives the warnings. */
export function checkScript(rewriting: Omit<Rewriting, 'trees'>): Diagnostic[] {
  const meter = new Meter([]);
  reviserOf({ ...rewriting, trees: [] }, meter).close?.();
  return [...meter.take().problems];
}

export async function previewRewrite(rewriting: Rewriting, listener: Listener): Promise<Preview> {
  const meter = new Meter(rewriting.trees);
  const reviser = reviserOf(rewriting, meter);
  const changes = new Map<string, Replacement[]>();
  const hunks: string[] = [];
  try {
    for (const source of rewriting.trees) {
      const own: Replacement[] = [];
      let from = 0;
      for await (const { before, after, diff } of rewriteSource(source, reviser)) {
        if (before !== after) own.push({ from, to: from + before.length, insert: after });
        if (diff) hunks.push(diff);
        from += before.length;
        meter.done += before.length;
        meter.trees = reviser.report.trees;
        if (meter.isDue) await listener(meter.take());
      }
      if (own.length > 0) changes.set(source.name, own);
    }
  } finally {
    reviser.close?.();
  }
  await listener(meter.take());
  const { summary } = reviser.report;
  return { changes, changed: summary.changed, counts: summaryText(summary), diff: new Blob(hunks) };
}
