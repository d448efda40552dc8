// The features and degrees of adjectives and adverbs.
import { type Lemma, type Listing, irregular, synsets, tagsOf } from './sources.js';

/** Where it is not regular: a doubled consonant. */
function degreesOf(text: string): string {
  const [comparative, superlative] = [/er$/, /est$/].map((ending) =>
    irregular.a.get(text)?.find((form) => ending.test(form) && !/ie(?:r|st)$/.test(form)),
  );
  return comparative && superlative ? `${text}/${comparative}/${superlative}` : text;
}

function hasDegrees(text: string): boolean {
  const stem = text.replace(/e$/, '').replace(/(?<![aeo])y$/, 'i');
  return irregular.a.has(text) || tagsOf(`${stem}er`).includes('JJR') || tagsOf(`${stem}est`).includes('JJS');
}

export function adjectiveListing({ text, senses }: Lemma): Listing {
  // WordNet marks with (p) a sense that never stands before a noun.
  const isPredicative = senses.every(({ offset }) => synsets.a.get(offset)?.includes(` ${text}(p) `));
  const features = isPredicative ? ['+predicative'] : [];
  return hasDegrees(text) ? { features, inflection: 'degrees', entry: degreesOf(text) } : { features, entry: text };
}

export function adverbListing({ text }: Lemma): Listing {
  if (text.endsWith('ly')) return { features: ['+manner', '+degree'], entry: text };
  return { features: /wards?$/.test(text) ? ['+path', '-preverbal'] : [], entry: text };
}
