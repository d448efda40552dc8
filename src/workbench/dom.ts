// Building the page. Text always goes in as text.

type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  if (children.length > 0) fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

/** An element of index.html. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function button(
  label: string,
  action: () => unknown,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return element('button', { type: 'button', onclick: () => void action(), ...properties }, label);
}

/** Runs `action` once calls have stopped for a while. */
export function afterPause(milliseconds: number, action: () => unknown): () => void {
  let timer = 0;
  return () => {
    window.clearTimeout(timer);
    timer = window.setTimeout(action, milliseconds);
  };
}

/** Drawings are the one markup that holds users' text, and the writer of SVG escapes it. */
export function svgElement(text: string): SVGSVGElement {
  return new DOMParser().parseFromString(text, 'image/svg+xml').documentElement as Element as SVGSVGElement;
}

export function download(name: string, data: BlobPart, type = 'text/plain'): void {
  const href = URL.createObjectURL(new Blob([data], { type }));
  element('a', { href, download: name }).click();
  window.setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Whether keys that are pressed there are its own. */
export const isField = (target: EventTarget | null): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable || target.matches('textarea, select, input:not([type=checkbox], [type=range])'));

/** Whether a key asks for undo or redo. On a Greek keyboard, a letter's key is known by where it is. */
export function travelOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): 'undo' | 'redo' | undefined {
  const letter = (ctrlKey || metaKey) && (/^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', ''));
  return letter === 'Z' && !shiftKey ? 'undo' : letter === 'Z' || letter === 'Y' ? 'redo' : undefined;
}
