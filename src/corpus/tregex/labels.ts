// How Tregex reads the labels of a tree, and those of a pattern.
import { XbarError } from '../../text/errors.js';
import type { LabelTest } from '../query/form.js';
import { javaRegex } from './regex.js';
import type * as Tregex from './syntax.js';
import type { TregexToken } from './tokens.js';

type Use = 'node' | 'chain';

/** Tregex compares up to this many alternatives as plain text, and takes more as a regular expression. */
const MOST_PLAIN = 8;

/** Expressions that Tregex compares as plain text. So `/^.$/` is a full stop, and `/^A|B/` is `/^(A|B)/`. */
const plainForms = [
  ['names', /^\^(?:(.)|\[(.)\]|([-a-zA-Z']+))\$$/u],
  ['names', /^\^\(\?:((?:[-a-zA-Z|]|\\\$)+)\)\$$/],
  ['namesInAnyCase', /^\^\(\?i:((?:[-a-zA-Z|]|\\\$)+)\)\$$/],
  ['prefixes', /^\^(?:([-a-zA-Z|]+)|\(\?:([-a-zA-Z|]+)\))$/],
] as const;

/** `NP` for `NP-SBJ-1` or `NP=2`. Signs round a name, as in `-NONE-`, are part of it. */
export function basicCategory(label: string): string {
  if (!/[-=|#^~_[]/.test(label)) return label;
  return /^(?:([-=|#^~_[])(?:[^-=|#^~_[]+\1)?)?[^-=|#^~_[]*/.exec(label)?.[0] ?? label;
}

/** Tregex's reader undoes the Penn Treebank's escapes: `\/` and `\*`, and in a word `-LRB-` and `-RRB-`. */
export function labelAsRead(written: string, isWord: boolean, basic = false): string {
  let label = written.includes('\\') ? written.replace(/\\([*/])/g, '$1') : written;
  if (isWord && label.includes('RB')) label = label.replace(/-LRB-|=LRB=/g, '(').replace(/-RRB-|=RRB=/g, ')');
  return basic ? basicCategory(label) : label;
}

const alternativesIn = (text: string): string[] => text.replace(/\|+$/, '').split('|');

export function regexTest({ line, start, end, text }: TregexToken, use: Use): Tregex.TextTest {
  const source = text.slice(1, -1);
  if (source === '.*' || source === '^.*$') return { kind: 'any' };
  for (const [kind, form] of use === 'node' ? plainForms : []) {
    const plain = form.exec(source)?.slice(1).join('');
    const names = plain && (plain.length === 1 ? [plain] : alternativesIn(plain.replaceAll('\\', '')));
    if (names && names.length <= MOST_PLAIN) return { kind, names };
  }
  return { kind: 'regex', regex: javaRegex({ line, start: start + 1, end: end - 1 }), source };
}

/** In a chain or a long list, Tregex takes signs as those of a regular expression. Where it would fail, they are plain. */
export function namesTest({ line, text }: TregexToken, use: Use): Tregex.TextTest {
  const names = alternativesIn(text);
  if ((use === 'node' && names.length <= MOST_PLAIN) || !/[*+^\\{]|\|$/.test(text)) return { kind: 'names', names };
  const source = `^(?:${text})$`;
  try {
    return {
      kind: 'regex',
      regex: javaRegex({ line: { ...line, text: source }, start: 0, end: source.length }),
      source,
    };
  } catch (error) {
    if (error instanceof XbarError) return { kind: 'names', names };
    throw error;
  }
}

function fits(test: Tregex.TextTest, label: string): boolean {
  switch (test.kind) {
    case 'any':
      return true;
    case 'names':
      return test.names.includes(label);
    case 'prefixes':
      return test.names.some((name) => label.startsWith(name));
    case 'namesInAnyCase':
      return test.names.some((name) => name.length === label.length && name.toUpperCase() === label.toUpperCase());
    case 'regex':
      return test.regex.test(label);
  }
}

export function queryTest(test: Tregex.LabelTest): LabelTest {
  const { kind, negated, basic } = test;
  return {
    key: JSON.stringify([kind, negated, basic, 'names' in test ? test.names : 'source' in test && test.source]),
    passes: (label, isWord) => fits(test, labelAsRead(label, isWord, basic)) !== negated,
  };
}
