// What the worker does for the table of sentences and for the tests. Each result is sent as soon as it is known.
import { type Diagnostic, type Source, type TestResult, testRules } from '../../index.js';
import { programOf } from '../../rules/runtime/rule-set.js';
import { Judge, emptyJudgement } from '../../sentences/judging/judge.js';
import { parserOf, sentenceLine } from '../../sentences/library.js';
import { failureOf, plainError } from '../../text/failure.js';
import { type RuleInputs, type Verdict, rulesFrom, verdictFrom } from '../engine/readings.js';

export type TestOutcome = Omit<TestResult, 'error'> & { readonly error: Diagnostic | undefined };

/** A limit, or an error in a rule, stops only its own sentence. */
async function judgeList(
  { rules: sources, limits }: RuleInputs,
  sentences: readonly string[],
  take: (index: number, verdict: Verdict) => unknown,
): Promise<void> {
  const rules = rulesFrom(sources);
  const judge = new Judge(parserOf(rules), programOf(rules), { limits, ask: true });
  try {
    for (const [index, sentence] of sentences.entries()) {
      const line = sentenceLine(sentence);
      const judgement = await judge
        .judge(line)
        .catch((error: unknown) => ({ ...emptyJudgement(line), error: failureOf(error) }));
      await take(index, verdictFrom(judgement));
    }
  } finally {
    judge.close();
  }
}

/** A file with a slip counts as one case that failed, and the other files still run. */
async function runTests(
  { rules: sources, limits }: RuleInputs,
  files: readonly Source[],
  take: (outcome: TestOutcome) => unknown,
): Promise<void> {
  const rules = rulesFrom(sources);
  for (const file of files) {
    try {
      for await (const result of testRules(rules, file, { limits }))
        await take({ ...result, error: result.error && plainError(result.error) });
    } catch (thrown) {
      const error = failureOf(thrown);
      const line = error.location?.file === file.name ? error.location.line : 1;
      await take({ title: 'This file cannot be run', file: file.name, line, passed: false, differences: [], error });
    }
  }
}

export const sentenceJobs = { judgeList, runTests };
