// The page's own data and its worker: from a server, or from the scripts of a site that was opened from disk.
import { inputError } from '../../text/errors.js';
import { element } from '../dom.js';
import { SCRIPT_TEXTS, scriptFor } from '../protocol.js';

const workerAddresses = new Map<string, string>();

const isFromDisk = (): boolean => location.protocol === 'file:';

function textOfScript(path: string): Promise<string> {
  const texts: Record<string, string> = ((globalThis as Record<string, unknown>)[SCRIPT_TEXTS] ??= {}) as never;
  const hint =
    'If this folder came as a zip, unpack all of it first. To make one that opens from disk, run xbar workbench --export SITE.';
  return new Promise((resolve, reject) => {
    const onload = (): void => resolve(texts[path] ?? '');
    const onerror = (): void => reject(inputError(`cannot load ${scriptFor(path)}`, hint));
    document.head.append(element('script', { src: scriptFor(path), onload, onerror }));
  });
}

export async function fetchJson<Value>(address: string, signal?: AbortSignal): Promise<Value> {
  const path = address.replace(/\?.*/s, '');
  if (isFromDisk()) return JSON.parse(await textOfScript(path)) as Value;
  try {
    // A static host would otherwise let the browser keep a rule set that has since been exported again.
    const response = await fetch(address, { cache: 'no-cache', signal });
    if (response.ok) return (await response.json()) as Value;
  } catch {
    // To the user it is all one whether there was no answer or a wrong one.
  }
  throw inputError(`cannot load ${path}`, 'See that xbar workbench is still running, or that the site can be reached.');
}

export async function prepareWorker(script = 'worker.js'): Promise<void> {
  if (!isFromDisk()) return;
  workerAddresses.set(script, URL.createObjectURL(new Blob([await textOfScript(script)], { type: 'text/javascript' })));
}

export const workerAddress = (script: string): string => workerAddresses.get(script) ?? script;
