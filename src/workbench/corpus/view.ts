import type { Page } from '../page.js';

export function addCorpusView(page: Page): void {
  void page;
}
