import { type Program, ruleSetModule } from '../compiler/compile.js';
import { HOUSEKEEPING_STEPS, type Host, parametersTerm } from '../../engine/engine.js';
import type { Task } from '../../engine/faults.js';
import { Session } from '../../engine/session.js';
import type { LocatedSentence } from '../../formats/reading.js';
import type { RuleKind, Step } from '../language/syntax.js';
import { type Term, atom, atoms, term } from '../../engine/term.js';
import { XbarError, inputError } from '../../text/errors.js';
import { asFatal, failureOf } from '../../text/failure.js';
import { type Limits, limitsWith } from '../../text/limits.js';
import type { Sentence, Tree } from '../../tree/tree.js';
import { Explainer } from './explaining/explainer.js';
import { PlanExplainer, costliestLine } from './explaining/plan-explanation.js';
import { errorFor } from './faults.js';
import type { SentenceResult, StepResult } from './results.js';
import { Sentences } from './sentences.js';
import { type ParameterList, oriented, parametersShownBy } from '../../tree/parameters.js';
import { wellShaped } from '../../tree/validate.js';

/** What an `ask` step wants to apply. */
export interface Question {
  readonly kind: RuleKind;
  readonly name: string;
  /** The id of the sentence that the program is running on. */
  readonly sentence: number;
}

export interface RunOptions {
  /** Tau-Prolog by default. SWI-Prolog is loaded only when it is asked for. */
  readonly engine?: 'tau' | 'swi' | undefined;
  /** Gives each step an `explanation`. */
  readonly explain?: boolean | undefined;
  /** Gives each step its `plans`: the order in which it searched, and where its steps went. */
  readonly explainPlan?: boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** Answers `ask` steps. Without it, reaching one is an error. */
  readonly ask?: boolean | ((question: Question) => boolean | Promise<boolean>) | undefined;
  /** After a limit or an error on one sentence, gives its result an `error` and goes on with the next. */
  readonly keepGoing?: boolean | undefined;
}

function answer(title: string, sentence: number, program: Program, { ask }: RunOptions): boolean | Promise<boolean> {
  const definition = program.titles.get(title);
  if (ask === undefined || !definition) {
    throw asFatal(
      inputError(
        `the program asks whether to apply ${title}, and nobody is there to answer`,
        'Give --ask yes or --ask no; in the library, the option ask.',
        definition?.name.at,
      ),
    );
  }
  if (typeof ask === 'boolean') return ask;
  return Promise.resolve(ask({ kind: definition.kind, name: definition.name.text, sentence })).then(
    Boolean,
    (error: unknown) => {
      throw asFatal(error);
    },
  );
}

const COMMENTS_IN_ERROR = 3;

/** A step that is stopped has no result to hold its comments, which is just when its author wants them. */
function withProgress(error: XbarError, comments: readonly string[], plans: PlanExplainer | undefined): XbarError {
  const { kind, message, location } = error;
  const hint = plans && kind === 'limit' ? `${error.hint} ${costliestLine(plans.take())}`.trim() : error.hint;
  const last = comments.slice(-COMMENTS_IN_ERROR).map((comment) => `"${comment.slice(0, 200)}"`);
  return new XbarError(
    kind,
    message,
    last.length > 0 ? `${hint} Its last comments: ${last.join(', ')}.` : hint,
    location,
  );
}

export function stepsOf({ ruleSet: { steps } }: Program): readonly Step[] {
  if (steps.length > 0) return steps;
  throw inputError(
    'the program has no steps: its .rg file is empty or missing',
    'List the rules to run in a .rg file, such as: principle NAME.',
  );
}

/** The steps to run, with their indices. It may be a generator: `done` grows as the results come. */
export type StepOrder = (done: readonly StepResult[]) => Iterable<readonly [number, Step]>;

