// The terms that tokens stand for.
import type { Token } from '../../text/lexer.js';
import type { Span } from '../../text/source.js';
import { type List, type Term, atom, exactInteger, integer, list, numberNamed, numberText } from '../term.js';

export type DoubleQuotes = 'atom' | 'codes' | 'chars';

const isDoubleQuoted = ({ line, start }: Span): boolean => /["“”„]/.test(line.text.charAt(start));

/** The text of a name that was written in double quotes. */
export function stringText(written: Term): string | undefined {
  if (!written.at || !isDoubleQuoted(written.at)) return undefined;
  if (written.type === 'number') return written.digits ?? numberText(written.value, written.float);
  return written.type === 'atom' ? written.name : undefined;
}

const nameTerm = (text: string): Term => numberNamed(text) ?? atom(text);

export function stringList(text: string, form: 'codes' | 'chars', characterTerm = nameTerm): List {
  const itemOf = form === 'chars' ? characterTerm : (character: string): Term => integer(character.codePointAt(0) ?? 0);
  return list([...text].map((character) => itemOf(character)));
}

export function quotedTerm(at: Token, doubleQuotes: DoubleQuotes, asInRules: boolean): Term {
  const named = asInRules ? nameTerm : atom;
  const form = isDoubleQuoted(at) ? doubleQuotes : at.line.text.charAt(at.start) === '`' ? 'codes' : 'atom';
  if (form === 'atom' && asInRules && at.text === '[]') return listTerm([], undefined, at);
  return { ...(form === 'atom' ? named(at.text) : stringList(at.text, form, named)), at };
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
