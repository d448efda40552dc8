// A whole grammar, checked against Petrick's class.
import { type Diagnostic, inputError, warning } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { didYouMean, listed } from '../../text/wording.js';
import { BOUNDARY, COMP, type PhraseRule, START, STRETCH, checkBase, readPhraseRule } from './base.js';
import { type Expression, itemsOf, nameOf, readBlocks } from './expressions.js';
import { type Spelling, readSpellings } from './spelling.js';
import { type Transformation, equalTerms, isBoundary, isStretch, readCases } from './transformation.js';
import { type Variant, textsOf, variantsOf } from './variants.js';

export interface Rule extends Pick<Transformation, 'name' | 'binary' | 'optional' | 'repeated'> {
  /** One for each index. */
  readonly cases: readonly Transformation[];
  readonly variants: readonly Variant[];
}

export interface Grammar {
  readonly base: readonly PhraseRule[];
  readonly givenAuxiliary: readonly PhraseRule[];
  /** In order, so the singulary ones come first. */
  readonly rules: readonly Rule[];
  readonly categories: ReadonlySet<string>;
  /** The terminals of the base, and what transformations bring in. */
  readonly morphemes: ReadonlySet<string>;
  /** The morphemes, and the words that they spell. */
  readonly words: ReadonlySet<string>;
  /** Those of more morphemes come first. */
  readonly spellings: readonly Spelling[];
  readonly termTable: ReadonlyMap<string, string>;
  readonly warnings: readonly Diagnostic[];
}

function checkChange(rule: Transformation, categories: ReadonlySet<string>): void {
  const { name, index, change } = rule;
  for (const [place, pieces] of change.entries()) {
    if (isStretch(index[place]) && (pieces.length !== 1 || pieces[0]?.term !== place))
      throw inputError(`${name} alters an X`, `Its change must be its own number, ${place + 1}.`, index[place]?.at);
    for (const { term, name: piece } of pieces) {
      const source = term === undefined ? undefined : index[term];
      if (isStretch(source) && (term !== place || piece.features.length > 0))
        throw inputError(`${name} moves or alters an X`, 'Name the category of what is to change.', piece.at);
      if (isBoundary(source) || piece.text === BOUNDARY)
        throw inputError(`${name} keeps a ${BOUNDARY}`, 'A binary rule deletes both: write 0.', piece.at);
      if (!source && (categories.has(piece.text) || piece.text === STRETCH))
        throw inputError(`${piece.text} is not a morpheme`, 'Insert a word, or give the number of a term.', piece.at);
    }
  }
}

function checkRecoverable(rule: Transformation, categories: ReadonlySet<string>): void {
  const kept = new Set(rule.change.flat().map(({ term }) => term));
  for (const [term, { choices }] of rule.index.entries()) {
    const category = choices.find(({ text }) => categories.has(text));
    if (!category || equalTerms(rule, term).some((equal) => kept.has(equal))) continue;
    throw inputError(
      `${rule.name} deletes term ${term + 1}, ${category.text}, and the deletion is not recoverable`,
      'Keep the term in the change, or make it equal to a term that is kept. Only a morpheme may simply be deleted.',
      category.at,
    );
  }
}

function checkPlace(rule: Transformation, earlier: readonly Rule[]): void {
  const { name, at, binary } = rule;
  const boundaries = rule.index.filter(isBoundary);
  if (earlier.some((other) => other.name === name))
    throw inputError(`there are two transformations called ${name}`, 'Rename one.', at);
  if (binary && boundaries.length !== 2)
    throw inputError(
      `the binary rule ${name} must mention ${BOUNDARY} twice`,
      'Put one on each side of the clause.',
      at,
    );
  if (binary) return;
  if (boundaries[0])
    throw inputError(`the singulary rule ${name} mentions ${BOUNDARY}`, 'Only a BINARY rule may.', boundaries[0].at);
  if (earlier.at(-1)?.binary)
    throw inputError(`the singulary rule ${name} follows a binary one`, 'Put the binary rules last.', at);
}

function termTableOf(given: readonly Expression[], categories: Set<string>, words: Set<string>): Map<string, string> {
  const table = new Map<string, string>();
  const taken = new Set([...categories, ...words]);
  const wanted = 'a pair such as (NP NP0)';
  for (const pair of given) {
    const [category, terminal, extra] = itemsOf(pair, wanted).map((item) => nameOf(item, wanted));
    if (!category || !terminal || extra) throw inputError('this is not a pair', `Write ${wanted}.`, pair.at);
    if (taken.has(terminal.text)) throw inputError(`${terminal.text} is in use`, 'Choose a new name.', terminal.at);
    table.set(category.text, terminal.text);
    taken.add(terminal.text);
  }
  for (const category of [...categories, STRETCH].filter((each) => !table.has(each))) {
    let terminal = `${category}0`;
    while (taken.has(terminal)) terminal += '0';
    table.set(category, terminal);
    taken.add(terminal);
  }
  return table;
}

/** `start` is the category that the base must have a rule for. */
export function readGrammar(sources: readonly Source[], start = START): Grammar {
  const blocks = readBlocks(sources);
  const base = blocks.GRAMMAR.map(readPhraseRule);
  const mothers = textsOf(base.map(({ mother }) => mother));
  if (!mothers.includes(start)) {
    const files = sources.map(({ name }) => name);
    throw inputError(
      `there is no base rule for ${start} in ${listed(files, 'or')}`,
      (start !== START && didYouMean(start, mothers)) || `The base is written GRAMMAR ((${start} NP VP) ...).`,
      base[0]?.mother.at,
    );
  }
  checkBase(base);
  const categories = new Set([...mothers, COMP]);
  const rules: Rule[] = [];
  for (const cases of blocks.TRANSFORMATIONS.map(readCases)) {
    for (const each of cases) {
      checkPlace(each, rules);
      checkChange(each, categories);
      checkRecoverable(each, categories);
    }
    const [{ name, binary, optional, repeated }] = cases;
    rules.push({ name, binary, optional, repeated, cases, variants: cases.flatMap(variantsOf) });
  }
  const cases = rules.flatMap((rule) => rule.cases);
  const symbols = textsOf([
    ...base.flatMap(({ daughters }) => daughters.map(({ name }) => name)),
    ...cases.flatMap(({ change }) => change.flat().flatMap(({ term, name }) => (term === undefined ? [name] : []))),
  ]);
  const morphemes = new Set(symbols.filter((symbol) => !categories.has(symbol)));
  const known = new Set([...categories, ...morphemes, BOUNDARY]);
  const { spellings, named } = readSpellings(blocks.SPELLING, base);
  const warnings = cases
    .flatMap(({ index, conditions }) => [
      ...index.flatMap(({ choices }) => choices),
      ...conditions.flatMap(({ nodes }) => nodes.flat()),
    ])
    .concat(named)
    .filter(({ text }) => !known.has(text))
    .map(({ text, at }) => warning(`no rule produces ${text}, so it never matches`, didYouMean(text, known), at));
  const words = new Set([...morphemes, ...spellings.flatMap((spelling) => spelling.words)]);
  const termTable = termTableOf(blocks.TERMTABLE, categories, words);
  const givenAuxiliary = blocks.AUXRULES.map(readPhraseRule);
  return { base, givenAuxiliary, rules, categories, morphemes, words, spellings, termTable, warnings };
}
