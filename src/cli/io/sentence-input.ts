// What parse and judge share: a rule set with a parser, and plain sentences.
import { type Command, Option } from 'commander';
import { isComment } from '../../sentences/judging/lists.js';
import { sentenceLine } from '../../sentences/library.js';
import type { ParseOptions } from '../../sentences/parsing.js';
import type { Diagnostic } from '../../text/errors.js';
import { isFailure } from '../../text/failure.js';
import { type Line, extensionOf } from '../../text/source.js';
import { STANDARD_INPUT, isTyped, readLines } from '../../node/files.js';
import { type InputFlags, withEncoding, withLimits } from './flags.js';
import { flush, print, report, showProgress } from './output.js';
import { noteFailure } from './status.js';
import { fileOptionsOf } from './tree-input.js';

export interface SentenceFlags extends InputFlags {
  readonly start?: string;
  readonly engine: 'tau' | 'swi';
}

export function withSentences(command: Command): Command {
  command
    .argument('<dir>', 'a folder of rule files with a lexicon and phrase rules, a DCG, or a packaged grammar')
    .argument('[sentence...]', 'each in quotes; without any, standard input has one a line')
    .addOption(startOption())
    .option('--heads <file>', "a head table for a DCG's trees, in place of the default");
  return withLimits(withEncoding(command), ['words', 'readings', 'steps']);
}

export const startOption = (): Option =>
  new Option('--start <name>', "the rule that a DCG starts from, or a term such as 's(_,Tree)'; its first by default");

export function parseOptionsOf(flags: SentenceFlags): ParseOptions {
  const { heads, limits } = fileOptionsOf(flags);
  return { heads, limits, start: flags.start, engine: flags.engine };
}

export function* linesToAnswer(sentences: readonly string[], { encoding }: InputFlags): Generator<Line> {
  for (const [index, text] of (sentences.length === 0 ? [STANDARD_INPUT] : sentences).entries()) {
    if (text !== STANDARD_INPUT) yield sentenceLine(text, index + 1);
    else
      for (const line of readLines(STANDARD_INPUT, encoding))
        if (line.text.trim() !== '' && !isComment(line)) yield line;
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
  // A warning about the grammar may come with every sentence.
  const told = new Set<string>();
  for await (const { text, diagnostics } of answers) {
    await print(text);
    await flush();
    for (const diagnostic of diagnostics) {
      const isAboutGrammar = diagnostic.severity === 'warning' && extensionOf(diagnostic.location?.file ?? '') === 'pl';
      if (!isAboutGrammar || told.size < told.add(diagnostic.message).size) report(diagnostic);
      if (isFailure(diagnostic)) noteFailure(diagnostic);
    }
    if (!areTyped(sentences)) showProgress(++count, 'sentence');
  }
}
