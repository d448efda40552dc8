// The lexical rules of one language (.lrules), as facts for prolog/formalisms/junction/synthesis.pl.
import { type Callable, type Term, atom, atoms, list, term } from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { type DataLine, dataLinesOf, definitionOf, lowered, textsOf, unknown, wholeLine } from './data-lines.js';
import type { Lexicon } from './lexicon.js';
import type { Token } from '../statements/read-statement.js';

/** What prolog/formalisms/junction/units.pl calls the parts of a unit. */
const parts = new Set(
  'content subject object recipient attribute place fronted phrases adverbs adjectives amount owner relatives first second each'.split(
    ' ',
  ),
);
const declarations = ['code', 'spaces', 'group', 'beginnings', 'spell'];

const isDeclaration = ({ first }: DataLine): boolean => declarations.includes(first.text.toLowerCase());

export class LexicalRules {
  /** A short name for the language. */
  readonly code: string | undefined;
  readonly spaced: boolean;
  readonly facts: readonly Callable[];
  private readonly groups = new Map<string, string[]>();
  private readonly beginnings = new Map<string, string[]>();
  private readonly names: ReadonlySet<string>;

  /** The rules of an earlier source are tried first. */
  constructor(
    private readonly language: string,
    sources: readonly Source[],
    private readonly lexicon: Lexicon,
  ) {
    const lines = sources.flatMap((source) => [...dataLinesOf(source)]);
    const declared = (name: string): DataLine[] => lines.filter(({ first }) => first.text.toLowerCase() === name);
    const rules = lines.filter((data) => !isDeclaration(data));
    this.code = declared('code')[0]?.left[0]?.text.toLowerCase();
    this.spaced = declared('spaces')[0]?.left[0]?.text.toLowerCase() !== 'no';
    this.names = new Set(lowered(rules.map(({ first }) => first)));
    for (const data of declared('group').reverse()) this.groups.set(...namedList(data, 'group number = pl sg'));
    for (const data of declared('beginnings').reverse())
      this.beginnings.set(...namedList(data, 'beginnings vowel = a e i'));
    this.facts = [
      ...[...this.groups.values()].map((values) => term('group', language, atoms(values))),
      ...declared('spell').flatMap((data) => this.spellings(data)),
      ...rules.map((data) => this.rule(data)),
    ];
  }

  private spellings(data: DataLine): Callable[] {
    const example = 'spell de el = del';
    const [replacement] = definitionOf(data, example);
    const [word, next, another] = data.left;
    if (!word || !next || another)
      throw inputError('a spelling rule has two words before =', `Write it as: ${example}`, wholeLine(data));
    const name = /^<(.*)>$/.exec(next.text)?.[1]?.toLowerCase();
    const beginnings = name === undefined ? undefined : this.beginnings.get(name);
    if (name !== undefined && !beginnings) throw unknown('list of beginnings', next, this.beginnings.keys(), name);
    const context = beginnings ? term('beginning', atoms(beginnings)) : term('word', next.text);
    return [term('spelling', word.text, this.language, context, atoms(textsOf(replacement)))];
  }

  private rule(data: DataLine): Callable {
    const name = data.first.text.toLowerCase();
    if (!data.right)
      throw inputError(
        'this line has no =',
        'A rule is a name, conditions, = and what is said: noun pl = <word> s',
        wholeLine(data),
      );
    if (parts.has(name) || ['word', 'tail'].includes(name))
      throw inputError(`${name} is a part of a unit`, 'Give the rule another name.', data.first);
    const conditions = data.left.map((token) => conditionOf(token.text.toLowerCase(), token));
    return term(
      'lexical_rule',
      name,
      this.language,
      list(conditions),
      list(data.right.map((token) => this.item(token))),
    );
  }

  private item(token: Token): Term {
    if (!/[<>]/.test(token.text)) return term('text', token.text);
    const [name, ...passed] = /^<(.*)>$/.exec(token.text)?.[1]?.toLowerCase().trim().split(/\s+/) ?? [];
    if (!name)
      throw inputError(
        'these angle brackets are not a call',
        'Write it as <subject nom>, with spaces round it.',
        token,
      );
    return term('call', this.target(name, token), list(passed.map((text) => this.setting(text, token))));
  }

  private target(name: string, token: Token): Term {
    if (name === 'word' || name === 'tail') return atom(name);
    if (parts.has(name)) return term('part', name);
    if (this.names.has(name)) return term('rule', name);
    if (!name.startsWith(':')) throw unknown('rule or part', token, [...this.names, ...parts], name);
    if (this.lexicon.lexemes.has(name.slice(1))) return term('entry', name.slice(1));
    throw unknown(`entry in the ${this.language} lexicon for`, token, this.lexicon.lexemes.keys(), name.slice(1));
  }

  private setting(text: string, token: Token): Term {
    if (text === '...') return atom('given');
    if (!text.startsWith('@'))
      return term('set', text, atoms([...this.groups.values()].find((values) => values.includes(text)) ?? []));
    const [name = '', part] = text.slice(1).split('.').reverse();
    const values = this.groups.get(name);
    if (!values) throw unknown('group', token, this.groups.keys(), name);
    if (part !== undefined && !parts.has(part)) throw unknown('part', token, parts, part);
    return term('copy', part === undefined ? 'self' : term('part', part), atoms(values));
  }
}

function namedList(data: DataLine, example: string): [string, string[]] {
  const [values] = definitionOf(data, example);
  const [name] = lowered(data.left);
  if (name) return [name, lowered(values)];
  throw inputError('a name must come before =', `Write it as: ${example}`, wholeLine(data));
}

function conditionOf(text: string, token: Token): Term {
  if (text.includes('|')) return term('any', list(text.split('|').map((one) => conditionOf(one, token))));
  if (text.startsWith('!')) return term('no', conditionOf(text.slice(1), token));
  const [name = '', ...path] = text.split('.');
  if (path.length === 0) return term(parts.has(name) ? 'part' : 'feature', name);
  if (!parts.has(name)) throw unknown('part', token, parts, name);
  return term('in', name, conditionOf(path.join('.'), token));
}
