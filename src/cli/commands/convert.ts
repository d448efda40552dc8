import { type Command, Option } from 'commander';
import { type WrittenFormat, writtenFormats, writeSentences } from '../../formats/write.js';
import { printable } from '../../text/terminal.js';
import type { Sentence } from '../../tree/tree.js';
import { type InputFlags, withTreeFlags } from '../io/flags.js';
import { print, showProgress } from '../io/output.js';
import { sentencesOf } from '../io/tree-input.js';

interface ConvertFlags extends InputFlags {
  readonly to: WrittenFormat;
}

function* withProgress(paths: readonly string[], flags: InputFlags): Generator<Sentence> {
  let count = 0;
  for (const { readings } of sentencesOf(paths, flags)) {
    yield readings;
    showProgress(++count, 'sentence');
  }
}

async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  for (const text of writeSentences(withProgress(paths, flags), flags.to)) {
    // Brackets have no escapes, so a file gets each word as it is. A terminal must not obey one.
    await print(process.stdout.isTTY ? text.replace(/[^\t\n]+/g, printable) : text);
  }
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('write trees in another notation')
    .argument('<file...>', 'files or folders of trees (- is standard input)')
    .addOption(new Option('--to <format>', 'the notation to write').choices(writtenFormats).default('is'));
  withTreeFlags(command).action(convert);
}
