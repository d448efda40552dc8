// Tregex's tests on labels.
import type { PlaceSet } from '../tregex/compile.js';
import type { LabelTest } from '../tregex/syntax.js';
import { none } from '../../tree/tree.js';

/** A corpus has few labels, but ever more words. */
const MAX_REMEMBERED = 50_000;
const SHORT_LABEL = 12;

/** `NP` for `NP-SBJ-1` or `NP=2`. Signs round a name, as in `-NONE-`, are part of it. */
export function basicCategory(label: string): string {
  if (!/[-=|#^~_[]/.test(label)) return label;
  return /^(?:([-=|#^~_[])(?:[^-=|#^~_[]+\1)?)?[^-=|#^~_[]*/.exec(label)?.[0] ?? label;
}

export function testedPart({ basic }: LabelTest, label: string): string {
  return basic ? basicCategory(label) : label;
}

function isIn(test: PlaceSet, label: string): boolean {
  if (test.kind === 'marked') return false;
  if (test.kind === 'any') return !test.negated;
  const text = testedPart(test, label);
  return (test.kind === 'names' ? test.names.includes(text) : test.regex.test(text)) !== test.negated;
}

/** Says which sets a label is in. A short label is tested once, however often it occurs. */
export function labelClassifier(sets: readonly PlaceSet[]): (label: string) => readonly number[] {
  const known = new Map<string, readonly number[]>();
  const classify = (label: string): readonly number[] => {
    let found: readonly number[] = none;
    for (let index = 0; index < sets.length; index++)
      if (isIn(sets[index] as PlaceSet, label)) found = [...found, index];
    return found;
  };
  // Comparing with a few names is quicker than looking the answer up.
  if (sets.every((set) => set.kind !== 'regex' && !(set.kind === 'names' && set.basic))) return classify;
  return (label) => {
    // A long label is a slice of the text that was read, and to keep it would keep that text.
    if (label.length > SHORT_LABEL) return classify(label);
    let found = known.get(label);
    if (!found) {
      if (known.size >= MAX_REMEMBERED) known.clear();
      known.set(label, (found = classify(label)));
    }
    return found;
  };
}
