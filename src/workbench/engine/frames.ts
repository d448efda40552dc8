// An explanation, cut into what is shown at one time.
import { treeText } from '../../formats/write-is.js';
import { titleOf } from '../../rules/language/checking/check.js';
import type { GrammarExplanation, Kept, MatchExplanation } from '../../rules/runtime/explaining/explanation.js';
import { type RuleExplanation, happeningsOf } from '../../rules/runtime/explaining/explanation.js';
import { CLASH, type Reason, grammarReasons, matchReasons } from '../../rules/runtime/explaining/reasons.js';
import { mismatchReasons } from '../../rules/runtime/explaining/reasons.js';
import type { StepResult } from '../../rules/runtime/results.js';
import { counted } from '../../text/wording.js';
import type { Tree } from '../../tree/tree.js';

export type Verdict = 'yes' | 'no' | 'declined';

export interface Frame {
  /** The index of the program's step. */
  readonly step: number;
  /** The grammars that were running, and then the rule. */
  readonly titles: readonly string[];
  readonly verdict: Verdict;
  /** What the trees alone would not tell. */
  readonly note?: string | undefined;
  readonly before?: Tree | undefined;
  readonly after?: Tree | undefined;
  readonly matches?: readonly Pick<MatchExplanation, 'place' | 'bindings'>[];
  /** Places of `before` that are at fault. */
  readonly faults?: readonly number[];
  readonly reasons: readonly Reason[];
}

type Scene = Omit<Frame, 'step' | 'titles'>;

const DECLINED = 'The answer was no, so it was not applied.';

export const verdictOf = ({ succeeded, declined }: Pick<StepResult, 'succeeded' | 'declined'>): Verdict =>
  declined ? 'declined' : succeeded ? 'yes' : 'no';

const texts = new WeakMap<Tree, string>();

function textOf(tree: Tree): string {
  const text = texts.get(tree) ?? treeText(tree);
  texts.set(tree, text);
  return text;
}

const isSame = (one: Tree | undefined, other: Tree): boolean => one !== undefined && textOf(one) === textOf(other);
const brief = ({ place, bindings }: MatchExplanation): Pick<MatchExplanation, 'place' | 'bindings'> => ({
  place,
  bindings,
});

/** The results of one transformation are alternatives, and do not follow from each other. */
function resultScenes(rule: RuleExplanation): Scene[] {
  const { tree: before, matches } = rule;
  const byResult = new Map<string, Scene>();
  for (const match of matches)
    for (const after of match.results) {
      const reasons = [...mismatchReasons(rule), ...matchReasons(match, before)];
      if (!byResult.has(textOf(after)))
        byResult.set(textOf(after), { verdict: 'yes', before, after, matches: [brief(match)], reasons });
    }
  const scenes = [...byResult.values()];
  const noteAt = (index: number): string => `Result ${index + 1} of ${scenes.length}, each made from the same tree.`;
  return scenes.length === 1 ? scenes : scenes.map((scene, index) => ({ ...scene, note: noteAt(index) }));
}

function ruleScenes(rule: RuleExplanation, step: StepResult): Scene[] {
  const { tree: before, matches, succeeded, kind, name, mismatch } = rule;
  const verdict = verdictOf(rule);
  if (succeeded && kind === 'transformation') return resultScenes(rule);
  const decisive = matches.filter(({ outcome }) => outcome === (succeeded ? 'succeeded' : 'rejected'));
  // One match is enough to show why a principle holds.
  const shown = succeeded ? decisive.slice(0, 1) : decisive.length > 0 ? decisive : matches;
  const blamed = succeeded ? [] : (step.faults ?? []).filter(({ principle }) => principle === name);
  const faults = blamed.filter(({ tree }) => isSame(tree, before)).map(({ place }) => place);
  const unmatched = mismatchReasons(rule);
  if (shown.length === 0)
    return [
      { verdict, before, faults: mismatch && !succeeded ? [mismatch.place] : [], reasons: succeeded ? [] : unmatched },
    ];
  return shown.map((match) => {
    const reasons = [...unmatched, ...matchReasons(match, before)];
    return { verdict, before, matches: [brief(match)], faults, reasons };
  });
}

