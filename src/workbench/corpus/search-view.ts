// The sentences, or the hits of a query, or their frequencies.
import type { Source } from '../../text/source.js';
import { counted, grouped } from '../../text/wording.js';
import { afterPause, button, download, element, fill } from '../dom.js';
import { currentLimits } from '../limits.js';
import type { Page } from '../page.js';
import { Concordance } from './concordance.js';
import { Figure } from './figure.js';
import { type Frequency, frequencyTable } from './frequencies.js';
import { PAGE_SIZE, Pager } from './pager.js';
import { QueryBox, definitionsIn } from './query-box.js';
import { Task } from './task.js';
import type { Progress } from './work/progress.js';
import type { Row } from './work/rows.js';
import type { Listed, Search, SearchLanguage } from './work/searching.js';

/** So many rows are held. For a page beyond them the search is made again, so memory does not grow with the hits. */
const WINDOW = 20 * PAGE_SIZE;

const languages = {
  description: { label: 'Description', example: '(node v bari, anyTree, n barii &object)' },
  tregex: { label: 'Tregex', example: 'VP < @NP=object' },
  corpussearch: { label: 'CorpusSearch', example: 'node: IP*\nquery: (IP* iDoms {1}NP-SBJ*)' },
};

interface Results {
  readonly search: Search;
  /** The rows that are held, and the number of the first. */
  rows: Row[];
  from: number;
  /** The furthest that a search has come. */
  tally: Pick<Progress & Listed, 'count' | 'trees' | 'treesHit'>;
  isComplete: boolean;
  /** A listing is `put off` when a table is asked for meanwhile. */
  listing: 'under way' | 'put off' | 'over';
  frequencies?: { readonly field: string; readonly rows: readonly Frequency[] } | undefined;
}

function tallyText({ search, tally: { count, trees, treesHit } }: Results): string {
  if (!search.query) return `${counted(trees, 'tree')} in ${counted(search.trees.length, 'file')}`;
  const having = search.only ? ` with ${search.only.field} “${search.only.value}”` : '';
  if (count === 0) return `No hits${having} in ${counted(trees, 'tree')}`;
  return `${counted(count, 'hit')}${having} in ${grouped(treesHit)} of ${counted(trees, 'tree')}`;
}

const sameTexts = (ones: readonly Source[], others: readonly Source[]): boolean =>
  ones.length === others.length &&
  ones.every(({ name, text }, index) => name === others[index]?.name && text === others[index].text);

export class SearchView {
  readonly element: HTMLElement;
  readonly figure: Figure;
  private readonly box: QueryBox<SearchLanguage>;
  private readonly task: Task;
  private readonly pager = new Pager(() => this.showPage());
  private readonly concordance = new Concordance(
    (row) => this.figure.show(row),
    (pages) => this.pager.turn(pages),
  );
  private readonly table = element('div', { id: 'corpus-frequencies', tabIndex: 0, hidden: true });
  private readonly field = element('select', { id: 'corpus-by', ariaLabel: 'Count by' });
  private readonly csv = button('CSV', () => this.download(), { className: 'outlined', title: 'Download the table' });
  private readonly outdated = element('small', { className: 'warning', hidden: true }, 'The files have changed since.');
  private results: Results | undefined;

  constructor(
    private readonly page: Page,
    first: SearchLanguage,
  ) {
    const box: QueryBox<SearchLanguage> = new QueryBox({
      id: 'corpus-query',
      label: 'Query',
      action: 'Search',
      languages,
      first,
      check: (assistant) => assistant.do('checkQuery', box.source, this.setting),
      submit: () => this.search(box.isBlank ? undefined : box.source),
    });
    this.box = box;
    this.task = new Task(page.text, box.claims);
    this.figure = new Figure(page);
    box.choice.onchange = (): void => void (this.results?.search.query ?? this.search(undefined, true));
    this.field.onchange = (): void => void this.count();
    const tools = element('span', { className: 'last corpus-tools' }, this.field, this.csv, this.pager.element);
    const bar = element('div', { className: 'bar' }, ...this.task.controls, this.outdated, tools);
    const parts = [box.form, bar, this.task.problems, this.concordance.element, this.table, this.figure.element];
    this.element = element('div', { id: 'corpus-search' }, ...parts);
    const followSoon = afterPause(600, () => this.follow());
    page.workspace.listen(({ transaction }) => transaction?.docChanged !== false && followSoon());
  }

  /** Catches up with the files, if it is in view. Hits stay until the next search, since that may take long. */
  follow(): void {
    const { results } = this;
    if (!this.element.checkVisibility()) return;
    const isCurrent = results !== undefined && sameTexts(results.search.trees, this.page.workspace.trees);
    if (results?.search.query) this.outdated.hidden = isCurrent;
    else if (!isCurrent) this.search(undefined, true);
  }

  private get setting(): Omit<Search, 'query' | 'trees'> {
    return { language: this.box.language, definitions: definitionsIn(this.page.workspace), limits: currentLimits() };
  }

  private search(query: Source | undefined, keepsPlace = false): void {
    this.outdated.hidden = true;
    this.start({ ...this.setting, query, trees: this.page.workspace.trees }, keepsPlace);
  }

