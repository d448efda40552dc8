// Drives the workbench as a user does, and fails a test whose page throws or reaches for another host.
import { readFileSync } from 'node:fs';
import { type Browser, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { isFirefox, launch, startWorkbench } from './browser.js';

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

export const eventually = <Value>(read: () => Promise<Value> | Value) => expect.poll(read, { timeout: 30_000 });

export async function serve(...args: string[]) {
  const { url, stop } = await startWorkbench(args);
  onTestFinished(stop);
  return url;
}

/** As when the user returns from another window. */
export const comeBack = (page: Page) => page.evaluate(() => dispatchEvent(new Event('focus')));

/** The file that an action hands to the browser. It is caught in the page, since Firefox reports no downloads. */
export async function madeFile(page: Page, action: () => Promise<unknown>) {
  const caught = await page.evaluateHandle(() => {
    const { createObjectURL } = URL;
    const blobs = new Map<string, Blob>();
    URL.createObjectURL = (blob) => {
      const url = createObjectURL(blob);
      return (blobs.set(url, blob as Blob), url);
    };
    const file = new Promise<{ name: string; bytes: number[] }>((resolve) => {
      HTMLAnchorElement.prototype.click = async function () {
        URL.createObjectURL = createObjectURL;
        Reflect.deleteProperty(HTMLAnchorElement.prototype, 'click');
        resolve({ name: this.download, bytes: [...new Uint8Array(await blobs.get(this.href)!.arrayBuffer())] });
      };
    });
    return { file };
  });
  await action();
  const { name, bytes } = await caught.evaluate(({ file }) => file);
  return { name, bytes: Buffer.from(bytes) };
}

export function driverOf(page: Page) {
  const node = (place: number) => page.locator(`#canvas [data-place="${place}"]`).first();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const text = async (selector: string) => (await page.locator(selector).allInnerTexts()).join('\n');
  const drawn = (selector = '#canvas .node') => page.locator(`${selector} text`).allTextContents();
  async function pick(menu: string, item: string) {
    await press(menu);
    await press(item);
  }
  return {
    page,
    node,
    press,
    pick,
    text,
    drawn,
    tab: (name: string) => page.getByRole('tab', { name, exact: true }).click(),
    async replaceText(wanted: string) {
      await page.locator('.cm-content').click();
      await page.keyboard.press('Control+A');
      // In Firefox, insertText leaves some of the lines that were selected.
      if (isFirefox) await page.keyboard.press('Delete');
      await page.keyboard.insertText(wanted);
    },
    async enter(typed: string) {
      await page.keyboard.type(typed);
      await page.keyboard.press('Enter');
    },
    async downloaded(menu: string, item: string) {
      if (isFirefox) return (await madeFile(page, () => pick(menu, item))).bytes;
      const [download] = await Promise.all([page.waitForEvent('download'), pick(menu, item)]);
      return readFileSync(await download.path());
    },
  };
}

export async function open(url: string) {
  const context = await (await (browser ??= launch())).newContext({ viewport: { width: 1366, height: 768 } });
  const faults: string[] = [];
  const isOwn = (asked: string) => asked.startsWith('blob:') || new URL(asked).origin === new URL(url).origin;
  context.on('weberror', (error) => faults.push(error.error().stack || String(error.error())));
  context.on('request', (request) => void (isOwn(request.url()) || faults.push(request.url())));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  await page.locator('.cm-content').waitFor();
  return driverOf(page);
}
