// The lexical rules of one language (.lrules), as facts for prolog/formalisms/junction/synthesis.pl.
import { type Callable, type Term, atom, atoms, list, term } from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import type { Source } from '../../../text/source.js';
import { type DataLine, dataLinesOf, definitionOf, lowered, textsOf, unknown, wholeLine } from './data-lines.js';
import type { Lexicon } from './lexicon.js';
import type { Token } from '../statements/read-statement.js';

/** What prolog/formalisms/junction/units.pl calls its units, and their parts. */
const units = ['sentence', 'comment', 'clause', 'noun', 'phrase', 'ad', 'coordination'];
const reservedParts = new Set(
  'content subject object recipient attribute place fronted phrases adverbs adjectives amount owner relatives first second each'.split(
    ' ',
  ),
);
/** A file may have a rule or a feature with one of these names, which then keeps its meaning there. */
const openParts = ['infinitive', 'subclauses', 'setting', 'degree'];
const parts = new Set([...reservedParts, ...openParts]);

/** A language whose rules ignore one of these cannot say it, and must not say the sentence without it. */
const meaningful = [
  ...openParts,
  ...'ask imp inf perf prog habit cond passive wish more most less as self no tough'.split(' '),
];

const declarations = ['code', 'spaces', 'group', 'beginnings', 'spell'];

const nameOf = ({ first }: DataLine): string => first.text.toLowerCase();
const isDeclaration = (data: DataLine): boolean =>
  declarations.includes(nameOf(data)) ||
  (['active', 'exact', 'ignore', 'public'].includes(nameOf(data)) && !data.right);

/** The names in its conditions and calls. */
function namesIn({ left, right = [] }: DataLine): string[] {
  const texts = lowered([...left, ...right.filter(({ text }) => text.startsWith('<'))]);
  return texts.flatMap((text) => text.split(/[\s<>|!.@]+/)).map((name) => name.replace(/(?<=.):.*/, ''));
}

/** The names in the rules that can be used: a rule without conditions hides the later ones of its name. */
function namesInUse(rules: readonly DataLine[]): Set<string> {
  const usable = new Map<string, DataLine[]>();
  for (const rule of rules) {
    const earlier = usable.get(nameOf(rule)) ?? [];
    if (earlier.at(-1)?.left.length !== 0) usable.set(nameOf(rule), [...earlier, rule]);
  }
  const names = new Set(units);
  for (const name of names) for (const used of usable.get(name)?.flatMap(namesIn) ?? []) names.add(used);
  return names;
}

/** A file's own helper keeps apart from a rule of that name in a file that does not list it as public. */
function withOwnNames(files: readonly (readonly DataLine[])[]): DataLine[] {
  const isPublicLine = (data: DataLine): boolean => nameOf(data) === 'public' && isDeclaration(data);
  const listing = files.filter((lines) => lines.some(isPublicLine)).flat();
  const shared = new Set([...units, ...listing.filter(isPublicLine).flatMap(({ left }) => lowered(left))]);
  const unshared = new Set(listing.filter((data) => !isDeclaration(data) && !shared.has(nameOf(data))).map(nameOf));
  const calleeOf = ({ text }: Token): string => /^<\s*([^\s>]+)/.exec(text)?.[1]?.toLowerCase() ?? '';
  return files.flatMap((lines, index) => {
    if (lines.some(isPublicLine)) return lines;
    const called = new Set(lines.flatMap(({ right = [] }) => right.map(calleeOf)));
    const own = new Set(lines.map(nameOf).filter((name) => unshared.has(name) && called.has(name)));
    const renamed = (token: Token, name: string): Token =>
      own.has(name) ? { ...token, text: token.text.replace(/[^\s<>]+/, `$&#${index + 1}`) } : token;
    return lines.map((data) => ({
      ...data,
      first: renamed(data.first, nameOf(data)),
      right: data.right?.map((token) => renamed(token, calleeOf(token))),
    }));
  });
}

