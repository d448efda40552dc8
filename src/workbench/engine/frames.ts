// An explanation, cut into what is shown at one time.
import { titleOf } from '../../rules/language/checking/check.js';
import type {
  GrammarExplanation,
  MatchExplanation,
  RuleExplanation,
} from '../../rules/runtime/explaining/explanation.js';
import { type Reason, grammarReasons, matchReasons, mismatchReasons } from '../../rules/runtime/explaining/reasons.js';
import type { StepResult } from '../../rules/runtime/results.js';
import type { Tree } from '../../tree/tree.js';

export interface Frame {
  /** The index of the program's step. */
  readonly step: number;
  /** The grammars that were running, and then the rule. */
  readonly titles: readonly string[];
  readonly succeeded: boolean;
  readonly before?: Tree | undefined;
  readonly after?: Tree | undefined;
  readonly match?: Pick<MatchExplanation, 'place' | 'bindings'>;
  /** Places of `before` that are at fault. */
  readonly faults?: readonly number[];
  readonly reasons: readonly Reason[];
}

type Common = Pick<Frame, 'step' | 'titles' | 'succeeded'>;

function ruleFrames(rule: RuleExplanation, common: Common, step: StepResult): Frame[] {
  const { tree: before, matches, succeeded, kind, name, mismatch } = rule;
  const decisive = matches.filter(({ outcome }) => outcome === (succeeded ? 'succeeded' : 'rejected'));
  const shown = decisive.length > 0 ? decisive : succeeded ? [] : matches;
  const blamed = succeeded ? [] : (step.faults ?? []).filter(({ principle }) => principle === name);
  const faults = blamed.filter(({ tree }) => tree === before).map(({ place }) => place);
  const unmatched = mismatchReasons(rule);
  const frames = shown.flatMap((each): Frame[] => {
    const match = { place: each.place, bindings: each.bindings };
    const frame = { ...common, before, match, faults, reasons: [...unmatched, ...matchReasons(each, before)] };
    return succeeded && kind === 'transformation' ? each.results.map((after) => ({ ...frame, after })) : [frame];
  });
  // One match is enough to show why a principle holds.
  if (frames.length > 0) return succeeded && kind === 'principle' ? frames.slice(0, 1) : frames;
  return [
    {
      ...common,
      before,
      ...(!succeeded && { faults: mismatch ? [mismatch.place] : [] }),
      reasons: succeeded ? [] : unmatched,
    },
  ];
}

export function framesOf(result: StepResult, step: number): Frame[] {
  const frames: Frame[] = [];
  const open: GrammarExplanation[] = [];
  const titlesWith = ({ kind, name }: Pick<StepResult, 'kind' | 'name'>): string[] => [
    // A recursive grammar would otherwise be named once for each level.
    ...new Set([...open.map((grammar) => titleOf('grammar', grammar.name)), titleOf(kind, name)]),
  ];
  /** A grammar's failure is shown after what it tried. */
  const closeTo = (depth: number): void => {
    for (let grammar; open.length > depth && (grammar = open.pop());) {
      if (grammar.succeeded) continue;
      const before = frames.at(-1)?.after ?? frames.at(-1)?.before;
      frames.push({ step, titles: titlesWith(grammar), succeeded: false, before, reasons: grammarReasons(grammar) });
    }
  };
  for (const entry of result.explanation ?? []) {
    closeTo(entry.depth);
    if (entry.kind === 'grammar') open.push(entry);
    else frames.push(...ruleFrames(entry, { step, titles: titlesWith(entry), succeeded: entry.succeeded }, result));
  }
  closeTo(0);
  if (frames.length > 0) return frames;
  return [{ step, titles: titlesWith(result), succeeded: result.succeeded, before: result.trees[0], reasons: [] }];
}
