// A list of labels such as `NP-OB*|[Tt]he|\*T*`, which are CorpusSearch's regular expressions.
import { inputError } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';

/** One character, `*`, `.` or `[abc]`. Only the last two can repeat. */
interface Piece {
  readonly kind: 'character' | 'star' | 'dot' | 'set';
  readonly characters: string;
  readonly isComplement?: boolean;
  readonly repeat?: string | undefined;
}

const pieceSyntax = /\\(.)|(\*)|(?:\.|\[(\^?)([^\]]*)\])([*+?]?)|([^\\[])/sy;

function piecesOf(pattern: string, at: Span | undefined): Piece[] {
  const pieces: Piece[] = [];
  for (let offset = 0; offset < pattern.length; offset = pieceSyntax.lastIndex) {
    pieceSyntax.lastIndex = offset;
    const found = pieceSyntax.exec(pattern);
    if (!found && pattern[offset] === '[')
      throw inputError(`the [ in ${pattern} is never closed`, 'Add a ], or write \\[ for the bracket itself.', at);
    if (!found) throw inputError(`${pattern} ends in a backslash`, 'Write \\\\ for the backslash itself.', at);
    const [, escaped, star, caret, members, repeat, character = escaped] = found;
    if (character !== undefined) pieces.push({ kind: 'character', characters: character });
    else if (members !== undefined)
      pieces.push({ kind: 'set', characters: members, isComplement: caret === '^', repeat });
    else pieces.push({ kind: star ? 'star' : 'dot', characters: '', repeat });
  }
  return pieces;
}

const takes = ({ kind, characters, isComplement = false }: Piece, character: string): boolean =>
  kind === 'dot' || characters.includes(character) !== isComplement;

/**
 * As in CorpusSearch, a set takes all that it can and gives nothing back, and only one last `*` may find the text
 * used up. `tried` keeps many stars from taking long.
 */
function fits(pieces: readonly Piece[], text: string, index = 0, offset = 0, tried?: Set<number>): boolean {
  for (; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const { kind, repeat } = piece;
    const isLast = index === pieces.length - 1;
    if (kind === 'star' && isLast) return true;
    if (offset >= text.length) return false;
    if (kind === 'star' || (kind === 'dot' && (repeat === '*' || repeat === '+'))) {
      const first = repeat === '+' ? offset + 1 : offset;
      if (isLast) return first < text.length;
      tried ??= new Set();
      for (let next = first; next < text.length; next++)
        if (tried.size < tried.add(next * pieces.length + index).size && fits(pieces, text, index + 1, next, tried))
          return true;
      return false;
    }
    if (takes(piece, text[offset] as string)) offset++;
    else if (repeat !== '*' || (index === 0 && offset === 0)) return false;
    if (repeat === '*' || repeat === '+') while (offset < text.length && takes(piece, text[offset] as string)) offset++;
  }
  return offset === text.length;
}

export const alternativesOf = (text: string): string[] => text.split(/(?<!\\)\|/).filter((each) => each !== '');

export class LabelList {
  readonly hasRoot: boolean;
  readonly hasMetaroot: boolean;
  /** Without `$ROOT` and `$METAROOT`. */
  readonly patterns: readonly string[];
  private readonly exact = new Set<string>();
  /** By their first character, or under '' if it may be any. */
  private readonly inexact = new Map<string, Piece[][]>();

  constructor(
    readonly text: string,
    at?: Span,
  ) {
    const alternatives = alternativesOf(text).map((each) => each.replace(/^\[\d+\](?=.)/, ''));
    this.hasRoot = alternatives.includes('$ROOT');
    this.hasMetaroot = alternatives.includes('$METAROOT');
    this.patterns = alternatives.filter((each) => !/^\$(?:META)?ROOT$/.test(each));
    for (const pattern of this.patterns) {
      if (!/[\\*.[]/.test(pattern)) this.exact.add(pattern);
      else {
        const pieces = piecesOf(pattern, at);
        const first = pieces[0]?.kind === 'character' ? pieces[0].characters : '';
        this.inexact.set(first, [...(this.inexact.get(first) ?? []), pieces]);
      }
    }
  }

  has(label: string): boolean {
    return (
      label !== '' && (this.exact.has(label) || this.hasUnder(label[0] as string, label) || this.hasUnder('', label))
    );
  }

  /** Whether the spelling alone shows that this list has all that the other has. */
  includes(other: LabelList): boolean {
    const stems = this.patterns.flatMap((pattern) => /^([^\\*.[]+)\*$/.exec(pattern)?.[1] ?? []);
    const covers = (pattern: string): boolean =>
      this.patterns.includes(pattern) || stems.some((stem) => pattern.startsWith(stem));
    return other.patterns.every(covers) && this.hasRoot >= other.hasRoot && this.hasMetaroot >= other.hasMetaroot;
  }

  private hasUnder(first: string, label: string): boolean {
    return this.inexact.get(first)?.some((pieces) => fits(pieces, label)) ?? false;
  }
}
