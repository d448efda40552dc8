// The commands of a query file and of its preference files.
import { type Diagnostic, inputError } from '../../../text/errors.js';
import { type Source, type Span, linesOf } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import { refused, revisionCommand, switches, withoutEffect } from './command-names.js';
import { type Definitions, readDefinitions } from './definitions.js';
import { LabelList } from './label-list.js';
import { QueryParser } from './parse.js';
import type { CommentMarks, Job, Printing, QueryFile } from './syntax.js';
import { type Word, partOf, wordsOf } from './words.js';

/** The files that CorpusSearch reads besides the query. */
export interface QueryCompanions {
  /** The `.def` files that `define:` may name. */
  readonly definitions?: readonly Source[] | undefined;
  /** The `.prf` file beside the query, which is read before it. */
  readonly preferences?: Source | undefined;
  /** The `.prf` file beside the corpus, which CorpusSearch reads after a `query:`, so that it has the last word. */
  readonly corpusPreferences?: Source | undefined;
}

/** Gets the name as `define:` has it, and the preference file that is in force. */
export type DefinitionFinder = (name: string, preferences: string | undefined) => Source | undefined;

const baseName = (path: string): string => path.replace(/.*[/\\]/, '');

class CommandReader {
  readonly printing: Printing = {
    nodesOnly: false,
    removesNodes: false,
    showsIndices: false,
    showsUrText: true,
    showsComments: true,
    urTextOnly: false,
    addsIds: false,
    wantsComplement: false,
    copiesCorpus: false,
    margin: 78,
    remark: undefined,
  };
  readonly revisions: Span[] = [];
  readonly corpusComments: CommentMarks[] = [];
  readonly warnings: Diagnostic[] = [];
  nodes: LabelList | undefined;
  ignoredNodes = new LabelList(String.raw`CODE|LB|'|E_S|COMMENT*|RMV*|\.|,|\"`);
  ignoredWords = new LabelList(String.raw`CODE|0|LB|'|E_S|COMMENT*|RMV*|\**|\.|\"|,`);
  corpusEncoding: string | undefined;
  definitionsName: string | undefined;
  preferencesName: string | undefined;
  definitions: Definitions = new Map();
  query: { readonly command: Word; readonly words: Word[]; readonly isCoding: boolean } | undefined;
  /** It takes the place of any query. */
  otherJob: Job | undefined;
  /** What is left of the file at hand, with the next word last. */
  private words: Word[] = [];

  constructor(private readonly find: DefinitionFinder) {}

  readonly warn = (warning: Diagnostic): void => {
    if (!this.warnings.some((each) => JSON.stringify(each) === JSON.stringify(warning))) this.warnings.push(warning);
  };

  read(source: Source): void {
    this.words = wordsOf(source).reverse();
    for (let word; (word = this.nextWord());) {
      const colon = word.text.indexOf(':') + 1;
      if (colon > 0 && colon < word.text.length) this.words.push(partOf(word, colon));
      const at = colon > 0 ? partOf(word, 0, colon) : word;
      const name = at.text.replace(/:$/, '').toLowerCase();
      const action = colon > 0 ? this.actionOf(name) : undefined;
      if (!action) throw this.unknown(name, at);
      action(at);
    }
  }

