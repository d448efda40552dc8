import { titleOf } from '../../rules/language/checking/check.js';
import { printable } from '../../text/terminal.js';
import { listed } from '../../text/wording.js';
import type { Judgement } from './judge.js';

const quoted = (words: readonly string[]): string =>
  listed(
    words.map((each) => `"${printable(each)}"`),
    'and',
  );

/** `grammatical`, or `ungrammatical: principle A, at "herself"`. */
export function verdictOf({ grammatical, parsed, unknown, violated, faults, steps }: Judgement): string {
  if (grammatical) return 'grammatical';
  if (unknown.length > 0) return `not judged: the lexicon lacks ${quoted(unknown)}`;
  if (!parsed) return 'ungrammatical: no reading';
  const reasons = violated.map((name) => {
    const kind = steps.find((step) => !step.succeeded && step.name === name)?.kind ?? 'principle';
    const title = /^[\p{L}\p{N}_]+$/u.test(name) ? `${kind} ${name}` : titleOf(kind, name);
    const places = faults.flatMap(({ principle, words }) => (principle === name && words !== '' ? words : []));
    return places.length > 0 ? `${title}, at ${quoted(places)}` : title;
  });
  return `ungrammatical: ${reasons.join('; ')}`;
}
