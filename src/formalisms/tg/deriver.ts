// One grammar loaded into Prolog, which derives sentences and finds their derivations.
import { Session } from '../../engine/session.js';
import { type Term, type Value, integerOf, struct, textOf, valueOf } from '../../engine/natives.js';
import { type Callable, TRUE, integer, term } from '../../engine/term.js';
import { type Diagnostic, warning } from '../../text/errors.js';
import { type Limits, limitError } from '../../text/limits.js';
import { derivedRules, givenRules } from './auxiliary.js';
import { type Entry, baseEntries, derivedEntries, rulesModule } from './compile.js';
import { DerivationReader, bracketed } from './derivation.js';
import type { Grammar } from './grammar.js';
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

type OnFound = (derivation: Derivation) => Promise<void> | void;

const modules = ['phrases', 'transformations', 'synthesis', 'analysis'];

export class Deriver {
  private readonly tables = new Tables();
  private readonly reader: DerivationReader;
  private readonly prolog: Session;
  private readonly cuts = new Map<string, Diagnostic>();
  private onAnswer: (answer: Value) => Promise<void> | void = () => undefined;
  private hasDerivedRules = false;
  private continuations = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly settings: Settings,
  ) {
    const { trace, repeats, oneComp, skipSingularyTest, skipBinaryTest } = settings;
    this.reader = new DerivationReader(this.tables, grammar);
    this.prolog = Session.load([rulesModule(grammar), ...modules.map((name) => `formalisms/tg/${name}`)], {
      tg_tables: this.tables.natives(),
      tg_host: {
        'answer/1': (answer) => this.onAnswer(answer)?.then(() => true) ?? true,
        'cut_short/1': (bound) => (this.cutShort(bound as Term), true),
        'event/1': (event) => (trace?.(this.traceLine(event as Term)), true),
      },
    });
    const switches = { one_comp: oneComp, skip_singulary: skipSingularyTest, skip_binary: skipBinaryTest };
    this.enter([
      ...baseEntries(grammar),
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
    this.enter(derivedEntries((this.settings.givenAuxrules ? givenRules : derivedRules)(this.grammar)));
    this.hasDerivedRules = true;
  }

  /** Passes on every derivation of the words. */
  async analyze(words: readonly string[], onFound: OnFound): Promise<void> {
    this.prepare();
    this.report(onFound, 'the analysis');
    await this.solve('tg_analysis', term('analyse', this.stringOf(words), this.settings.depth), 'the analysis');
  }

  /** Passes on every derivation within the depth. */
  async generate(onFound: OnFound): Promise<void> {
    const { depth } = this.settings;
    const frames: number[] = [];
    const advice = 'A smaller --depth or --max-repeats, or --one-comp, makes less to generate.';
    this.onAnswer = (frame) => void frames.push(integerOf(frame));
    await this.solve('tg_synthesis', term('list_frames', depth), 'generation', advice);
    this.report(onFound, 'generation', advice);
    for (const frame of frames) await this.solve('tg_synthesis', term('generate', frame, depth), 'generation', advice);
  }

  /** The parses of each prefix of the words by the base alone, longest first. */
  async parse(words: readonly string[], category: string): Promise<Parse[]> {
    const parses: Parse[] = [];
    this.onAnswer = (answer) => {
      const [tree, rest] = (answer as Term).args as [Value, Value];
      parses.push({ tree: this.reader.tree(tree), rest: this.reader.words(rest) });
    };
    await this.solve('tg_analysis', term('parse_prefixes', this.stringOf(words), category), 'the parse');
    return parses.sort((left, right) => left.rest.length - right.rest.length);
  }

  private enter(entries: Iterable<Entry>): void {
    for (const [key, value] of entries) this.tables.note(valueOf(key), valueOf(value));
  }

  private stringOf(words: readonly string[]): number {
    return integerOf(this.tables.stringOf(words.map((word) => struct(word))));
  }

  /** Derivations that differ only in the derived trees on the way count as one. */
  private report(onFound: OnFound, culprit: string, advice?: string): void {
    const { limits } = this.settings;
    const seen = new Set<string>();
    this.onAnswer = (number) => {
      const derivation = this.reader.derivation(number);
      const key = derivation.description + derivation.words.join(' ');
      if (seen.has(key)) return;
      if (seen.add(key).size > limits.results) throw limitError('results', limits, culprit, undefined, advice);
      return onFound(derivation);
    };
  }

  private async solve(module: string, goal: Callable, culprit: string, advice?: string): Promise<void> {
    await this.prolog.ask(module, goal, { limits: this.settings.limits, culprit, advice });
  }

  private cutShort({ id, args: [what] }: Term): void {
    const { depth, repeats } = this.settings;
    const message = !what
      ? `clauses embedded more than ${depth} deep were not tried`
      : id === 'repeats'
        ? `${this.reader.ruleName(what)} was not repeated more than ${repeats} times in a cycle`
        : `${textOf(what)} was not nested in itself more than ${repeats} times`;
    const hint = `Some derivations may be missing. ${what ? '--max-repeats' : '--depth'} raises the bound.`;
    this.cuts.set(message, warning(message, hint));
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
