// What is typed in a field that belongs to no file outlasts a reload.

/** With `lasts`, it outlasts the tab too. Returns what to call after setting the field's value. */
export function keepText(field: HTMLTextAreaElement | HTMLSelectElement, lasts: boolean): () => void {
  const key = `xbar field ${field.id} ${location.pathname} ${document.title} ${location.hash.slice(0, 200)}`;
  function withStores(use: (stores: Storage[]) => void): void {
    try {
      use(lasts ? [sessionStorage, localStorage] : [sessionStorage]);
    } catch {
      // The browser keeps nothing, or is full. The text is still in its field.
    }
  }
  withStores((stores) => (field.value = stores.map((each) => each.getItem(key)).find((text) => text !== null) ?? ''));
  const keep = (): void => withStores((stores) => stores.forEach((each) => each.setItem(key, field.value)));
  field.addEventListener('input', keep);
  return keep;
}
