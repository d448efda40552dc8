// Whether a rule set can parse, and whether it is still the one that a result came from.
import { isParsingFile } from '../../rules/runtime/rule-set.js';
import { type Source, extensionOf } from '../../text/source.js';

export const sameSources = (one: readonly Source[], other: readonly Source[]): boolean =>
  one.length === other.length &&
  one.every(({ name, text }, index) => name === other[index]?.name && text === other[index].text);

/** By phrase rules, or by a DCG. */
export const takesSentences = (rules: readonly Source[]): boolean =>
  rules.some(({ name, text }) => isParsingFile(name) || (extensionOf(name) === 'pl' && text.includes('-->')));
