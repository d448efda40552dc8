import type { Page } from '../page.js';
import { addSentenceBox } from '../trees/sentence-box.js';

export function addSentenceViews({ workspace, text, trees }: Page): void {
  addSentenceBox(workspace, text, trees);
}
