import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  type ConstraintReading,
  constraintReadings,
  faultOf,
  faultText,
} from '../../../formalisms/junction/statements/constraints.js';
import {
  type Generation,
  type Operand,
  derivedRules,
  joined,
  randomStatements,
} from '../../../formalisms/junction/statements/mappings.js';
import { Prover } from '../../../formalisms/junction/prover.js';
import { Unlabelled, nodeNamed, readStatement } from '../../../formalisms/junction/statements/read-statement.js';
import { type Statement, linksOf } from '../../../formalisms/junction/statements/statement.js';
import { excerpt, inputError, locationOf } from '../../../text/errors.js';
import { limitsOf, positiveInteger, withEncoding, withLimits } from '../../io/flags.js';
import { type GrammarFlags, grammarOf, withGrammar } from './junction-grammar.js';
import {
  STATEMENT_HELP,
  type StatementFlags,
  printStatements,
  statementsIn,
  wellFormed,
  withStatementFormat,
} from './junction-statements.js';
import { addTranslation } from './junction-translate.js';
import { printJsonArray, printLines } from '../../io/output.js';
import { FOUND_DIFFERENCE } from '../../io/status.js';
import { terminalsOf } from '../../../formalisms/junction/grammar/grammar.js';

interface CheckFlags extends StatementFlags {
  readonly constraints: ConstraintReading;
}

async function check(words: readonly string[], flags: CheckFlags): Promise<void> {
  const prover = new Prover(limitsOf(flags));
  const given = statementsIn(words.join(' '), flags);
  const accepted: Statement[] = [];
  for (const tokens of given) {
    const place = given.length > 1 ? `${tokens[0]?.line.file}:${tokens[0]?.line.number}: ` : '';
    const reject = async (reason: string, details: readonly string[]): Promise<void> => {
      process.exitCode = FOUND_DIFFERENCE;
      await printLines([`${place}ill formed: ${reason}`, ...details]);
    };
    try {
      const statement = readStatement(tokens, prover.limits);
      const fault = await faultOf(statement, prover, flags.constraints);
      if (fault) await reject(faultText(fault), [`  ${fault.demand}`]);
      else if (flags.format) accepted.push(statement);
      else {
        await printLines([`${place}well formed: ${statement.highest.label}`]);
        for (const format of ['postfix', 'brackets'] as const) await printStatements([statement], { ...flags, format });
      }
    } catch (error) {
      if (!(error instanceof Unlabelled)) throw error;
      const demand = '  Each string is one node, or operands, an operation, a label and =, as in V N + PV =.';
      await reject(`${error.message}, which breaks the labelled string constraint`, [
        ...excerpt(locationOf(error.at)),
        demand,
      ]);
    }
  }
  await printStatements(accepted, flags);
}

async function rules(flags: Omit<CheckFlags, 'format'> & { readonly format: string }): Promise<void> {
  const found = await derivedRules(flags.constraints, limitsOf(flags));
  if (flags.format === 'json') return printJsonArray(found);
  const totals = ['independent', 'dependent', 'interjunction'].map((kind) => {
    const signs = found.filter((rule) => rule.kind === kind).map(({ sign }) => sign);
    const each = [...new Set(signs)].map((sign) => `${sign} ${signs.filter((other) => other === sign).length}`);
    return { count: signs.length, text: `${signs.length} ${kind} (${each.join(', ')})` };
  });
  const [full = 0, dependent = 0, interjunctions = 0] = totals.map(({ count }) => count);
  await printLines([
    ...found.map(({ kind, rule, mapping }, index) =>
      [String(index + 1).padStart(3), kind.padEnd(13), rule.padEnd(26), mapping].join('  '),
    ),
    '',
    totals.map(({ text }) => text).join('; '),
    `${full + dependent} rules of two operands; ${full + interjunctions} full junctions and interjunctions`,
    `These follow from the ${flags.constraints} constraints. Melby reports about 200 rules, and prints no list.`,
  ]);
}

async function join(mapping: string, given: readonly string[], flags: StatementFlags): Promise<void> {
  const prover = new Prover(limitsOf(flags), ['mappings']);
  const operands: Operand[] = [];
  for (const argument of given) {
    const [, number, text = argument] = /^(\d+) of (.*)$/s.exec(argument) ?? [];
    const link = number === undefined ? undefined : Number(number);
    for (const tokens of statementsIn(text, flags)) {
      const statement = await wellFormed(tokens, prover);
      if (link !== undefined && !linksOf(statement).includes(link))
        throw inputError(`this statement has no link ${link}`, 'Give the number of one of its intersects.', tokens[0]);
      if (link !== undefined && operands.some((other) => other.link !== undefined))
        throw inputError('two operands are modifiers', 'Expand one modifier at a time.', tokens[0]);
      operands.push({ statement, link });
    }
  }
  const result = await joined({ file: 'mapping', number: 1, text: mapping }, operands, prover);
  const fault = await faultOf(result, prover);
  if (fault) throw inputError(faultText(fault), fault.demand);
  await printStatements([result], flags);
}

async function generate(flags: StatementFlags & GrammarFlags & Generation & { words?: boolean }): Promise<void> {
  const terminals = flags.words ? terminalsOf(grammarOf(flags)) : [];
  await printStatements(randomStatements(flags, terminals, limitsOf(flags)), flags);
}

function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of 0 or more.');
}

function statementLabel(text: string): string {
  const label = nodeNamed(text);
  if (label && !/^S[NAP]$/.test(label)) return label;
  throw new InvalidArgumentError('Give N, V, A, P, PN, PV, PA, PP or SV. Only modifiers are labelled SN, SA or SP.');
}

export function addJunction(program: Command): void {
  const junction = program
    .command('junction')
    .description("check statements and translate, by Melby's junction grammar");
  const reading = (): Option =>
    new Option('--constraints <reading>', 'the paper as printed, or repaired to admit V + E, A + E and N * SV')
      .choices(constraintReadings)
      .default('repaired');

  const checking = junction
    .command('check')
    .description('say whether a statement is well formed, and print or draw it')
    .argument('<statement...>', STATEMENT_HELP)
    .addOption(reading());
  withLimits(withEncoding(withStatementFormat(checking)), ['steps', 'treeDepth']).action(check);

  const listing = junction
    .command('rules')
    .description('derive the rules from the two schemas and the constraints')
    .addOption(reading())
    .addOption(new Option('--format <format>', 'how to print the rules').choices(['text', 'json']).default('text'));
  listing.action(rules);

  const joining = junction
    .command('join')
    .description('apply a junction mapping to statements')
    .argument('<mapping>', 'such as (+,V,N,1) or (S,N,N,PA,1)')
    .argument('<operand...>', 'each a statement; "1 of STATEMENT" expands the modifier that has link 1');
  withLimits(withEncoding(withStatementFormat(joining)), ['steps', 'treeDepth']).action(join);

  const generating = junction
    .command('generate')
    .description('make random well-formed statements')
    .option('--seed <n>', 'the same seed gives the same statements', wholeNumber, 1)
    .option('--count <n>', 'how many', positiveInteger, 10)
    .option('--label <node>', 'the label of each', statementLabel, 'SV')
    .option('--depth <n>', 'levels of freely chosen junctions', wholeNumber, 3)
    .option('--words', "give the terminals sememes from the grammar's vocabulary");
  withLimits(withGrammar(withStatementFormat(generating)), ['steps']).action(generate);

  addTranslation(junction);
}