/** One run of a program: an engine, and the state that lasts from sentence to sentence. */
export class Run implements Host {
  private readonly limits: Limits;
  private explainer: Explainer;
  private readonly planExplainer: PlanExplainer | undefined;
  private session: Session | undefined;
  private watcher: ((event: Term) => void) | undefined;
  /** The rule set's, after those that only the sentence at hand shows. */
  private parameters: ParameterList = [];
  /** Which of the latter Prolog has been told of. */
  private told: string | undefined;
  private id = 0;
  /** Whether the last error came out of Prolog, and so left it ready for another goal. */
  private hasUnwound = false;
  private comments: string[] = [];
  /** To the step at hand. If it is an `ask` step, the first is its own. */
  private firstAnswer: boolean | undefined;
  private faults: NonNullable<StepResult['faults']>[number][] = [];
  private ended: Pick<StepResult, 'succeeded' | 'trees'> = { succeeded: false, trees: [] };

  private constructor(
    private readonly program: Program,
    private readonly sentences: Sentences,
    private readonly options: RunOptions,
  ) {
    this.limits = limitsWith(options.limits);
    this.explainer = new Explainer(program);
    this.planExplainer = program.planLines && new PlanExplainer(program.planLines);
  }

  static async start(program: Program, sentences: Sentences, options: RunOptions): Promise<Run> {
    stepsOf(program);
    const run = new Run(program, sentences, options);
    await run.openSession();
    return run;
  }

  /** Runs the program on each sentence in turn. */
  async *each(input: Iterable<LocatedSentence>, firstId = 1): AsyncGenerator<SentenceResult> {
    const { sentences, options } = this;
    sentences.continueWith(input, firstId);
    try {
      for (let id = firstId, sentence; (sentence = sentences.get(id)); id++) {
        yield await (options.keepGoing ? this.attempt(id, sentence) : this.sentence(id, sentence));
        if (!this.program.readsOtherSentences) sentences.forget(id);
      }
    } finally {
      sentences.close();
    }
  }

  async sentence(id: number, sentence: LocatedSentence, order?: StepOrder): Promise<SentenceResult> {
    const steps: StepResult[] = [];
    await this.runSteps(id, sentence, steps, order);
    return { id, readings: sentence.readings, steps };
  }

  /** Has `watcher` told of each change and choice of `everywhere` and `repeatedly`. See prolog/rules/derivations.pl. */
  async watchChanges(watcher: (event: Term) => void): Promise<void> {
    this.watcher = watcher;
    await this.session?.ask('derivations', atom('watch_changes'), { limits: this.limits, culprit: 'the program' });
  }

  private async openSession(): Promise<void> {
    this.session?.close();
    this.told = undefined;
    this.session = await Session.forRules(this.options.engine ?? 'tau', ruleSetModule(this.program), this, this.limits);
  }

  private async attempt(id: number, sentence: LocatedSentence): Promise<SentenceResult> {
    const result = { id, readings: sentence.readings, steps: [] };
    if (sentence.error) return { ...result, error: sentence.error };
    const { shareable } = this.program.ruleSet;
    const names = atoms([...shareable]);
    const housekeeping = { limits: this.limits, steps: HOUSEKEEPING_STEPS, culprit: `sentence ${id}` };
    if (shareable.size > 0) await this.session?.ask('vars_field', term('save_variables', names), housekeeping);
    this.hasUnwound = false;
    try {
      await this.runSteps(id, sentence, result.steps);
      return result;
    } catch (thrown) {
      const error = failureOf(thrown);
      this.told = undefined;
      this.explainer = new Explainer(this.program);
      if (this.hasUnwound) await this.session?.ask('main_module', term('abandon_sentence', names), housekeeping);
      // A new session would have lost the grammar variables, and what helpers asserted.
      else if (this.program.keepsState) throw thrown;
      else await this.openSession();
      return { ...result, error };
    }
  }