/** `everywhere` and `repeatedly` always succeed. `round` counts those of `repeatedly` on this tree, from 1. */
function keptScenes(rule: RuleExplanation, { mode, tree: after, clash }: Kept, round: number): Scene[] {
  const { tree: before, matches } = rule;
  const productive = rule.succeeded ? matches.filter(({ results }) => results.length > 0) : [];
  if (isSame(before, after)) {
    if (round > 1) return [];
    const rejected = matches.find(({ outcome }) => outcome === 'rejected');
    const barren = rule.succeeded ? undefined : (rejected ?? matches[0]);
    const reasons = [...mismatchReasons(rule), ...(barren ? matchReasons(barren, before) : [])];
    const note = `The tree stays as it is${clash ? `: ${CLASH}` : ''}.`;
    return [{ verdict: 'yes', note, before, matches: (barren ? [barren] : productive).map(brief), reasons }];
  }
  const isOfRound = mode === 'repeatedly';
  const used = isOfRound
    ? productive.filter(({ results }) => results.some((result) => isSame(result, after))).slice(0, 1)
    : productive;
  const note = isOfRound ? `Round ${round}.` : `${counted(used.length, 'match', 'matches')}, in one tree.`;
  return [{ verdict: 'yes', note, before, after, matches: used.map(brief), reasons: [] }];
}

/** What a grammar gave, unless the derivation ends in just that. */
function outcomeScenes({ kind, succeeded, trees }: StepResult, last: Frame | undefined): Scene[] {
  if (kind !== 'grammar' || !succeeded || !last) return [];
  const [only, another] = trees;
  if (!only) return [{ verdict: 'yes', note: 'It gives no tree.', reasons: [] }];
  if (!another && last.verdict === 'yes' && isSame(last.after ?? last.before, only)) return [];
  return trees.map((before, index) => ({
    verdict: 'yes',
    note: another ? `Tree ${index + 1} of the ${trees.length} that it gives.` : 'The tree that it gives.',
    before,
    reasons: [],
  }));
}

function stepFrames(result: StepResult, step: number): Frame[] {
  const frames: Frame[] = [];
  const open: GrammarExplanation[] = [];
  let lastTried: Tree | undefined;
  let round = 1;
  function add({ kind, name }: Pick<StepResult, 'kind' | 'name'>, scenes: readonly Scene[], mode?: string): void {
    const title = mode ? `${mode} ${titleOf(kind, name)}` : titleOf(kind, name);
    // A recursive grammar would otherwise be named once for each level.
    const outer = new Set(open.map((grammar) => titleOf('grammar', grammar.name)));
    outer.delete(title);
    for (const scene of scenes) frames.push({ step, titles: [...outer, title], ...scene });
  }
  /** A grammar's failure is shown after what it tried. */
  function closeTo(depth: number): void {
    for (let grammar; open.length > depth && (grammar = open.pop());) {
      if (grammar.succeeded) continue;
      const note = lastTried && 'The last tree that a rule was tried on.';
      add(grammar, [{ verdict: 'no', note, before: lastTried, reasons: grammarReasons(grammar) }]);
    }
  }
  for (const entry of happeningsOf(result.explanation ?? [])) {
    closeTo(entry.depth);
    if ('after' in entry) add(entry, [{ verdict: 'declined', note: DECLINED, reasons: [] }]);
    else if (entry.kind === 'grammar') open.push(entry);
    else {
      const { tree, kept } = entry;
      add(entry, kept ? keptScenes(entry, kept, round) : ruleScenes(entry, result), kept?.mode);
      round = kept?.mode === 'repeatedly' && !isSame(tree, kept.tree) ? round + 1 : 1;
      lastTried = tree;
    }
  }
  closeTo(0);
  add(result, outcomeScenes(result, frames.at(-1)));
  if (frames.length === 0)
    add(result, [
      { verdict: verdictOf(result), note: result.declined && DECLINED, before: result.trees[0], reasons: [] },
    ]);
  return frames;
}

/** The derivation of one sentence. A result that nothing takes up says so, or the next frame would seem to follow from it. */
export function framesOf(steps: readonly StepResult[]): Frame[] {
  const wanted = new Set<string>();
  const backwards = steps
    .map(stepFrames)
    .reverse()
    .flatMap((frames, index) => {
      for (const tree of steps.at(-1 - index)?.trees ?? []) wanted.add(textOf(tree));
      return frames.reverse().map((frame): Frame => {
        const { before, after, note = '' } = frame;
        const isLeft = after && !wanted.has(textOf(after));
        if (before) wanted.add(textOf(before));
        return isLeft ? { ...frame, note: `${note} The derivation does not go on from this result.`.trim() } : frame;
      });
    });
  return backwards.reverse();
}