  private unknown(name: string, at: Word): Error {
    const names = [...switches.keys(), ...this.actions.keys()];
    if (/^\d+$/.test(name)) return inputError('a column comes before coding_query:', 'Put coding_query: above it.', at);
    if (names.includes(name)) return inputError(`${at.text} lacks its colon`, `Write ${name}: without a space.`, at);
    const hint = /^\(/.test(name)
      ? 'Put query: before the conditions.'
      : (didYouMean(name, names) ?? 'docs/corpussearch.md lists the commands. Start a comment with //.');
    return inputError(`${at.text} is not a command of CorpusSearch`, hint, at);
  }

  /** Sets revision commands aside, wherever they stand. */
  private nextWord(): Word | undefined {
    for (let word; (word = this.words.pop());) {
      if (!revisionCommand.test(word.line.text.slice(word.start, word.end + 20))) return word;
      let { end } = word;
      while (this.words.at(-1)?.line === word.line) end = this.words.pop()?.end ?? end;
      this.revisions.push({ line: word.line, start: word.start, end });
    }
    return undefined;
  }

  private value(command: Word): Word {
    const word = this.words.pop();
    if (word && !(word.line !== command.line && /^[a-z_]+:$/.test(word.text))) return word;
    throw inputError(`nothing follows ${command.text}`, 'Give it a value, or remove it.', command);
  }

  private truth(command: Word): boolean {
    const word = this.value(command);
    if (/^(?:t|true|f|false)$/i.test(word.text)) return /^t/i.test(word.text);
    throw inputError(`expected true or false, but found ${word.text}`, `Write ${command.text} t or f.`, word);
  }

  private list(command: Word, before?: LabelList): LabelList {
    const word = this.value(command);
    return new LabelList(before ? `${before.text}|${word.text}` : word.text === 'null' ? '' : word.text, word);
  }

  private actionOf(name: string): ((command: Word) => unknown) | undefined {
    const [key, advice] = [switches.get(name), refused.get(name)];
    if (key)
      return (command) => {
        this.printing[key] = this.truth(command);
        if (key === 'nodesOnly' && !this.printing.nodesOnly) this.printing.removesNodes = false;
        if (key === 'copiesCorpus') this.printing.showsIndices = false;
      };
    if (advice)
      return (command) => {
        const { text } = this.value(command);
        if (
          /^(?:make|reformat)/.test(name)
            ? /^f(?:alse)?$/i.test(text)
            : name === 'output_format' && !/^html$/i.test(text)
        )
          return;
        throw inputError(`xbar does not run ${command.text.slice(0, -1)}`, advice, command);
      };
    return withoutEffect.includes(name) ? (command) => this.value(command) : this.actions.get(name);
  }

  private readonly actions = new Map<string, (command: Word) => unknown>([
    ['node', (command) => (this.nodes = this.list(command))],
    ['ignore_nodes', (command) => (this.ignoredNodes = this.list(command))],
    ['add_to_ignore', (command) => (this.ignoredNodes = this.list(command, this.ignoredNodes))],
    ['ignore_words', (command) => (this.ignoredWords = this.list(command))],
    ['add_to_ignore_words', (command) => (this.ignoredWords = this.list(command, this.ignoredWords))],
    ['print_only', (command) => (this.otherJob = { kind: 'print_only', list: this.list(command) })],
    ['corpus_encoding', (command) => (this.corpusEncoding = this.value(command).text)],
    ['corpus_line_comment', (command) => this.corpusComments.push({ opener: this.value(command).text })],
    ['corpus_comment_begin', (command) => this.corpusComments.push({ opener: this.value(command).text })],
    ['corpus_comment_end', (command) => this.commentEnd(command)],
    ['set_margin', (command) => this.margin(this.value(command))],
    ['define', (command) => this.define(this.value(command))],
    ['begin_remark', (command) => this.remark(command)],
    ['query', (command) => this.rest(command, false)],
    ['coding_query', (command) => this.rest(command, true)],
  ]);

  private commentEnd(command: Word): void {
    const marks = this.corpusComments.pop();
    if (!marks) throw inputError('this comment has no beginning', 'Put corpus_comment_begin: above it.', command);
    this.corpusComments.push({ ...marks, closer: this.value(command).text });
  }

  private margin(word: Word): void {
    if (!/^\d+$/.test(word.text))
      throw inputError(`expected a number, but found ${word.text}`, 'Write set_margin: 78.', word);
    this.printing.margin = Number(word.text);
  }

  private define(word: Word): void {
    const source = this.find(word.text, this.preferencesName);
    const hint = 'Put it beside the query, or correct the name. The library takes it among its definitions.';
    if (!source) throw inputError(`there is no definition file ${word.text}`, hint, word);
    this.definitionsName = word.text;
    this.definitions = readDefinitions(source, this.warn);
  }

  /** CorpusSearch prints all of the remark so far at the end of each of its lines. */
  private remark(command: Word): void {
    const lines: string[] = [];
    let text = '';
    for (let word; !(word = this.words.pop())?.text.startsWith('end_remark');) {
      if (!word) throw inputError('this remark never ends', 'End it with end_remark.', command);
      text += `${word.text} `;
      if (word.end === word.line.text.length) lines.push(text);
    }
    this.printing.remark = lines;
  }

  private rest(command: Word, isCoding: boolean): void {
    this.query = { command, words: [], isCoding };
    for (let word; (word = this.nextWord());) this.query.words.push(word);
  }
}

function jobOf(reader: CommandReader, source: Source): Job {
  const { query, otherJob, definitions, warn } = reader;
  if (otherJob) return otherJob;
  if (!query) {
    const [line] = linesOf(source);
    const hint = 'End the file with a line such as query: (NP* iDoms PRO).';
    throw inputError('there is no query in this file', hint, line && { line, start: 0, end: 0 });
  }
  const parser = new QueryParser(query.command, query.words, definitions, warn);
  const job = query.isCoding ? parser.coding() : parser.search();
  if (reader.nodes) return job;
  throw inputError(
    'the query has no boundary node',
    'Put a line such as node: IP* or node: $ROOT above it.',
    query.command,
  );
}

export function readQueryFile(
  source: Source,
  { definitions = [], preferences, corpusPreferences }: QueryCompanions = {},
  find: DefinitionFinder = (name) =>
    definitions.find((each) => each.name === name) ??
    definitions.find((each) => baseName(each.name) === baseName(name)),
): QueryFile {
  const reader = new CommandReader(find);
  const { printing } = reader;
  const readPreferences = (file: Source): void => ((reader.preferencesName = file.name), reader.read(file));
  if (preferences) readPreferences(preferences);
  reader.read(source);
  printing.nodesOnly ||= printing.removesNodes;
  if (corpusPreferences && reader.query?.isCoding === false && !reader.otherJob && !printing.copiesCorpus)
    readPreferences(corpusPreferences);
  printing.nodesOnly ||= printing.removesNodes;
  const job = jobOf(reader, source);
  const { nodes = new LabelList(''), ignoredNodes, ignoredWords, revisions, warnings } = reader;
  const { corpusComments, corpusEncoding, definitionsName, preferencesName } = reader;
  return {
    name: source.name,
    job,
    scope: { nodes, ignoredNodes, ignoredWords },
    printing,
    revisions,
    corpusComments,
    corpusEncoding,
    definitionsName,
    preferencesName,
    warnings,
  };
}
