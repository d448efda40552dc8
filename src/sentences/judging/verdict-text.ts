import { titleOf } from '../../rules/language/checking/check.js';
import { printable } from '../../text/terminal.js';
import { listed } from '../../text/wording.js';
import type { Piece } from '../parsing.js';
import type { Judgement } from './judge.js';

const quoted = (words: readonly string[]): string =>
  listed(
    words.map((each) => `"${printable(each)}"`),
    'and',
  );

function piecesText(pieces: readonly Piece[]): string {
  return pieces.map(({ words, category }) => printable(category ? `[${category}: ${words}]` : words)).join(' ');
}

function plainVerdict({ grammatical, parsed, unknown, violated, faults, steps, pieces, error }: Judgement): string {
  if (error) return `not judged: ${printable(error.message)}`;
  if (grammatical) return 'grammatical';
  if (unknown.length > 0) return `not judged: the lexicon lacks ${quoted(unknown)}`;
  if (!parsed)
    return pieces?.length ? `no reading: the rules do not make a sentence of ${piecesText(pieces)}` : 'no reading';
  const reasons = violated.map((name) => {
    const kind = steps.find((step) => !step.succeeded && step.name === name)?.kind ?? 'principle';
    const title = /^[\p{L}\p{N}_]+$/u.test(name) ? `${kind} ${name}` : titleOf(kind, name);
    const places = faults.flatMap(({ principle, words }) => (principle === name && words !== '' ? words : []));
    return places.length > 0 ? `${title}, at ${quoted(places)}` : title;
  });
  return `ungrammatical: ${reasons.join('; ')}`;
}

/** `grammatical`, or `ungrammatical: principle A, at "herself"`. */
export function verdictOf(judgement: Judgement): string {
  return plainVerdict(judgement) + (judgement.guessed ? ` (guessing ${quoted(judgement.guessed)})` : '');
}
