// The terms that tokens stand for.
import type { Token } from '../../text/lexer.js';
import type { Span } from '../../text/source.js';
import { type List, type Term, atom, exactInteger, integer, numberNamed, numberText } from '../term.js';

export type DoubleQuotes = 'atom' | 'codes' | 'chars';

const isDoubleQuoted = ({ line, start }: Span): boolean => /["“”„]/.test(line.text.charAt(start));

/** The text of a name that was written in double quotes. */
export function stringText(written: Term): string | undefined {
  if (!written.at || !isDoubleQuoted(written.at)) return undefined;
  if (written.type === 'number') return written.digits ?? numberText(written.value, written.float);
  return written.type === 'atom' ? written.name : undefined;
}

export function codesOf(text: string, at?: Span): List {
  return { type: 'list', items: [...text].map((character) => integer(character.codePointAt(0) ?? 0)), at };
}

export function quotedTerm(at: Token, doubleQuotes: DoubleQuotes, asInRules: boolean): Term {
  const named = (name: string): Term => (asInRules ? numberNamed(name) : undefined) ?? atom(name);
  const form = isDoubleQuoted(at) ? doubleQuotes : at.line.text.charAt(at.start) === '`' ? 'codes' : 'atom';
  if (form === 'atom' && asInRules && at.text === '[]') return listTerm([], undefined, at);
  if (form === 'atom') return { ...named(at.text), at };
  return form === 'codes' ? codesOf(at.text, at) : { type: 'list', items: [...at.text].map(named), at };
}

export function numberTerm(text: string, at: Span, asInRules: boolean): Term {
  if (/^-?\d+$/.test(text)) {
    const number = numberNamed(text) ?? (asInRules ? atom(text) : exactInteger(BigInt(text)));
    return { ...number, at };
  }
  const value = text.endsWith('Inf') ? parseFloat(text) * Infinity : Number(text);
  const overflows = !Number.isFinite(value) && /\d$/.test(text);
  return overflows ? { type: 'atom', name: text, at } : { type: 'number', value, float: true, at };
}

export function listTerm(items: Term[], tail: Term | undefined, at: Span): List {
  if (tail?.type === 'list') return { type: 'list', items: items.concat(tail.items), tail: tail.tail, at };
  return { type: 'list', items, tail, at };
}

export function compoundTerm(name: string, args: Term[], at: Span): Term {
  if (name === '.' && args.length === 2) return listTerm(args.slice(0, 1), args[1], at);
  return { type: 'compound', name, args, at };
}
