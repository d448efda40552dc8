// Edits, tabs, reloads, saves and changes on disk in a seeded order. `WORKBENCH_SEEDS=30` tries more orders.
import { appendFileSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { executablePath } from '../support/browser.js';
import { folder } from '../support/command.js';
import { comeBack, eventually, madeFile, open, serve } from '../support/workbench.js';

const seeds = Array.from({ length: Number(process.env.WORKBENCH_SEEDS ?? 1) }, (_, index) => index + 1);
const weights = { type: 9, save: 4, open: 2, close: 1, reload: 2, back: 2, add: 2, replace: 1, spoil: 1, empty: 1 };
const kinds = Object.entries(weights).flatMap(([kind, weight]) =>
  Array<keyof typeof weights>(weight).fill(kind as never),
);
const step = fc.tuple(fc.noBias(fc.constantFrom(...kinds)), fc.noBias(fc.nat(59)), fc.noBias(fc.nat(59)));
const wordsIn = (text: string): string[] => text.match(/typed\d+x/g) ?? [];

function showFile(number: number) {
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  const tabs = document.querySelectorAll<HTMLElement>('#files [role=tab]');
  tabs[number % tabs.length]!.click();
}

/** Only a dialog that has just opened may take the keys from the text, and then the user types again. */
async function typeInto(page: Page, number: number, word: string) {
  for (;;) {
    await page.evaluate(showFile, number);
    await page.keyboard.insertText(`% ${word}`);
    if ((await page.locator('.cm-content').textContent())!.includes(word)) return;
    expect(await page.locator('dialog[open]').count()).toBeGreaterThan(0);
  }
}

function startSaving() {
  document.getElementById('notice')!.textContent = '';
  [...document.querySelectorAll<HTMLElement>('.menu button')].find((each) => each.textContent === 'Save')!.click();
}

/** Presses one of the dialog's buttons, and gives its label. */
function answer(number: number) {
  const buttons = document.querySelector('dialog[open]')!.querySelectorAll<HTMLElement>('footer button');
  const pressed = buttons[number % buttons.length]!;
  return (pressed.click(), pressed.textContent);
}

/** All that a user can get back from a new tab: its own files, and each draft that it offers. */
async function recoverable(page: Page) {
  const texts: string[] = [];
  const collect = async (press: () => Promise<unknown>) =>
    texts.push(...Object.values(unzipSync((await madeFile(page, press)).bytes)).map((bytes) => strFromU8(bytes)));
  const item = (name: string) => page.locator('.menu button', { hasText: name }).dispatchEvent('click');
  await collect(() => item('Download'));
  await item('Other unsaved work');
  const list = page.locator('dialog .drafts').last();
  await list.waitFor({ state: 'attached' });
  for (const each of await list.locator('button', { hasText: 'Download' }).all())
    await collect(() => each.dispatchEvent('click'));
  return texts.join('\n');
}

test.skipIf(!executablePath).each(seeds)('no typed text is lost without a message, with seed %i', async (seed) => {
  const names = ['a.rl', 'b.rl', 'rules.rl'];
  const path = folder(seed % 3 === 0 ? {} : { 'a.rl': '% a\r\n', 'b.rl': '% b\n' });
  const url = await serve(path);
  const tabs = [(await open(url)).page];
  const context = tabs[0]!.context();
  const onDisk = (name: string) => (existsSync(join(path, name)) ? readFileSync(join(path, name), 'utf8') : '');
  const owed = new Set<string>();
  const forgive = (text: string) => wordsIn(text).forEach((word) => owed.delete(word));
  const ready = (page: Page) => page.locator('#menus button').first().waitFor();
  async function openTab() {
    const page = await context.newPage();
    await page.goto(url);
    return (await ready(page), page);
  }
  async function save(page: Page, number: number) {
    await page.evaluate(startSaving);
    for (;;) {
      const title = await page.evaluate(() => document.querySelector('dialog[open]')?.ariaLabel);
      const name = title?.replace(/ has changed on disk$/, '') ?? '';
      if (title && name !== title) await page.locator('#files [role=tab]', { hasText: name }).dispatchEvent('click');
      // What the user chooses to give up is on disk now, or else in the tab.
      const theirs = name === title || !title ? '' : onDisk(name);
      const own = (await page.locator('.cm-content').textContent()) ?? '';
      if (!title && /Saved|Nothing was saved/.test((await page.locator('#notice').textContent()) ?? '')) return;
      const label = title && (await page.evaluate(answer, number++));
      if (label === 'Overwrite it') forgive(theirs);
      if (label === 'Take the file from disk') forgive(own);
      expect(title).not.toBe('Not saved');
    }
  }

  const steps = fc.sample(step, { seed, numRuns: 30 });
  for (const [index, [kind, one, other]] of steps.entries()) {
    const page = tabs[one % tabs.length]!;
    const name = names[other % names.length]!;
    if (kind === 'type') {
      const word = `typed${index}x`;
      await typeInto(page, other, word);
      owed.add(word);
    } else if (kind === 'save') await save(page, other);
    else if (kind === 'reload') await page.reload().then(() => ready(page));
    else if (kind === 'back') await comeBack(page);
    else if (kind === 'add') appendFileSync(join(path, name), '% theirs\n');
    else if (kind === 'open' || kind === 'close') {
      if (kind === 'close' || tabs.length === 3) await tabs.splice(tabs.indexOf(page), 1)[0]!.close();
      if (kind === 'open' || tabs.length === 0) tabs.push(await openTab());
    } else {
      // What another program destroys on disk is not the page's to keep.
      for (const each of kind === 'empty' ? readdirSync(path) : [name]) {
        forgive(onDisk(each));
        if (kind === 'empty') rmSync(join(path, each));
        else writeFileSync(join(path, each), kind === 'spoil' ? Buffer.from([0x25, 0xe9, 0x0a]) : `% new ${index}\n`);
      }
    }
  }
  for (const page of tabs) await page.close();
  const last = await openTab();
  await eventually(() => last.evaluate(async () => (await navigator.locks.query()).held?.length)).toBe(1);
  const found = wordsIn(readdirSync(path).map(onDisk).join('\n') + (await recoverable(last)));
  const lost = [...owed].filter((word) => !found.includes(word));
  expect(lost, JSON.stringify(steps)).toEqual([]);
});
