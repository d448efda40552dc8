// A sentence is grammatical if one of its readings passes every step of the program.
import { type Program, compile } from '../../rules/compiler/compile.js';
import { undefinedRule } from '../../rules/language/checking/check.js';
import type { Definition, Step } from '../../rules/language/syntax.js';
import type { StepResult } from '../../rules/runtime/results.js';
import { type RunOptions, Run, type StepOrder, stepsOf } from '../../rules/runtime/run.js';
import { Sentences } from '../../rules/runtime/sentences.js';
import type { Diagnostic } from '../../text/errors.js';
import type { Failure } from '../../text/failure.js';
import { type Limits, limitsWith } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { type Tree, placesOf } from '../../tree/tree.js';
import { type ParseOptions, type Parser, type Piece, spanOf } from '../parsing.js';
import { exampleOf } from './lists.js';

export interface JudgeOptions extends Omit<RunOptions, 'keepGoing' | 'explainPlan'>, ParseOptions {
  /** Principles to treat as holding, wherever they are called. */
  readonly off?: readonly string[] | undefined;
}

export interface Judgement {
  readonly sentence: string;
  /** The number of an example, and its author's stars or question marks, if it begins with them. */
  readonly label?: string;
  readonly mark?: string;
  /** False too where the sentence was not judged, because a word is unknown. */
  readonly grammatical: boolean;
  /** The principles that the best reading broke. */
  readonly violated: readonly string[];
  /** The words at fault, where a principle names a place. */
  readonly faults: readonly { readonly principle: string; readonly words: string }[];
  /** Whether it has a reading. */
  readonly parsed: boolean;
  readonly unknown: readonly string[];
  /** The words that were guessed from their shapes, if any were. */
  readonly guessed?: readonly string[];
  /** If it has no reading by phrase rules: the largest phrases, from left to right. */
  readonly pieces?: readonly Piece[];
  /** The first reading that passed, or else the first of those that failed the fewest steps. */
  readonly tree?: Tree;
  /** What the program did with that reading. */
  readonly steps: readonly StepResult[];
  /** An error for each unknown word, or a warning of how far the parse got. */
  readonly diagnostics: readonly Diagnostic[];
  /** What a DCG wrote while it parsed, if it wrote anything. */
  readonly comments?: readonly string[];
  /** Only from `judgeEach`: the limit, or the error in a rule, that stopped this sentence. */
  readonly error?: Failure;
}

interface Trial {
  readonly tree: Tree;
  readonly steps: readonly StepResult[];
  readonly failures: number;
}

export function emptyJudgement(line: Line, { label, mark } = exampleOf(line)): Judgement {
  const lists = { violated: [], faults: [], parsed: false, unknown: [], steps: [], diagnostics: [] };
  return { sentence: line.text.trim(), ...(label && { label }), ...(mark && { mark }), grammatical: false, ...lists };
}

function withPrinciplesOff(program: Program, off: readonly string[]): Program {
  if (off.length === 0) return program;
  const { definitions } = program.ruleSet;
  const principles = definitions.filter(({ kind }) => kind === 'principle');
  const unknown = off.find((wanted) => !principles.some(({ name }) => name.text === wanted));
  if (unknown !== undefined) throw undefinedRule('principle', unknown, principles);
  const switched = definitions.map((definition): Definition => {
    const { kind, name } = definition;
    if (kind !== 'principle' || !off.includes(name.text)) return definition;
    return { kind, name, declarations: [], description: { kind: 'anyTree', at: name.at }, commands: undefined };
  });
  return compile({ ...program.ruleSet, definitions: switched }, {});
}

const failuresIn = (steps: readonly StepResult[]): number => steps.filter(({ succeeded }) => !succeeded).length;

function untilFailures(order: readonly [number, Step][], bound: number): StepOrder {
  return function* (done) {
    let [failures, counted] = [0, 0];
    for (const entry of order) {
      for (; counted < done.length; counted++) if (!done[counted]?.succeeded) failures++;
      if (failures >= bound) return;
      yield entry;
    }
  };
}

/** Runs a program on one reading at a time. */
class Examiner {
  private readonly sentences = new Sentences([]);
  private run: Run | undefined;

  constructor(
    private readonly program: Program,
    private readonly options: RunOptions,
  ) {}

  async examine(id: number, tree: Tree, line: Line, order?: StepOrder): Promise<readonly StepResult[]> {
    if (this.program.ruleSet.steps.length === 0) return [];
    const sentence = { readings: [tree], at: spanOf(line) };
    this.run ??= await Run.start(this.program, this.sentences, this.options);
    this.sentences.put(id, sentence);
    // Grammar variables, or what a stopped step left behind, would reach the next reading.
    let isClean = false;
    try {
      const { steps } = await this.run.sentence(id, sentence, order);
      isClean = !this.program.keepsState;
      return steps;
    } finally {
      this.sentences.forget(id);
      if (!isClean) this.close();
    }
  }

