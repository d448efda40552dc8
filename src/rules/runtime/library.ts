// The functions that JavaScript programs call. They check what they are given, which the command need not.
import { checkedSentences, readOptions } from '../../formats/library.js';
import { type Kind, badArgument, checkOptions, isObject, oneOf, trueOrFalse } from '../../text/arguments.js';
import { limitsWith } from '../../text/limits.js';
import type { Sentence, Tree } from '../../tree/tree.js';
import type { SentenceResult } from './results.js';
import { type RuleSet, parametersOf, programOf } from './rule-set.js';
import { type RunOptions, runProgram } from './run.js';

export const runOptions: Record<keyof RunOptions, Kind> = {
  engine: oneOf(['tau', 'swi']),
  explain: trueOrFalse,
  explainPlan: trueOrFalse,
  keepGoing: trueOrFalse,
  limits: readOptions.limits,
  ask: ['true, false or a function', (value) => typeof value === 'boolean' || typeof value === 'function'],
};

export function checkRulesArgument(rules: unknown): void {
  if (!isObject(rules) || !('warnings' in rules))
    throw badArgument('the rules', 'a rule set', rules, 'Make one with loadRules(files).');
}

/** Runs the program of a rule set, and yields each sentence's results as soon as it is done. */
export function runEach(
  rules: RuleSet,
  sentences: Iterable<Sentence | Tree>,
  options: RunOptions = {},
): AsyncIterable<SentenceResult> {
  checkRulesArgument(rules);
  checkOptions(options, runOptions);
  return runProgram(
    programOf(rules, { explain: options.explain, explainPlan: options.explainPlan }),
    checkedSentences(sentences, limitsWith(options.limits), options.keepGoing, parametersOf(rules)),
    options,
  );
}

/** Runs the program of a rule set on all the sentences. A tree stands for a sentence with one reading. */
export async function run(
  rules: RuleSet,
  sentences: Iterable<Sentence | Tree>,
  options: RunOptions = {},
): Promise<SentenceResult[]> {
  const results: SentenceResult[] = [];
  for await (const result of runEach(rules, sentences, options)) results.push(result);
  return results;
}
