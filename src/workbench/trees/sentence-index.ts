// Where each sentence of a `.is` file lies. After a change, only the sentences that it touched are scanned again.
import { StateField, type Text, type Transaction } from '@codemirror/state';
import { isHeading } from '../../formats/read.js';
import { isSymbol } from '../../text/token-reader.js';
import { type Range, linesIn, rangeOf, tokensOf } from '../rules/tokens.js';

/** From its first token to its full stop, or to its last token if the file ends first. */
function* sentencesFrom(doc: Text, start: number): Generator<Range & { readonly isStopped: boolean }> {
  let first: number | undefined;
  let last;
  for (last of tokensOf(linesIn(doc, start))) {
    first ??= rangeOf(doc, last).from;
    if (!isSymbol(last, '.')) continue;
    yield { from: first, to: rangeOf(doc, last).to, isStopped: true };
    first = undefined;
  }
  if (first !== undefined && last) yield { from: first, to: rangeOf(doc, last).to, isStopped: false };
}

function afterHeading(doc: Text): number {
  for (const { number, text } of linesIn(doc, 0))
    if (!/^\s*(?:%|$)/.test(text) && !isHeading(text)) return doc.line(number).from;
  return doc.length;
}

type Index = readonly (Range & { readonly isStopped: boolean })[];

function updated(old: Index, { changes, newDoc, startState }: Transaction): Index {
  let [from, to] = [Infinity, 0];
  changes.iterChangedRanges((oldFrom, _oldTo, _newFrom, newTo) => void ([from, to] = [Math.min(from, oldFrom), newTo]));
  const growth = newDoc.length - startState.doc.length;
  // How a line is cut into tokens can depend on what comes later in it.
  const lineStart = newDoc.lineAt(from).from;
  const kept = old.filter((sentence) => sentence.isStopped && sentence.to <= lineStart);
  const oldStops = new Map(old.map((sentence, index) => [sentence.to + growth, index]));
  for (const sentence of sentencesFrom(newDoc, kept.at(-1)?.to ?? afterHeading(newDoc))) {
    kept.push(sentence);
    const same = sentence.isStopped && sentence.to > to ? (oldStops.get(sentence.to) ?? -1) : -1;
    if (old[same]?.isStopped)
      return [
        ...kept,
        ...old.slice(same + 1).map((later) => ({ ...later, from: later.from + growth, to: later.to + growth })),
      ];
  }
  return kept;
}

export const sentenceIndex = StateField.define<Index>({
  create: ({ doc }) => [...sentencesFrom(doc, afterHeading(doc))],
  update: (old, transaction) => (transaction.docChanged ? updated(old, transaction) : old),
});

/** A comment belongs to the sentence below it. */
export function sentenceAt(index: readonly Range[], doc: Text, position: number): number {
  const next = index.findIndex(({ to }) => position <= to);
  const number = next < 0 ? index.length - 1 : next;
  const before = index[number - 1];
  const trails = before && position < (index[number]?.from ?? 0) && position <= doc.lineAt(before.to).to;
  return trails ? number - 1 : number;
}