  close(): void {
    this.run?.close();
    this.run = undefined;
  }
}

/** Judges one sentence at a time. Close it afterwards. */
export class Judge {
  private readonly program: Program;
  private readonly limits: Limits;
  private readonly examiner: Examiner;
  private explainer: Examiner | undefined;
  private readonly hasIndependentSteps: boolean;
  private count = 0;

  constructor(
    private readonly parser: Parser,
    program: Program,
    private readonly options: JudgeOptions = {},
  ) {
    this.program = withPrinciplesOff(program, options.off ?? []);
    this.limits = limitsWith(options.limits);
    this.examiner = new Examiner(this.program, options);
    this.hasIndependentSteps =
      (parser.decidesAlone ? program.ruleSet.steps : stepsOf(program)).every(
        (step) => step.kind === 'call' && step.rule === 'principle' && !step.ask,
      ) && !program.keepsState;
  }

  /** Throws if a limit is reached or a rule goes wrong, after which the next sentence can still be judged. */
  async judge(line: Line, id = this.count + 1): Promise<Judgement> {
    const { parser, limits } = this;
    this.count = id;
    const order = [...this.program.ruleSet.steps.entries()];
    const example = exampleOf(line);
    let best: (Trial & { readonly weight: number }) | undefined;
    const {
      unknown,
      guessed = [],
      pieces,
      diagnostics,
      comments,
    } = await parser.eachReading(
      example.words,
      limits,
      async (tree, weight = 0) => {
        const bound = best ? best.failures + (weight < best.weight ? 1 : 0) : Infinity;
        const trial = await this.attempt(tree, line, order, bound);
        if (trial) best = { ...trial, weight };
        return best?.failures === 0;
      },
      true,
    );
    return {
      ...emptyJudgement(line, example),
      unknown: [...new Set(unknown.map(({ text }) => text))],
      diagnostics,
      ...(guessed.length > 0 && { guessed: [...new Set(guessed.map(({ text }) => text))] }),
      ...(pieces && { pieces }),
      ...(comments.length > 0 && { comments }),
      ...(best && (await this.verdict(best, line))),
    };
  }

  close(): void {
    this.parser.close();
    this.examiner.close();
    this.explainer?.close();
  }

  /** Gives up on a reading once it has failed `bound` steps. Where it may, it moves those to the front of `order`. */
  private async attempt(tree: Tree, line: Line, order: [number, Step][], bound: number): Promise<Trial | undefined> {
    const steps = await this.examiner.examine(this.count, tree, line, untilFailures(order, bound));
    const failures = failuresIn(steps);
    if (!this.hasIndependentSteps) return failures < bound ? { tree, steps, failures } : undefined;
    const inProgramOrder: StepResult[] = [];
    for (const [position, step] of steps.entries()) inProgramOrder[order[position]![0]] = step;
    const rank = ([index]: [number, Step]): number => (inProgramOrder[index]?.succeeded === false ? 0 : 1);
    order.sort((one, other) => rank(one) - rank(other));
    return failures < bound ? { tree, steps: inProgramOrder, failures } : undefined;
  }

  private async verdict({ tree, steps, failures }: Trial, line: Line): Promise<Partial<Judgement>> {
    const isOpaque = ({ kind, succeeded, faults }: StepResult): boolean =>
      kind === 'grammar' && !succeeded && !faults?.length;
    const explained = this.options.explain || steps.some(isOpaque) ? await this.explain(tree, line) : steps;
    const violated = steps.flatMap((step, index) => {
      if (step.succeeded) return [];
      if (step.faults?.length) return step.faults.map(({ principle }) => principle);
      const inside = step.kind === 'grammar' ? explained[index]?.explanation : undefined;
      return (inside?.findLast(({ kind, succeeded }) => kind === 'principle' && !succeeded) ?? step).name;
    });
    const faults = steps
      .flatMap(({ succeeded, faults = [] }) => (succeeded ? [] : faults))
      .map(({ principle, tree: root, place }) => ({
        principle,
        words: this.parser.spokenWords(placesOf(root)[place] ?? root).join(' '),
      }));
    return {
      grammatical: failures === 0,
      violated: [...new Set(violated)],
      faults: [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()],
      parsed: true,
      tree,
      steps: this.options.explain ? explained : steps,
    };
  }

  /** Explaining is slow, so only the chosen reading is run that way. */
  private explain(tree: Tree, line: Line): Promise<readonly StepResult[]> {
    this.explainer ??= new Examiner(compile(this.program.ruleSet, { explain: true }), this.options);
    return this.explainer.examine(this.count, tree, line);
  }
}
