// Punctuation depends on the phrase that it encloses or sets off, and otherwise on the root.
import type { Arc } from '../arcs.js';

const closers: ReadonlyMap<string, string> = new Map(
  ['( )', '[ ]', '{ }', '“ ”', '‘ ’', '" "', "`` ''", '« »', '「 」', '（ ）'].map(
    (pair) => pair.split(' ') as [string, string],
  ),
);

/** Moves each mark that governs nothing. */
export function attachPunctuation(arcs: readonly Arc[]): void {
  const governors = new Set(arcs.map(({ governor }) => governor));
  const isMark = (arc: Arc): boolean => arc.relation === 'punct' && !governors.has(arc);
  const places = new Map(arcs.map((arc, index) => [arc, index]));
  /** The word and its ancestors, for as long as they stand between two places. */
  const climb = (from: Arc | undefined, start: number, end: number): Arc[] => {
    const path: Arc[] = [];
    for (let arc = from; arc && (places.get(arc) as number) > start && (places.get(arc) as number) < end;) {
      path.push(arc);
      arc = arc.governor;
    }
    return path;
  };
  const root = arcs.find(({ governor }) => !governor);
  const open: number[] = [];
  let previous: Arc | undefined;
  for (const [index, arc] of arcs.entries()) {
    if (!isMark(arc)) {
      previous = arc;
      continue;
    }
    let after = index;
    while (arcs[after] && isMark(arcs[after] as Arc)) after++;
    const [left, right] = [climb(previous, -1, index), climb(arcs[after], index, arcs.length)];
    const [leftTop, rightTop] = [left.at(-1), right.at(-1)];
    if (!leftTop || !rightTop) arc.governor = root;
    else arc.governor = !rightTop.governor || right.includes(leftTop.governor as Arc) ? leftTop : rightTop;

    const opener = open.at(-1) ?? -1;
    if (closers.get(arcs[opener]?.form ?? '') === arc.form) {
      open.pop();
      const inside = arcs.slice(opener + 1, index).filter((each) => !isMark(each));
      const top = climb(inside[0], opener, index).at(-1);
      if (top) arc.governor = (arcs[opener] as Arc).governor = top;
    } else if (closers.has(arc.form)) open.push(index);
  }
}
