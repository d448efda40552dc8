// The rules that follow from the schemas, a mapping applied by hand, and random statements.
import { type Term, list, term } from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import type { Line } from '../../../text/source.js';
import { counted } from '../../../text/wording.js';
import { type ConstraintReading } from './constraints.js';
import { Prover, statementProver } from '../prover.js';
import type { Rule } from '../types.js';
import { nodeNamed } from './read-statement.js';
import {
  type Leaf,
  type Statement,
  compacted,
  linksOf,
  nameOf,
  operationTerm,
  partsOf,
  relinked,
  statementFrom,
  statementTerm,
  treeTerm,
} from './statement.js';

export async function derivedRules(reading: ConstraintReading, limits: Limits): Promise<Rule[]> {
  const found = await statementProver.results('schemas', term('emit_rules', reading), limits, 'the derivation');
  return found.map((result) => {
    const kind = nameOf(result);
    const [sign = '', primary, second, third] = partsOf(result).map(nameOf);
    if (kind !== 'interjunction')
      return {
        kind,
        sign,
        rule: `${primary} ${sign} ${second} = ${third}`,
        mapping: `(${sign},${primary},${second},1)`,
      };
    const modifier = sign === 'P' ? `${second}/L + ${third}` : `${third} + ${second}/L`;
    const rule = `${primary} * ${second} (${modifier}) = ${primary}`;
    return { kind, sign, rule, mapping: `(${sign},${primary},${second},${third},1)` };
  });
}

interface Mapping {
  readonly rule: Term;
  /** Of each operand. */
  readonly labels: readonly string[];
}

function readMapping(line: Line, operandCount: number): Mapping {
  const at = { line, start: 0, end: line.text.length };
  const [sign = '', ...fields] = line.text
    .toUpperCase()
    .replace(/[\s()]/g, '')
    .split(',');
  const count = Number(fields.pop());
  const nodes = fields.flatMap((field) => nodeNamed(field) ?? []);
  const wanted = /^[+*&]$/.test(sign) ? 2 : /^[PS]$/.test(sign) ? 3 : -1;
  if (fields.length !== wanted || nodes.length !== wanted || !Number.isInteger(count) || count < 1)
    throw inputError(
      'this is not a mapping',
      'Write a full junction as (+,V,N,1), an interjunction as (S,N,N,PA,1).',
      at,
    );
  if (operandCount !== count + 1)
    throw inputError(`this mapping takes ${counted(count + 1, 'operand')}`, `It was given ${operandCount}.`, at);
  const rule = wanted === 2 ? term('full', operationTerm(sign), ...nodes) : term('inter', sign, ...nodes);
  return { rule, labels: [...nodes.slice(0, 1), ...Array<string>(count).fill(nodes.at(-1) ?? '')] };
}

/** An operand of a mapping. With `link`, it is that modifier of the statement, which is then expanded. */
export interface Joinable {
  readonly statement: Statement;
  readonly link?: number | undefined;
}

export async function joined(line: Line, operands: readonly Joinable[], limits: Limits): Promise<Statement> {
  const { rule, labels } = readMapping(line, operands.length);
  const place = operands.findIndex(({ link }) => link !== undefined);
  const expanded = operands[place];
  let highestLink = Math.max(0, ...(expanded ? linksOf(expanded.statement) : []));
  const terms = operands.map(({ statement, link }) => {
    if (link !== undefined) return statementTerm(statement);
    const apart = relinked(statement, (own) => own + highestLink);
    highestLink = Math.max(highestLink, ...linksOf(apart));
    return statementTerm(apart);
  });
  const [before, after] = [list(terms.slice(0, place)), list(terms.slice(place + 1))];
  const goal = expanded
    ? term('emit_expanded', statementTerm(expanded.statement), expanded.link ?? 0, rule, before, after, highestLink + 1)
    : term('emit_joined', rule, list(terms), highestLink + 1);
  const [result] = await statementProver.results('mappings', goal, limits);
  if (result) return statementFrom(result);
  throw inputError(
    'the mapping is not defined for these operands',
    `It takes operands labelled ${labels.join(', ')}, and xbar junction rules must list it.`,
    { line, start: 0, end: line.text.length },
  );
}

export interface Generation {
  readonly seed: number;
  readonly count: number;
  readonly label: string;
  readonly depth: number;
}

export const defaultGeneration: Generation = { seed: 1, count: 10, label: 'SV', depth: 3 };

/** The informal name of a node, if a statement can have it as its label. Only modifiers are SN, SA or SP. */
export function topLabel(text: string): string | undefined {
  const label = nodeNamed(text);
  return label && !/^S[NAP]$/.test(label) ? label : undefined;
}

export async function* randomStatements(
  { seed, count, label, depth }: Generation,
  terminals: readonly Leaf[],
  limits: Limits,
): AsyncGenerator<Statement> {
  const prover = new Prover(['mappings', 'generation']);
  await prover.results(
    'generation',
    term('start_generation', seed, list(terminals.map((leaf) => treeTerm(leaf)))),
    limits,
  );
  for (let made = 0; made < count; made++) {
    const [result] = await prover.results(
      'generation',
      term('emit_random', label, depth),
      limits,
      undefined,
      'Lower --depth.',
    );
    yield compacted(statementFrom(result));
  }
}
