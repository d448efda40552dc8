// Names and features as a linguist types them in a field.
import { Categories } from '../../formats/penn/categories.js';
import { defaultHeadTable } from '../../formats/penn/heads.js';
import { readFeature, readOtherValues } from '../../formats/read-features.js';
import { Tokens } from '../../rules/language/parsing/tokens.js';
import { distinctFeatures } from '../../tree/equality.js';
import type { Feature, Level } from '../../tree/tree.js';

/** `NP`, `N'` and `N` give what they do in brackets. Quotes keep a name as it is. */
export function labelIn(text: string): { readonly name: string; readonly level?: Level } {
  const quoted = /^['"‘“](.+)['"’”]$/u.exec(text)?.[1];
  if (quoted !== undefined) return { name: quoted };
  const [, stem, mark] = /^([A-Z][A-Za-z]*?|[a-z]+?)(P|''|’’|′′|["”″]|['’′]|[0°⁰])?$/u.exec(text) ?? [];
  if (stem === undefined) return { name: text };
  if (mark === undefined && !/^S(?:BAR)?$/.test(stem)) return { name: stem.toLowerCase() };
  const categories = Categories.under(defaultHeadTable());
  const label = mark === undefined ? stem : `${stem}P`;
  const { name } = label === 'vP' ? categories.little(label) : categories.of(label);
  return { name, level: /^['’′]$/u.test(mark ?? '') ? 'bari' : /[0°⁰]/u.test(mark ?? '') ? 'bar' : 'barii' };
}

/** Parted by commas or spaces, and with or without brackets: `+pl -wh`, `[+pl, case=nom]`, `[+pl][−wh]`. */
export function featuresIn(typed: string): readonly Feature[] {
  const bare = /^(?:\[[^[\]]*\][\s,]*)+$/.test(typed) ? typed.replace(/[[\]]/g, ' ') : typed;
  const input = new Tokens({ name: 'features', text: bare.replace(/(?<=^|[\s,])[−–]/g, '-') });
  const features: Feature[] = [];
  while (!input.atEnd) {
    const feature = readFeature(input, ({ text }) => text);
    features.push(feature, ...readOtherValues(input, feature).map(({ text }) => ({ name: feature.name, value: text })));
    input.takeSymbol(',');
  }
  return distinctFeatures(features);
}
