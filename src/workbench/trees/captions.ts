// What stands round the drawing: which tree it is, and a line about the selected place.
import { briefText } from '../../rules/runtime/explaining/tree-words.js';
import { counted, grouped } from '../../text/wording.js';
import type { Tree } from '../../tree/tree.js';
import { byId, fill } from '../dom.js';
import { type Shown, sentencesIn } from './shown.js';
import type { Reading } from './tree-text.js';

export function showPosition(shown: Shown | undefined, reading: Reading | undefined): void {
  const count = shown ? sentencesIn(shown.file).length : 0;
  Object.assign(byId('sentence-number'), { value: String(Math.min(count, (shown?.sentence ?? 0) + 1)), max: count });
  Object.assign(byId('sentence-count'), { textContent: `of ${grouped(count)}`, title: shown?.file.name ?? '' });
  const readings = shown?.readings ?? [];
  byId('reading').hidden = readings.length < 2;
  fill(
    byId('reading'),
    ...readings.map(
      (each, index) => new Option(`Reading ${index + 1} of ${readings.length}`, '', false, each === reading),
    ),
  );
}

/** `faults` are the rules of shape that are broken, by path. */
export function statusOf(
  selected: Tree | undefined,
  path: string,
  faults: ReadonlyMap<string, string>,
): [message: string, className?: string] {
  const [rule] = faults.has(path) ? [faults.get(path)] : faults.values();
  if (!selected) return ['There is no tree here. Type one in the box above, press New tree, or open a file of trees.'];
  if (faults.has(path)) return [`This place is ill-shaped: ${rule}.`, 'error'];
  if (rule) return [`${counted(faults.size, 'place is', 'places are')} ill-shaped: ${rule}.`, 'error'];
  return [briefText(selected)];
}
