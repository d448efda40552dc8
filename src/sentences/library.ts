// The functions that JavaScript programs call.
import { readOptions } from '../formats/library.js';
import { checkRulesArgument, runOptions } from '../rules/runtime/library.js';
import { type RuleSet, parametersOf, parsingFilesOf, programOf } from '../rules/runtime/rule-set.js';
import { type Kind, badArgument, checkOptions } from '../text/arguments.js';
import { XbarError, inputError } from '../text/errors.js';
import { limitsWith } from '../text/limits.js';
import { type Line, composeAccents, extensionOf } from '../text/source.js';
import type { Sentence } from '../tree/tree.js';
import { DcgParser, StartedDcg } from './dcg/parser.js';
import { Judge, type JudgeOptions, type Judgement } from './judging/judge.js';
import { loadParser } from './parser.js';
import { type ParseOptions, type Parser, allReadings } from './parsing.js';

export const parseOptions: Record<keyof ParseOptions, Kind> = {
  limits: runOptions.limits,
  engine: runOptions.engine,
  heads: readOptions.heads,
  start: ['a string', (value) => typeof value === 'string'],
};

export const judgeOptions: Record<keyof JudgeOptions, Kind> = {
  ...parseOptions,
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
/** By their start. */
const grammars = new WeakMap<RuleSet, Map<string | undefined, StartedDcg>>();

const hasPhraseRules = (rules: RuleSet): boolean =>
  parsingFilesOf(rules).some(({ name }) => extensionOf(name) === 'ph');

export const canParse = (rules: RuleSet): boolean =>
  parsingFilesOf(rules).length > 0 || programOf(rules).ruleSet.helpers.nonterminals.length > 0;

/** The phrase rules of a rule set, or else its DCG. They are read when first needed. Close the parser afterwards. */
export function parserOf(rules: RuleSet, options: ParseOptions = {}, parameters = parametersOf(rules)): Parser {
  const { start } = options;
  if (!hasPhraseRules(rules)) {
    const known = grammars.get(rules) ?? new Map<string | undefined, StartedDcg>();
    const grammar = known.get(start) ?? new StartedDcg({ ...programOf(rules).ruleSet, parameters }, start);
    grammars.set(rules, known.set(start, grammar));
    return new DcgParser(grammar, options);
  }
  if (start !== undefined) {
    const hint = 'Change the start statement of the .ph file. To parse with a DCG beside it, name only the .pl file.';
    throw inputError('a start can be given only to a DCG, and this rule set has phrase rules', hint);
  }
  const parser = parsers.get(rules) ?? loadParser(parsingFilesOf(rules), parameters);
  parsers.set(rules, parser);
  return parser;
}

export function sentenceLine(text: string, number = 1): Line {
  return { file: 'sentence', number, text: composeAccents(text).replace(/[\r\n]/g, ' ') };
}

/** The readings of a sentence, by the `.lx` and `.ph` files of a rule set, or by its DCG. An unknown word is an error. */
export async function parse(rules: RuleSet, sentence: string, options: ParseOptions = {}): Promise<Sentence> {
  checkArguments(rules, sentence);
  checkOptions(options, parseOptions);
  const [limits, parser] = [limitsWith(options.limits), parserOf(rules, options)];
  const { readings, diagnostics } = await allReadings(parser, sentenceLine(sentence), limits).finally(() =>
    parser.close(),
  );
  const unknown = diagnostics.find((diagnostic) => diagnostic instanceof XbarError);
  if (unknown) throw unknown;
  return readings;
}

/** Whether some reading of a sentence passes the program of a rule set, and if not, what the best one broke. */
export async function judge(rules: RuleSet, sentence: string, options: JudgeOptions = {}): Promise<Judgement> {
  checkArguments(rules, sentence);
  checkOptions(options, judgeOptions);
  const session = new Judge(parserOf(rules, options), programOf(rules), options);
  try {
    return await session.judge(sentenceLine(sentence));
  } finally {
    session.close();
  }
}
