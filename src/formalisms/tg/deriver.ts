// One grammar loaded into Prolog, which derives sentences and finds their derivations.
import { Session } from '../../engine/session.js';
import { type Term, type Value, argument, integerOf, struct, textOf, valueOf } from '../../engine/natives.js';
import { type Callable, TRUE, integer, term } from '../../engine/term.js';
import { type Diagnostic, XbarError, warning } from '../../text/errors.js';
import { type Limits, limitError, raiserOf } from '../../text/limits.js';
import { counted } from '../../text/wording.js';
import { givenRules, sharedRules } from './auxiliary.js';
import { type Entry, baseEntries, derivedEntries, rulesModule, spellingEntries } from './compile.js';
import { DerivationReader, bracketed } from './derivation.js';
import type { Grammar } from './grammar.js';
import { Sizes } from './sizes.js';
import { Tables } from './tables.js';
import type { Derivation, Parse } from './types.js';

export interface Settings {
  readonly limits: Limits;
  /** Levels of embedded clauses. */
  readonly depth: number;
  /** Applications of a repeated rule in one cycle. */
  readonly repeats: number;
  readonly oneComp?: boolean | undefined;
  readonly skipSingularyTest?: boolean | undefined;
  readonly skipBinaryTest?: boolean | undefined;
  /** Use the file's AUXRULES in place of computed ones. */
  readonly givenAuxrules?: boolean | undefined;
  readonly trace?: ((line: string) => void) | undefined;
}

export type OnFound = (derivation: Derivation) => Promise<void> | void;

/** A promise of false refuses the answer. */
type OnAnswer = (answer: Value) => Promise<boolean | void> | void;

/** Listing the base tree of a clause takes at least so many steps. */
const STEPS_OF_FRAME = 20;

const SHORTER_WAYS = '--max-length N lists the sentences of up to N words, and --sample N draws some at random.';

const modules = [
  'phrases',
  'transformations',
  'spelling',
  'synthesis',
  'analysis',
  'exhaustive',
  'growing',
  'shortest',
  'sampling',
];

export class Deriver {
  readonly tables = new Tables();
  readonly cuts = new Map<string, Diagnostic>();
  private readonly reader: DerivationReader;
  private readonly sessions: Session[];
  /** Of the questions under way, the latest last. */
  private readonly listeners: OnAnswer[] = [];
  private hasDerivedRules = false;
  private continuations = 0;

  constructor(
    readonly grammar: Grammar,
    readonly settings: Settings,
  ) {
    const { repeats, oneComp, skipSingularyTest, skipBinaryTest } = settings;
    this.reader = new DerivationReader(this.tables, grammar);
    this.sessions = [this.newSession()];
    const switches = { one_comp: oneComp, skip_singulary: skipSingularyTest, skip_binary: skipBinaryTest };
    this.enter([
      ...baseEntries(grammar),
      ...spellingEntries(grammar),
      [term('repeats'), integer(repeats)],
      [term('singularies'), integer(grammar.rules.filter(({ binary }) => !binary).length)],
      ...Object.entries(switches).flatMap(([name, on]): Entry[] => (on ? [[term(name), TRUE]] : [])),
    ]);
  }

  /** A warning for each bound that has cut a search short. */
  get warnings(): Diagnostic[] {
    return [...this.cuts.values()];
  }

  /** Computes the auxiliary rules, which only analysis needs. */
  prepare(): void {
    if (this.hasDerivedRules) return;
    this.enter(derivedEntries((this.settings.givenAuxrules ? givenRules : sharedRules)(this.grammar)));
    this.hasDerivedRules = true;
  }

  /** Passes on every derivation of the words. */
  async analyze(words: readonly string[], onFound: OnFound): Promise<void> {
    this.prepare();
    const goal = term('analyse', this.stringOf(words), this.settings.depth);
    await this.solve('tg_analysis', goal, this.reporter(onFound, 'the analysis'), 'the analysis');
  }

  /** Passes on every derivation within the depth. */
  async generate(onFound: OnFound): Promise<void> {
    const { depth } = this.settings;
    const frames: number[] = [];
    const advice = `${SHORTER_WAYS} A smaller --depth or --max-repeats, or --one-comp, makes less to generate.`;
    this.checkListable();
    const keep = (frame: Value): void => void frames.push(integerOf(frame));
    await this.solve('tg_exhaustive', term('list_frames', depth), keep, 'generation', advice);
    const report = this.reporter(onFound, 'generation', advice);
    for (const frame of frames)
      await this.solve('tg_exhaustive', term('generate', frame, depth), report, 'generation', advice);
  }

