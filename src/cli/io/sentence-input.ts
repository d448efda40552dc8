// What parse and judge share: a rule set with a parser, and plain sentences.
import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { sentenceLine } from '../../sentences/library.js';
import { type Parser, loadParser } from '../../sentences/parser.js';
import { type Diagnostic, XbarError } from '../../text/errors.js';
import type { Line } from '../../text/source.js';
import { STANDARD_INPUT, readLines, readSource } from '../../node/files.js';
import { type InputFlags, withEncoding, withLimits } from './flags.js';
import { flush, report, showProgress } from './output.js';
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

function* linesToAnswer(sentences: readonly string[], { encoding }: InputFlags): Generator<Line> {
  for (const [index, text] of (sentences.length === 0 ? [STANDARD_INPUT] : sentences).entries()) {
    if (text !== STANDARD_INPUT) yield sentenceLine(text, index + 1);
    else for (const line of readLines(STANDARD_INPUT, encoding)) if (line.text.trim() !== '') yield line;
  }
}

/** Answers each sentence as it comes. `answer` prints, and returns what is to be reported, which sets the status. */
export async function answerEach(
  sentences: readonly string[],
  flags: InputFlags,
  answer: (line: Line) => Promise<readonly Diagnostic[]>,
): Promise<void> {
  let count = 0;
  for (const line of linesToAnswer(sentences, flags)) {
    const diagnostics = await answer(line);
    await flush();
    for (const diagnostic of diagnostics) {
      report(diagnostic);
      if (diagnostic instanceof XbarError) noteFailure(diagnostic);
    }
    if (sentences.length > 0 || !isatty(0)) showProgress(++count, 'sentence');
  }
}
