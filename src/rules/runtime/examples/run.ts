// Runs one case, and finds the results that each of its expectations is about.
import { type Program, compile } from '../../compiler/compile.js';
import type { LocatedSentence } from '../../../formats/reading.js';
import { checkRuleSet, titleOf } from '../../language/checking/check.js';
import { inputError } from '../../../text/errors.js';
import type { Line } from '../../../text/source.js';
import { didYouMean, listed } from '../../../text/wording.js';
import type { Tree } from '../../../tree/tree.js';
import type { StepResult } from '../results.js';
import { type RunOptions, runProgram } from '../run.js';
import { type Example, type Expectation, type Input, wholeLine } from './example.js';

export interface Outcome {
  readonly example: Example;
  /** The results of the steps, for each of the inputs. */
  readonly results: ReadonlyMap<Input, readonly StepResult[]>;
  /** The plain sentences that have no reading. */
  readonly unparsed: ReadonlySet<Input>;
}

/** The reading of a plain sentence that does best under a program, if it has one. */
export type BestReading = (sentence: Line, program: Program) => Promise<Tree | undefined>;

/** The place among `titles` of the step that an expectation names. A second mention means the second such step. */
function stepIndex(expectation: Expectation, { expectations }: Input, titles: readonly string[]): number | undefined {
  const named = ({ step }: Expectation): string | undefined => step && titleOf(step.kind, step.name);
  const title = named(expectation);
  if (title === undefined) return undefined;
  const mention = expectations.filter((other) => named(other) === title).indexOf(expectation);
  const index = [...titles.keys()].filter((each) => titles[each] === title)[mention];
  if (index !== undefined) return index;
  const at = expectation.step?.at;
  if (titles.includes(title)) throw inputError(`${title} has more verdicts than it has runs`, 'Remove this one.', at);
  const hint =
    didYouMean(title, titles) ?? `Add "run: ${title}." under the title, or name ${listed([...new Set(titles)], 'or')}.`;
  throw inputError(`${title} is not a step of this case`, hint, at);
}

/** The results of the one step that an expectation names, or else of them all. */
export function resultsFor(
  expectation: Expectation,
  input: Input,
  results: readonly StepResult[],
): readonly StepResult[] {
  const index = stepIndex(
    expectation,
    input,
    results.map(({ kind, name }) => titleOf(kind, name)),
  );
  return index === undefined ? results : results.slice(index, index + 1);
}

function withSteps({ steps }: Example, program: Program): Program {
  const checked = checkRuleSet({ ...program.ruleSet, steps });
  if (checked.errors[0]) throw checked.errors[0];
  return compile(checked, {});
}

/** The program that a case runs. Throws if the case names a step that it does not have. */
export function programFor(example: Example, ownProgram: Program, parserDecides = false): Program {
  const program = example.steps.length === 0 ? ownProgram : withSteps(example, ownProgram);
  const titles = program.ruleSet.steps.flatMap((step) =>
    step.kind === 'call' ? titleOf(step.rule, step.name.text) : [],
  );
  if (titles.length === 0 && !(parserDecides && example.inputs.every(({ isPlain }) => isPlain))) {
    const hint = 'Put "run: principle NAME." under the title, or list the steps in a .rg file.';
    throw inputError('this case runs no rule', hint, wholeLine(example.line));
  }
  for (const input of example.inputs)
    for (const expectation of input.expectations) stepIndex(expectation, input, titles);
  return program;
}

/** Each call starts an engine of its own, so that no grammar variable passes from case to case. */
export async function runExample(
  example: Example,
  program: Program,
  options: RunOptions,
  bestReading?: BestReading,
): Promise<Outcome> {
  const results = new Map<Input, readonly StepResult[]>();
  const unparsed = new Set<Input>();
  const sentences: LocatedSentence[] = [];
  for (const input of example.inputs) {
    const reading = input.isPlain ? await bestReading?.(input.firstLine, program) : undefined;
    if (input.isPlain && !reading) unparsed.add(input);
    sentences.push(reading ? { ...input.sentence, readings: [reading] } : input.sentence);
  }
  if (program.ruleSet.steps.length === 0)
    return { example, results: new Map(example.inputs.map((input) => [input, []])), unparsed };
  for await (const { id, steps } of runProgram(program, sentences, options)) {
    results.set(example.inputs[id - 1] as Input, steps);
  }
  return { example, results, unparsed };
}
