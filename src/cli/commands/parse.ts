import type { Command } from 'commander';
import { treeListText } from '../../formats/write-is.js';
import { XbarError } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { type InputFlags, limitsOf } from '../io/flags.js';
import { findRuleSet } from '../../node/rule-files.js';
import { type Answer, linesToAnswer, loadParserFiles, printAnswers, withSentences } from '../io/sentence-input.js';

async function* answers(path: string, sentences: string[], flags: InputFlags): AsyncGenerator<Answer> {
  const parser = loadParserFiles(findRuleSet([path]), flags.encoding);
  const limits = limitsOf(flags);
  for (const line of linesToAnswer(sentences, flags)) {
    // A sentence that cannot be parsed still gets its list, so that the others keep their numbers.
    const { readings, diagnostics } = await parser.parse(line, limits).catch((error: unknown) => {
      if (error instanceof XbarError) return { readings: [], diagnostics: [error] };
      throw error;
    });
    yield { text: `% ${printable(line.text.trim())}\n${treeListText(readings)}\n`, diagnostics };
  }
}

const parse = (path: string, sentences: string[], flags: InputFlags): Promise<void> =>
  printAnswers(answers(path, sentences, flags), sentences);

export function addParse(program: Command): void {
  const command = program.command('parse').description('print the readings of plain sentences, as trees');
  withSentences(command).action(parse);
}
