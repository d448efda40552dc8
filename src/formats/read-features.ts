import { inputError } from '../text/errors.js';
import type { Token } from '../text/lexer.js';
import { type TokenReader, isSymbol } from '../text/token-reader.js';

/** A feature whose names are of any type: text in a tree, text or Prolog variables in a rule. */
export type FeatureOf<Name> =
  | { readonly name: Name; readonly sign?: '+' | '-' }
  | { readonly name: Name | readonly FeatureOf<Name>[]; readonly value: Name };

const MAX_NESTING = 100;

export function readFeature<Name>(input: TokenReader, nameOf: (token: Token) => Name, depth = 0): FeatureOf<Name> {
  const sign = input.takeSymbol('+') ? '+' : input.takeSymbol('-') ? '-' : undefined;
  if (sign) return { name: nameOf(input.expectName(`a feature's name after ${sign}`)), sign };
  if (isSymbol(input.token, '[')) {
    const name = readFeatures(input, nameOf, depth + 1);
    input.expectSymbol('=', 'after a list that names a feature');
    return { name, value: nameOf(input.expectName("the feature's value")) };
  }
  const name = nameOf(input.expectName('a feature, such as +pl or case=nom'));
  return input.takeSymbol('=') ? { name, value: nameOf(input.expectName("the feature's value")) } : { name };
}

/** The values after the first, in `case=nom|acc`. */
export function readOtherValues(input: TokenReader, feature: FeatureOf<unknown>): Token[] {
  const values: Token[] = [];
  while ('value' in feature && input.takeSymbol('|')) values.push(input.expectName('another value after |'));
  return values;
}

/** Reads `[+f, g=v]`. `g=v|w` is short for `g=v, g=w`. */
export function readFeatures<Name>(input: TokenReader, nameOf: (token: Token) => Name, depth = 0): FeatureOf<Name>[] {
  const opening = input.token;
  if (depth > MAX_NESTING) throw inputError(`features are nested over ${MAX_NESTING} deep`, 'Remove some [.', opening);
  input.expectSymbol('[', 'to start the features');
  const features: FeatureOf<Name>[] = [];
  if (input.takeSymbol(']')) return features;
  do {
    const feature = readFeature(input, nameOf, depth);
    features.push(feature);
    for (const value of readOtherValues(input, feature)) features.push({ name: feature.name, value: nameOf(value) });
  } while (input.takeSymbol(','));
  input.expectClosing(opening);
  return features;
}
