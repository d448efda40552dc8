// Reads a `lexicon` statement: how the features of a packaged lexicon's words become classes and requirements.
import { type Aliases, type ClassSymbol, type Field, type Row, type Statement } from './notation.js';
import { fault, readSymbol, withoutWeight } from './notation.js';
import { type ClassMark, type Requirement, SAME, readClassMark, readRequirement } from './read-words.js';

export type Effect =
  | { readonly kind: 'entry'; readonly classMarks: readonly ClassMark[]; readonly weight: number }
  | { readonly kind: 'marks'; readonly added: ClassMark; readonly weight: number }
  | { readonly kind: 'requirement'; readonly requirement: Requirement }
  | { readonly kind: 'subject'; readonly symbol: ClassSymbol };

export interface LexiconRule {
  /** The names of the lexicon's nodes. */
  readonly names: readonly string[];
  /** Features as the lexicon writes them. A word needs one of each list. */
  readonly has: readonly (readonly string[])[];
  readonly lacks: readonly string[];
  readonly effect: Effect;
  readonly field: Field;
}

function readEffect(first: Field, fields: readonly Field[], aliases: Aliases): Effect {
  if (fields.some(({ text }) => text === '>'))
    return { kind: 'requirement', requirement: readRequirement(fields, first, aliases) };
  const [keyword, symbol] = fields;
  if (keyword?.text === 'subject' && symbol) return { kind: 'subject', symbol: readSymbol(symbol, aliases) };
  const [rest, weight] = withoutWeight(fields);
  const classMarks = rest.map(readClassMark);
  const [added] = classMarks;
  if (!added) throw fault(first, 'this line gives the words nothing', 'Write, for example: n[+mass] N[third]');
  return added.className === SAME ? { kind: 'marks', added, weight } : { kind: 'entry', classMarks, weight };
}

/** `class=act|event` is either of two features. */
function choicesOf(test: string): string[] {
  const values = test.indexOf('=') + 1;
  return test
    .slice(values)
    .split('|')
    .map((value) => test.slice(0, values) + value);
}

function readRule([first, ...fields]: Row, aliases: Aliases): LexiconRule {
  const [, names, features = ''] = /^([\w|]+)(?:\[(.*)\])?$/.exec(first.text) ?? [];
  if (names === undefined)
    throw fault(first, `${first.text} describes no words of a lexicon`, 'Write, for example: n[+count !+mass]');
  const tests = features.split(/[\s,]+/).filter(Boolean);
  return {
    names: names.split('|'),
    has: tests.filter((test) => !test.startsWith('!')).map(choicesOf),
    lacks: tests.filter((test) => test.startsWith('!')).flatMap((test) => choicesOf(test.slice(1))),
    effect: readEffect(first, fields, aliases),
    field: first,
  };
}

export const readLexiconRules = ({ body }: Statement, aliases: Aliases): LexiconRule[] =>
  body.map((row) => readRule(row, aliases));
