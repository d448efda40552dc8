// One long job at a time: its progress, Stop, and what it found wrong with the trees.
import { proxy } from 'comlink';
import type { Diagnostic } from '../../text/errors.js';
import { counted } from '../../text/wording.js';
import { button, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import type { Outcome } from '../engine/worker.js';
import type { TextEditor } from '../rules/editor.js';
import { diagnosticElement } from '../rules/problems.js';
import { forThePage } from './query-box.js';
import type { Listener, Progress } from './work/progress.js';

export type Ending<Value> = { readonly value: Value } | 'stopped' | 'failed' | 'overtaken';

export class Task {
  readonly status = element('span', { role: 'status', className: 'corpus-status' });
  private readonly meter = element('progress', { ariaLabel: 'Progress', hidden: true });
  private readonly stopButton = button('Stop', () => this.stop(), { className: 'outlined', hidden: true });
  /** Stop comes before the status, whose growing text would keep moving it. */
  readonly controls = [this.meter, this.stopButton, this.status];
  private readonly summary = element('summary');
  private readonly list = element('div');
  readonly problems = element('details', { className: 'corpus-problems', hidden: true }, this.summary, this.list);
  private readonly assistant = new Assistant();
  private latest = 0;

  /** `showsInBox` takes a failure that lies in the query, and says whether it did. */
  constructor(
    private readonly editor: TextEditor,
    private readonly showsInBox: (failure: Diagnostic) => boolean,
  ) {
    addEventListener('keydown', ({ key, ctrlKey, metaKey }) => key === '.' && (ctrlKey || metaKey) && this.stop());
  }

  /** Ends any job before it. A job that `repeats` part of the last one leaves its problems listed. */
  async run<Value, News>(
    start: (assistant: Assistant, listener: Listener<News>) => Promise<Outcome<Value> | undefined>,
    onProgress: (progress: Progress & News) => void,
    repeats = false,
  ): Promise<Ending<Value>> {
    if (repeats) this.cancel();
    else this.clear();
    const number = this.latest;
    let isOver = false;
    this.showRunning(true);
    const listener: Listener<News> = (progress) => {
      if (isOver || number !== this.latest) return;
      this.meter.value = progress.share;
      if (!repeats) this.showProblems(progress);
      onProgress(progress);
    };
    const outcome = await start(this.assistant, proxy(listener));
    isOver = true;
    if (number !== this.latest) return 'overtaken';
    this.showRunning(false);
    if (!outcome || 'value' in outcome) return outcome ?? 'stopped';
    if (!this.showsInBox(outcome.failure)) {
      this.list.prepend(diagnosticElement(forThePage(outcome.failure), this.editor));
      Object.assign(this.summary, { textContent: 'This stopped it', className: 'error' });
      Object.assign(this.problems, { hidden: false, open: true });
    }
    return 'failed';
  }

  /** Ends the job, and forgets it. */
  clear(): void {
    this.cancel();
    Object.assign(this.problems, { hidden: true, open: false });
    fill(this.list);
  }

  say(text: string): void {
    this.status.textContent = text;
  }

  /** Ends the job, and leaves its problems listed. */
  cancel(): void {
    this.latest++;
    this.stop();
    this.showRunning(false);
  }

  private stop(): void {
    this.assistant.stop();
  }

  private showRunning(isRunning: boolean): void {
    if (document.activeElement === this.stopButton) Object.assign(this.status, { tabIndex: -1 }).focus();
    this.meter.value = 0;
    this.meter.hidden = this.stopButton.hidden = !isRunning;
    this.status.ariaBusy = String(isRunning);
  }

  private showProblems({ problems, errors, warnings }: Progress): void {
    this.list.append(...problems.map((each) => diagnosticElement(forThePage(each), this.editor)));
    const counts = [
      errors > 0 && `${counted(errors, 'tree')} left out for an error`,
      warnings > 0 && counted(warnings, 'warning'),
      errors + warnings > this.list.childElementCount && 'the first are listed',
    ];
    this.summary.textContent = counts.filter(Boolean).join('; ');
    this.summary.className = errors > 0 ? 'error' : 'warning';
    this.problems.hidden = errors + warnings === 0;
  }
}
