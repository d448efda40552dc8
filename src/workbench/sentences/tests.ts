// The rule set's `.test` files: running them, and adding a list's sentences to one.
import { isolateHistory } from '@codemirror/commands';
import { proxy } from 'comlink';
import { testsOfList } from '../../sentences/judging/list-tests.js';
import type { Source } from '../../text/source.js';
import { counted, grouped } from '../../text/wording.js';
import { notify } from '../dialogs.js';
import { afterPause, button, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import { isTestFile } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import type { Page } from '../page.js';
import { addPane, offerPane } from '../panes.js';
import { diagnosticElement } from '../rules/problems.js';
import { gapAtEnd } from '../trees/tree-text.js';
import type { TestOutcome } from './jobs.js';
import { sameSources } from './rule-state.js';

const PANE = 'tests';

/** The cases go at the end of the first `.test` file, which loses nothing. */
export function saveAsTests({ workspace, text }: Page, list: string): void {
  const known = workspace.files.find(isTestFile);
  const { text: tests, cases, comments } = testsOfList({ name: 'list', text: list }, known?.text);
  if (tests === '')
    return notify(known && list.trim() ? `${known.name} already has these sentences.` : 'The list has no sentences.');
  const file = known ?? workspace.put({ name: 'sentences.test', text: '' });
  const { doc } = file.state;
  const gap = gapAtEnd(doc);
  workspace.edit(file, { changes: { from: doc.length, insert: gap + tests }, annotations: isolateHistory.of('full') });
  text.reveal(file, { from: doc.length + gap.length, to: doc.length + gap.length });
  const left = comments > 0 ? ` ${counted(comments, 'sentence is', 'sentences are')} there only as a comment.` : '';
  notify(`Added ${counted(cases, 'case')} to ${file.name}.${left}`);
}

function failureElement(
  { title, file, line, differences, error }: TestOutcome,
  { workspace, text }: Page,
): HTMLElement {
  const link = (number: number, label: string): HTMLElement => {
    const go = (): void => {
      const open = workspace.find(file);
      if (open) text.reveal(open, open.state.doc.line(Math.min(number, open.state.doc.lines)));
    };
    return element(
      'button',
      { type: 'button', className: 'diagnostic error', onclick: go },
      element('code', {}, `${file}:${number}`),
      element('span', {}, label),
    );
  };
  const told = (row: string): string => row.replace(/^[-+ ] ?/, (sign) => `${prefixes[sign.charAt(0)]} `);
  return element(
    'li',
    {},
    ...differences.flatMap(({ line: number, subject, diff }) => [
      link(number, `${title}: ${subject}`),
      element('pre', {}, diff.map(told).join('\n')),
    ]),
    error && link(line, title),
    error && diagnosticElement(error, text),
  );
}

const prefixes: Readonly<Record<string, string>> = { '-': 'expected', '+': 'found   ', ' ': '        ' };

export function addTestsPane(page: Page): void {
  const { workspace, text } = page;
  const tester = new Assistant();
  const status = element('span', { id: 'test-status', role: 'status' });
  const outdated = element('small', { className: 'warning', hidden: true }, 'The files have changed since.');
  const failures = element('ol', { id: 'test-failures', className: 'scroller' });
  const stopper = button('Stop', () => tester.stop(), { className: 'outlined', hidden: true });
  const inputs = (): Source[] => [...workspace.rules, ...workspace.tests];
  let tested: readonly Source[] | undefined;

  async function run(): Promise<void> {
    tester.stop();
    const own = (tested = inputs());
    let [passed, failed, isOver] = [0, 0, false];
    const tally = (): string =>
      `${counted(passed + failed, 'case')}: ${grouped(passed)} passed, ${grouped(failed)} failed`;
    const say = (words: string, className = ''): void => void Object.assign(status, { textContent: words, className });
    const take = (outcome: TestOutcome): void => {
      if (isOver || tested !== own) return;
      if (outcome.passed) passed++;
      else failed++;
      if (!outcome.passed) failures.append(failureElement(outcome, page));
      say(`Running… ${tally()}`);
    };
    fill(failures);
    say('Running…');
    [stopper.hidden, outdated.hidden] = [false, true];
    const rules = { rules: workspace.rules, limits: currentLimits() };
    const outcome = await tester.do('runTests', rules, workspace.tests, proxy(take));
    if (tested !== own) return;
    isOver = stopper.hidden = true;
    if (!outcome) return say(`Stopped after ${tally()}`);
    if ('value' in outcome) return say(tally(), failed > 0 ? 'no' : 'yes');
    say('Not run', 'no');
    fill(failures, element('li', {}, diagnosticElement(outcome.failure, text)));
  }

  addPane(PANE, 'Tests', (pane) => {
    const starter = button('Run tests', run, { className: 'outlined' });
    fill(pane, element('div', { className: 'bar' }, starter, stopper, status, outdated), failures);
    void run();
  });
  function follow(): void {
    offerPane(PANE, workspace.tests.length > 0);
    outdated.hidden = !tested || sameSources(tested, inputs());
  }
  const followSoon = afterPause(200, follow);
  workspace.listen(({ transaction }) => transaction?.docChanged !== false && followSoon());
  follow();
}
