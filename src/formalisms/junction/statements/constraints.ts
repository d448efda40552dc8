// Asks Prolog which constraint a statement breaks, and words the answer.
import { type Term, term } from '../../../engine/term.js';
import type { Limits } from '../../../text/limits.js';
import { statementProver } from '../prover.js';
import { type Statement, nameOf, partsOf, statementTerm, treeFrom } from './statement.js';
import { bracketsOf } from './write-statement.js';

export const constraintReadings = ['repaired', 'printed'] as const;
export type ConstraintReading = (typeof constraintReadings)[number];

export interface Fault {
  readonly constraint: string;
  /** The part of the statement that breaks it. */
  readonly culprit: string;
  readonly demand: string;
}

function demands(reading: ConstraintReading): Readonly<Record<string, string>> {
  const [empty, complement] = reading === 'repaired' ? ['E, ', ', and N * SV is allowed too'] : ['', ''];
  const basic = `N, V, A or P takes ${empty}N, PN, PV, PA or PP`;
  return {
    terminal: 'A terminal node is E, U, N, V, A or P; any other node labels a junction or is an intersect.',
    primary_operand: 'E and U are never primary operands.',
    adjunction_limit: 'Nothing is adjoined to a predication: L(+, 3X) is undefined.',
    label_mapping: 'Under * and & the label is that of the primary operand; + makes X into PX, and PX into SX.',
    iteration: 'The secondary operands of one junction all have one label, and its modifiers all follow one rule.',
    conjunction: 'The operands of & have the same label.',
    independent_subjunction: `The secondary operand of * is U, N, V, A or P${complement}.`,
    dependent_subjunction: 'A subjoined intersect is N, V, A or P, or has the label of the primary operand.',
    independent_adjunction: `Outside an interjunction, PV takes N, and ${basic}.`,
    dependent_adjunction: `In an interjunction, PV or PN takes N; PA or PP takes any node but E and U; ${basic}.`,
    intersect_node: 'An intersect is never E or U.',
    intersect_place: 'Intersects are all the secondary operands of a *, or one of the two operands of a +.',
    link: 'A link pairs two nodes of one category in different strings, one under * and one under +.',
    rank: 'The highest string is no modifier, so it has no intersect under +.',
    connection: 'Links connect every string of the remainder with the highest string.',
    cycle: 'Only one path of links leads to a string.',
    expansion: 'When an interjunction expands a modifier, the new intersect is adjoined at the top of the string.',
  };
}

export async function faultOf(
  statement: Statement,
  limits: Limits,
  reading: ConstraintReading = 'repaired',
): Promise<Fault | undefined> {
  const [fault] = await statementProver.results(
    'statements',
    term('emit_fault', reading, statementTerm(statement)),
    limits,
  );
  return fault && faultFrom(fault, reading);
}

export function faultFrom(fault: Term | undefined, reading: ConstraintReading = 'repaired'): Fault {
  const [name, culprit] = partsOf(fault);
  const demand = demands(reading)[nameOf(name)] ?? '';
  return { constraint: nameOf(name).replace('_', ' '), culprit: bracketsOf(treeFrom(culprit)), demand };
}

export const faultText = ({ constraint, culprit }: Fault): string => `${culprit} breaks the ${constraint} constraint`;
