// Saving, opening and exporting, in a real browser.
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { executablePath, isFirefox } from '../support/browser.js';
import { folder, root, xbar } from '../support/command.js';
import { packaged } from '../support/rules.js';
import { driverOf, eventually, open, serve } from '../support/workbench.js';

async function inFolder() {
  const path = folder({ 'a.rl': '% first\n', 'a.is': '(node n bar, terminal owl).\n' });
  const bench = await open(await serve(path));
  return { ...bench, path, onDisk: (name = 'a.rl') => readFileSync(join(path, name), 'utf8') };
}

describe.skipIf(!executablePath)('files', () => {
  test('unsaved work survives a reload, and saving writes it to the folder', async () => {
    const { page, replaceText, text, pick, enter, onDisk, tab } = await inFolder();
    await replaceText('principle p. sd anyTree.');
    await pick('File', 'New file…');
    await enter('main.rg');
    await eventually(() => text('.unsaved')).toBe('a.rl\nmain.rg');
    await replaceText('principle p.');
    await eventually(() => text('#problem-count')).toBe('No mistakes found');
    await page.reload();
    await eventually(() => text('.cm-content')).toBe('principle p. sd anyTree.');
    expect(onDisk()).toBe('% first\n');
    await tab('main.rg');
    await page.keyboard.press('Control+S');
    await eventually(() => text('#notice')).toBe('Saved a.rl and main.rg.');
    expect([onDisk(), onDisk('main.rg'), await text('.unsaved')]).toEqual([
      'principle p. sd anyTree.',
      'principle p.',
      '',
    ]);
  });

  test('a file that has changed on disk is not overwritten unasked, even after a reload', async () => {
    const { page, path, replaceText, text, pick, press, onDisk } = await inFolder();
    await replaceText('% mine');
    writeFileSync(join(path, 'a.rl'), '% theirs');
    await page.reload();
    await pick('File', 'Save');
    await press('Cancel');
    expect([onDisk(), await text('.cm-content')]).toEqual(['% theirs', '% mine']);
    await pick('File', 'Save');
    await press('Take the file from disk');
    await eventually(() => text('.cm-content')).toBe('% theirs');
    await page.locator('.cm-content').press('Control+z');
    writeFileSync(join(path, 'a.rl'), '% theirs again');
    await pick('File', 'Save');
    await press('Overwrite it');
    await eventually(onDisk).toBe('% mine');
  });

  test('two tabs keep their own unsaved work', async () => {
    const first = await inFolder();
    const second = driverOf(await first.page.context().newPage());
    await second.page.goto(first.page.url());
    await first.replaceText('% one');
    await second.replaceText('% two');
    await first.page.reload();
    await eventually(() => first.text('.cm-content')).toBe('% one');
  });

  test('a treebank file, as Windows saves it, opens as it is; a file of another kind is refused', async () => {
    const { page, pick, text } = await inFolder();
    const choose = async (name: string, buffer: Buffer) => {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), pick('File', 'Open…')]);
      await chooser.setFiles({ name, buffer, mimeType: 'text/plain' });
    };
    await choose('BANK.MRG', Buffer.from('\ufeff(S (NP (NN cafe\u0301))\r\n (VP (VBZ opens)))\r\n', 'utf16le'));
    await eventually(() => text('#files [aria-selected=true]')).toBe('BANK.MRG');
    expect(await text('.cm-content')).toMatch(/^\(S \(NP \(NN cafe\u0301\)\)\s+\(VP/);
    await choose('paper.pdf', Buffer.from('%PDF'));
    await eventually(() => text('dialog[open]')).toContain('paper.pdf is not a rule file or a file of trees');
  });

  test('exports are what xbar draw gives, and printing has the tree and the text', async () => {
    const { page, path, downloaded } = await inFolder();
    const draw = (...flags: string[]) => xbar(['draw', join(path, 'a.is'), '--format', ...flags]).stdout;
    expect(String(await downloaded('Export', 'SVG'))).toBe(draw('svg'));
    expect(String(await downloaded('Export', 'LaTeX'))).toBe(draw('forest', '--standalone'));
    const png = await downloaded('Export', 'PNG');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual([
      'PNG',
      3 * Number(/width="(\d+)"/.exec(draw('svg'))![1]),
    ]);
    // Firefox cannot be made to show the page as it is printed.
    if (isFirefox) return;
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('body').innerText()).toMatch(/^N\s+owl\s+a\.rl\s+% first\s*$/);
  });

  test('a link carries the example to another browser', async () => {
    const { page, pick, replaceText } = await inFolder();
    await replaceText('% σκύλος');
    await pick('File', 'Make a link…');
    const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
    const other = await open((await serve()) + new URL(link).hash);
    expect([await other.text('.cm-content'), await other.drawn()]).toEqual(['% σκύλος', ['N', 'owl']]);
  });

  test('a grammar of the gallery opens as a copy, and the folder keeps its unsaved work meanwhile', async () => {
    const { page, path, pick, replaceText, text, downloaded, press } = await inFolder();
    await replaceText('% mine');
    await pick('Gallery', 'greek');
    await page.getByRole('tab', { name: 'clitics.rl' }).waitFor();
    await eventually(() => text('#problem-count')).toBe('No mistakes found');
    await replaceText('% changed');
    const zipped = Object.entries(unzipSync(await downloaded('File', 'Save')));
    const files = Object.fromEntries(zipped.map(([name, bytes]) => [name.replace('greek/', ''), strFromU8(bytes)]));
    expect(files).toEqual({ ...packaged('greek'), 'case.rl': '% changed' });
    expect(existsSync(join(path, 'case.rl'))).toBe(false);
    await pick('File', 'Discard all changes…');
    await Promise.all([page.waitForEvent('load'), press('Discard')]);
    await eventually(() => text('.cm-content')).toContain('relation caseFor');
    await press('Gallery');
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Your folder' }).click()]);
    await eventually(() => text('.cm-content')).toBe('% mine');
  });

  test('the built page runs from a folder of any static host, with the manual as its help', async () => {
    const types: Record<string, string> = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
    const host = createServer(({ url = '' }, response) => {
      const path = join(root, 'dist/workbench', new URL(url, 'http://host').pathname.replace('/class/', ''));
      if (!existsSync(path)) return response.writeHead(404).end();
      return response.writeHead(200, { 'Content-Type': types[path.split('.').at(-1)!] ?? '' }).end(readFileSync(path));
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void host.close());
    await once(host, 'listening');
    const { page, press, text } = await open(
      `http://127.0.0.1:${(host.address() as AddressInfo).port}/class/index.html`,
    );
    await press('Run');
    await eventually(() => text('#run-status')).toBe('3 sentences: 1 yes, 2 no');
    await press('Help');
    await press('Commands');
    await page.getByRole('link', { name: 'rule files' }).click();
    expect(await text('#help-pages [aria-current=true]')).toBe('Language');
  });
});
