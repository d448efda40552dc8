// How the subcommands of xbar junction take and print statements.
import { type Command, Option } from 'commander';
import { drawFormats } from '../../../drawing/draw.js';
import type { Input } from '../../../formalisms/common.js';
import * as junction from '../../../formalisms/junction/library.js';
import { notations, pictureOf } from '../../../formalisms/junction/statements/write-statement.js';
import { STANDARD_INPUT, kindOf, readSource } from '../../../node/files.js';
import type { InputFlags } from '../../io/flags.js';
import { printLines } from '../../io/output.js';
import { printPictures } from '../../io/pictures.js';

const formats = [...notations, ...drawFormats] as const;

export interface StatementFlags extends InputFlags {
  readonly format?: (typeof formats)[number];
  readonly formal?: boolean;
}

export const STATEMENT_HELP = 'in postfix or brackets, in quotes; or a file of statements (- is standard input)';

export function withStatementFormat(command: Command): Command {
  return command
    .addOption(new Option('--format <format>', 'how to write a statement; the last three draw it').choices(formats))
    .option('--formal', 'name the nodes 1N, 2V, 3V and so on');
}

export async function printStatements(
  statements: AsyncIterable<junction.Statement> | Iterable<junction.Statement>,
  { format = 'postfix', formal }: StatementFlags,
): Promise<void> {
  if (format === 'postfix' || format === 'brackets' || format === 'table') {
    const gap = format === 'table' ? [''] : [];
    for await (const statement of statements)
      await printLines([...junction.write(statement, { format, formal }).split('\n'), ...gap]);
    return;
  }
  const pictures = [];
  for await (const statement of statements) pictures.push(pictureOf(statement, formal));
  if (pictures.length > 0) await printPictures(pictures, { format });
}

/** Each statement that an argument holds or names. */
export function statementsIn(argument: string, { encoding }: InputFlags): Input[] {
  const isFile = argument === STANDARD_INPUT || kindOf(argument) === 'file' || /^[\w./-]{3,}\.[a-z]+$/.test(argument);
  return isFile ? junction.split(readSource(argument, encoding)) : [argument];
}
