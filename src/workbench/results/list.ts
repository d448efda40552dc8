// The results of a run, by sentence and step.
import { counted, grouped } from '../../text/wording.js';
import { button, byId, element, fill } from '../dom.js';
import type { Verdict } from '../engine/frames.js';
import type { StepSummary, Summary } from '../engine/running.js';
import { verdictElement } from './derivation.js';

const PAGE = 200;
const MAX_LINES = 8;
/** A longer program lists only the steps that have something to say, until the rest are asked for. */
const MAX_STEPS = 6;

const countOf = ({ steps }: Summary, wanted: Verdict): number =>
  steps.filter(({ verdict }) => verdict === wanted).length;

/** A step that was declined has neither passed nor failed. */
function sentenceVerdict(summary: Summary): Verdict {
  if (countOf(summary, 'no') > 0) return 'no';
  return countOf(summary, 'yes') === 0 && countOf(summary, 'declined') > 0 ? 'declined' : 'yes';
}

/** Of a sentence on which other steps did run. */
const stepsDeclined = (summary: Summary): number =>
  sentenceVerdict(summary) === 'declined' ? 0 : countOf(summary, 'declined');

/** "2 yes, 1 no". */
export function tallyOf(summaries: readonly Summary[]): string {
  const count = (wanted: Verdict): number => summaries.filter((each) => sentenceVerdict(each) === wanted).length;
  const steps = summaries.reduce((sum, each) => sum + stepsDeclined(each), 0);
  return [
    `${grouped(count('yes'))} yes, ${grouped(count('no'))} no`,
    count('declined') > 0 ? `, ${grouped(count('declined'))} declined` : '',
    steps > 0 ? ` (${counted(steps, 'step')} declined)` : '',
  ].join('');
}

function linesOf(lines: readonly string[], className: string): HTMLElement[] {
  const more = lines.length > MAX_LINES ? [`and ${counted(lines.length - MAX_LINES, 'more', 'more')}`] : [];
  return [...lines.slice(0, MAX_LINES), ...more].map((line) => element('small', { className }, line));
}

export class ResultList {
  summaries: Summary[] = [];
  private readonly list = byId('sentences');
  private readonly filter = byId<HTMLSelectElement>('result-filter');
  /** How many summaries have been looked at for the list, and how many rows it may have. */
  private seen = 0;
  private room = PAGE;
  private chosen: Summary | undefined;

  constructor(private readonly onChoose: (summary: Summary, step: number) => void) {
    this.filter.onchange = (): void => this.restart();
    byId('more-results').onclick = (): void => ((this.room += PAGE), this.catchUp());
  }

  clear(): void {
    this.summaries = [];
    this.chosen = undefined;
    this.restart();
  }

  /** Adds rows for the summaries that have come since the last call. */
  catchUp(): void {
    for (let summary; this.list.childElementCount < this.room && (summary = this.summaries[this.seen]); this.seen++)
      if (['all', sentenceVerdict(summary)].includes(this.filter.value)) this.list.append(this.rowOf(summary));
    byId('more-results').hidden = this.seen === this.summaries.length;
  }

  /** Opens a sentence's row if it is listed, and otherwise the first. */
  open(id: number): void {
    const row = this.list.querySelector(`[data-id="${id}"]`) ?? this.list.firstElementChild;
    if (!this.chosen) row?.querySelector('button')?.click();
  }

  private restart(): void {
    [this.seen, this.room] = [0, PAGE];
    fill(this.list);
    this.catchUp();
  }

  private rowOf(summary: Summary): HTMLElement {
    const { id, words, steps } = summary;
    const title = element(
      'button',
      { type: 'button', className: 'sentence', ariaExpanded: 'false' },
      element('small', {}, String(id)),
      element('span', {}, words),
      verdictElement(sentenceVerdict(summary)),
      stepsDeclined(summary) > 0 && element('small', {}, `${counted(stepsDeclined(summary), 'step')} declined`),
    );
    const row = element('li', {}, title);
    row.dataset.id = String(id);
    title.onclick = (): void => {
      this.list.querySelector('[aria-expanded=true]')?.setAttribute('aria-expanded', 'false');
      this.list.querySelector('.steps')?.remove();
      title.ariaExpanded = 'true';
      row.append(this.stepsOf(summary, steps.length <= MAX_STEPS));
      this.chosen = summary;
      this.onChoose(
        summary,
        Math.max(
          0,
          steps.findIndex(({ verdict }) => verdict === 'no'),
        ),
      );
    };
    return row;
  }

  private stepsOf(summary: Summary, showsAll: boolean): HTMLElement {
    const isTelling = ({ verdict, comments, trees }: StepSummary): boolean =>
      verdict !== 'yes' || comments.length + trees.length > 0;
    const rows = summary.steps.flatMap((step, index) => {
      if (!showsAll && !isTelling(step)) return [];
      const parts = [
        element('span', {}, step.title),
        verdictElement(step.verdict),
        ...linesOf(step.comments, 'comment'),
        ...linesOf(step.trees, 'words'),
      ];
      return element(
        'button',
        { type: 'button', className: 'step', onclick: () => this.onChoose(summary, index) },
        ...parts,
      );
    });
    const others = summary.steps.length - rows.length;
    const rest = button(
      `${counted(others, 'step holds', 'steps hold')}…`,
      () => steps.replaceWith(this.stepsOf(summary, true)),
      { className: 'link' },
    );
    const steps = element('div', { className: 'steps' }, ...rows, others > 0 && rest);
    return steps;
  }
}
