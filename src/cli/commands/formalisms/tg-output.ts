// How xbar tg writes derivations.
import * as tg from '../../../formalisms/tg/library.js';
import { picturesOf } from '../../../formalisms/tg/pictures.js';
import { flush, printJsonArray, printLines } from '../../io/output.js';
import { printPictures } from '../../io/pictures.js';

export const tgFormats = ['text', 'json', 'lisp', 'tree', 'svg', 'forest'] as const;
export type TgFormat = (typeof tgFormats)[number];

function jsonOf({ words, deep, cycles, surface, description }: tg.Derivation): object {
  return {
    sentence: words.join(' '),
    deep: tg.write(deep),
    history: cycles.flat(),
    cycles,
    surface: tg.write(surface),
    description,
  };
}

function textOf({ words, deep, cycles, surface }: tg.Derivation, number: number): string[] {
  return [
    `${number}. ${words.join(' ')}`,
    `   deep     ${tg.write(deep)}`,
    ...cycles.map((rules, cycle) => `   cycle ${cycle + 1}  ${rules.join(' ') || 'no rule'}`),
    `   surface  ${tg.write(surface)}`,
  ];
}

/** Text comes out as it is found. The other formats are whole documents, so they wait for the end of the search. */
export async function printDerivations(
  format: TgFormat,
  search: (onDerivation: (derivation: tg.Derivation) => Promise<void>) => Promise<tg.Derivation[]>,
): Promise<tg.Derivation[]> {
  let count = 0;
  const found = await search(async (derivation) => {
    if (format === 'text') await printLines(textOf(derivation, ++count));
    if (format === 'lisp') await printLines([derivation.description]);
  });
  if (format === 'json') await printJsonArray(found.map(jsonOf));
  else if (format !== 'text' && format !== 'lisp' && found.length > 0)
    await printPictures(picturesOf(found), { format: format === 'tree' ? 'text' : format });
  await flush();
  return found;
}
