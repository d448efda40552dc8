// The manual, in a dialog. Its HTML is made from docs/ when the page is built.
import { complain } from './dialogs.js';
import { button, byId, element, fill } from './dom.js';
import { fetchJson } from './files/loading.js';

interface Page {
  readonly name: string;
  readonly title: string;
  readonly html: string;
}

function show(pages: readonly Page[], address: string): void {
  const [name, anchor] = address.split('#');
  const article = byId('help-page');
  const body = element('div', { className: 'manual', innerHTML: pages.find((page) => page.name === name)?.html });
  for (const link of body.querySelectorAll('a')) {
    const target = (link.getAttribute('href') ?? '').replace(/^#/, `${name}#`);
    if (target.startsWith('https:')) Object.assign(link, { target: '_blank', rel: 'noreferrer' });
    else if (pages.some((page) => target.startsWith(page.name)))
      link.onclick = (): false => (show(pages, target), false);
    else link.replaceWith(...link.childNodes);
  }
  fill(article, body);
  const entries = pages.map((page) =>
    button(page.title, () => show(pages, page.name), { ariaCurrent: String(page.name === name) }),
  );
  fill(byId('help-pages'), ...entries);
  article.scrollTop = 0;
  document.getElementById(`manual-${anchor}`)?.scrollIntoView();
}

export async function showHelp(): Promise<void> {
  try {
    const pages = await fetchJson<Page[]>('manual.json');
    byId<HTMLDialogElement>('help').showModal();
    show(pages, 'workbench.md');
  } catch (error) {
    await complain('No help', error);
  }
}