export class LexicalRules {
  /** A short name for the language. */
  readonly code: string | undefined;
  readonly spaced: boolean;
  readonly facts: readonly Callable[];
  /** Every name that the rules and the lexicon's cells look at. */
  readonly features: ReadonlySet<string>;
  private readonly groups = new Map<string, string[]>();
  private readonly beginnings = new Map<string, string[]>();
  private readonly names: ReadonlySet<string>;
  /** As `FILE NAME`. */
  private readonly defined: ReadonlySet<string>;

  /** The rules of an earlier source are tried first. */
  constructor(
    private readonly language: string,
    sources: readonly Source[],
    private readonly lexicon: Lexicon,
  ) {
    const lines = withOwnNames(sources.map((source) => [...dataLinesOf(source)]));
    const declared = (name: string): DataLine[] => lines.filter((data) => nameOf(data) === name && isDeclaration(data));
    const rules = lines.filter((data) => !isDeclaration(data));
    this.code = declared('code')[0]?.left[0]?.text.toLowerCase();
    this.spaced = declared('spaces')[0]?.left[0]?.text.toLowerCase() !== 'no';
    this.names = new Set(rules.map(nameOf));
    this.defined = new Set(rules.map((data) => `${data.line.file} ${nameOf(data)}`));
    for (const data of declared('group').reverse()) this.groups.set(...namedList(data, 'group number = pl sg'));
    for (const data of declared('beginnings').reverse())
      this.beginnings.set(...namedList(data, 'beginnings vowel = a e i'));
    const inflecting = lexicon.inflection.features;
    const grouped = [...this.groups.values()].flat();
    this.features = new Set([...rules.flatMap(namesIn), ...grouped, ...inflecting, 'negative']);
    const listedBy = (name: string): string[] => declared(name).flatMap(({ left }) => lowered(left));
    const heeded = new Set([...namesInUse(rules), ...inflecting, ...listedBy('ignore')]);
    this.facts = [
      ...[...this.groups].map(([name, values]) => term('group', name, atoms(values))),
      term('active', atoms(listedBy('active'))),
      term('exact', atoms(listedBy('exact'))),
      term('unsaid', atoms(meaningful.filter((name) => !heeded.has(name)))),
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
    return [term('spelling', word.text, context, atoms(textsOf(replacement)))];
  }

  private rule(data: DataLine): Callable {
    const name = nameOf(data);
    if (!data.right)
      throw inputError(
        'this line has no =',
        'A rule is a name, conditions, = and what is said: noun pl = <word> s',
        wholeLine(data),
      );
    if (reservedParts.has(name) || ['word', 'tail'].includes(name))
      throw inputError(`${name} is a part of a unit`, 'Give the rule another name.', data.first);
    const conditions = data.left.map((token) => conditionOf(token.text.toLowerCase(), token));
    return term('lexical_rule', name, list(conditions), list(data.right.map((token) => this.item(token))));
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
    if (name === 'word') return atom(name);
    if (name === 'tail') return term('piece', 'self', name);
    if (parts.has(name) && !this.defined.has(`${token.line.file} ${name}`)) return term('part', name);
    if (this.names.has(name)) return term('rule', name);
    const [, part, piece] = /^(\w*)\.(.+)$/.exec(name) ?? [];
    if (piece && (!part || parts.has(part))) return term('piece', part ? term('part', part) : 'self', piece);
    if (!name.startsWith(':')) throw unknown('rule or part', token, [...this.names, ...parts], name);
    if (this.lexicon.has(name.slice(1))) return term('entry', name.slice(1));
    throw unknown(`entry in the ${this.language} lexicon for`, token, this.lexicon.sememes, name.slice(1));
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
  if (openParts.includes(text)) return term('any', list([term('part', name), term('feature', name)]));
  if (path.length === 0) return term(parts.has(name) ? 'part' : 'feature', name);
  if (!parts.has(name)) throw unknown('part', token, parts, name);
  return term('in', name, conditionOf(path.join('.'), token));
}
