import type { MenuItem } from '../dialogs.js';
import type { Page } from '../page.js';

/** Gives their items for the Gallery menu. */
export function addOlderSystems(page: Page): MenuItem[] {
  void page;
  return [];
}
