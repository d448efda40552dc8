// The size of a dependency grammar. A rule may be a long schema, so the number of rules says too little.
import { XbarError } from '../../../text/errors.js';
import type { Limits } from '../../../text/limits.js';
import { grouped } from '../../../text/wording.js';
import { type Sequence, remembered } from '../grammar.js';
import { FEWER_RULES, tooMany } from '../prolog.js';

const DEPENDENTS_PER_RULE = 500;
/** Much beyond this, the file would not fit in a JavaScript string. */
const MOST_DEPENDENTS = 20_000_000;

const sizeOfChoices = remembered((choices: readonly Sequence[]): number => sizeOf(choices.flat()));

export function sizeOf(sequence: Sequence): number {
  return sequence.reduce((sum, element) => sum + (element.type === 'group' ? sizeOfChoices(element.choices) : 1), 0);
}

export function checkSize(size: number, limits: Limits): void {
  const [things, results] = ['dependents in the rules', limits.results * DEPENDENTS_PER_RULE];
  if (size > MOST_DEPENDENTS)
    throw new XbarError(
      'limit',
      `there are more than ${grouped(MOST_DEPENDENTS)} ${things}, too many to write`,
      FEWER_RULES,
    );
  if (size > results) throw tooMany(things, { results }, FEWER_RULES);
}
