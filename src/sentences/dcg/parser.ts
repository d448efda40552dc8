// Sentences to readings, by a DCG in the `.pl` files.
import type { Host, Uncaught } from '../../engine/engine.js';
import { errorOf, limitOf, nameOf } from '../../engine/faults.js';
import type { Module } from '../../engine/modules.js';
import { Session } from '../../engine/session.js';
import { type Term, indicatorOf, splitIndicator, subtermsOf, term } from '../../engine/term.js';
import type { Constituent } from '../../formats/penn/constituent.js';
import { type HeadTable, defaultHeadTable, readHeadTable } from '../../formats/penn/heads.js';
import { project } from '../../formats/penn/project.js';
import { isListedLabel, withSpelledLabels } from '../../formats/prolog/labels.js';
import type { Program } from '../../rules/compiler/compile.js';
import type { CheckedRuleSet } from '../../rules/language/checking/check.js';
import { errorFor } from '../../rules/runtime/faults.js';
import { type Diagnostic, XbarError, inputError, warning } from '../../text/errors.js';
import { type Limits, limitError } from '../../text/limits.js';
import type { Line, Span } from '../../text/source.js';
import { didYouMean, listed } from '../../text/wording.js';
import { type Tree, wordsOf } from '../../tree/tree.js';
import { checkExtent } from '../../tree/validate.js';
import {
  type ParseOptions,
  type Parsed,
  type Parser,
  type ReadingVisitor,
  distinctReadings,
  spanOf,
} from '../parsing.js';
import { Dcg, type Vocabulary, textOf } from './grammar.js';
import { type Manner, parsingProgram } from './program.js';
import { type Start, nonterminalText, startOf } from './start.js';
import { builtTree, derivationTree } from './trees.js';
import { Speller, type Spelling } from './words.js';

/** A grammar and its start symbol. It never changes, so any number of parsers may share it. */
export class StartedDcg {
  readonly dcg: Dcg;
  readonly start: Start;
  readonly vocabulary: Vocabulary;
  readonly speller: Speller;
  private readonly programs = new Map<string, [Program, Module]>();

  constructor(
    readonly ruleSet: CheckedRuleSet,
    start: string | undefined,
  ) {
    this.dcg = new Dcg(ruleSet.helpers);
    this.start = startOf(this.dcg, start);
    this.vocabulary = this.dcg.vocabulary(this.start.goal.name);
    this.speller = new Speller(this.vocabulary);
  }

  program(manner: Manner): [Program, Module] {
    const key = JSON.stringify(manner);
    const program = this.programs.get(key) ?? parsingProgram(this.ruleSet, this.dcg, this.start, manner);
    this.programs.set(key, program);
    return program;
  }

  /** The first rule of a phrase that calls one of `others`, or else its first rule. */
  ruleOf(phrase: string, others: readonly string[] = []): Span | undefined {
    const clauses = this.dcg.clausesOf.get(phrase) ?? [];
    const recursive = clauses.find((clause) => {
      const [first] = this.dcg.passage(clause)?.calls ?? [];
      return first?.type === 'compound' && others.includes(indicatorOf(first));
    });
    return (recursive ?? clauses[0])?.head.at;
  }
}

/** One try at a sentence. */
interface Attempt {
  readonly comments: string[];
  /** Takes a `reading/3`, and says whether to stop. */
  readonly offer: (reading: readonly Term[]) => Promise<boolean>;
}

const tableText = (phrases: readonly string[]): string => `:- table ${phrases.map(nonterminalText).join(', ')}.`;

/** Parses one sentence at a time. Close it afterwards. */
export class DcgParser implements Parser {
  readonly warnings = [];
  readonly decidesAlone = true;
  private readonly heads: HeadTable;
  private readonly phraseNames: ReadonlySet<string>;
  private open: { readonly program: Program; readonly session: Session } | undefined;
  private attempt: Attempt | undefined;

  constructor(
    private readonly grammar: StartedDcg,
    private readonly options: ParseOptions,
  ) {
    this.heads = withSpelledLabels(options.heads ? readHeadTable(options.heads) : defaultHeadTable());
    this.phraseNames = new Set([...grammar.dcg.phrases].map((phrase) => splitIndicator(phrase)[0]));
  }

  async eachReading(line: Line, limits: Limits, visit: ReadingVisitor): Promise<Parsed> {
    const { speller, vocabulary, start } = this.grammar;
    const [words, at] = [speller.words(line), spanOf(line)];
    if (words.filter(({ isPunctuation }) => !isPunctuation).length > limits.words)
      throw limitError('words', limits, 'this sentence', at, 'Give one sentence a line.');
    const readings = distinctReadings(limits, at, visit);
    let first: Parsed | undefined;
    for (const spelling of speller.spellings(line, words)) {
      const parsed = await this.parse(spelling, at, limits, readings.offer);
      if (readings.count() > 0) return parsed;
      first ??= parsed;
    }
    const { comments = [], diagnostics = [] } = first ?? {};
    const unknown = speller.unknown(words);
    const errors = unknown.map((word) => {
      const hint = didYouMean(word.text, vocabulary.terminals) ?? didYouMean(word.text, vocabulary.names);
      return inputError(`the grammar has no word "${word.text}"`, hint ?? 'Add a rule for it.', word);
    });
    const hint = this.options.start ? undefined : 'That is its first rule. --start names another.';
    const failure =
      errors.length > 0
        ? errors
        : [warning(`no reading: the grammar finds no ${start.goal.name} in these words`, hint, at)];
    return { unknown, comments, diagnostics: [...diagnostics, ...failure] };
  }

