// Applies the steps of a rule set in turn, each to the last one's result.
import type { Term } from '../../engine/term.js';
import { dependenciesOf } from '../../formats/conllu/dependencies.js';
import { conlluText } from '../../formats/conllu/sentence.js';
import type { TreeFormat } from '../../formats/detect.js';
import { leavesOfTree } from '../../formats/leaves.js';
import type { Constituent } from '../../formats/penn/constituent.js';
import { flatten } from '../../formats/penn/flatten.js';
import { type HeadTable, readHeadTable } from '../../formats/penn/heads.js';
import { bracketsText } from '../../formats/penn/write.js';
import { termsText } from '../../formats/prolog/write.js';
import { readSentences } from '../../formats/read.js';
import type { LocatedSentence, ReadContext } from '../../formats/reading.js';
import { nameText, sentenceText } from '../../formats/write-is.js';
import type { Program } from '../../rules/compiler/compile.js';
import { titleOf } from '../../rules/language/checking/check.js';
import type { RuleCall, Step } from '../../rules/language/syntax.js';
import type { ReadOptions } from '../../formats/library.js';
import type { StepResult } from '../../rules/runtime/results.js';
import { type RuleSet, loadRules, programOf, sourcesOf } from '../../rules/runtime/rule-set.js';
import { Run, type RunOptions, stepsOf } from '../../rules/runtime/run.js';
import { Sentences } from '../../rules/runtime/sentences.js';
import { inputError } from '../../text/errors.js';
import { limitsWith } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { sameTree } from '../../tree/equality.js';
import { type Feature, type Tree, placesOf } from '../../tree/tree.js';
import { type Change, Report, lostWords } from './report.js';
import type { Reviser, Revision } from './rewrite.js';

export interface RuleRewriteOptions extends ReadOptions, Pick<RunOptions, 'engine' | 'ask'> {
  /** Takes each line that a rule's `comment` prints, with the place where its tree begins. */
  readonly onComment?: ((comment: { text: string; file: string; line: number }) => void) | undefined;
}

/** Without a program, the transformations are applied everywhere, in the order written. */
function programFor(rules: RuleSet): Program {
  const program = programOf(rules);
  const { steps, definitions, imports } = program.ruleSet;
  const names = definitions.flatMap(({ kind, name }) => (kind === 'transformation' ? nameText(name.text) : []));
  if (steps.length === 0 && names.length === definitions.length && imports.length === 0 && names.length > 0) {
    const text = names.map((name) => `everywhere transformation ${name}.\n`).join('');
    return programOf(loadRules([...sourcesOf(rules), { name: 'program.rg', text }]));
  }
  if (stepsOf(program).some(mayChange)) return program;
  throw inputError(
    'the program has no transformation or grammar to apply',
    'Add one to the .rg file, or use xbar run.',
  );
}

const mayChange = (step: Step): step is RuleCall => step.kind === 'call' && step.rule !== 'principle';

const namesSentence = ({ name }: Feature): boolean =>
  typeof name === 'string'
    ? ['wrapper', 'sentenceId', 'idLabel', 'idPosition'].includes(name)
    : name[0]?.name === 'comment';

/** The ID, the wrapper and the comments are the sentence's, and outlast the node that bore them. */
function withIdOf(old: Tree, now: Tree): Tree {
  const bears = (tree: Tree): boolean => 'node' in tree && tree.node.features.some(namesSentence);
  const bearer = placesOf(now).some(bears) ? undefined : placesOf(old).find(bears);
  if (!bearer || !('node' in bearer && 'node' in now)) return now;
  const features = [...now.node.features, ...bearer.node.features.filter(namesSentence)];
  return { ...now, node: { ...now.node, features } };
}

function choiceHint({ rule, name, mode }: RuleCall, results: number, events: readonly Term[]): string | undefined {
  const [kind] = events.flatMap((event) => (event.type === 'compound' && event.name === 'choice' ? event.args : []));
  if (mode === 'everywhere' && kind?.type === 'atom')
    return kind.name === 'values'
      ? 'One match has several results. Give each transform one value.'
      : 'The changes of two matches do not go together. Narrow the description, or apply it repeatedly.';
  if (results < 2) return undefined;
  const remedy =
    rule === 'grammar'
      ? 'Make it end with one tree.'
      : `To change every match, make the step: everywhere transformation ${nameText(name.text)}.`;
  return `It has ${counted(results, 'result')} here. ${remedy}`;
}

