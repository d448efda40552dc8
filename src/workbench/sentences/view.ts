// Sentences: the box that takes one, the table of many, and the tests.
import type { Page } from '../page.js';
import { StartBox } from './start-box.js';
import { SentenceTable } from './table.js';
import { addTestsPane } from './tests.js';

export function addSentenceViews(page: Page): void {
  const table = new SentenceTable(page, (sentence) => box.enter(sentence));
  const box: StartBox = new StartBox(page, (list) => table.add(list));
  addTestsPane(page);
}
