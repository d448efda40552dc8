// The English vocabulary, the transfers and the target languages together, and the Prolog facts that they make.
import { type Module, factsModule } from '../../../engine/modules.js';
import { list, term } from '../../../engine/term.js';
import { type Diagnostic, inputError, warning } from '../../../text/errors.js';
import { type Source, extensionOf } from '../../../text/source.js';
import { didYouMean, likelyMeant, listed } from '../../../text/wording.js';
import { Handles } from '../../common.js';
import type { Grammar as Handle } from '../types.js';
import { unknown } from './data-lines.js';
import { wordClasses } from './english.js';
import { LexicalRules } from './lexical-rules.js';
import { Lexicon } from './lexicon.js';
import type { Leaf } from '../statements/statement.js';
import { type Table, fixedColumns, isTable, readTable, tableExtensions } from './table.js';
import { type Transfer, readTransfers } from './transfers.js';
import { type Vocabulary, vocabularyOf } from './vocabulary.js';

export const grammarExtensions = ['words', 'transfers', 'lexicon', 'lrules', ...tableExtensions];

export interface Language {
  readonly name: string;
  readonly lexicon: Lexicon;
  readonly rules: LexicalRules;
}

export interface Grammar extends Vocabulary {
  readonly transfers: readonly Transfer[];
  readonly languages: readonly Language[];
  readonly warnings: readonly Diagnostic[];
}

/** A file belongs to the language that it is named after. */
const languageOf = ({ name }: Source): string => name.replace(/^.*[\\/]|\.[^.]*$/g, '').toLowerCase();

const isCalled = ({ name, rules }: Language, given: string): boolean =>
  [name, rules.code].includes(given.toLowerCase());

export const grammars = new Handles<Handle, Grammar>('junction');

/** The place among a grammar's languages of the one with this name or code. */
export function languageNamed(grammar: Handle, given: string): number {
  const { languages } = grammars.get(grammar);
  const place = languages.findIndex((language) => isCalled(language, given));
  if (place >= 0) return place;
  const names = languages.map(({ name }) => name);
  throw inputError(`there is no language ${given}`, didYouMean(given, names) ?? `Give ${listed(names, 'or')}.`);
}

/** A heading that looks like a slip is an error, as its cells would be lost. */
function strayColumns({ headings }: Table, languages: readonly Language[]): Diagnostic[] {
  const known = [...languages.map(({ name }) => name), ...fixedColumns];
  return headings
    .filter(({ text }) => !known.includes(text))
    .map((heading) => {
      const meant = languages.find((one) => isCalled(one, heading.text))?.name ?? likelyMeant(heading.text, known);
      if (meant) throw inputError(`there is no column ${heading.text}`, `Did you mean ${meant}?`, heading);
      const hint = `Head it notes, or add ${heading.text}.lrules if it is a language.`;
      return warning(`the column ${heading.text} is ignored`, hint, heading);
    });
}

/** A later source overrides an earlier one. */
export function loadGrammar(sources: readonly Source[]): Grammar {
  const withExtension = (extension: string): Source[] => sources.filter(({ name }) => extensionOf(name) === extension);
  const names = new Set(withExtension('lrules').map(languageOf));
  const stray = withExtension('lexicon').find((source) => !names.has(languageOf(source)));
  if (stray)
    throw inputError(
      `${stray.name} belongs to no language`,
      `Name it after one, such as spanish.lexicon, or add ${languageOf(stray)}.lrules.`,
    );
  const tables = new Map(sources.filter(isTable).map((source) => [source, readTable(source)]));
  const vocabulary = vocabularyOf(withExtension('words'), [...tables.values()]);
  const languages = [...names].map((name): Language => {
    const isOwn = (source: Source, extension: string): boolean =>
      extensionOf(source.name) === extension && languageOf(source) === name;
    const lexicon = new Lexicon(name);
    for (const source of sources) {
      if (isOwn(source, 'lexicon')) lexicon.read(source);
      for (const row of tables.get(source)?.rows ?? []) {
        const [sense, cell] = [vocabulary.senses.get(row), row.cells.get(name)];
        if (sense && cell) lexicon.addCell(sense.sememe, sense.wordClass, cell);
      }
    }
    for (const { sememe, features } of vocabulary.sememes) {
      const general = features.find((feature) => feature.startsWith('else:'));
      if (general) lexicon.fallBack(sememe, general.slice('else:'.length));
    }
    const rules = new LexicalRules(name, sources.filter((source) => isOwn(source, 'lrules')).reverse(), lexicon);
    lexicon.knownFeatures = rules.features;
    return { name, lexicon, rules };
  });
  const warnings = [...tables.values()].flatMap((table) => strayColumns(table, languages));
  const transfers = withExtension('transfers').flatMap(readTransfers);
  for (const token of transfers.flatMap((transfer) => transfer.languages))
    if (!languages.some((language) => isCalled(language, token.text))) throw unknown('language', token, names);
  return { ...vocabulary, transfers, languages, warnings };
}

/** Inflects the rows of these files now, so that a mistake in one does not wait for its word to be used. */
export function checkRows({ senses, languages }: Grammar, files: readonly Source[]): void {
  for (const [{ line }, { sememe }] of senses)
    if (files.some(({ name }) => name === line.file)) for (const { lexicon } of languages) lexicon.get(sememe);
}

/** For random statements. The heads that trigger a transfer come many times over, so that transfers are tried. */
export function terminalsOf({ sememes, transfers }: Grammar): Leaf[] {
  const words = sememes.flatMap(({ wordClass, sememe }): Leaf[] => {
    const label = wordClasses.get(wordClass)?.node;
    return label ? [{ label, sememe, features: [] }] : [];
  });
  const triggers = transfers.flatMap(({ leaves }) => leaves.filter(({ sememe }) => sememe));
  return [...words, ...triggers.flatMap((leaf) => Array<Leaf>(Math.ceil(words.length / 15)).fill(leaf))];
}

export function factsOf(grammar: Grammar, language: Language): Module {
  const transfers = grammar.transfers.flatMap(({ languages: named, pattern, commands }, index) =>
    named.length === 0 || named.some(({ text }) => isCalled(language, text))
      ? [term('transfer', index, language.name, pattern, list(commands))]
      : [],
  );
  const exports = ['group/2', 'exact/1', 'active/1', 'unsaid/1', 'lexical_rule/3', 'spelling/3', 'transfer/4'];
  return factsModule('junction_facts', exports, [...language.rules.facts, ...transfers]);
}
