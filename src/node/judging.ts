// Judges many plain sentences, on one thread or on several.
import { type RuleSet, programOf, sourcesOf } from '../rules/runtime/rule-set.js';
import { Judge, type JudgeOptions, type Judgement, emptyJudgement } from '../sentences/judging/judge.js';
import { judgementJson } from '../sentences/judging/judgement-json.js';
import type { Row } from '../sentences/judging/lists.js';
import { verdictOf } from '../sentences/judging/verdict-text.js';
import { parserOf } from '../sentences/library.js';
import { type Diagnostic, XbarError } from '../text/errors.js';
import { plainError } from '../text/failure.js';
import { explainOverflow } from '../text/limits.js';
import type { Line } from '../text/source.js';
import type { Style } from '../text/style.js';
import { batchSize } from './threads/batches.js';
import type { Part, Task } from './threads/pool.js';
import type { ThreadOptions } from './threads/tree-work.js';

export interface JudgeSetup extends JudgeOptions {
  /** Has each judgement written out, on the thread that made it. */
  readonly view?: Style & { readonly format: 'text' | 'json' | 'csv' };
}

export interface JudgeOutput {
  /** Without a view. */
  readonly judgement?: Judgement;
  readonly text: string;
  /** With a view. */
  readonly row?: Row;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Lines extends Part {
  readonly lines: readonly Line[];
  /** What was thrown where the line after these should have come. */
  readonly error?: unknown;
}

const MOST_SENTENCES = 8;

/** A limit or an error ends only its own sentence. */
async function judgementOf(judge: Judge, line: Line, id: number): Promise<Judgement> {
  try {
    const judgement = await judge.judge(line, id);
    const diagnostics = judgement.diagnostics.map((each) => (each instanceof XbarError ? plainError(each) : each));
    return { ...judgement, diagnostics };
  } catch (thrown) {
    const error = explainOverflow(thrown);
    if (!(error instanceof XbarError)) throw error;
    return { ...emptyJudgement(line), error: plainError(error) };
  }
}

async function outputFor(judge: Judge, line: Line, id: number, { view, explain }: JudgeSetup): Promise<JudgeOutput> {
  const judgement = await judgementOf(judge, line, id);
  const diagnostics = judgement.error ? [judgement.error] : judgement.diagnostics;
  if (!view) return { judgement, text: '', diagnostics };
  const { sentence, mark, grammatical } = judgement;
  // The libraries that draw trees and write tables are slow to load.
  const writers = {
    text: async () => (await import('../sentences/judging/write-judgement.js')).judgementText(judgement, view),
    json: () => judgementJson(judgement, explain === true),
    csv: async () => (await import('./judgement-table.js')).tableRow(judgement, line),
  };
  return {
    text: await writers[view.format](),
    row: { sentence, mark, grammatical, verdict: verdictOf(judgement) },
    diagnostics,
  };
}

const judgeFor = (rules: RuleSet, setup: JudgeSetup): Judge =>
  new Judge(parserOf(rules, setup), programOf(rules), setup);

/** What a worker does with some lines. */
export function judgeHandler(rules: RuleSet, setup: JudgeSetup): (task: Task<Lines>) => Promise<JudgeOutput[]> {
  const judge = judgeFor(rules, setup);
  return async ({ part, firstId }) => {
    const outputs: JudgeOutput[] = [];
    for (const line of part.lines) outputs.push(await outputFor(judge, line, firstId + outputs.length, setup));
    return outputs;
  };
}

function* partsOf(source: Iterable<Line>, jobs: number): Generator<Lines, void> {
  let lines: Line[] = [];
  let earlier = 0;
  let error: unknown;
  try {
    for (const line of source) {
      if (lines.push(line) < batchSize(earlier, jobs, MOST_SENTENCES)) continue;
      yield { lines, count: lines.length };
      [lines, earlier] = [[], earlier + lines.length];
    }
  } catch (thrown) {
    error = thrown;
  }
  if (lines.length > 0) yield { lines, count: lines.length };
  if (error) yield { lines: [], count: 0, staysHere: true, error };
}

async function* onThreads(
  rules: RuleSet,
  lines: Iterable<Line>,
  setup: JudgeSetup,
  jobs: number,
): AsyncGenerator<JudgeOutput, void> {
  const { Pool } = await import('./threads/pool.js');
  const pool = new Pool<Lines, JudgeOutput[]>(
    { kind: 'judge', sources: sourcesOf(rules), setup },
    jobs,
    partsOf(lines, jobs),
  );
  try {
    for (let id = 1, next; (next = await pool.next(id)); id += next.part.count) {
      if (!next.reply) throw next.part.error;
      yield* next.reply;
    }
  } finally {
    await pool.close();
  }
}

export async function* judgeLines(
  rules: RuleSet,
  lines: Iterable<Line>,
  { jobs = 1, ...setup }: JudgeSetup & ThreadOptions,
): AsyncGenerator<JudgeOutput, void> {
  // Made in any case, so that a bad option or lexicon is found here and not in a worker.
  const judge = judgeFor(rules, setup);
  // A function cannot be sent to another thread.
  if (jobs > 1 && typeof setup.ask !== 'function') return yield* onThreads(rules, lines, setup, jobs);
  let id = 0;
  try {
    for (const line of lines) yield await outputFor(judge, line, ++id, setup);
  } finally {
    judge.close();
  }
}
