import { embedded } from '#embedded';
import { inputError } from '../../text/errors.js';
import { type Line, type Source, type Span, linesOf } from '../../text/source.js';
import { didYouMean, listed } from '../../text/wording.js';
import { parseLabel } from './label.js';
import type { ParameterList } from '../../tree/parameters.js';
import { parameterAt } from '../parameters.js';

/** A test on a label: `NP`, `VB*`, `-SBJ`, `NP-SBJ` or `@n`. Categories and function tags are in upper case. */
export type Pattern =
  | { readonly wordsNamed: string }
  | { readonly category: string; readonly isPrefix: boolean; readonly functions: readonly string[] };

export interface Naming {
  readonly name: string;
  readonly labels: readonly Pattern[];
}

export interface HeadChoice {
  readonly from: 'first' | 'last';
  readonly among: readonly Pattern[];
}

export interface PhraseRule extends Naming {
  /** In order of preference. */
  readonly heads: readonly HeadChoice[];
  readonly specifiers: readonly Pattern[];
  readonly complements: readonly Pattern[];
}

/** What each label projects, and which child heads each phrase. heads.txt explains the format. */
export interface HeadTable {
  readonly words: readonly Naming[];
  readonly phrases: readonly PhraseRule[];
  readonly adjuncts: readonly Pattern[];
  readonly wrappers: readonly string[];
  readonly traces: readonly string[];
  readonly parameters: ParameterList;
  /** What a category in lower case counts as, if no line lists it. The keys are capitals, without underscores. */
  readonly synonyms?: ReadonlyMap<string, string>;
}

type Growing<Type> = { [Key in keyof Type]: Type[Key] extends readonly (infer Item)[] ? Item[] : Type[Key] };

interface Field extends Span {
  readonly text: string;
}

const examples = {
  word: 'word n NN NNS',
  phrase: 'phrase n NP',
  head: 'head last NN NNS',
  specifier: 'specifier DT',
  complement: 'complement NP',
  adjunct: 'adjunct ADVP -TMP',
  wrapper: 'wrapper ROOT',
  trace: 'trace *T*',
  parameter: 'parameter head final v i',
};
type Keyword = keyof typeof examples;

function fieldsOf(line: Line): Field[] {
  return [...line.text.matchAll(/\S+/g)].map(({ 0: text, index: start }) => ({
    text,
    line,
    start,
    end: start + text.length,
  }));
}

function keywordOf(field: Field): Keyword {
  const keyword = field.text.toLowerCase();
  if (Object.hasOwn(examples, keyword)) return keyword as Keyword;
  const keywords = Object.keys(examples);
  const hint = didYouMean(field.text, keywords) ?? `Begin it with ${listed(keywords, 'or')}, or with # for a comment.`;
  throw inputError(`a line of a head table cannot begin with ${field.text}`, hint, field);
}

function patternOf(field: Field): Pattern {
  const { text } = field;
  if (/^@./.test(text)) return { wordsNamed: text.slice(1) };
  if (/\w,$/.test(text)) throw inputError(`${text} ends in a comma`, 'Separate labels with spaces only.', field);
  const anyCategory = /^-.*[^-]$/.test(text);
  const label = parseLabel((anyCategory ? `*${text}` : text).toUpperCase());
  if (label.indices.length > 0 || label.gapping !== undefined) {
    throw inputError(`${text} has an index`, 'Leave it out: a label matches whatever its index.', field);
  }
  const isPrefix = label.category.endsWith('*');
  return { category: isPrefix ? label.category.slice(0, -1) : label.category, isPrefix, functions: label.functions };
}

class TableReader {
  private readonly table: Growing<HeadTable> = {
    words: [],
    phrases: [],
    adjuncts: [],
    wrappers: [],
    traces: [],
    parameters: [],
  };
  private phrase: Growing<PhraseRule> | undefined;
  private readonly phraseLines = new Map<string, number>();
  private readonly nameUses: Field[] = [];

