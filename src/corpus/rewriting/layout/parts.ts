// A tree's text as nested tokens, and how a file spells and spaces each of them.
import { diffArrays } from 'diff';
import { cleanLine } from '../../../text/source.js';

export interface Syntax {
  readonly tokens: RegExp;
  readonly opens: RegExp;
  readonly closes: RegExp;
  /** Whether the first thing in a bracket is its label. */
  readonly hasLabels: boolean;
}

export const syntaxes = {
  round: { tokens: /[()]|[^\t-\r ()]+/g, opens: /^\($/, closes: /^\)$/, hasLabels: true },
  // qtree puts a dot before each label.
  square: { tokens: /\[\.?|\]|(?:\\[[\]\\]|[^\t-\r [\]])+/g, opens: /^\[\.?$/, closes: /^\]$/, hasLabels: true },
  terms: {
    tokens: /%.*|\/\*[^]*?\*\/|'(?:[^'\\\n]|\\x\w+\\|\\.|'')*'|"(?:[^"\\\n]|\\.)*"|[\p{L}\p{N}\p{M}_]+|\S/gu,
    opens: /^[([{]$/,
    closes: /^[)\]}]$/,
    hasLabels: false,
  },
} as const satisfies Record<string, Syntax>;

export interface Token {
  /** As xbar writes it. */
  readonly plain: string;
  /** The white space before it. */
  gap: string;
  text: string;
  /** What only the file has on either side: a node's number, an option, a comment, brackets round a word. */
  prefix: string;
  suffix: string;
  /** Where it starts in the file. */
  column: number;
}

/** A token, or a bracket with all that it holds. */
export interface Part {
  readonly first: Token;
  readonly children: readonly Part[];
  readonly closer: Token | undefined;
  /** The same for parts that have the same tokens. */
  readonly shape: number;
}

const TAB_STOP = 8;
const [TAB, LINE_FEED, RETURN, LOW_SURROGATE, BYTE_ORDER_MARK] = [9, 10, 13, 0xdc00, 0xfeff];

export function columnAfter(column: number, text: string): number {
  let next = column;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === LINE_FEED || code === RETURN) next = 0;
    else if (code === TAB) next += TAB_STOP - (next % TAB_STOP);
    else if (code !== BYTE_ORDER_MARK && (code & 0xfc00) !== LOW_SURROGATE) next++;
  }
  return next;
}

export function tokensOf(source: string, syntax: Syntax, firstColumn = 0): Token[] {
  const isClean = cleanLine(source) === source;
  let [end, column] = [0, firstColumn];
  return (source.match(syntax.tokens) ?? []).map((text) => {
    // Only white space lies between tokens, so this finds the token itself.
    const index = source.indexOf(text, end);
    const gap = source.slice(end, index);
    const start = columnAfter(column, gap);
    end = index + text.length;
    column = columnAfter(start, text);
    const plain = text === '[.' && syntax.opens.test(text) ? '[' : isClean ? text : cleanLine(text);
    return { plain, gap, text, prefix: '', suffix: '', column: start };
  });
}

/** Gives `plain` the spelling and spacing of `written`, and returns the tokens that only the latter has. */
export function spell(plain: readonly Token[], written: readonly Token[], syntax: Syntax): Token[] {
  const key = ({ plain: text }: Token): string => (syntax.hasLabels ? text : text.replace(/^(['"])(.*)\1$/s, '$2'));
  const isBracket = ({ text }: Token): boolean => syntax.opens.test(text) || syntax.closes.test(text);
  const partners = new Map<Token, Token>();
  let [nextPlain, nextWritten] = [0, 0];
  let unmatched: Token[] = [];
  for (const { count, added, removed } of diffArrays(plain.map(key), written.map(key))) {
    const own = added ? [] : plain.slice(nextPlain, (nextPlain += count));
    const theirs = removed ? [] : written.slice(nextWritten, (nextWritten += count));
    // Where both have something else, it is another spelling: T’ for T'.
    const [ones, others] = added ? [unmatched, theirs.filter((token) => !isBracket(token))] : [own, theirs];
    for (const [index, other] of others.entries()) if (ones[index]) partners.set(other, ones[index]);
    unmatched = removed ? own.filter((token) => !isBracket(token)) : [];
  }

  for (const token of plain) token.text = token.gap = '';
  let last: Token | undefined;
  let waiting: Token[] = [];
  for (const token of written) {
    const partner = partners.get(token);
    if (partner) {
      const [first = token, ...rest] = [...waiting, token];
      const prefix = waiting.map(({ text }, index) => text + rest[index]?.gap).join('');
      // Markup may be joined to a word, as in `^owls` and `owls,`.
      const start = syntax.hasLabels ? token.text.indexOf(partner.plain) : -1;
      const text = start < 0 || isBracket(token) ? token.text : partner.plain;
      const lead = text === token.text ? '' : token.text.slice(0, start);
      const suffix = token.text.slice(lead.length + text.length);
      Object.assign(partner, { text, gap: first.gap, column: first.column, prefix: prefix + lead, suffix });
      [last, waiting] = [partner, []];
    } else if (!last || waiting.length > 0 || syntax.opens.test(token.text)) waiting.push(token);
    else last.suffix += token.gap + token.text;
  }
  if (last) last.suffix += waiting.map(({ gap, text }) => gap + text).join('');
  return written.filter((token) => !partners.has(token));
}

/** Nests tokens whose brackets balance. `shapes` numbers the parts, and is shared by those that are to be compared. */
export function partsOf(tokens: readonly Token[], syntax: Syntax, shapes: Map<string, number>): Part[] {
  const part = (first: Token, children: readonly Part[], closer?: Token): Part => {
    let key = first.plain;
    for (const { shape } of children) key += ` ${shape}`;
    let shape = shapes.get(key);
    if (shape === undefined) shapes.set(key, (shape = shapes.size));
    return { first, children, closer, shape };
  };
  const open: { readonly first: Token; readonly sisters: Part[] }[] = [];
  let parts: Part[] = [];
  for (const token of tokens) {
    const isSign = token.plain.length === 1;
    const outer = isSign && syntax.closes.test(token.plain) ? open.pop() : undefined;
    if (outer) {
      outer.sisters.push(part(outer.first, parts, token));
      parts = outer.sisters;
    } else if (isSign && syntax.opens.test(token.plain)) {
      open.push({ first: token, sisters: parts });
      parts = [];
    } else parts.push(part(token, []));
  }
  return parts;
}

/** The part and all below it, top-down and left to right. */
export function allIn(top: Part): Part[] {
  const parts: Part[] = [];
  const waiting = [top];
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    parts.push(part);
    for (let index = part.children.length - 1; index >= 0; index--) waiting.push(part.children[index] as Part);
  }
  return parts;
}

export function bracketsIn(top: readonly Part[]): Part[] {
  const brackets: Part[] = [];
  for (const part of top) for (const each of allIn(part)) if (each.closer) brackets.push(each);
  return brackets;
}
