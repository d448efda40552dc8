// Stops a step that would never end on a tree.
import type { FlatTree } from '../../formats/flat/tree.js';
import { XbarError, locationOf } from '../../text/errors.js';
import { type Limits, limitError, raiserOf } from '../../text/limits.js';
import { sameTrees } from '../rewriting/edits/reviser.js';
import type { Step } from './syntax.js';

const ADVICE =
  'A step is repeated until its pattern no longer matches: make the pattern exclude its result, as with !<.';

/** In steps. A round also costs the size of its tree. */
const COST_OF_ROUND = 40;
const COST_OF_NEW_PLACE = 2;
const COST_OF_LETTER = 4;
/** Beyond the limit, a tree has this many rounds for each of its places, so that a large one can be finished. */
const FREE_ROUNDS = 4;

export class Guard {
  private rounds = 0;
  private spent: number;
  private seen: FlatTree;

  constructor(
    private readonly first: FlatTree,
    private readonly step: Step,
    private readonly culprit: string,
    private readonly limits: Limits,
  ) {
    this.seen = first;
    this.spent = -FREE_ROUNDS * first.size * (first.size + COST_OF_ROUND);
  }

  /** Is told of the text that goes into a label. */
  letters(count: number): void {
    this.spend(COST_OF_LETTER * count);
  }

  /** Is shown the tree after each round. */
  round(tree: FlatTree): void {
    const { limits, step, first, culprit } = this;
    // With names that outlast a round, the next depends on more than the tree.
    if (step.newNames.size === 0 && sameTrees(this.seen, tree)) {
      const hint = `${ADVICE} The same tree comes back, so ${raiserOf('steps')} would not help.`;
      throw new XbarError('limit', `${culprit} never ends`, hint, locationOf(step.at));
    }
    // Brent's way to find a cycle: keep the tree of each round whose number is a power of two.
    if ((++this.rounds & (this.rounds - 1)) === 0) this.seen = tree;
    if (tree.size > limits.treeSize) throw limitError('treeSize', limits, culprit, step.at, ADVICE);
    this.spend(COST_OF_ROUND + tree.size + COST_OF_NEW_PLACE * Math.max(0, tree.size - first.size));
  }

  private spend(steps: number): void {
    const { limits, culprit, step } = this;
    if ((this.spent += steps) > limits.steps) throw limitError('steps', limits, culprit, step.at, ADVICE);
  }
}