  /** The parses of each prefix of the words by the base alone, longest first. */
  async parse(words: readonly string[], category: string): Promise<Parse[]> {
    const parses: Parse[] = [];
    const keep = (answer: Value): void => {
      const [tree, rest] = (answer as Term).args as [Value, Value];
      parses.push({ tree: this.reader.tree(tree), rest: this.reader.words(rest) });
    };
    await this.solve('tg_analysis', term('parse_prefixes', this.stringOf(words), category), keep, 'the parse');
    return parses.sort((left, right) => left.rest.length - right.rest.length);
  }

  enter(entries: Iterable<Entry>): void {
    for (const [key, value] of entries) this.tables.note(valueOf(key), valueOf(value));
  }

  rows(table: string): Value[] {
    return this.tables.valuesOf(struct(table));
  }

  warn(diagnostic: Diagnostic): void {
    this.cuts.set(diagnostic.message, diagnostic);
  }

  /** Takes answers Derivation-Words. Derivations that differ only in the derived trees on the way count as one. */
  reporter(onFound: OnFound, culprit: string, advice?: string): (answer: Value) => Promise<void> | void {
    const { limits } = this.settings;
    const seen = new Set<string>();
    return (answer) => {
      const derivation = this.reader.derivation(argument(answer, 0), argument(answer, 1));
      const key = derivation.description + derivation.words.join(' ');
      if (seen.has(key)) return;
      if (seen.add(key).size > limits.results) throw limitError('results', limits, culprit, undefined, advice);
      return onFound(derivation);
    };
  }

  /** `onAnswer` may ask questions of its own. A session takes one at a time, so these get another. */
  async solve(module: string, goal: Callable, onAnswer: OnAnswer, culprit: string, advice?: string): Promise<void> {
    const prolog = (this.sessions[this.listeners.length] ??= this.newSession());
    this.listeners.push(onAnswer);
    try {
      await prolog.ask(module, goal, { limits: this.settings.limits, culprit, advice });
    } finally {
      this.listeners.pop();
    }
  }

  private newSession(): Session {
    const { trace } = this.settings;
    return Session.load([rulesModule(this.grammar), ...modules.map((name) => `formalisms/tg/${name}`)], {
      tg_tables: this.tables.natives(),
      tg_host: {
        'answer/1': (answer) =>
          this.listeners
            .at(-1)?.(answer)
            ?.then((taken) => taken !== false) ?? true,
        'cut_short/1': (bound) => (this.cutShort(bound as Term), true),
        'event/1': (event) => (trace?.(this.traceLine(event as Term)), true),
      },
    });
  }

  /** Refuses at once a base whose clauses could not even be listed within the limit on steps. */
  private checkListable(): void {
    const { limits, repeats, depth, oneComp } = this.settings;
    const sizes = new Sizes(this.grammar, new Set());
    const most = Math.floor(limits.steps / STEPS_OF_FRAME);
    if (!sizes.outnumber(most, repeats, depth > 0 && !oneComp)) return;
    const isRecursive = sizes.heaviest() === Infinity;
    const message = isRecursive
      ? 'the base is recursive, so there are too many sentences to list them all'
      : `the base has more than ${counted(most, 'deep structure')}, which are too many to list`;
    const others = `${isRecursive ? '--max-repeats bounds the recursion, and ' : ''}${raiserOf('steps')} raises the limit.`;
    throw new XbarError('limit', message, `${SHORTER_WAYS} ${others}`);
  }

  private stringOf(words: readonly string[]): number {
    return integerOf(this.tables.stringOf(words.map((word) => struct(word))));
  }

  private cutShort({ id, args: [what] }: Term): void {
    const { depth, repeats } = this.settings;
    const message = !what
      ? `clauses embedded more than ${depth} deep were not tried`
      : id === 'repeats'
        ? `${this.reader.ruleName(what)} was not repeated more than ${repeats} times in a cycle`
        : `${textOf(what)} was not nested in itself more than ${repeats} times`;
    const hint = `Some derivations may be missing. ${what ? '--max-repeats' : '--depth'} raises the bound.`;
    this.warn(warning(message, hint));
  }

  private traceLine({ id, args }: Term): string {
    const { reader } = this;
    const [first, second, third] = args as [Value, Value, Value];
    const words = (string: Value): string => reader.words(string).join(' ');
    const lines: Record<string, () => string> = {
      continuation: () => `continuation ${this.continuations++}: ${words(first)}`,
      undone: () => `  inverse ${reader.ruleName(first)} gives ${words(second)}`,
      split: () => `  inverse ${reader.ruleName(first)} gives matrix ${words(second)}, constituent ${words(third)}`,
      pstest: () => `  PSTEST ${textOf(first)}`,
      base: () => `  BASE gives ${bracketed(reader.tree(first))}`,
      no_base: () => `  BASE fails on ${words(first)}`,
      synthesis: () => `  synthesis ${textOf(first)} it for ${words(second)}`,
    };
    return lines[id]?.() ?? id;
  }
}
