// Reads the transfer language (.transfers), for prolog/formalisms/junction/transfer.pl.
import { type Term, atoms, list, term } from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import { defaultLimits } from '../../../text/limits.js';
import type { Source, Span } from '../../../text/source.js';
import { type DataLine, dataLinesOf, lowered, unknown, wholeLine } from './data-lines.js';
import { type Token, readLabelled, tokensOf } from '../statements/read-statement.js';
import { type Leaf, type Statement, leavesOf, statementTerm, stringsOf, treeTerm } from '../statements/statement.js';

export interface Transfer {
  readonly name: string;
  readonly at: Span;
  /** Empty if it is for all. */
  readonly languages: readonly Token[];
  readonly pattern: Term;
  readonly commands: readonly Term[];
  /** The leaves of the pattern. */
  readonly leaves: readonly Leaf[];
}

const commandNames = ['replace', 'swap', 'rename', 'mark', 'unmark'];
const EXAMPLE = 'A transfer is a line "transfer NAME for LANGUAGE", a line "when PATTERN", and commands.';

function shapeOf(data: DataLine): Statement {
  const tokens = tokensOf(data.line, data.first.end);
  if (tokens.length === 0)
    throw inputError('a statement must follow', 'For example: [V?verb + N?object]PV', data.first);
  return readLabelled(tokens, defaultLimits, true);
}

function commandOf(data: DataLine, pattern: Statement, labels: ReadonlyMap<string, string>): Term {
  const name = data.first.text.toLowerCase();
  const labelOf = (variable: string, at: Token): string => {
    const label = labels.get(variable);
    if (label) return label;
    throw unknown('operand in the pattern named', at, labels.keys(), variable);
  };
  const sameLabel = (one: string, other: string): void => {
    if (one === other) return;
    throw inputError(
      `${name} would put ${one} in the place of ${other}`,
      'An operand can be exchanged only for one with the same label.',
      wholeLine(data),
    );
  };
  if (!commandNames.includes(name)) throw unknown('command', data.first, commandNames);
  if (name === 'replace') {
    const shape = shapeOf(data);
    sameLabel(shape.highest.label, pattern.highest.label);
    const leafTerm = (leaf: Leaf): Term => {
      if (leaf.variable === undefined) return treeTerm(leaf);
      sameLabel(labelOf(leaf.variable, data.first), leaf.label);
      if (!leaf.sememe && leaf.features.length === 0) return term('p', leaf.label, '', list([]), leaf.variable);
      throw inputError(
        `?${leaf.variable} is given a sememe or a feature`,
        'Use rename or mark for that.',
        wholeLine(data),
      );
    };
    return term('replace', statementTerm(shape, leafTerm));
  }
  const [operand, argument, another] = data.left;
  if (!operand || !argument || another || data.right)
    throw inputError(
      `${name} takes two words`,
      'For example: swap ?one ?other, or rename ?verb please.',
      wholeLine(data),
    );
  const [variable = '', other = ''] = [operand, argument].map(({ text }) => text.replace(/^\?/, ''));
  const label = labelOf(variable, operand);
  if (name !== 'swap') return term('change', variable, term(name, other.toLowerCase()));
  sameLabel(label, labelOf(other, argument));
  return term('swap', variable, other);
}

function transferOf([heading, when, ...commands]: readonly [DataLine, ...DataLine[]]): Transfer {
  const [name, keyword, ...languages] = heading.left;
  const isHeading = heading.first.text.toLowerCase() === 'transfer' && (!keyword || lowered([keyword])[0] === 'for');
  if (!name || !isHeading || when?.first.text.toLowerCase() !== 'when' || commands.length === 0)
    throw inputError('this is not a whole transfer', EXAMPLE, wholeLine(heading));
  const shape = shapeOf(when);
  const leaves = stringsOf(shape).flatMap(leavesOf);
  const labels = new Map<string, string>();
  for (const { variable, label } of leaves) {
    if (variable === undefined) continue;
    if (labels.has(variable)) throw inputError(`?${variable} names two operands`, 'Rename one.', wholeLine(when));
    labels.set(variable, label);
  }
  const pattern = statementTerm(shape, (leaf) =>
    term('p', leaf.label, leaf.sememe, atoms(leaf.features), leaf.variable ?? `?${leaves.indexOf(leaf)}`),
  );
  return {
    name: name.text,
    at: name,
    languages,
    pattern,
    leaves,
    commands: commands.map((data) => commandOf(data, shape, labels)),
  };
}

export function readTransfers(source: Source): Transfer[] {
  const blocks: [DataLine, ...DataLine[]][] = [];
  for (const data of dataLinesOf(source)) {
    const open = blocks.at(-1);
    if (open && data.first.text.toLowerCase() !== 'transfer') open.push(data);
    else blocks.push([data]);
  }
  return blocks.map(transferOf);
}
