import { type Command, InvalidArgumentError, Option } from 'commander';
import * as junction from '../../../formalisms/junction/library.js';
import { constraintReadings } from '../../../formalisms/junction/statements/constraints.js';
import { type Generation, defaultGeneration, topLabel } from '../../../formalisms/junction/statements/mappings.js';
import { excerpt } from '../../../text/errors.js';
import { limitsOf, positiveInteger, wholeNumber, withEncoding, withLimits } from '../../io/flags.js';
import { type GrammarFlags, grammarOf, withGrammar } from './junction-grammar.js';
import {
  STATEMENT_HELP,
  type StatementFlags,
  printStatements,
  statementsIn,
  withStatementFormat,
} from './junction-statements.js';
import { addTranslation } from './junction-translate.js';
import { printJsonArray, printLines } from '../../io/output.js';
import { FOUND_DIFFERENCE } from '../../io/status.js';

interface CheckFlags extends StatementFlags {
  readonly constraints: junction.CheckOptions['constraints'];
}

async function check(words: readonly string[], flags: CheckFlags): Promise<void> {
  const given = statementsIn(words.join(' '), flags);
  const accepted: junction.Statement[] = [];
  for (const input of given) {
    const place = given.length > 1 && typeof input === 'object' ? `${input.name}:${input.line}: ` : '';
    const verdict = await junction.check(input, { constraints: flags.constraints, limits: limitsOf(flags) });
    if (!verdict.wellFormed) {
      const { message, location, hint } = verdict;
      process.exitCode = FOUND_DIFFERENCE;
      await printLines([`${place}ill formed: ${message}`, ...(location ? excerpt(location) : []), `  ${hint}`]);
    } else if (flags.format) accepted.push(verdict.statement);
    else {
      await printLines([`${place}well formed: ${verdict.statement.highest.label}`]);
      for (const format of ['postfix', 'brackets'] as const)
        await printStatements([verdict.statement], { ...flags, format });
    }
  }
  await printStatements(accepted, flags);
}

async function rules(flags: Omit<CheckFlags, 'format'> & { readonly format: string }): Promise<void> {
  const found = await junction.rules({ constraints: flags.constraints });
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
  const operands = given.flatMap((argument): junction.Operand[] => {
    const [, link, text = argument] = /^(\d+) of (.*)$/s.exec(argument) ?? [];
    return statementsIn(text, flags).map((statement) => (link ? { statement, link: Number(link) } : statement));
  });
  await printStatements([await junction.join(mapping, operands, { limits: limitsOf(flags) })], flags);
}

async function generate(flags: StatementFlags & GrammarFlags & Generation & { words?: boolean }): Promise<void> {
  const { seed, count, label, depth } = flags;
  const words = flags.words ? grammarOf(flags) : undefined;
  await printStatements(junction.generate({ seed, count, label, depth, words, limits: limitsOf(flags) }), flags);
}

function statementLabel(text: string): string {
  const label = topLabel(text);
  if (label) return label;
  throw new InvalidArgumentError('Give N, V, A, P, PN, PV, PA, PP or SV. Only modifiers are labelled SN, SA or SP.');
}

export function addJunction(program: Command): void {
  const parent = program.command('junction').description("check statements and translate, by Melby's junction grammar");
  const reading = (): Option =>
    new Option('--constraints <reading>', 'the paper as printed, or repaired to admit V + E, A + E and N * SV')
      .choices(constraintReadings)
      .default('repaired');

  const checking = parent
    .command('check')
    .description('say whether a statement is well formed, and print or draw it')
    .argument('<statement...>', STATEMENT_HELP)
    .addOption(reading());
  withLimits(withEncoding(withStatementFormat(checking)), ['steps', 'treeDepth']).action(check);

  const listing = parent
    .command('rules')
    .description('derive the rules from the two schemas and the constraints')
    .addOption(reading())
    .addOption(new Option('--format <format>', 'how to print the rules').choices(['text', 'json']).default('text'));
  listing.action(rules);

  const joining = parent
    .command('join')
    .description('apply a junction mapping to statements')
    .argument('<mapping>', 'such as (+,V,N,1) or (S,N,N,PA,1)')
    .argument('<operand...>', 'each a statement; "1 of STATEMENT" expands the modifier that has link 1');
  withLimits(withEncoding(withStatementFormat(joining)), ['steps', 'treeDepth']).action(join);

  const generating = parent
    .command('generate')
    .description('make random well-formed statements')
    .option('--seed <n>', 'the same seed gives the same statements', wholeNumber(0), defaultGeneration.seed)
    .option('--count <n>', 'how many', positiveInteger, defaultGeneration.count)
    .option('--label <node>', 'the label of each', statementLabel, defaultGeneration.label)
    .option('--depth <n>', 'levels of freely chosen junctions', wholeNumber(0), defaultGeneration.depth)
    .option('--words', "give the terminals sememes from the grammar's vocabulary");
  withLimits(withGrammar(withStatementFormat(generating)), ['steps']).action(generate);

  addTranslation(parent);
}
