import type { Command } from 'commander';
import { treeListText } from '../../formats/write-is.js';
import { findRuleSet, loadFolder, readRuleFiles } from '../../node/rule-files.js';
import { parametersIn } from '../../rules/language/parsing/parse-imports.js';
import { parserOf } from '../../sentences/library.js';
import { type Parser, allReadings } from '../../sentences/parsing.js';
import { XbarError } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import { extensionOf } from '../../text/source.js';
import { printable } from '../../text/terminal.js';
import { limitsOf } from '../io/flags.js';
import { engineOption } from '../io/job.js';
import { report } from '../io/output.js';
import {
  type Answer,
  type SentenceFlags,
  linesToAnswer,
  parseOptionsOf,
  printAnswers,
  withSentences,
} from '../io/sentence-input.js';
import { parameterComments } from '../../formats/parameters.js';

/** Only the files that parse are loaded, with the parameters, so that a slip in a principle does not stop this. */
function loadParser(path: string, flags: SentenceFlags): Parser {
  const files = findRuleSet([path]);
  const { rules, parsing } = files;
  const helpers = rules.filter((file) => extensionOf(file) === 'pl');
  const hasPhraseRules = parsing.some((file) => extensionOf(file) === 'ph');
  const ruleSet = loadFolder(hasPhraseRules ? parsing : helpers.length > 0 ? helpers : path, {
    encoding: flags.encoding,
  });
  // Nor does a rule file that is not Unicode.
  const parameters = parametersIn(readRuleFiles(files, flags.encoding ?? 'latin1'));
  const parser = parserOf(ruleSet, parseOptionsOf(flags), parameters);
  [...parser.warnings, ...ruleSet.warnings].forEach(report);
  return parser;
}

async function* answers(parser: Parser, sentences: string[], flags: SentenceFlags): AsyncGenerator<Answer> {
  const limits = limitsOf(flags);
  for (const line of linesToAnswer(sentences, flags)) {
    // A sentence that cannot be parsed still gets its list, so that the others keep their numbers.
    const { readings, diagnostics, comments } = await allReadings(parser, line, limits).catch((thrown: unknown) => {
      const error = explainOverflow(thrown);
      if (error instanceof XbarError) return { readings: [], diagnostics: [error], comments: [] };
      throw error;
    });
    const notes = [line.text.trim(), ...comments.map((comment) => `comment: ${comment}`)];
    yield {
      text: `${notes.map((note) => `% ${printable(note)}\n`).join('')}${parameterComments(readings)}${treeListText(readings)}\n`,
      diagnostics,
    };
  }
}

async function parse(path: string, sentences: string[], flags: SentenceFlags): Promise<void> {
  const parser = loadParser(path, flags);
  await printAnswers(answers(parser, sentences, flags), sentences).finally(() => parser.close());
}

export function addParse(program: Command): void {
  const command = program
    .command('parse')
    .description('print the readings of plain sentences, as trees')
    .addOption(engineOption('the Prolog that runs a DCG'));
  withSentences(command).action(parse);
}