  spokenWords(tree: Tree): string[] {
    return wordsOf(tree);
  }

  close(): void {
    this.open?.session.close();
    this.open = undefined;
  }

  /** Starts again where it must: to record the derivation, or to table what has turned out to be left-recursive. */
  private async parse(spelling: Spelling, at: Span, limits: Limits, visit: ReadingVisitor): Promise<Parsed> {
    const { start } = this.grammar;
    for (let manner: Manner = { derives: !start.argument, tabled: [] }; ;) {
      const [{ derives, tabled }, comments] = [manner, [] as string[]];
      let needsDerivation = false;
      const offer: Attempt['offer'] = async (reading) => {
        const brackets = this.bracketsOf(reading, spelling, comments, at);
        if (!brackets) return (needsDerivation = true);
        const tree = project(brackets, this.heads, [...this.heads.parameters, ...this.grammar.ruleSet.parameters]);
        checkExtent(tree, limits, at);
        return visit(tree);
      };
      const cycle = await this.run(manner, spelling, { comments, offer }, at, limits);
      if (cycle.length === 0 && !needsDerivation)
        return { unknown: [], comments, diagnostics: tabled.length > 0 ? [this.leftRecursion(tabled)] : [] };
      manner = { derives: derives || needsDerivation, tabled: [...tabled, ...cycle] };
    }
  }

  /** Nothing if the derivation is needed, and was not recorded. */
  private bracketsOf(
    [argument, text, spans]: readonly Term[],
    spelling: Spelling,
    comments: string[],
    at: Span,
  ): Constituent | undefined {
    const { start } = this.grammar;
    const isCategory = (name: string): boolean => this.phraseNames.has(name) || isListedLabel(name, this.heads);
    const built = start.argument && builtTree(argument as Term, spelling, start.isChosen ? undefined : isCategory);
    if (built) return built;
    if (start.isChosen) {
      const hint = 'A tree is a term such as s(np(owls), vp(hunt)). Name the rule alone to get its derivation.';
      throw inputError(`the argument that the start ${this.options.start} names is no tree`, hint, at);
    }
    const [span] = subtermsOf(spans as Term);
    const note = `the first argument, ${textOf(text as Term)}, is no tree, so the derivation is given`;
    if (span && start.argument && !comments.includes(note)) comments.push(note);
    return span && derivationTree(span, spelling);
  }

  private leftRecursion(phrases: readonly string[]): Diagnostic {
    const names = listed(phrases.map(nonterminalText), 'and');
    return warning(
      `${names} ${phrases.length > 1 ? 'are' : 'is'} left-recursive, so Prolog would never end: a table was used`,
      `Put this at the top of the file: ${tableText(phrases)}`,
      this.grammar.ruleOf(phrases[0] ?? '', phrases),
    );
  }

  /** Returns the phrases of a left recursion, if one stopped it. */
  private async run(
    manner: Manner,
    { items }: Spelling,
    attempt: Attempt,
    at: Span,
    limits: Limits,
  ): Promise<string[]> {
    const [program, module] = this.grammar.program(manner);
    if (this.open?.program !== program) {
      this.close();
      this.open = {
        program,
        session: await Session.forRules(this.options.engine ?? 'tau', module, this.host(), limits),
      };
    }
    let cycle: string[] = [];
    const explain = (uncaught: Uncaught): XbarError => {
      const nested =
        nameOf(uncaught.ball) === 'left_recursion' ? subtermsOf(subtermsOf(uncaught.ball)[0] as Term).map(nameOf) : [];
      cycle = [...new Set(nested.filter((phrase, index) => nested.indexOf(phrase) < index))].sort();
      return this.errorFor(uncaught, program, manner, at, limits);
    };
    this.attempt = attempt;
    // What the grammar asserts, or a stopped parse leaves behind, must not reach the next sentence.
    let isClean = false;
    try {
      await this.open.session.ask('dcg_readings', term('offer_parses', items), {
        limits,
        culprit: 'this sentence',
        explain,
      });
      isClean = !program.keepsState;
    } catch (error) {
      if (cycle.length === 0) throw error;
    } finally {
      if (!isClean) this.close();
    }
    return cycle;
  }

  private errorFor(uncaught: Uncaught, program: Program, { tabled }: Manner, at: Span, limits: Limits): XbarError {
    if (!limitOf(uncaught)) {
      const { message, hint, kind, location } = errorFor(uncaught, program, limits, 'this sentence');
      return location
        ? new XbarError(kind, message, hint, location)
        : inputError(message.replace(/^this goal/, 'a goal of the grammar'), hint, at);
    }
    const advice =
      tabled.length > 0
        ? `${listed(tabled.map(nonterminalText), 'and')} can begin with itself, and even a table (${tableText(tabled)}) did not end that. Check that each round takes a word, and that no argument grows.`
        : 'If a rule can call itself without taking a word, or the same phrase is parsed many times, table it: :- table NAME//ARITY.';
    return errorOf(uncaught, {
      limits,
      culprit: 'parsing this sentence',
      at: this.grammar.ruleOf(tabled[0] ?? '', tabled) ?? at,
      advice,
    });
  }

  private host(): Host {
    let reading: readonly Term[] = [];
    const ignore = (): undefined => undefined;
    return {
      comment: (line) => void this.attempt?.comments.push(...line.split('\n')),
      event: (event) => void (reading = subtermsOf(event)),
      confirm: () => this.attempt?.offer(reading) ?? true,
      readings: ignore,
      setReadings: ignore,
      stepEnded: ignore,
    };
  }
}
