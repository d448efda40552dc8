// The English vocabulary (.words): each line gives a class, a sememe, its features and its forms.
import { inputError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { listed } from '../../../text/wording.js';
import { dataLinesOf, definitionOf, lowered, textsOf, unknown, wholeLine } from './data-lines.js';

export interface EnglishEntry {
  readonly wordClass: string;
  readonly sememe: string;
  readonly features: readonly string[];
  /** By the name of the form. A form may be several words. */
  readonly forms: ReadonlyMap<string, string>;
  /** Tells this sense from the others, in a question. */
  readonly gloss: string;
}

interface WordClass {
  readonly slots: readonly string[];
  /** The node that its sememes stand at, if they have one. */
  readonly node?: string;
  /** An entry needs one of these features. */
  readonly oneOf?: readonly string[];
}

const kinds = ['human', 'animal', 'thing'];
const frames = ['intransitive', 'transitive', 'clause'];
const plain = ['word'];

export const wordClasses: ReadonlyMap<string, WordClass> = new Map([
  ['noun', { slots: ['singular', 'plural'], node: 'N', oneOf: kinds }],
  ['name', { slots: plain, node: 'N', oneOf: kinds }],
  ['pronoun', { slots: ['subject', 'object', 'possessive'], node: 'N', oneOf: ['first', 'third', 'other'] }],
  ['verb', { slots: ['present', 'third', 'past', 'participle'], node: 'V', oneOf: frames }],
  ['copula', { slots: plain, node: 'V' }],
  ['auxiliary', { slots: plain }],
  ['adjective', { slots: plain, node: 'A' }],
  ['quantity', { slots: plain, node: 'A' }],
  ['adverb', { slots: plain, node: 'A' }],
  ['preposition', { slots: plain, node: 'P' }],
  ['determiner', { slots: ['singular', 'plural'] }],
  ['conjunction', { slots: plain }],
  ['relative', { slots: plain }],
  ['marker', { slots: plain }],
]);

const EXAMPLE = 'noun boy human = boy boys';

export function readEnglish(source: Source): EnglishEntry[] {
  return [...dataLinesOf(source)].map((data) => {
    const wordClass = data.first.text.toLowerCase();
    const { slots, oneOf } = wordClasses.get(wordClass) ?? {};
    if (!slots) throw unknown('word class', data.first, wordClasses.keys());
    const [forms, gloss] = definitionOf(data, EXAMPLE);
    const [sememe, ...features] = lowered(data.left);
    if (!sememe || !/^[\p{L}\p{M}\p{N}_'-]+$/u.test(sememe))
      throw inputError(
        'a sememe, in letters, digits and _, must follow the class',
        `Write it as: ${EXAMPLE}`,
        data.left[0] ?? data.first,
      );
    const order = `The forms are ${listed(slots, 'and')}. Join the words of one form with _, and write - for one that is lacking.`;
    if (forms.length > slots.length || (wordClass === 'verb' && forms.length < 3))
      throw inputError(
        `this ${wordClass} has too ${forms.length > slots.length ? 'many' : 'few'} forms`,
        order,
        wholeLine(data),
      );
    if (oneOf && !features.some((feature) => oneOf.includes(feature)))
      throw inputError(
        `this ${wordClass} needs one of the features ${listed(oneOf, 'or')}`,
        'Put it before the =.',
        wholeLine(data),
      );
    const named = textsOf(forms).flatMap((form, index): [string, string][] =>
      form === '-' ? [] : [[slots[index] ?? '', form.replaceAll('_', ' ')]],
    );
    return { wordClass, sememe, features, forms: new Map(named), gloss: textsOf(gloss).join(' ') };
  });
}
