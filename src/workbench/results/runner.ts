// Run and Stop.
import { proxy } from 'comlink';
import { titleOf } from '../../rules/language/checking/check.js';
import type { Question } from '../../rules/runtime/run.js';
import { counted, grouped } from '../../text/wording.js';
import { choose, paragraph } from '../dialogs.js';
import { byId, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import type { Frame } from '../engine/frames.js';
import type { Inputs } from '../engine/inputs.js';
import type { Answer, Listener, Summary } from '../engine/running.js';
import type { Workspace } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import type { TextEditor } from '../rules/editor.js';
import { diagnosticElement } from '../rules/problems.js';
import { Derivation } from './derivation.js';
import { ResultList, tallyOf } from './list.js';

interface Run {
  readonly inputs: Inputs;
  readonly answers: Answer[];
  count?: number;
  isOver: boolean;
  answerToAll?: boolean;
  derived?: { readonly id: number; readonly frames: readonly Frame[] };
}

export class Runner {
  readonly derivation: Derivation;
  private readonly list = new ResultList((summary, step) => void this.derive(summary, step));
  private readonly runner = new Assistant();
  private readonly deriver = new Assistant();
  private current: Run | undefined;
  private isDeriving = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly editor: TextEditor,
  ) {
    this.derivation = new Derivation(editor);
    this.derivation.clear('Press Run to apply the program to every tree.');
    workspace.listen(({ transaction }) => {
      if (transaction?.docChanged && this.current) byId('outdated').hidden = false;
    });
  }

  /** `wanted` is the sentence whose derivation is shown at the end. */
  async run(wanted: number): Promise<void> {
    const { workspace, list } = this;
    this.stop();
    const inputs = { rules: workspace.rules, trees: workspace.trees, limits: currentLimits() };
    const run: Run = (this.current = { inputs, answers: [], isOver: false });
    list.clear();
    fill(byId('run-failure'));
    byId('outdated').hidden = true;
    this.derivation.clear('Choose a sentence to step through its derivation.');
    this.showProgress();
    const timer = setInterval(() => this.showProgress(), 100);
    const listener: Listener = {
      start: (count) => void (run.count = count),
      result: (summary) => void (run.isOver || list.summaries.push(summary)),
      ask: (question) => this.ask(run, question),
    };
    const outcome = await this.runner.do('run', inputs, proxy(listener));
    clearInterval(timer);
    run.isOver = true;
    if (run !== this.current) return;
    this.showProgress();
    if (outcome && 'failure' in outcome) fill(byId('run-failure'), diagnosticElement(outcome.failure, this.editor));
    if (outcome) list.open(wanted);
  }

  stop(): void {
    this.runner.stop();
    this.deriver.stop();
    if (this.isDeriving) this.derivation.clear('Stopped.');
    this.isDeriving = false;
    if (this.current) this.current.isOver = true;
    this.showProgress();
  }

  private showProgress(): void {
    const { current, list } = this;
    const isRunning = current?.isOver === false;
    byId<HTMLButtonElement>('stop').disabled = !isRunning && !this.isDeriving;
    if (!current) return;
    list.catchUp();
    const done = list.summaries.length;
    const share = `${grouped(done)} of ${counted(current.count ?? 0, 'sentence')}`;
    const ended =
      done === current.count ? `${counted(done, 'sentence')}: ${tallyOf(list.summaries)}` : `Stopped after ${share}`;
    byId('run-status').textContent =
      current.count === undefined ? (isRunning ? 'Running…' : 'Not run') : isRunning ? `Running… ${share}` : ended;
  }

  private async ask(run: Run, { kind, name, sentence }: Question): Promise<boolean> {
    let isYes = run.answerToAll;
    if (isYes === undefined) {
      const choice = await choose(
        `Apply ${titleOf(kind, name)}?`,
        [paragraph(`The program is at sentence ${sentence}.`)],
        ['Yes', 'No', 'Yes to all', 'No to all', 'Stop'],
      );
      if (choice === undefined || choice === 'Stop') this.stop();
      isYes = choice?.startsWith('Yes') ?? false;
      if (choice?.endsWith('all')) run.answerToAll = isYes;
    }
    run.answers.push({ sentence, isYes });
    return isYes;
  }

  private async derive({ id }: Summary, step: number): Promise<void> {
    const { current: run, derivation, deriver } = this;
    if (!run) return;
    deriver.stop();
    this.isDeriving = run.derived?.id !== id;
    this.showProgress();
    if (run.derived?.id === id) return derivation.show(run.derived.frames, step);
    derivation.clear(`Deriving sentence ${id}…`);
    const outcome = await deriver.do('derive', run.inputs, id, run.answers);
    if (!outcome) return;
    this.isDeriving = false;
    this.showProgress();
    if ('failure' in outcome) return derivation.clear(diagnosticElement(outcome.failure, this.editor));
    run.derived = { id, frames: outcome.value };
    derivation.clear('The program applied no rule to this sentence.');
    derivation.show(outcome.value, step);
  }
}
