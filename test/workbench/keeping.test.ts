// Work is kept, whatever happens to tabs, the folder and the server. In a real browser.
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { executablePath, startWorkbench } from '../support/browser.js';
import { folder, xbar } from '../support/command.js';
import { comeBack, driverOf, eventually, madeFile, open, serve } from '../support/workbench.js';

const owl = '(node n bar, terminal owl).\n';
const tabsOf = (page: Page) => page.locator('#files [role=tab]').allInnerTexts();
const importing = {
  'mine/a.rl': "import 'shared'.\n",
  'mine/a.rg': 'principle theirs.\n',
  'mine/a.is': owl,
  'shared/b.rl': 'principle theirs. sd anyTree. % σκύλος\n',
};

async function another(page: Page, url: string) {
  const bench = driverOf(await page.context().newPage());
  await bench.page.goto(url);
  await bench.page.locator('.cm-content').waitFor();
  return bench;
}

function drop(page: Page, name: string, bytes: Uint8Array) {
  const dispatch = ([name, bytes]: readonly [string, number[]]) => {
    const dataTransfer = { files: [new File([new Uint8Array(bytes)], name)] };
    dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
  };
  return page.evaluate(dispatch, [name, [...bytes]] as const);
}

describe.skipIf(!executablePath)('keeping work', () => {
  test.each(['locks', 'no locks'])('every draft that no tab holds is offered, in a browser with %s', async (kind) => {
    const url = await serve(folder({ 'a.rl': '% first\n', 'a.is': owl }));
    const { page } = await open(url);
    if (kind === 'no locks') await page.context().addInitScript('delete Navigator.prototype.locks');
    await page.reload();
    const typists = [await another(page, url), await another(page, url)];
    for (const [index, each] of typists.entries()) await each.replaceText(`% tab ${index}`);
    for (const each of typists) await each.page.goto('about:blank');
    const { text, press } = await another(page, url);
    await eventually(() => text('dialog .drafts li')).toMatch(/^\S+\s+a\.rl · [^·]*$/);
    expect(await text('.cm-content')).toBe('% tab 1');
    await press('Open');
    await eventually(() => text('.cm-content').catch(String)).toBe('% tab 0');
    await eventually(() => text('#other-drafts')).toBe('Other unsaved work (1)');
  });

  test('starter files make way for real ones, and a file that leaves or cannot be read is reported', async () => {
    const path = folder({});
    const { page, text, press, replaceText } = await open(await serve(path));
    await replaceText('% mine');
    writeFileSync(join(path, 'real.rg'), '% real');
    writeFileSync(join(path, 'bank.ptb'), '(S (N owls))');
    await page.reload();
    await eventually(() => tabsOf(page)).toEqual(['rules.rl', 'real.rg', 'bank.ptb']);
    await page.keyboard.press('Control+S');
    await eventually(() => text('#notice')).toBe('Saved rules.rl.');
    writeFileSync(join(path, 'real.rg'), Buffer.from([0x25, 0xe9, 0x0a]));
    await comeBack(page);
    await eventually(() => text('dialog')).toMatch(/real\.rg[^]*not UTF-8/);
    await press('Close');
    expect(await tabsOf(page)).toContain('real.rg');
    for (const name of readdirSync(path)) rmSync(join(path, name));
    await comeBack(page);
    await eventually(() => text('#notice')).toBe('bank.ptb, real.rg and rules.rl left the folder.');
    await replaceText('% again');
    await page.keyboard.press('Control+S');
    await eventually(() => readdirSync(path)).toEqual(['program.rg', 'rules.rl', 'trees.is']);
    await eventually(() => readFileSync(join(path, 'rules.rl'), 'utf8')).toBe('% again');
  });

  test('a new rule set is saved in the folder, over nothing; with the server down, Save says what is kept', async () => {
    const path = folder({ 'rules.rl': '% old', 'a.is': owl });
    const { url, stop } = await startWorkbench([path]);
    onTestFinished(stop);
    const { page, text, press, pick, replaceText } = await open(`${url}#new`);
    await replaceText('% new');
    await pick('File', 'Save');
    await press('Save in the folder');
    await eventually(() => tabsOf(page).catch(String)).toEqual(['rules-2.rl', 'rules.rl', 'a.is']);
    expect(['rules.rl', 'rules-2.rl'].map((name) => readFileSync(join(path, name), 'utf8'))).toEqual([
      '% old',
      '% new',
    ]);
    stop();
    await eventually(() => fetch(url).then(String, () => 'down')).toBe('down');
    await replaceText('% later');
    await pick('File', 'Save');
    await eventually(() => text('dialog')).toMatch(/no longer running[^]*Your work is kept in this browser/);
  });

  test('a download has what is imported, and a zip opens by itself or is added, as the user says', async () => {
    const { page, text, press, pick } = await open(await serve(join(folder(importing), 'mine')));
    expect((await madeFile(page, () => pick('Export', 'SVG'))).name).toBe('owl.svg');
    const { bytes } = await madeFile(page, () => pick('File', 'Download'));
    const zipped = Object.entries(unzipSync(bytes)).map(([name, content]) => [name, strFromU8(content)]);
    expect(Object.fromEntries(zipped)).toEqual(importing);
    await drop(page, 'copy.zip', bytes);
    await press('Open by itself');
    await eventually(() => page.title().catch(String)).toBe('copy · xbar');
    await press('Run');
    await eventually(() => text('#run-status')).toContain('1 yes');
    await drop(page, 'more.zip', zipSync({ 'more/c.rl': strToU8('% more') }));
    await press('Add to copy');
    await eventually(() => tabsOf(page)).toEqual(['a.rl', 'c.rl', 'a.rg', 'a.is']);
  });

  test('a large treebank survives a reload unsaved, and is saved with only its edit changed', async () => {
    const bank = `\ufeff${'(S (N cafe\u0301)\r\n (V opens))\n'.repeat(9000)}`;
    const path = folder({ 'bank.psd': bank });
    const { page, text } = await open(await serve(path));
    await page.locator('.cm-content').press('Control+End');
    await page.keyboard.insertText('(S (N owls))');
    await page.reload();
    await eventually(() => text('.unsaved')).toBe('bank.psd');
    await page.keyboard.press('Control+S');
    await eventually(() => text('#notice')).toBe('Saved bank.psd.');
    expect(readFileSync(join(path, 'bank.psd'), 'utf8') === `${bank}(S (N owls))`).toBe(true);
  });

  test('a link to english opens with a full stop after it', async () => {
    const { page, pick, replaceText } = await open(`${await serve()}#gallery=english.`);
    await replaceText('% mine');
    await pick('File', 'Make a link…');
    const other = await another(page, `${await page.getByRole('textbox', { name: 'Link' }).inputValue()}.`);
    expect([await other.text('.cm-content'), await tabsOf(other.page)]).toEqual(['% mine', await tabsOf(page)]);
  });

  test('an exported site runs from disk, with what it imports, its help and its drafts', async () => {
    const root = folder(importing);
    expect(xbar(['workbench', join(root, 'mine'), '--export', join(root, 'my site')]).status).toBe(0);
    const { page, text, press, replaceText } = await open(pathToFileURL(join(root, 'my site/index.html')).href);
    await press('Run');
    await eventually(() => text('#run-status')).toContain('1 yes');
    await replaceText('% mine');
    await page.reload();
    await eventually(() => text('.cm-content')).toBe('% mine');
    await press('Help');
    await eventually(() => text('#help-page h1')).toBe('The workbench');
  });
});
