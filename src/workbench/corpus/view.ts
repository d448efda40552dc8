// The pane over all the files of trees.
import { extensionOf } from '../../text/source.js';
import { button, byId, element, fill } from '../dom.js';
import type { Page } from '../page.js';
import { addPane, showPane } from '../panes.js';
import { RewriteView } from './rewrite-view.js';
import { SearchView } from './search-view.js';
import type { SearchLanguage } from './work/searching.js';

const extensionsIn = ({ workspace }: Page): string[] => workspace.trees.map(({ name }) => extensionOf(name));

/** The one that users of such files are likeliest to know. */
function languageFor(extensions: readonly string[]): SearchLanguage {
  if (extensions.includes('psd')) return 'corpussearch';
  return extensions.every((extension) => extension === 'is') ? 'description' : 'tregex';
}

function build(page: Page, pane: HTMLElement): void {
  const language = languageFor(extensionsIn(page));
  const script = language === 'corpussearch' ? language : 'tsurgeon';
  const search = new SearchView(page, language);
  const views = [search.element, new RewriteView(page, page.workspace.rules.length > 0 ? 'rules' : script).element];
  const switches = ['Sentences and hits', 'Rewrite'].map((label, index) => button(label, () => show(index)));
  function show(shown: number): void {
    for (const [index, view] of views.entries()) view.hidden = index !== shown;
    for (const [index, each] of switches.entries()) each.ariaPressed = String(index === shown);
    search.follow();
  }
  fill(pane, element('div', { id: 'corpus-views', className: 'bar' }, ...switches), ...views);
  page.shown.set('corpus', () => search.figure.shown);
  new ResizeObserver(() => search.follow()).observe(byId('corpus-search'));
  show(0);
}

export function addCorpusView(page: Page): void {
  addPane('corpus', 'Corpus', (pane) => build(page, pane));
  const extensions = extensionsIn(page);
  if (extensions.length > 0 && !extensions.includes('is')) showPane('corpus');
}