export class RuleReviser implements Reviser<Tree> {
  readonly context: ReadContext;
  readonly report: Report;
  private readonly program: Program;
  private readonly heads: HeadTable | undefined;
  private readonly changers: readonly RuleCall[];
  private readonly sentences = new Sentences([]);
  private run: Run | undefined;
  private id = 0;
  private events: Term[] = [];

  constructor(
    rules: RuleSet,
    private readonly options: RuleRewriteOptions,
  ) {
    const warn = options.onWarning ?? ((): void => undefined);
    this.context = { limits: limitsWith(options.limits), warn };
    this.program = programFor(rules);
    this.heads = options.heads && readHeadTable(options.heads);
    this.changers = this.program.ruleSet.steps.filter(mayChange);
    this.report = new Report(
      this.changers.map(({ rule, name }) => titleOf(rule, name.text)),
      warn,
    );
  }

  read(lines: Iterable<Line>, context: ReadContext): Iterable<LocatedSentence> {
    return readSentences(lines, { ...context, parameters: this.program.ruleSet.parameters }, this.heads);
  }

  written(readings: readonly Tree[], format: TreeFormat, olds: readonly Tree[] = []): string {
    if (format === 'json') return JSON.stringify(readings);
    if (format === 'is') return sentenceText(readings).slice(0, -1);
    if (format === 'conllu') return readings.map((tree) => conlluText(dependenciesOf(tree, olds[0]))).join('');
    const brackets = readings.map((tree) => flatten(tree));
    return format === 'prolog'
      ? termsText(brackets).slice(0, -1)
      : bracketsText(brackets[0] as Constituent, format === 'round' ? format : 'square');
  }

  async *each(input: Iterable<LocatedSentence>): AsyncGenerator<Revision<Tree>> {
    const { sentences, program } = this;
    if (!this.run) {
      this.run = await Run.start(program, sentences, this.options);
      await this.run.watchChanges((event) => this.events.push(event));
    }
    sentences.continueWith(input, this.id + 1);
    try {
      for (let sentence; (sentence = sentences.get(this.id + 1));) {
        this.id++;
        const revised = [];
        for (const tree of sentence.readings) revised.push(await this.revise(tree, sentence, this.run));
        const readings = revised.map(({ tree }) => tree);
        if (program.readsOtherSentences) sentences.put(this.id, { ...sentence, readings });
        else sentences.forget(this.id);
        yield { sentence, readings, changes: revised.map(({ changes }) => changes).filter(({ length }) => length > 0) };
      }
    } finally {
      sentences.close();
    }
  }

  close(): void {
    this.run?.close();
  }

  private async revise(first: Tree, { at }: LocatedSentence, run: Run): Promise<{ tree: Tree; changes: Change[] }> {
    const { steps } = this.program.ruleSet;
    const changes: Change[] = [];
    let [tree, next] = [first, 0];
    const differs = (other: Tree): boolean => !sameTree(tree, other);
    /** The steps up to the first that may have left another tree, or another working set. */
    const stretch = function* (this: RuleReviser, done: readonly StepResult[]): Generator<[number, Step]> {
      for (let step; (step = steps[next]);) {
        this.events = [];
        yield [next++, step];
        if (!mayChange(step)) continue;
        const leftChoice = this.events.some(({ type }) => type === 'compound');
        if (step.rule === 'grammar' || leftChoice || done.at(-1)?.trees.some(differs)) return;
      }
    }.bind(this);

    while (next < steps.length) {
      const sentence = { readings: [tree], at };
      this.sentences.put(this.id, sentence);
      const results = (await run.sentence(this.id, sentence, stretch)).steps;
      for (const text of results.flatMap(({ comments }) => comments))
        this.options.onComment?.({ text, file: at?.line.file ?? '', line: at?.line.number ?? 0 });
      const [step, trees] = [steps[next - 1] as Step, results.at(-1)?.trees ?? []];
      if (!mayChange(step)) continue;
      const rule = this.changers.indexOf(step);
      const hint = choiceHint(step, trees.length, this.events);
      if (hint !== undefined) {
        this.report.choice(rule, hint, at);
        return { tree: first, changes: [] };
      }
      if (!trees[0] || !differs(trees[0])) continue;
      const result = withIdOf(tree, trees[0]);
      if (!differs(result)) continue;
      const count = step.mode ? Math.max(1, this.events.length) : 1;
      changes.push({ rule, count, lost: lostWords(leavesOfTree(tree), leavesOfTree(result)) });
      tree = result;
    }
    return changes.length > 0 && differs(first) ? { tree, changes } : { tree: first, changes: [] };
  }
}
