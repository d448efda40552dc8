// Applies a script as Tsurgeon does: each step to its first match, again and again, until it has none.
import type { FlatTree } from '../../formats/flat/tree.js';
import type { ReadOptions } from '../../formats/library.js';
import { readHeadTable } from '../../formats/penn/heads.js';
import { sourceFrom } from '../../text/arguments.js';
import { XbarError, locationOf } from '../../text/errors.js';
import { type Limits, limitError, limitFlags, limitsWith } from '../../text/limits.js';
import type { Source, Span } from '../../text/source.js';
import type { Query } from '../query/form.js';
import { Matcher } from '../query/matcher.js';
import { Draft } from '../rewriting/edits/draft.js';
import { type Edited, type Editor, changeBetween, sameTrees } from '../rewriting/edits/reviser.js';
import type { Change, Report } from '../rewriting/report.js';
import { readMacros } from '../tregex/macros.js';
import { parseTregex } from '../tregex/parse.js';
import { tregexQuery } from '../tregex/query.js';
import { tregexVocabularyWith } from '../tregex/vocabulary.js';
import { Surgery } from './operations.js';
import { readScript } from './script.js';
import type { Step } from './syntax.js';

export interface TsurgeonOptions extends ReadOptions {
  /** Tregex's macros, for the patterns of a Tsurgeon script. */
  readonly macros?: string | Source | undefined;
}

const ADVICE =
  'A step is repeated until its pattern no longer matches: make the pattern exclude its result, as with !<.';

/** A round is charged the size of its tree, and more for what has grown, so that an endless script stops soon. */
const COST_OF_NEW_PLACE = 2;
const COST_OF_NEW_LETTER = 32;
const ROUNDS_BETWEEN_LOOKS = 4;
const COST_OF_ROUND = 40;
/** Beyond the limit, a large tree has this many rounds for each of its places. */
const FREE_ROUNDS = 4;

function longestText(tree: FlatTree): number {
  let longest = 0;
  for (let place = 0; place < tree.size; place++) longest = Math.max(longest, tree.textAt(place).length);
  return longest;
}

/** Watches the rounds of one step on one tree. */
class Guard {
  rounds = 0;
  private spent: number;
  private seen: FlatTree;
  private longest: number | undefined;

  constructor(
    private readonly first: FlatTree,
    private readonly step: Step,
    private readonly culprit: string,
    private readonly limits: Limits,
  ) {
    this.seen = first;
    this.spent = -FREE_ROUNDS * first.size * (first.size + COST_OF_ROUND);
  }

  /** `hasMemory` says that the next round depends on more than the tree. */
  check(tree: FlatTree, hasMemory: boolean): void {
    const { limits, step, first } = this;
    if (!hasMemory && sameTrees(this.seen, tree)) {
      const hint = `${ADVICE} The same tree comes back, so ${limitFlags.steps.flag} would not help.`;
      throw new XbarError('limit', `${this.culprit} never ends`, hint, locationOf(step.at));
    }
    // Brent's way to find a cycle: keep the tree of each round whose number is a power of two.
    if ((++this.rounds & (this.rounds - 1)) === 0) this.seen = tree;
    this.spent += COST_OF_ROUND + tree.size + COST_OF_NEW_PLACE * Math.max(0, tree.size - first.size);
    if (this.rounds % ROUNDS_BETWEEN_LOOKS === 0)
      this.spent += COST_OF_NEW_LETTER * Math.max(0, longestText(tree) - (this.longest ??= longestText(first)));
    const passed = tree.size > limits.treeSize ? 'treeSize' : this.spent > limits.steps ? 'steps' : undefined;
    if (passed) throw limitError(passed, limits, this.culprit, step.at, ADVICE);
  }
}

export class TsurgeonEditor implements Editor {
  readonly titles: readonly string[];
  private readonly steps: readonly Step[];
  private readonly matchers: readonly Matcher[];
  private readonly limits: Limits;

  constructor(script: Source, options: TsurgeonOptions) {
    const macros = options.macros === undefined ? [] : readMacros(sourceFrom(options.macros, 'the macros', 'macros'));
    const vocabulary = tregexVocabularyWith(options.heads && readHeadTable(options.heads));
    const compile = (pattern: Source): Query => tregexQuery(parseTregex(pattern, { macros }));
    this.limits = limitsWith(options.limits);
    this.steps = readScript(script, compile, (warning) => options.onWarning?.(warning));
    this.matchers = this.steps.map(({ query }) => new Matcher([query], 'one', vocabulary));
    this.titles = this.steps.map(({ at }, index) => `step ${index + 1} (line ${at.line.number})`);
  }

  edit(first: FlatTree, at: Span | undefined, report: Report): Edited {
    const { limits } = this;
    const changes: Change[] = [];
    let tree: FlatTree | undefined = first;
    let draft: Draft | undefined;
    const where = `, on the tree at ${at?.line.file}:${at?.line.number},`;
    for (let index = 0; tree && index < this.steps.length; index++) {
      const [step, matcher, before] = [this.steps[index] as Step, this.matchers[index] as Matcher, tree];
      const culprit = `step ${index + 1}${where}`;
      const task = { limits, culprit, at: step.at, advice: 'Narrow the pattern, or make it exclude its result.' };
      let surgery: Surgery | undefined;
      let guard: Guard | undefined;
      for (let found; tree && (found = matcher.match(tree, task)[0]?.found[0]);) {
        surgery ??= new Surgery(step, (draft ??= new Draft(first)));
        const obstacle = surgery.apply(found);
        if (obstacle) {
          const { line, start, end } = obstacle.at;
          report.skipped(
            `${line.text.slice(start, end)} at ${line.file}:${line.number} cannot be done`,
            obstacle.reason,
            at,
          );
          return { tree: first, changes: [] };
        }
        tree = surgery.result(tree);
        if (tree) (guard ??= new Guard(before, step, culprit, limits)).check(tree, step.newNames.size > 0);
      }
      if (surgery) changes.push(changeBetween(before, tree, index, (guard?.rounds ?? 0) + (tree ? 0 : 1)));
    }
    return { tree, changes };
  }
}
