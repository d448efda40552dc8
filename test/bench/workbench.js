// How long the workbench takes to show the effect of a key, on small and large inputs.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { chromium } from 'playwright-core';
import { executablePath, startWorkbench } from '../support/browser.js';
import { workloads, writeCorpus } from './corpus.js';

const REPEATS = 15;

/** The median time from a key to the second frame after it, by when its effect has been painted. */
async function latency(page, keys) {
  const times = [];
  for (let count = 0; count < REPEATS; count++) {
    await page.evaluate(`window.painted = new Promise((done) => (onkeydown = ({ key, timeStamp }) => key === 'Control' ||
      requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now() - timeStamp))) && undefined)), 0`);
    await page.keyboard.press(keys[count % keys.length]);
    times.push(await page.evaluate('painted'));
    await page.waitForTimeout(300);
  }
  return times.sort((a, b) => a - b)[REPEATS >> 1];
}

/** Milliseconds to open, to go to the next tree, to select, to zoom, to change the drawing, and to type in the text. */
export async function workbenchTimes(scratch, trees, nodes) {
  const folder = join(scratch, `workbench-${trees}x${nodes}`);
  mkdirSync(folder);
  writeCorpus(join(folder, 'trees.is'), trees, nodes);
  writeFileSync(join(folder, 'rules.rl'), workloads.selective);
  const [{ url, stop }, browser] = await Promise.all([startWorkbench([folder]), chromium.launch({ executablePath })]);
  try {
    const page = await browser.newPage();
    const started = performance.now();
    await page.goto(url);
    await page.locator('#canvas svg').waitFor();
    const times = [performance.now() - started];
    await page.getByRole('tab', { name: 'trees.is' }).click();
    await page.locator('#canvas').focus();
    for (const keys of [
      ['PageDown', 'PageUp'],
      ['ArrowDown', 'ArrowUp'],
      ['+', '-'],
    ])
      times.push(await latency(page, keys));
    await page.locator('#canvas .word').last().dispatchEvent('pointerdown', { button: 0 });
    times.push(await latency(page, ['Delete', 'Control+z']));
    await page.locator('.cm-content').focus();
    return [...times, await latency(page, ['Space'])];
  } finally {
    await browser.close();
    stop();
  }
}

/** GUM's trees, repeated as often as need be. Blank lines part them. */
function writeTreebank(path, treebanks, count) {
  const folder = join(treebanks, 'gum/const');
  const trees = readdirSync(folder).flatMap((name) =>
    readFileSync(join(folder, name), 'utf8')
      .trim()
      .split(/\n\s*\n/),
  );
  writeFileSync(path, Array.from({ length: count }, (_, index) => `${trees[index % trees.length]}\n\n`).join(''));
}

/**
 * Milliseconds from opening a treebank to its first sentences, and from Enter to the first hits of `@NP` and to the last.
 * Then the hits, the page's elements, and its megabytes before and after the search. Each is the median of five.
 */
export async function corpusTimes(scratch, treebanks, trees) {
  const folder = join(scratch, `corpus-${trees}`);
  mkdirSync(folder);
  writeTreebank(join(folder, 'gum.ptb'), treebanks, trees);
  const [{ url, stop }, browser] = await Promise.all([startWorkbench([folder]), chromium.launch({ executablePath })]);
  const runs = [];
  try {
    while (runs.length < 5) {
      const page = await browser.newPage();
      const when = (selector) =>
        page.evaluate(`new Promise(function look(done) {
        document.querySelector(${JSON.stringify(selector)}) ? done(performance.now()) : requestAnimationFrame(() => look(done)); })`);
      const idle = '#corpus-search [aria-busy=false]';
      await page.goto(url, { waitUntil: 'commit' });
      const opened = await when('#corpus-rows li');
      await when(idle);
      const session = await page.context().newCDPSession(page);
      const heap = async () => {
        await session.send('HeapProfiler.collectGarbage');
        return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
      };
      const before = await heap();
      await page.fill('#corpus-query', '@NP');
      const started = await page.evaluate(
        'document.querySelector("#corpus-query").form.requestSubmit(), performance.now()',
      );
      const [first, last] = [await when('#corpus-rows .hit'), await when(idle)];
      const hits = parseInt((await page.innerText(idle)).replaceAll(',', ''));
      const elements = await page.locator('*').count();
      runs.push([opened, first - started, last - started, hits, elements, before, await heap()]);
      await page.close();
    }
    return runs[0].map((_, column) => runs.map((run) => run[column]).sort((a, b) => a - b)[runs.length >> 1]);
  } finally {
    await browser.close();
    stop();
  }
}