  private start(search: Search, keepsPlace = false): void {
    const tally = { count: 0, trees: 0, treesHit: 0 };
    this.results = { search, rows: [], from: 0, tally, isComplete: false, listing: 'put off' };
    this.field.hidden = this.csv.hidden = true;
    fill(this.field);
    if (!keepsPlace) this.pager.reset();
    this.showPage(keepsPlace);
  }

  private showPage(keepsPlace = false): void {
    const { results, pager, concordance } = this;
    if (!results) return;
    const { frequencies, rows, from, tally } = results;
    this.table.hidden = !frequencies;
    concordance.element.hidden = this.figure.element.hidden = !!frequencies;
    pager.setCount(frequencies?.rows.length ?? tally.count);
    concordance.clear(keepsPlace);
    if (frequencies) {
      const { field } = frequencies;
      const open = (value: string): void => {
        this.start({ ...results.search, only: { field, value } });
        concordance.element.focus();
      };
      const most = frequencies.rows.reduce((greatest, { hits }) => Math.max(greatest, Number(hits)), 0);
      const shown = frequencies.rows.slice(pager.from, pager.from + PAGE_SIZE);
      fill(this.table, frequencyTable(field, shown, most, open));
      this.table.scrollTop = 0;
      return;
    }
    const end = results.listing === 'under way' ? from + WINDOW : from + rows.length;
    const isHeld = pager.from >= from && Math.min(pager.from + PAGE_SIZE, tally.count) <= end;
    if (isHeld && results.listing !== 'put off') this.showRows(results);
    else void this.list(results, pager.from - (pager.from % WINDOW));
  }

  private showRows({ rows, from }: Results): void {
    const start = this.pager.from - from;
    this.concordance.grow(rows.slice(start, start + PAGE_SIZE), this.pager.from);
  }

  private async list(results: Results, from: number): Promise<void> {
    const { task } = this;
    const rows: Row[] = [];
    const window = { from, to: from + WINDOW, stops: results.isComplete };
    const verb = results.search.query ? 'Searching' : 'Reading';
    Object.assign(results, { rows, from, listing: 'under way' });
    task.say(`${verb}…`);
    const ending = await task.run<void, Listed>(
      (assistant, listener) => assistant.do('listRows', results.search, window, listener),
      ({ rows: more, count, trees, treesHit, fields }) => {
        rows.push(...more);
        if (trees >= results.tally.trees) results.tally = { count, trees, treesHit };
        if (this.field.hidden && fields.length > 0) this.offer(fields);
        task.say(`${verb}… ${tallyText(results)}`);
        this.pager.setCount(results.tally.count);
        this.showRows(results);
      },
      window.stops,
    );
    if (results.rows === rows) results.listing = ending === 'overtaken' ? 'put off' : 'over';
    if (ending === 'overtaken') return;
    results.isComplete ||= typeof ending === 'object';
    if (ending === 'failed') task.say('Not searched');
    else this.sayTally(results);
    // The page that was kept may be there no more.
    this.pager.turn(0);
  }

  private sayTally(results: Results): void {
    this.task.say((results.isComplete ? '' : 'Stopped: ') + tallyText(results));
  }

  private offer(fields: readonly string[]): void {
    const options = fields.map((value) => element('option', { value }, `Count by ${value}`));
    fill(this.field, element('option', { value: '' }, 'Hits in context'), ...options);
    this.field.hidden = this.csv.hidden = false;
  }

  /** Nothing if it was stopped. */
  private async tabulate(format: 'csv' | 'json', results: Results): Promise<Blob | undefined> {
    const { task } = this;
    const by = this.field.value || undefined;
    // Frequencies are of all the hits, and so lead back from one value to the others.
    const { query, ...search } = by ? { ...results.search, only: undefined } : results.search;
    if (!query) return undefined;
    const view = { format, by };
    task.say('Counting…');
    const ending = await task.run<Blob, object>(
      (assistant, listener) => assistant.do('tabulate', { ...search, query }, view, listener),
      ({ trees }) => task.say(`Counting… ${counted(trees, 'tree')}`),
    );
    if (ending === 'overtaken') return undefined;
    if (typeof ending === 'object') this.sayTally(results);
    else task.say('Stopped: no table was made');
    return typeof ending === 'object' ? ending.value : undefined;
  }

  private async count(): Promise<void> {
    const { results, field } = this;
    if (!results) return;
    const by = field.value;
    this.task.cancel();
    if (results.listing === 'under way') results.listing = 'put off';
    const text = by ? await (await this.tabulate('json', results))?.text() : undefined;
    if (results !== this.results || field.value !== by) return;
    const rows = text === undefined ? undefined : (JSON.parse(text) as Frequency[]);
    results.frequencies = rows && { field: by, rows };
    if (!rows) field.value = '';
    if (!by) this.sayTally(results);
    const hits = rows?.reduce((sum, row) => sum + Number(row.hits), 0) ?? 0;
    if (rows) this.task.say(`${counted(hits, 'hit')}, ${counted(rows.length, 'value')}`);
    this.pager.reset();
    this.showPage();
  }

  private async download(): Promise<void> {
    const by = this.field.value;
    const table = this.results && (await this.tabulate('csv', this.results));
    if (!table) return;
    download(by ? `hits-by-${by}.csv` : 'hits.csv', table, 'text/csv');
    if (this.results?.listing === 'put off') this.showPage();
  }
}
