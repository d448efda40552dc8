// Reads what may follow the daughters of a rule: its punctuation, its cost, and its weights.
import { inputError } from '../../text/errors.js';
import { type TokenReader, isWord, unexpected } from '../../text/token-reader.js';
import { counted } from '../../text/wording.js';
import { type BranchingRule, MAX_COST, MAX_WEIGHT, type Ranking } from './phrase-rules.js';
import type { ParameterList } from '../../tree/parameters.js';

/** Which of the rules that a statement stands for is being read. */
export interface Instance {
  readonly index: number;
  readonly count: number;
  /** Those of the rule set, under which it is read. */
  readonly parameters: ParameterList;
}

export function readNumber(input: TokenReader, what: string, least: number, most: number, hint?: string): number {
  const token = input.take();
  const number = token.kind === 'number' && /^\d+$/.test(token.text) ? Number(token.text) : NaN;
  if (number >= least && number <= most) return number;
  throw unexpected(token, `${what} from ${least} to ${most}`, hint ?? 'Write a whole number in that range.');
}

export function readMarks(input: TokenReader, hasTwoDaughters: boolean): BranchingRule['marks'] {
  const keyword = input.token;
  if (!input.takeWord('parted') && !input.takeWord('joined')) return undefined;
  if (!hasTwoDaughters)
    throw inputError(`${keyword.text} needs two daughters`, 'Put a node in place of empty.', keyword);
  if (isWord(keyword, 'joined')) return 'joined';
  const marks: string[] = [];
  while (input.token.kind === 'quoted') marks.push(input.take().text);
  return marks;
}

function readWeight(input: TokenReader): Pick<Ranking, 'weight' | 'partedWeight'> {
  const weight = readNumber(input, 'a weight', 0, MAX_WEIGHT);
  return { weight, partedWeight: input.takeSymbol('/') ? readNumber(input, 'a weight', 0, MAX_WEIGHT) : weight };
}

export function readRanking(input: TokenReader, { index, count }: Instance): Ranking {
  const cost = input.takeWord('cost')
    ? readNumber(input, 'a cost', 0, MAX_COST, `No reading may cost more than ${MAX_COST}.`)
    : 0;
  const faults = input.takeWord('fault') ? 1 : 0;
  const first = input.token;
  const weights = input.takeWord('weight') ? [readWeight(input)] : [];
  while (weights.length > 0 && input.takeSymbol(',')) weights.push(readWeight(input));
  if (weights.length > 1 && weights.length !== count) {
    const message = `there are ${weights.length} weights for ${counted(count, 'rule')}`;
    throw inputError(message, 'Give one weight, or one for each name after for.', first);
  }
  const chosen = weights[index] ?? weights[0] ?? { weight: 0, partedWeight: 0 };
  return { cost, faults, ...chosen, weightsAt: [first, input.token] };
}
