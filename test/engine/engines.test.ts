// Random rule sets give the same results however they are run. For a long run: RUNS=2000 npx vitest run engines
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { CompileOptions } from '../../src/rules/compiler/context.js';
import { XbarError, loadRules, readTrees } from '../../src/index.js';
import { programOf } from '../../src/rules/runtime/rule-set.js';
import { type RunOptions, runProgram } from '../../src/rules/runtime/run.js';
import { osText } from '../../src/rules/runtime/write-os.js';
import { descriptions } from '../support/descriptions.js';
import { programs } from '../support/generate.js';
import { joins } from '../support/joins.js';

const numRuns = Number(process.env.RUNS ?? 100);
const timeout = numRuns * 2000;
const limits = { steps: 300_000 };

async function outcome({ files, trees }, options: CompileOptions & RunOptions) {
  const sentences = readTrees(trees).map((readings) => ({ readings }));
  let text = '';
  try {
    for await (const result of runProgram(programOf(loadRules(files), options), sentences, { ...options, limits })) {
      for (const { kind, succeeded, explanation } of result.steps) {
        if (explanation)
          expect(explanation.some((entry) => entry.succeeded && (entry.depth === 0 || kind !== 'grammar'))).toBe(
            succeeded,
          );
      }
      text += osText({
        ...result,
        steps: result.steps.map((step) => ({ ...step, explanation: undefined, plans: undefined })),
      });
      text += JSON.stringify(result.steps.map(({ faults }) => faults?.map(({ place }) => place)));
    }
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    // Each way of running takes its own number of steps.
    fc.pre(!/ steps$/.test(error.message));
    text += error.message;
  }
  return text;
}

function agrees(arbitrary, options: CompileOptions & RunOptions, seed: number, share = 1) {
  const property = fc.asyncProperty(arbitrary, async (program) => {
    expect(await outcome(program, options)).toBe(await outcome(program, {}));
  });
  return fc.assert(property, { seed, numRuns: Math.ceil(numRuns * share), endOnFailure: true });
}

test('SWI-Prolog agrees with Tau-Prolog', () => agrees(programs, { engine: 'swi' }, 1), timeout);
test('the plain order agrees with the planned one', () => agrees(programs, { plan: false }, 2), timeout);
test('it does so on descriptions with much to plan', () => agrees(descriptions, { plan: false }, 3), timeout);
test('it does so on joins, and on rounds of repeatedly', () => agrees(joins, { plan: false }, 5), timeout);
test('SWI-Prolog agrees with Tau-Prolog on those', () => agrees(joins, { engine: 'swi' }, 6, 0.25), timeout);
test('watching the plan changes no result', () => agrees(joins, { explainPlan: true }, 7, 0.1), timeout);
test(
  'explaining changes no result, and gives the same verdicts',
  () => agrees(programs, { explain: true }, 4),
  timeout,
);
