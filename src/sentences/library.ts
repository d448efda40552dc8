// The functions that JavaScript programs call.
import { checkRulesArgument, runOptions } from '../rules/runtime/library.js';
import { type RuleSet, parsingFilesOf, programOf } from '../rules/runtime/rule-set.js';
import { type Kind, badArgument, checkOptions } from '../text/arguments.js';
import { XbarError } from '../text/errors.js';
import { type Limits, limitsWith } from '../text/limits.js';
import { type Line, composeAccents } from '../text/source.js';
import type { Sentence } from '../tree/tree.js';
import { Judge, type JudgeOptions, type Judgement } from './judging/judge.js';
import { type Parser, loadParser } from './parser.js';

interface ParseOptions {
  readonly limits?: Partial<Limits> | undefined;
}

const parseOptions: Record<keyof ParseOptions, Kind> = { limits: runOptions.limits };

export const judgeOptions: Record<keyof JudgeOptions, Kind> = {
  ...parseOptions,
  engine: runOptions.engine,
  explain: runOptions.explain,
  ask: runOptions.ask,
  off: ['an array of names', (value) => Array.isArray(value) && value.every((name) => typeof name === 'string')],
};

function checkArguments(rules: unknown, sentence: unknown): void {
  checkRulesArgument(rules);
  if (typeof sentence !== 'string')
    throw badArgument('the sentence', 'a string', sentence, 'Give the words of one sentence. For trees, use run.');
}

const parsers = new WeakMap<RuleSet, Parser>();

/** The lexicon and phrase rules are read when they are first needed. */
export function parserOf(rules: RuleSet): Parser {
  const parser = parsers.get(rules) ?? loadParser(parsingFilesOf(rules));
  parsers.set(rules, parser);
  return parser;
}

export function sentenceLine(text: string, number = 1): Line {
  return { file: 'sentence', number, text: composeAccents(text).replace(/[\r\n]/g, ' ') };
}

/** The readings of a sentence, by the `.lx` and `.ph` files of a rule set. An unknown word is an error. */
export async function parse(rules: RuleSet, sentence: string, options: ParseOptions = {}): Promise<Sentence> {
  checkArguments(rules, sentence);
  checkOptions(options, parseOptions);
  const { readings, diagnostics } = await parserOf(rules).parse(sentenceLine(sentence), limitsWith(options.limits));
  const unknown = diagnostics.find((diagnostic) => diagnostic instanceof XbarError);
  if (unknown) throw unknown;
  return readings;
}

/** Whether some reading of a sentence passes the program of a rule set, and if not, what the best one broke. */
export async function judge(rules: RuleSet, sentence: string, options: JudgeOptions = {}): Promise<Judgement> {
  checkArguments(rules, sentence);
  checkOptions(options, judgeOptions);
  const session = new Judge(parserOf(rules), programOf(rules), options);
  try {
    return await session.judge(sentenceLine(sentence));
  } finally {
    session.close();
  }
}