  readLine(first: Field, rest: readonly Field[]): void {
    const keyword = keywordOf(first);
    const example = `For example: ${examples[keyword]}`;
    const argument = keyword === 'word' || keyword === 'phrase' || keyword === 'head' ? rest[0] : undefined;
    const items = argument ? rest.slice(1) : rest;
    if (items.length === 0) throw inputError(`this ${keyword} line is incomplete`, example, rest.at(-1) ?? first);
    switch (keyword) {
      case 'word':
      case 'phrase':
        return this.addNaming(keyword, argument ?? first, items);
      case 'head':
        return this.addHead(this.phraseAbove(first), argument ?? first, items);
      case 'specifier':
        return void this.phraseAbove(first).specifiers.push(...this.patterns(items));
      case 'complement':
        return void this.phraseAbove(first).complements.push(...this.patterns(items));
      case 'adjunct':
        return void this.table.adjuncts.push(...this.patterns(items));
      case 'wrapper':
        return void this.table.wrappers.push(...items.map(({ text }) => text.toUpperCase()));
      case 'parameter':
        return void this.table.parameters.push(parameterAt({ ...first, end: (rest.at(-1) ?? first).end }));
      case 'trace':
        return void this.table.traces.push(...items.map(({ text }) => text));
    }
  }

  finish(file: string): HeadTable {
    const { words, phrases, parameters, ...others } = this.table;
    parameters.sort((one, other) => Math.sign(one.names.length) - Math.sign(other.names.length));
    const hasOthers = [words, phrases, others.adjuncts, others.wrappers, others.traces].some(
      ({ length }) => length > 0,
    );
    if (parameters.length > 0 && !hasOthers) return { ...defaultHeadTable(), parameters };
    if (words.length + phrases.length === 0) {
      throw inputError(`the head table ${file} has no word or phrase line`, 'xbar heads prints a table to start from.');
    }
    const names = words.map(({ name }) => name);
    const unknown = this.nameUses.find(({ text }) => !names.includes(text.slice(1)));
    if (unknown) {
      const name = unknown.text.slice(1);
      const hint = didYouMean(name, names, '@') ?? `Add a line: word ${name} TAG...`;
      throw inputError(`no word line gives the name ${name}`, hint, unknown);
    }
    return this.table;
  }

  private patterns(items: readonly Field[]): Pattern[] {
    this.nameUses.push(...items.filter(({ text }) => /^@./.test(text)));
    return items.map(patternOf);
  }

  private addNaming(keyword: 'word' | 'phrase', name: Field, items: readonly Field[]): void {
    if (!/^[\p{Ll}\p{Lo}][\p{L}\p{N}_]*$/u.test(name.text)) {
      const hint = `A lower-case name comes before the labels: ${examples[keyword]}`;
      throw inputError(`${name.text} is not a node name`, hint, name);
    }
    const byName = items.find(({ text }) => /^@./.test(text));
    if (byName) throw inputError(`${byName.text} cannot stand in a ${keyword} line`, 'List the labels.', byName);
    const naming = { name: name.text, labels: this.patterns(items) };
    this.phrase = keyword === 'phrase' ? { ...naming, heads: [], specifiers: [], complements: [] } : undefined;
    if (!this.phrase) return void this.table.words.push(naming);
    this.table.phrases.push(this.phrase);
    for (const item of items) {
      const earlier = this.phraseLines.get(item.text.toUpperCase());
      if (earlier) throw inputError(`line ${earlier} already describes ${item.text}`, 'Remove one of the two.', item);
      this.phraseLines.set(item.text.toUpperCase(), item.line.number);
    }
  }

  private addHead(phrase: Growing<PhraseRule>, direction: Field, items: readonly Field[]): void {
    const from = direction.text.toLowerCase();
    if (from !== 'first' && from !== 'last') {
      throw inputError(`expected first or last, not ${direction.text}`, `For example: ${examples.head}`, direction);
    }
    phrase.heads.push({ from, among: this.patterns(items) });
  }

  private phraseAbove(keyword: Field): Growing<PhraseRule> {
    if (this.phrase) return this.phrase;
    const hint = `Put it under a line such as: ${examples.phrase}`;
    throw inputError(`this ${keyword.text} line belongs to no phrase`, hint, keyword);
  }
}

export function readHeadTable(source: Source): HeadTable {
  const reader = new TableReader();
  for (const line of linesOf(source)) {
    const fields = fieldsOf(line);
    const comment = fields.findIndex(({ text }) => text.startsWith('#'));
    const [first, ...rest] = (comment < 0 ? fields : fields.slice(0, comment)).map((field) =>
      // `#` is also a Penn tag.
      field.text === '\\#' ? { ...field, text: '#' } : field,
    );
    if (first) reader.readLine(first, rest);
  }
  return reader.finish(source.name);
}

export function defaultHeadTableText(): string {
  const text = embedded['src/formats/penn/heads.txt'];
  if (text === undefined) throw new Error('The default head table is missing from this build.');
  return text;
}

let defaultTable: HeadTable | undefined;

export function defaultHeadTable(): HeadTable {
  return (defaultTable ??= readHeadTable({ name: 'heads.txt', text: defaultHeadTableText() }));
}
