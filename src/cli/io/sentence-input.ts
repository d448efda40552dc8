// What parse and judge share: a rule set with a parser, and plain sentences.
import type { Command } from 'commander';
import { sentenceLine } from '../../sentences/library.js';
import { type Parser, loadParser } from '../../sentences/parser.js';
import type { Diagnostic } from '../../text/errors.js';
import { isFailure } from '../../text/failure.js';
import type { Line } from '../../text/source.js';
import { STANDARD_INPUT, isTyped, readLines, readSource } from '../../node/files.js';
import { type InputFlags, withEncoding, withLimits } from './flags.js';
import { flush, print, report, showProgress } from './output.js';
import type { RuleSetFiles } from '../../node/rule-files.js';
import { noteFailure } from './status.js';

export function withSentences(command: Command): Command {
  command
    .argument('<dir>', 'a folder of rule files with a lexicon and phrase rules, or a packaged grammar')
    .argument('[sentence...]', 'each in quotes; without any, standard input has one a line');
  return withLimits(withEncoding(command), ['words', 'readings', 'steps']);
}

export function loadParserFiles({ parsing }: RuleSetFiles, encoding?: string): Parser {
  const parser = loadParser(parsing.map((path) => readSource(path, encoding)));
  parser.warnings.forEach(report);
  return parser;
}

export function* linesToAnswer(sentences: readonly string[], { encoding }: InputFlags): Generator<Line> {
  for (const [index, text] of (sentences.length === 0 ? [STANDARD_INPUT] : sentences).entries()) {
    if (text !== STANDARD_INPUT) yield sentenceLine(text, index + 1);
    else for (const line of readLines(STANDARD_INPUT, encoding)) if (line.text.trim() !== '') yield line;
  }
}

export const areTyped = (sentences: readonly string[]): boolean =>
  isTyped(sentences.length === 0 ? [STANDARD_INPUT] : sentences);

export interface Answer {
  readonly text: string;
  /** An error among these sets the status. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Prints the answer to each sentence as it comes. */
export async function printAnswers(answers: AsyncIterable<Answer>, sentences: readonly string[]): Promise<void> {
  let count = 0;
  for await (const { text, diagnostics } of answers) {
    await print(text);
    await flush();
    for (const diagnostic of diagnostics) {
      report(diagnostic);
      if (isFailure(diagnostic)) noteFailure(diagnostic);
    }
    if (!areTyped(sentences)) showProgress(++count, 'sentence');
  }
}
