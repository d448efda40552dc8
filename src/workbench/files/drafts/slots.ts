// Each draft lies in a slot, named by its rule set's key and a number. One tab at a time holds a slot.

/** How long other tabs have to answer, where they must be asked. */
const ANSWER_MILLISECONDS = 300;
const mine = new Set<string>();
let channel: BroadcastChannel | undefined;

export const keyOfSlot = (slot: string): string => slot.replace(/ \d+$/, '');
export const isSlot = (name: unknown): name is string =>
  typeof name === 'string' && /^(?:#|site:|[\da-f]{32} )\S* ?\d+$/.test(name) && keyOfSlot(name) !== name;
export const newSlot = (key: string): string => `${key} ${crypto.getRandomValues(new Uint32Array(1))[0]}`;

/** Browsers keep locks from a site without https, so there the tabs tell each other what they hold. */
function tabs(): BroadcastChannel {
  if (channel) return channel;
  const made = (channel = new BroadcastChannel('xbar slots'));
  made.addEventListener('message', ({ data }) => data === 'ask' && made.postMessage([...mine]));
  return made;
}

async function askTabs(): Promise<string[]> {
  const held = [...mine];
  const note = ({ data }: MessageEvent): unknown => Array.isArray(data) && held.push(...(data as string[]));
  tabs().addEventListener('message', note);
  tabs().postMessage('ask');
  await new Promise((resolve) => setTimeout(resolve, ANSWER_MILLISECONDS));
  tabs().removeEventListener('message', note);
  return held;
}

export async function heldSlots(): Promise<string[]> {
  try {
    return ((await navigator.locks.query()).held ?? []).map(({ name }) => name ?? '');
  } catch {
    return askTabs();
  }
}

/** Holds it until the page closes. A page that is being reloaded may take a moment to give it up. */
export async function hold(slot: string, waitsMilliseconds = 0): Promise<boolean> {
  const options = waitsMilliseconds > 0 ? { signal: AbortSignal.timeout(waitsMilliseconds) } : { ifAvailable: true };
  try {
    return await new Promise<boolean>((resolve, reject) => {
      navigator.locks
        .request(slot, options, (held) => (resolve(held !== null), held && new Promise(() => undefined)))
        .catch(reject);
    });
  } catch (error) {
    if (options.signal?.aborted && error === options.signal.reason) return false;
    return !(await askTabs()).includes(slot) && mine.add(slot).has(slot);
  }
}

/** What this tab remembers across a reload. */
export function recall(name: string): string | undefined {
  try {
    return sessionStorage.getItem(name) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: string, value: string): void {
  try {
    sessionStorage.setItem(name, value);
  } catch {
    // The tab then starts as a new one does, with the latest draft.
  }
}