  private async runSteps(
    id: number,
    { at, readings }: LocatedSentence,
    steps: StepResult[],
    order?: StepOrder,
  ): Promise<void> {
    const { program, session, limits } = this;
    const culprit = `sentence ${id}${at ? ` (${at.line.file}, line ${at.line.number})` : ''}`;
    const task: Task = {
      limits,
      culprit,
      explain: (uncaught) => {
        this.hasUnwound = true;
        return withProgress(errorFor(uncaught, program, limits, culprit), this.comments, this.planExplainer);
      },
    };
    this.id = id;
    const { parameters } = program.ruleSet;
    const shown = parametersShownBy(readings);
    const told = shown.length > 0 ? JSON.stringify(shown) : '';
    this.parameters = [...shown, ...parameters];
    if (shown.length > 0 && parameters.length > 0)
      for (const tree of readings) wellShaped(tree, parameters, 'under the parameters of the rule set, this tree', at);
    if (told !== this.told)
      await session?.ask('main_module', term('set_parameters', parametersTerm(shown)), {
        ...task,
        steps: HOUSEKEEPING_STEPS,
      });
    this.told = told;
    await session?.ask('main_module', term('open_sentence', id), { ...task, steps: HOUSEKEEPING_STEPS });
    for (const [index, step] of order?.(steps) ?? program.ruleSet.steps.entries()) {
      this.comments = [];
      this.faults = [];
      this.firstAnswer = undefined;
      this.planExplainer?.take();
      await session?.ask('main_module', term('run_step', index + 1), task);
      if (step.kind !== 'call') continue;
      const { comments, ended, faults } = this;
      const result = {
        kind: step.rule,
        name: step.name.text,
        succeeded: ended.succeeded,
        comments,
        trees: ended.trees,
        ...(step.ask && this.firstAnswer === false && { declined: true as const }),
        ...(faults.length > 0 && { faults }),
        ...(this.planExplainer && { plans: this.planExplainer.take() }),
      };
      steps.push(program.explains ? { ...result, explanation: this.explainer.take() } : result);
    }
  }

  close(): void {
    this.session?.close();
  }

  readings(id: number): Sentence | undefined {
    return this.sentences.get(id)?.readings;
  }

  setReadings(id: number, readings: Sentence): void {
    this.sentences.put(id, { readings: this.marked(readings), at: this.sentences.get(id)?.at });
  }

  comment(line: string): void {
    this.comments.push(...line.split('\n'));
  }

  stepEnded(succeeded: boolean, trees: readonly Tree[]): void {
    this.ended = { succeeded, trees: this.marked(trees) };
  }

  private marked(trees: readonly Tree[]): readonly Tree[] {
    return this.parameters.length === 0 ? trees : trees.map((tree) => oriented(tree, this.parameters));
  }

  event(event: Term, given: readonly Tree[]): void {
    const trees = this.marked(given);
    if (this.planExplainer?.event(event)) return;
    this.watcher?.(event);
    const [[title, place], [tree]] = [event.type === 'compound' && event.name === 'fault' ? event.args : [], trees];
    if (title?.type !== 'atom' || place?.type !== 'number' || !tree) return this.explainer.event(event, trees);
    this.faults.push({
      principle: this.program.titles.get(title.name)?.name.text ?? title.name,
      tree,
      place: place.value,
    });
  }

  confirm(title: string): boolean | Promise<boolean> {
    const noted = (isYes: boolean): boolean => ((this.firstAnswer ??= isYes), isYes);
    const given = answer(title, this.id, this.program, this.options);
    return typeof given === 'boolean' ? noted(given) : given.then(noted);
  }
}

/** Runs the program on each sentence in turn. */
export async function* runProgram(
  program: Program,
  input: Iterable<LocatedSentence>,
  options: RunOptions,
): AsyncGenerator<SentenceResult> {
  const run = await Run.start(program, new Sentences([]), options);
  try {
    yield* run.each(input);
  } finally {
    run.close();
  }
}
