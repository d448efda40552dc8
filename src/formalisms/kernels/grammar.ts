// Puts string files and dictionary files together into one checked grammar.
import { inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';
import { Dictionary } from './dictionary.js';
import { type Aliases, type ClassSymbol, type Field, type Statement } from './notation.js';
import { fault, isConstant, operandsOf, readSymbol, readWeight, statementsOf } from './notation.js';
import { OpenClasses } from './open-classes.js';
import { readLexiconRules } from './read-lexicon-rules.js';
import { type GrammarString, readString } from './read-string.js';
import { type Lexeme, readExtraForm, readParadigm, readWords } from './read-words.js';

/** What a word such as "his" may stand for: the nearest earlier phrases that fit the antecedents. */
export interface ReferenceRule {
  readonly symbol: ClassSymbol;
  readonly antecedents: readonly ClassSymbol[];
}

/** The readings that are given unless more are asked for. */
export interface Likely {
  readonly most: number;
  /** By how much one may outweigh the lightest. */
  readonly margin: number;
}

export interface Grammar {
  /** The monitor comes first. */
  readonly strings: readonly GrammarString[];
  /** The members of each named list. */
  readonly lists: ReadonlyMap<string, readonly Field[]>;
  /** The strings that are taken off every i-list. */
  readonly omitted: ReadonlySet<GrammarString>;
  /** Absent if every reading is given. */
  readonly likely: Likely | undefined;
  /** The symbols of all requirements. */
  readonly required: readonly ClassSymbol[];
  readonly references: readonly ReferenceRule[];
  readonly dictionary: Dictionary;
  /** The words, in quotes, that strings name. */
  readonly constants: ReadonlySet<string>;
}

const keywords = ['string', 'monitor', 'list', 'symbol', 'refer', 'inflect', 'form', 'lexicon', 'omit', 'likely'];

/** A line of words may have any class, even one that is spelt like a keyword. */
function keywordOf({ head: [first, second] }: Statement): string | undefined {
  return keywords.includes(first.text) && second?.text !== ':' ? first.text : undefined;
}

/** The last such statement holds. */
function readLikely(statement: Statement | undefined): Likely | undefined {
  if (!statement) return undefined;
  const [most, within, margin, more] = operandsOf(statement);
  if (most?.text === 'all' && !within) return undefined;
  if (!most || !/^[1-9]\d*$/.test(most.text) || within?.text !== 'within' || !margin || more)
    throw fault(statement.head[0], 'this statement cannot be read', 'Write "likely 5 within 2" or "likely all".');
  return { most: Number(most.text), margin: readWeight(margin) };
}

/** A name stands for the strings that have it, or for those of the file that has it. */
function readOmitted(statement: Statement, strings: readonly GrammarString[]): GrammarString[] {
  const namesOf = ({ name }: GrammarString): string[] => [name.text, name.at.line.file.replace(/^.*[/\\]/, '')];
  return operandsOf(statement).flatMap((field) => {
    const named = strings.filter((string) => namesOf(string).includes(field.text));
    if (named.length > 0) return named;
    const hint = didYouMean(field.text, strings.flatMap(namesOf)) ?? 'Name a string, or a file of strings.';
    throw fault(field, `there is no string ${field.text} to omit`, hint);
  });
}

/** Later statements add their lines to the first. */
function readOpenClasses(statements: readonly Statement[], aliases: Aliases): OpenClasses | undefined {
  const names = statements.map(({ head: [keyword, name, more] }) => {
    if (name && !more) return name;
    throw fault(more ?? keyword, 'this statement cannot be read', 'Write "lexicon english", and indent its lines.');
  });
  const [first] = names;
  const other = names.find(({ text }) => text !== first?.text);
  if (other) throw fault(other, 'this is a second lexicon', `Keep to ${first?.text}.`);
  const rules = statements.flatMap((statement) => readLexiconRules(statement, aliases));
  return first && new OpenClasses(first, rules);
}

function requiredSymbols(lexemes: readonly Lexeme[], open: OpenClasses | undefined): ClassSymbol[] {
  const effects = (open?.rules ?? []).map(({ effect }) => effect);
  const pairs = [
    ...new Set(lexemes.flatMap(({ requirements }) => requirements)),
    ...effects.flatMap((effect) => (effect.kind === 'requirement' ? effect.requirement : [])),
  ];
  return [
    ...pairs.flatMap(({ subject, object }) => [subject, ...object]),
    ...effects.flatMap((effect) => (effect.kind === 'subject' ? effect.symbol : [])),
  ];
}

function readAliases(statements: readonly Statement[]): Aliases {
  const aliases = new Map<string, ClassSymbol>();
  for (const statement of statements) {
    const [name, symbol, more] = operandsOf(statement);
    if (!name || !symbol || more)
      throw fault(more ?? statement.head[0], 'this symbol cannot be read', 'Write, for example: symbol NP N|x');
    aliases.set(name.text, readSymbol(symbol, aliases));
  }
  return aliases;
}

function readLists(statements: readonly Statement[]): Map<string, Field[]> {
  const lists = new Map<string, Field[]>();
  for (const statement of statements) {
    const [name, ...members] = operandsOf(statement);
    if (!name) throw fault(statement.head[0], 'this list has no name', 'Write: list NAME STRING STRING');
    lists.set(name.text, [...(lists.get(name.text) ?? []), ...members]);
  }
  return lists;
}

function readReference(statement: Statement, aliases: Aliases): ReferenceRule {
  const [symbol, arrow, ...antecedents] = operandsOf(statement);
  if (!symbol || arrow?.text !== '>' || antecedents.length === 0)
    throw fault(statement.head[0], 'this reference cannot be read', 'Write, for example: refer Q[both] > N N');
  return { symbol: readSymbol(symbol, aliases), antecedents: antecedents.map((each) => readSymbol(each, aliases)) };
}

function checkLists({ strings, lists }: Grammar): void {
  const names = new Set([...strings.map(({ name }) => name.text), ...lists.keys()]);
  const used = [...strings.flatMap(({ slots }) => slots.flatMap(({ iList }) => iList)), ...[...lists.values()].flat()];
  const unknown = used.find(({ text }) => !names.has(text));
  if (!unknown) return;
  const hint = didYouMean(unknown.text, names) ?? 'Define it, or take it off the list.';
  throw fault(unknown, `there is no string or list ${unknown.text}`, hint);
}

/** A misspelt class would otherwise only make sentences fail. */
function checkClasses({ strings, dictionary, required }: Grammar, lexemes: readonly Lexeme[], aliases: Aliases): void {
  const symbols = strings.flatMap(({ slots }) => slots.map(({ symbol }) => symbol));
  const matched = new Set(symbols.flatMap(({ classes }) => classes));
  const stray = lexemes.find(({ className }) => !matched.has(className));
  if (stray) {
    const hint = didYouMean(stray.className, matched) ?? 'Give the word another class, or add a string for this one.';
    throw fault(stray.field, `no string takes ${stray.base}, which has the class ${stray.className}`, hint);
  }
  const made = new Set([...dictionary.classes(), ...strings.flatMap(({ carrier }) => carrier?.className ?? [])]);
  for (const { classes, at } of [...symbols, ...required]) {
    if (classes.some((name) => isConstant(name) || made.has(name))) continue;
    const hint =
      didYouMean(classes[0] ?? '', [...made, ...aliases.keys()]) ?? 'Add one. A constant word goes in quotes.';
    throw inputError(`no word or carrier has the class ${classes.join('|')}`, hint, at);
  }
}

export const hasMonitor = (source: Source): boolean =>
  statementsOf(source).some(({ head }) => head[0].text === 'monitor');

export function loadGrammar(sources: readonly Source[]): Grammar {
  const statements = sources.flatMap(statementsOf);
  const all = (keyword: string): Statement[] => statements.filter((each) => keywordOf(each) === keyword);
  const aliases = readAliases(all('symbol'));
  const lexemes = statements
    .filter((statement) => !keywordOf(statement))
    .flatMap((statement) => {
      const [first] = statement.head;
      const hint = operandsOf(statement).some(({ text }) => text === ':')
        ? undefined
        : didYouMean(first.text, keywords);
      if (hint) throw fault(first, `no statement begins with ${first.text}`, hint);
      return readWords(statement, aliases);
    });
  const [monitor, second] = all('monitor').map((statement) => readString(statement, aliases));
  if (!monitor) throw inputError('the grammar has no monitor string', 'Add one, such as: monitor 30 "." {20} S "."');
  if (second) throw fault(second.name, 'this is a second monitor string', 'Keep one of them.');
  const strings = [monitor, ...all('string').map((statement) => readString(statement, aliases))];
  const paradigms = all('inflect').map((statement) => readParadigm(statement, aliases));
  const classes = strings.flatMap(({ slots }) => slots.flatMap(({ symbol }) => symbol.classes));
  const open = readOpenClasses(all('lexicon'), aliases);
  const grammar: Grammar = {
    strings,
    lists: readLists(all('list')),
    omitted: new Set(all('omit').flatMap((statement) => readOmitted(statement, strings))),
    likely: all('likely').map(readLikely).at(-1),
    required: requiredSymbols(lexemes, open),
    references: all('refer').map((statement) => readReference(statement, aliases)),
    dictionary: new Dictionary(lexemes, paradigms, all('form').map(readExtraForm), open),
    constants: new Set(classes.filter(isConstant)),
  };
  checkLists(grammar);
  checkClasses(grammar, lexemes, aliases);
  return grammar;
}
