// How the subcommands of xbar junction take and print statements.
import { type Command, Option } from 'commander';
import { drawFormats, drawPictures } from '../../../drawing/draw.js';
import { faultOf, faultText } from '../../../formalisms/junction/statements/constraints.js';
import type { Prover } from '../../../formalisms/junction/prover.js';
import {
  type Token,
  readLabelled,
  statementTokens,
  tokensOf,
} from '../../../formalisms/junction/statements/read-statement.js';
import type { Statement } from '../../../formalisms/junction/statements/statement.js';
import {
  bracketsOf,
  inFormalNames,
  pairOf,
  pictureOf,
  tablesOf,
} from '../../../formalisms/junction/statements/write-statement.js';
import { inputError } from '../../../text/errors.js';
import { linesOf } from '../../../text/source.js';
import { STANDARD_INPUT, kindOf, readLines } from '../../../node/files.js';
import type { InputFlags } from '../../io/flags.js';
import { print, printLines } from '../../io/output.js';

const formats = ['postfix', 'brackets', 'table', ...drawFormats] as const;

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
  given: AsyncIterable<Statement> | Iterable<Statement>,
  flags: StatementFlags,
): Promise<void> {
  const { format = 'postfix', formal } = flags;
  const drawn: Statement[] = [];
  for await (const plain of given) {
    const statement = formal ? inFormalNames(plain) : plain;
    if (format === 'postfix') await printLines([pairOf(statement)]);
    else if (format === 'brackets') await printLines([pairOf(statement, bracketsOf)]);
    else if (format === 'table') await printLines([...tablesOf(statement), '']);
    else drawn.push(statement);
  }
  if (format === 'postfix' || format === 'brackets' || format === 'table' || drawn.length === 0) return;
  const width = process.stdout.isTTY ? process.stdout.columns : undefined;
  for (const piece of drawPictures(drawn.map(pictureOf), { format, width })) await print(piece);
}

/** The symbols of each statement that an argument holds or names. */
export function statementsIn(argument: string, { encoding }: InputFlags): Token[][] {
  const isFile = argument === STANDARD_INPUT || kindOf(argument) === 'file' || /^[\w./-]{3,}\.[a-z]+$/.test(argument);
  const found = isFile
    ? [...statementTokens(readLines(argument, encoding))]
    : [[...linesOf({ name: 'statement', text: argument })].flatMap((line) => tokensOf(line))];
  if (found[0]?.length) return found;
  throw inputError('there is no statement', "Give one in quotes, such as 'V N + PV = N + SV ='.");
}

/** For a subcommand that can do nothing with an ill-formed statement. */
export async function wellFormed(tokens: readonly Token[], prover: Prover): Promise<Statement> {
  const statement = readLabelled(tokens, prover.limits);
  const fault = await faultOf(statement, prover);
  if (fault) throw inputError(faultText(fault), fault.demand, tokens[0]);
  return statement;
}
