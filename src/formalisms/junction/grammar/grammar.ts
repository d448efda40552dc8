// The English vocabulary, the transfers and the target languages together, and the Prolog facts that they make.
import { type Module, factsModule } from '../../../engine/modules.js';
import { type Callable, atoms, list, term } from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import { type Source, extensionOf } from '../../../text/source.js';
import { didYouMean, listed } from '../../../text/wording.js';
import { Handles } from '../../common.js';
import type { Grammar as Handle } from '../types.js';
import { unknown } from './data-lines.js';
import { type EnglishEntry, readEnglish, wordClasses } from './english.js';
import { LexicalRules } from './lexical-rules.js';
import { type Cells, Lexicon } from './lexicon.js';
import type { Leaf } from '../statements/statement.js';
import { type Transfer, readTransfers } from './transfers.js';

export const grammarExtensions = ['words', 'transfers', 'lexicon', 'lrules'];

export interface Language {
  readonly name: string;
  readonly lexicon: Lexicon;
  readonly rules: LexicalRules;
}

export interface Grammar {
  readonly english: readonly EnglishEntry[];
  readonly transfers: readonly Transfer[];
  readonly languages: readonly Language[];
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
  const languages = [...names].map((name): Language => {
    const own = (extension: string): Source[] =>
      withExtension(extension).filter((source) => languageOf(source) === name);
    const lexicon = new Lexicon();
    for (const source of own('lexicon')) lexicon.read(source);
    return { name, lexicon, rules: new LexicalRules(name, own('lrules').reverse(), lexicon) };
  });
  const transfers = withExtension('transfers').flatMap(readTransfers);
  for (const token of transfers.flatMap((transfer) => transfer.languages))
    if (!languages.some((language) => isCalled(language, token.text))) throw unknown('language', token, names);
  return { english: withExtension('words').flatMap(readEnglish), transfers, languages };
}

/** The first entry of each sememe. Its place here is the sememe's index. */
function sememesOf({ english }: Grammar): EnglishEntry[] {
  const meaningful = english.filter(({ wordClass }) => wordClasses.get(wordClass)?.node ?? wordClass === 'conjunction');
  return meaningful.filter((entry) => meaningful.find(({ sememe }) => sememe === entry.sememe) === entry);
}

/** For random statements. The heads that trigger a transfer come many times over, so that transfers are tried. */
export function terminalsOf(grammar: Grammar): Leaf[] {
  const words = sememesOf(grammar).flatMap(({ wordClass, sememe }): Leaf[] => {
    const label = wordClasses.get(wordClass)?.node;
    return label ? [{ label, sememe, features: [] }] : [];
  });
  const triggers = grammar.transfers.flatMap(({ leaves }) => leaves.filter(({ sememe }) => sememe));
  return [...words, ...triggers.flatMap((leaf) => Array<Leaf>(8).fill(leaf))];
}

export function factsOf(grammar: Grammar, language: Language): Module {
  const paradigms = new Map<Cells, string>();
  const paradigmOf = (cells: Cells): string => {
    if (!paradigms.has(cells)) paradigms.set(cells, `p${paradigms.size}`);
    return paradigms.get(cells) ?? '';
  };
  const facts: Callable[] = [
    ...language.rules.facts,
    ...[...language.lexicon.lexemes].map(([sememe, { features, cells, forms, tail }]) =>
      term('lexeme', sememe, language.name, atoms(features), paradigmOf(cells), list(forms.map(atoms)), atoms(tail)),
    ),
    ...grammar.transfers.flatMap(({ languages: named, pattern, commands }, index) =>
      named.length === 0 || named.some(({ text }) => isCalled(language, text))
        ? [term('transfer', index, language.name, pattern, list(commands))]
        : [],
    ),
  ];
  const cells = [...paradigms].flatMap(([each, name]) =>
    each.map((cell, index) => term('cell', name, index + 1, atoms(cell))),
  );
  const sememes = sememesOf(grammar).map(({ sememe, wordClass, features }, index) =>
    term('sememe', sememe, index + 1, atoms([wordClass, ...features])),
  );
  const exports = ['sememe/3', 'lexeme/6', 'cell/3', 'group/2', 'lexical_rule/4', 'spelling/4', 'transfer/4'];
  return factsModule('junction_facts', exports, [...facts, ...cells, ...sememes]);
}
