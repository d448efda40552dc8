// How xbar tg writes derivations.
import { drawPictures } from '../../../drawing/draw.js';
import type { Picture, PictureNode } from '../../../drawing/picture.js';
import { type Derivation, type Phrase, bracketed, cyclesOf, descriptionOf } from '../../../formalisms/tg/derivation.js';
import { flush, print, printJsonArray, printLines } from '../../io/output.js';

export const tgFormats = ['text', 'json', 'lisp', 'tree', 'svg', 'forest'] as const;
export type TgFormat = (typeof tgFormats)[number];

function nodeOf(tree: Phrase | string, history?: readonly string[]): PictureNode {
  if (typeof tree === 'string') return { kind: 'word', text: tree };
  const children = tree.children.map((child) => nodeOf(child, tree.history));
  return { kind: 'category', text: tree.label, notes: history ?? [], children };
}

function picturesOf({ words, deep, history, surface }: Derivation, index: number): Picture[] {
  return [
    { root: nodeOf(deep, history), caption: `Deep structure ${index + 1}` },
    { root: nodeOf(surface), caption: `Surface structure ${index + 1}: ${words.join(' ')}` },
  ];
}

function jsonOf(derivation: Derivation): object {
  const cycles = cyclesOf(derivation);
  return {
    sentence: derivation.words.join(' '),
    deep: bracketed(derivation.deep),
    history: cycles.flat(),
    cycles,
    surface: bracketed(derivation.surface),
    description: descriptionOf(derivation),
  };
}

function textOf(derivation: Derivation, index: number): string[] {
  return [
    `${index + 1}. ${derivation.words.join(' ')}`,
    `   deep     ${bracketed(derivation.deep)}`,
    ...cyclesOf(derivation).map((rules, cycle) => `   cycle ${cycle + 1}  ${rules.join(' ') || 'no rule'}`),
    `   surface  ${bracketed(derivation.surface)}`,
  ];
}

/** Text comes out as it is found. The other formats are whole documents, so they wait for the end of the search. */
export async function printDerivations(
  format: TgFormat,
  search: (onFound: (derivation: Derivation) => Promise<void>) => Promise<void>,
): Promise<Derivation[]> {
  const found: Derivation[] = [];
  await search(async (derivation) => {
    const index = found.push(derivation) - 1;
    if (format === 'text') await printLines(textOf(derivation, index));
    if (format === 'lisp') await printLines([descriptionOf(derivation)]);
  });
  if (format === 'json') await printJsonArray(found.map(jsonOf));
  else if (format !== 'text' && format !== 'lisp' && found.length > 0) {
    const options = {
      format: format === 'tree' ? 'text' : format,
      width: process.stdout.columns || undefined,
    } as const;
    for (const piece of drawPictures(found.flatMap(picturesOf), options)) await print(piece);
  }
  await flush();
  return found;
}
