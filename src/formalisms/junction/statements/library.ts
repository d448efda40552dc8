// The public functions on statements.
import { type Kind, badArgument, checkOptions, isObject, oneOf, trueOrFalse } from '../../../text/arguments.js';
import { inputError, locationOf } from '../../../text/errors.js';
import { type Limits, limitsWith } from '../../../text/limits.js';
import type { Source } from '../../../text/source.js';
import { type Input, type LimitOptions, SEE_DOCS, drawn, guarded, linesIn } from '../../common.js';
import { aWholeNumber, limitOptions, pictureOptions } from '../../common.js';
import { grammars, terminalsOf } from '../grammar/grammar.js';
import type { CheckOptions, DrawOptions, GenerateOptions, WriteOptions } from '../types.js';
import type { Operand, Rule, Statement, Verdict } from '../types.js';
import { constraintReadings, faultOf, faultText } from './constraints.js';
import { isStatement, noStatement, tokensIn, vouched, wellFormed } from './given.js';
import { type Joinable, defaultGeneration, derivedRules, joined, randomStatements, topLabel } from './mappings.js';
import { Unlabelled, readStatement, statementTokens } from './read-statement.js';
import { linksOf } from './statement.js';
import { bracketsOf, inFormalNames, notations, pairOf, pictureOf, tablesOf } from './write-statement.js';

const checkingOptions: Record<keyof CheckOptions, Kind> = { ...limitOptions, constraints: oneOf(constraintReadings) };
const writeOptions: Record<keyof WriteOptions, Kind> = { format: oneOf(notations), formal: trueOrFalse };

const generateOptions: Record<keyof GenerateOptions, Kind> = {
  ...limitOptions,
  seed: aWholeNumber(0),
  count: aWholeNumber(1),
  label: ['N, V, A, P, PN, PV, PA, PP or SV', (value) => typeof value === 'string' && topLabel(value) !== undefined],
  depth: aWholeNumber(0),
  words: ['a grammar', isObject],
};

/** The statements of a file, each as a piece of it. One goes on while a bracket is open, or after a comma. */
export function split(file: Input): (Source & { readonly line: number })[] {
  const lines = linesIn(file, 'statements');
  const offset = lines[0]?.number ?? 1;
  const pieces = Array.from(statementTokens(lines), (tokens) => {
    const [first = offset, last = offset] = [tokens[0]?.line.number, tokens.at(-1)?.line.number];
    const own = lines.slice(first - offset, last - offset + 1);
    return { name: own[0]?.file ?? '', text: own.map(({ text }) => text).join('\n'), line: first };
  });
  if (pieces.length === 0) throw noStatement();
  return pieces;
}

/** Reads one statement, in postfix or in brackets. An ill-formed one is an error. */
export async function read(text: Input, options: LimitOptions = {}): Promise<Statement> {
  checkOptions(options, limitOptions);
  return guarded(() => wellFormed(text, limitsWith(options.limits)));
}

/** Whether a statement is well formed, and if not, which constraint it breaks. */
export async function check(given: Statement | Input, options: CheckOptions = {}): Promise<Verdict> {
  checkOptions(options, checkingOptions);
  const limits = limitsWith(options.limits);
  try {
    const statement = guarded(() => readStatement(tokensIn(given), limits));
    const fault = await guarded(() => faultOf(statement, limits, options.constraints));
    if (!fault) return { wellFormed: true, statement };
    return { wellFormed: false, constraint: fault.constraint, message: faultText(fault), hint: fault.demand };
  } catch (error) {
    if (!(error instanceof Unlabelled)) throw error;
    return {
      wellFormed: false,
      constraint: 'labelled string',
      message: `${error.message}, which breaks the labelled string constraint`,
      hint: 'Each string is one node, or operands, an operation, a label and =, as in V N + PV =.',
      location: locationOf(error.at),
    };
  }
}

/** The rules that follow from the two schemas and the constraints. */
export async function rules(options: CheckOptions = {}): Promise<Rule[]> {
  checkOptions(options, checkingOptions);
  return derivedRules(options.constraints ?? 'repaired', limitsWith(options.limits));
}

async function joinable(operands: readonly Operand[], limits: Limits): Promise<Joinable[]> {
  const found: Joinable[] = [];
  for (const operand of operands) {
    const isModifier = isObject(operand) && 'statement' in operand;
    const { statement: given, link } = (isModifier ? operand : { statement: operand }) as {
      statement: Statement | Input;
      link?: number;
    };
    const statement = await wellFormed(given, limits);
    const refuse = (message: string, hint: string): Error => inputError(message, hint, tokensIn(given)[0]);
    if (link !== undefined && !linksOf(statement).includes(link))
      throw refuse(`this statement has no link ${link}`, 'Give the number of one of its intersects.');
    if (link !== undefined && found.some((other) => other.link !== undefined))
      throw refuse('two operands are modifiers', 'Expand one modifier at a time.');
    found.push({ statement, link });
  }
  return found;
}

/** Applies a mapping, such as `(+,V,N,1)` or `(S,N,N,PA,1)`. */
export async function join(
  mapping: string,
  operands: readonly Operand[],
  options: LimitOptions = {},
): Promise<Statement> {
  if (typeof mapping !== 'string') throw badArgument('the mapping', 'a string', mapping, SEE_DOCS);
  if (!Array.isArray(operands)) throw badArgument('the operands', 'an array', operands, SEE_DOCS);
  checkOptions(options, limitOptions);
  const limits = limitsWith(options.limits);
  return guarded(async () => {
    const result = await joined(
      { file: 'mapping', number: 1, text: mapping },
      await joinable(operands, limits),
      limits,
    );
    const fault = await faultOf(result, limits);
    if (fault) throw inputError(faultText(fault), fault.demand);
    return vouched(result);
  });
}

/** Random well-formed statements. The same seed gives the same ones. */
export function generate(options: GenerateOptions = {}): AsyncIterable<Statement> {
  checkOptions(options, generateOptions);
  const { seed = defaultGeneration.seed, count = defaultGeneration.count, depth = defaultGeneration.depth } = options;
  const label = topLabel(options.label ?? '') ?? defaultGeneration.label;
  const terminals = options.words ? terminalsOf(grammars.get(options.words)) : [];
  return randomStatements({ seed, count, label, depth }, terminals, limitsWith(options.limits));
}

/** A statement as text that `read` takes back, or as the paper's storage tables. */
export function write(statement: Statement, options: WriteOptions = {}): string {
  checkOptions(options, writeOptions);
  return guarded(() => {
    if (!isStatement(statement))
      throw badArgument('the statement', '{ highest, remainder }', statement, 'Read a text with junction.read.');
    const named = options.formal ? inFormalNames(statement) : statement;
    if (options.format === 'table') return tablesOf(named).join('\n');
    return options.format === 'brackets' ? pairOf(named, bracketsOf) : pairOf(named);
  });
}

/** Draws statements, each with an arrow from every modifier to the node that it intersects. */
export function draw(statements: Statement | readonly Statement[], options: DrawOptions = {}): string {
  checkOptions(options, { ...pictureOptions, formal: trueOrFalse });
  const { formal, ...format } = options;
  return drawn(statements, ['a statement', isStatement], (each) => each.map((one) => pictureOf(one, formal)), format);
}
