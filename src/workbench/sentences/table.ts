// A starred list as a table: the grammar's verdicts beside the author's, judged again whenever the rules change.
import { proxy } from 'comlink';
import { pictureOf } from '../../drawing/tree-picture.js';
import { Agreement, isComment } from '../../sentences/judging/lists.js';
import { type Source, linesOf } from '../../text/source.js';
import { counted, grouped } from '../../text/wording.js';
import { afterPause, button, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import type { Verdict } from '../engine/readings.js';
import { currentLimits } from '../limits.js';
import type { Page } from '../page.js';
import { addPane, offerPane, onPaneShown, showPane, shownPane } from '../panes.js';
import { diagnosticElement } from '../rules/problems.js';
import { Canvas } from '../trees/canvas.js';
import { onViewChange, pictureOptions } from '../trees/view-options.js';
import { keepText } from '../kept-text.js';
import { Row } from './row.js';
import { sameSources, takesSentences } from './rule-state.js';
import { saveAsTests } from './tests.js';
import { faultPaint, piecesPicture } from './verdict-view.js';

const PANE = 'sentences';
const EXAMPLE = 'One sentence a line. Star the bad ones:\n(1) a. She sleeps.\n    b. *She sleep.';

export class SentenceTable {
  private readonly judge = new Assistant();
  private readonly list = element('textarea', {
    ...{ id: 'sentence-list', ariaLabel: 'List of examples', placeholder: EXAMPLE, rows: 4, spellcheck: false },
  });
  private readonly keep = keepText(this.list, true);
  private readonly score = element('div', { id: 'score', className: 'bar', role: 'status' });
  private readonly body = element('tbody');
  private readonly table = element('table', { id: 'verdict-table', hidden: true });
  private readonly caption = element('div', { className: 'bar' });
  private readonly frame = element('div', { id: 'row-tree', className: 'canvas', tabIndex: 0, ariaLabel: 'Its tree' });
  private readonly figure = element('div', { id: 'row-figure', hidden: true }, this.caption, this.frame);
  private readonly canvas = new Canvas(this.frame);
  private readonly stopper = button('Stop', () => this.stop(), { className: 'outlined', hidden: true });
  private rows: Row[] = [];
  private opened: Row | undefined;
  /** Those that the rows were last sent with. */
  private rules: readonly Source[] = [];
  private turn = 0;

  /** `onKeep` adds a sentence to the trees. */
  constructor(
    private readonly page: Page,
    private readonly onKeep: (sentence: string) => void,
  ) {
    const { workspace, shown } = page;
    addPane(PANE, 'Sentences', (pane) => this.build(pane));
    shown.set(PANE, () => ({
      pictures: this.opened && this.canvas.picture ? [this.canvas.picture] : [],
      sentence: this.opened?.words,
    }));
    const follow = (): void => {
      offerPane(PANE, takesSentences(workspace.rules));
      if (shownPane() === PANE && !sameSources(this.rules, workspace.rules)) void this.update();
    };
    const followSoon = afterPause(500, follow);
    workspace.listen(({ transaction }) => transaction?.docChanged !== false && followSoon());
    onPaneShown(follow);
    follow();
    this.list.addEventListener(
      'input',
      afterPause(500, () => this.update()),
    );
    onViewChange(() => this.open(this.opened));
  }

  /** Puts more lines at the end of the list. */
  add(lines: string): void {
    this.list.value = [this.list.value.trimEnd(), lines.trimEnd()].filter(Boolean).join('\n');
    this.keep();
    showPane(PANE);
    void this.update();
  }

  private build(pane: HTMLElement): void {
    const headings = ['Sentence', 'Author', 'Grammar'].map((text) => element('th', { scope: 'col' }, text));
    fill(this.table, element('thead', {}, element('tr', {}, ...headings)), this.body);
    const afresh = (): Promise<void> => ((this.rows = []), this.update());
    const tools = element(
      'div',
      { className: 'bar' },
      button('Judge', afresh, { className: 'outlined', title: 'Judges all the rows, and clears the marks of change' }),
      this.stopper,
      button('Save as tests', () => saveAsTests(this.page, this.list.value), { className: 'last' }),
    );
    const scroller = element('div', { className: 'scroller' }, this.table);
    fill(pane, this.list, tools, this.score, scroller, this.figure);
  }

  private stop(): void {
    this.turn++;
    this.judge.stop();
    this.showScore(false);
  }

  /** A line that stays in the list keeps its row, and is judged again only under other rules. */
  private async update(): Promise<void> {
    const { workspace, text } = this.page;
    this.stop();
    const { turn } = this;
    const { rules } = workspace;
    if (!sameSources(this.rules, rules)) for (const row of this.rows) row.outdate();
    this.rules = rules;
    const old = new Map(this.rows.map((row) => [row.text, row]));
    const lines = [...linesOf({ name: 'list', text: this.list.value })];
    this.rows = lines
      .filter((line) => line.text.trim() !== '' && !isComment(line))
      .map((line) => {
        const row = old.get(line.text.trim()) ?? new Row(line, (each) => this.open(each));
        old.delete(row.text);
        return row;
      });
    // Putting the same rows back would take the focus from one.
    const { children } = this.body;
    if (children.length !== this.rows.length || this.rows.some((row, index) => row.element !== children[index]))
      fill(this.body, ...this.rows.map((row) => row.element));
    this.table.hidden = this.rows.length === 0;
    this.open(this.rows.find((row) => row === this.opened));
    const waiting = this.rows.filter((row) => !row.verdict);
    this.showScore(waiting.length > 0);
    if (waiting.length === 0) return;
    const take = (index: number, verdict: Verdict): void => {
      if (turn !== this.turn) return;
      waiting[index]?.show(verdict);
      if (waiting[index] === this.opened) this.open(this.opened);
      this.showScore(true);
    };
    const sentences = waiting.map((row) => row.text);
    const outcome = await this.judge.do('judgeList', { rules, limits: currentLimits() }, sentences, proxy(take));
    if (!outcome || turn !== this.turn) return;
    this.showScore(false);
    if ('failure' in outcome) fill(this.score, diagnosticElement(outcome.failure, text));
  }

  private showScore(isRunning: boolean): void {
    const { rows } = this;
    this.stopper.hidden = !isRunning;
    const verdicts = rows.flatMap(({ verdict, mark }) => (verdict ? { ...verdict, mark } : []));
    const progress = `${grouped(verdicts.length)} of ${counted(rows.length, 'sentence')}`;
    if (rows.length === 0) return fill(this.score);
    if (isRunning) return fill(this.score, `Judging: ${progress}…`);
    if (verdicts.length < rows.length) return fill(this.score, `Stopped after ${progress}.`);
    const agreement = new Agreement();
    for (const verdict of verdicts) agreement.add({ ...verdict, verdict: verdict.text ?? '' });
    const accepted = verdicts.filter(({ grammatical }) => grammatical).length;
    const [total = `The grammar accepts ${grouped(accepted)} of ${counted(rows.length, 'sentence')}.`, ...details] =
      agreement.score();
    const changed = rows.filter((row) => row.isChanged).length;
    fill(
      this.score,
      element('strong', {}, total.replace(/^They/, 'Grammar and author')),
      changed > 0 && element('mark', {}, `${counted(changed, 'row')} changed`),
      element('small', {}, details.map((detail) => detail.trim()).join(' · ')),
    );
  }

  private open(row: Row | undefined): void {
    const isAnother = row !== this.opened;
    this.opened?.select(false);
    this.opened = row;
    row?.select(true);
    this.figure.hidden = !row;
    if (!row) return;
    const { verdict } = row;
    this.frame.classList.toggle('stale', !verdict);
    if (verdict || isAnother)
      this.canvas.show(
        verdict && (verdict.tree ? pictureOf(verdict.tree, pictureOptions()) : piecesPicture(verdict)),
        true,
      );
    this.canvas.paint('verdict', verdict ? faultPaint(verdict) : []);
    if (!isAnother) return;
    row.element.scrollIntoView({ block: 'nearest' });
    fill(
      this.caption,
      element('q', {}, row.words),
      button('Open in Tree', () => this.onKeep(row.words), { className: 'last', title: 'Adds it to the trees' }),
      button('Close', () => (this.open(undefined), row.focus())),
    );
  }
}
