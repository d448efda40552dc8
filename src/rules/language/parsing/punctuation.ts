// A full stop for a comma, or a comma for a full stop, upsets the parser only later. It is found by trying the other.
import { XbarError, inputError } from '../../../text/errors.js';
import type { Token } from '../../../text/lexer.js';
import { isSymbol, isWord } from '../../../text/token-reader.js';
import { isOneOf, keywordOf, ruleKinds } from '../keywords.js';
import type { Definition } from '../syntax.js';
import { commandsOf } from '../traverse.js';
import { type Shared, declarationWords } from './parse-theory.js';
import type { Tokens } from './tokens.js';

type Item = Definition | Shared;

/** A definition, and the index of its first token. */
export interface Placed<Read = Item> {
  readonly item: Read;
  readonly start: number;
}

const MAX_CANDIDATES = 6;
/** How many definitions before the faulty one may hold the slip. */
const LOOKED_BACK = 3;

const startsHeading = (token: Token): boolean =>
  isOneOf(ruleKinds, keywordOf(token)) || declarationWords.some((word) => isWord(token, word));

const callsRules = (item: Item): boolean =>
  (item.kind === 'principle' || item.kind === 'transformation') && commandsOf(item).some(({ kind }) => kind === 'call');

/** The definitions from `from` on, if they take the parser past `fault`. */
function reread(input: Tokens, from: number, fault: number, parseOne: (input: Tokens) => Item): Placed[] | undefined {
  const read: Placed[] = [];
  for (input.index = from; !input.atEnd && input.index <= fault;) {
    const start = input.index;
    try {
      read.push({ item: parseOne(input), start });
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      // Right after another full stop, the same slip may have been made again.
      if (input.index <= fault || (start < fault && !isSymbol(input.peek(-1), '.'))) return undefined;
      input.index = start;
      break;
    }
  }
  return read.some(({ item }) => callsRules(item)) ? undefined : read;
}

/** How far a reading is from the layout, in which definitions start their lines, and from giving each its own name. */
function oddnessOf(read: readonly Placed[], tokens: readonly Token[], from: number): number {
  const starts = new Set(read.map(({ start }) => start));
  const titles = read.flatMap(({ item }) => ('name' in item ? [`${item.kind} ${item.name.text}`] : []));
  const misplaced = tokens.filter(
    (token, index) => startsHeading(token) && (token.start === 0) !== starts.has(from + index),
  );
  return misplaced.length + 2 * (titles.length - new Set(titles).size);
}

function slipError(written: Token): XbarError {
  return written.text === ','
    ? inputError('this comma joins two definitions', 'End the one before it with a full stop.', written)
    : inputError(
        'this full stop ends the definition, but more of it follows',
        'Write a comma in its place: a comma parts commands, and a full stop comes only at the end.',
        written,
      );
}

/**
 * The parser has just failed in the definition at `start`. If changing one sign mends that, the change stays,
 * `earlier` is put right, and the error for the slip is returned.
 */
export function mendPunctuation(
  input: Tokens,
  earlier: Placed[],
  start: number,
  parseOne: (input: Tokens) => Item,
): XbarError | undefined {
  const fault = input.index;
  const kept = Math.max(0, earlier.length - LOOKED_BACK);
  const from = earlier[kept]?.start ?? start;
  const tokens = input.since(from);
  const startsNewGrammar = ([keyword, name]: Token[]): boolean =>
    keyword?.start === 0 &&
    keywordOf(keyword) === 'grammar' &&
    !earlier.some(({ item }) => item.kind === 'grammar' && item.name.text === name?.text);
  const candidates = [...tokens.entries()]
    .filter(([index, token]) =>
      isSymbol(token, '.')
        ? !startsNewGrammar(tokens.slice(index + 1, index + 3))
        : isSymbol(token, ',') && startsHeading(tokens[index + 1] ?? input.token),
    )
    .slice(-MAX_CANDIDATES)
    .reverse();
  const other = (token: Token): Token => ({ ...token, text: token.text === '.' ? ',' : '.' });
  const mended = candidates.flatMap(([index, token]) => {
    input.replace(from + index, other(token));
    const read = reread(input, from, fault, parseOne);
    input.replace(from + index, token);
    return read ? [{ index, token, read, end: input.index, oddness: oddnessOf(read, tokens, from) }] : [];
  });
  const [best] = mended.sort((first, second) => first.oddness - second.oddness);
  input.index = best?.end ?? fault;
  if (!best) return undefined;
  input.replace(from + best.index, other(best.token));
  earlier.splice(kept, LOOKED_BACK, ...best.read);
  return slipError(best.token);
}
