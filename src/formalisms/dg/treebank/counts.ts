// Counts the local trees of a treebank's files.
import { readConllu } from '../../../formats/conllu/read.js';
import { detectFormat } from '../../../formats/detect.js';
import { readWritten } from '../../../formats/read.js';
import type { LocatedSentence, ReadContext } from '../../../formats/reading.js';
import { badArgument, isSource } from '../../../text/arguments.js';
import { XbarError, inputError, warning } from '../../../text/errors.js';
import { asFatal } from '../../../text/failure.js';
import type { Limits } from '../../../text/limits.js';
import { type Source, type Span, linesOf } from '../../../text/source.js';
import { counted } from '../../../text/wording.js';
import { SEE_DOCS } from '../../common.js';
import type { Kind, TreebankOptions } from '../types.js';
import { DependencyReader } from './dependencies.js';
import type { LocalTree, LocalTrees } from './local-tree.js';
import { PhraseReader } from './phrases.js';

export interface CountedRule extends Pick<LocalTree, 'label' | 'children'> {
  count: number;
  /** How often each place was the head's. Function tags that are left out can make it differ. */
  readonly heads: Map<number, number>;
}

export interface Counts {
  readonly kind: Kind;
  readonly rules: readonly CountedRule[];
  /** The rules that each sentence uses, its root's first. */
  readonly sentences: readonly (readonly CountedRule[])[];
  readonly words: ReadonlyMap<string, ReadonlyMap<string, number>>;
  readonly nonProjective: number;
  /** What was done to the treebank, for the summary. */
  readonly notes: readonly string[];
}

const notations: Readonly<Record<Kind, string>> = { dg: 'CoNLL-U', spg: 'brackets' };

/** The options that mean something for only one kind of treebank, with their flags. */
const ownOptions: Readonly<Record<Kind, Partial<Record<keyof TreebankOptions, string>>>> = {
  dg: { tags: '--tags', nonProjective: '--non-projective' },
  spg: { functionTags: '--function-tags', traces: '--traces', heads: '--heads' },
};

export function addTo<Key>(counts: Map<Key, number>, key: Key): Map<Key, number> {
  return counts.set(key, (counts.get(key) ?? 0) + 1);
}

class Counter {
  private readonly rules = new Map<string, CountedRule>();
  private readonly sentences: CountedRule[][] = [];
  private readonly words = new Map<string, Map<string, number>>();
  private readonly dependencies;
  private readonly phrases;
  private readonly context: ReadContext;
  private first: { readonly kind: Kind; readonly name: string } | undefined;
  private leftOut = 0;
  private unreadable = 0;

  constructor(
    private readonly options: TreebankOptions,
    limits: Limits,
  ) {
    this.dependencies = new DependencyReader(options);
    this.phrases = new PhraseReader(options);
    this.context = { limits, warn: options.onWarning ?? (() => undefined), keepGoing: options.keepGoing };
  }

  readFile(source: Source): void {
    const { format, lines } = detectFormat(linesOf(source));
    const { context, dependencies, phrases } = this;
    const count =
      format === 'conllu'
        ? this.read('dg', source, readConllu(lines, context), (words, at) => dependencies.localTrees(words, at))
        : this.read('spg', source, readWritten(lines, context), (tree) => phrases.localTrees(tree));
    if (count === 0)
      context.warn(warning(`${source.name} is empty: it holds no trees`, 'Check that it is the right file.'));
  }

  private read<Reading>(
    kind: Kind,
    { name }: Source,
    sentences: Iterable<LocatedSentence<Reading>>,
    localTrees: (reading: Reading, at: Span | undefined) => LocalTrees,
  ): number {
    let count = 0;
    for (const { readings, at, error } of sentences) {
      count++;
      if (readings.length > 0) this.checkKind(kind, name);
      try {
        if (error) throw new XbarError(error.kind, error.message, error.hint, error.location);
        for (const reading of readings) this.add(kind, localTrees(reading, at));
      } catch (fault) {
        if (!this.options.keepGoing || !(fault instanceof XbarError)) throw fault;
        this.unreadable++;
        this.context.warn({ severity: 'warning', message: fault.message, hint: fault.hint, location: fault.location });
      }
    }
    return count;
  }

  private checkKind(kind: Kind, name: string): void {
    const first = (this.first ??= { kind, name });
    if (first.kind === kind) return;
    const hint = 'CoNLL-U gives a dependency grammar, and brackets a phrase structure grammar. Name the files of one.';
    throw inputError(`${first.name} holds ${notations[first.kind]}, but ${name} holds ${notations[kind]}`, hint);
  }

  private add(kind: Kind, trees: LocalTrees): void {
    if (trees.length === 0) return void this.leftOut++;
    const rules = trees.map(({ label, children, head, word }) => {
      const key = JSON.stringify([label, children, kind === 'dg' && head]);
      const rule = this.rules.get(key) ?? { label, children, count: 0, heads: new Map() };
      this.rules.set(key, rule);
      rule.count++;
      addTo(rule.heads, head);
      const spelt = this.options.words && word?.trim();
      if (spelt) this.words.set(label, addTo(this.words.get(label) ?? new Map<string, number>(), spelt));
      return rule;
    });
    this.sentences.push(rules);
  }

  finish(): Counts {
    const { first, sentences, words, options, dependencies } = this;
    if (!first || sentences.length === 0)
      throw inputError(
        'there is no sentence to read a grammar off',
        'Give CoNLL-U, or brackets such as (NP (NN owl)).',
      );
    const other = first.kind === 'dg' ? 'spg' : 'dg';
    for (const [option, flag] of Object.entries(ownOptions[other])) {
      const hint = `It is for ${notations[other]}.`;
      if (options[option as keyof TreebankOptions])
        this.context.warn(warning(`${flag} does nothing for ${notations[first.kind]}`, hint));
    }
    this.checkTags();
    const { nonProjective, manyRooted } = dependencies;
    const skipped = options.nonProjective === 'skip' ? nonProjective : 0;
    const notes: [number, string][] = [
      [nonProjective - skipped, 'with crossing arcs, which were lifted'],
      [skipped, 'skipped for crossing arcs'],
      [manyRooted, 'with several roots, of which the first governs the others'],
      [this.leftOut - skipped, 'skipped for having no words'],
      [this.unreadable, 'skipped as unreadable'],
    ];
    return {
      kind: first.kind,
      rules: [...this.rules.values()],
      sentences,
      words,
      nonProjective,
      notes: notes.flatMap(([count, what]) => (count > 0 ? `${counted(count, 'sentence')} ${what}` : [])),
    };
  }

  private checkTags(): void {
    const { column, otherColumn, tagged, borrowed, firstBorrowing: at } = this.dependencies;
    if (borrowed === 0) return;
    const [own, other] = [column.toUpperCase(), otherColumn.toUpperCase()];
    if (tagged === 0)
      throw asFatal(
        inputError(`no word of this treebank has a tag in the column ${own}`, `Give --tags ${otherColumn}.`, at),
      );
    const message = `${other} stands in for the missing ${own} of ${counted(borrowed, 'word')}, first in this sentence`;
    this.context.warn(warning(message, `--tags ${otherColumn} takes ${other} for all.`, at));
  }
}

export function countsIn(files: Source | Iterable<Source>, options: TreebankOptions, limits: Limits): Counts {
  const counter = new Counter(options, limits);
  for (const file of typeof files === 'object' && files && Symbol.iterator in files ? files : [files]) {
    if (!isSource(file)) throw badArgument('a file of the treebank', '{ name, text }', file, SEE_DOCS);
    counter.readFile(file);
  }
  return counter.finish();
}
