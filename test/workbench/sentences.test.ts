// The box to start in, verdicts, the table of sentences and the tests, in a real browser.
import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { executablePath } from '../support/browser.js';
import { folder } from '../support/command.js';
import { eventually, open, serve } from '../support/workbench.js';

function starter() {
  const names = ['phrases.ph', 'principles.rl', 'program.rg', 'words.lx'];
  const files = names.map((name) => [name, readFileSync(`grammars/starter/${name}`, 'utf8')] as const);
  return folder({ ...Object.fromEntries(files), 'trees.is': 't.' });
}

/** Through the real clipboard, from a field that is then taken away. */
async function paste(page: Page, text: string, target = 'body') {
  await page.evaluate((value) => {
    const field = Object.assign(document.createElement('textarea'), { id: 'elsewhere', value });
    document.body.append(field);
    field.focus();
    field.select();
  }, text);
  await page.keyboard.press('Control+c');
  await page.locator('#elsewhere').evaluate((field) => field.remove());
  if (target !== 'body') await page.locator(target).focus();
  await page.keyboard.press('Control+v');
}

describe.skipIf(!executablePath)('sentences in the workbench', () => {
  test('a tree is drawn as it is typed anywhere, and a paste loses nothing', async () => {
    const { page, drawn, text, enter } = await open(await serve(folder({ 'a.is': 't.', 'a.rg': '' })));
    await page.keyboard.type('[S [NP owls] [VP hu');
    expect(await drawn()).toEqual(['S', 'NP', 'owls', 'VP', 'hu']);
    expect(await text('#verdict')).toMatch(/never closed.*2 brackets still open/s);
    await enter('nt]]');
    expect([await drawn('#canvas .word'), await text('#sentence-count')]).toEqual([['owls', 'hunt'], 'of 2']);
    await page.keyboard.press('Control+z');
    expect([await drawn(), await text('#sentence-count')]).toEqual([['t'], 'of 1']);

    const slip = "[TP [NP John]] [T' [T will] [VP left]]]";
    await paste(page, slip, '#canvas');
    await page.keyboard.press('Enter');
    expect(await text('#verdict')).toMatch(/Not added.*this \] closes nothing/s);
    await page.reload();
    await eventually(() => page.getByLabel('Sentence', { exact: true }).inputValue()).toBe(slip);

    await paste(page, '(NP (N bats))\nand also\n(NP (N mice))', '#canvas');
    expect(await text('#verdict')).toMatch(/"and also" is in no tree.*Tree 2 of 2/s);
    await page.keyboard.press('Enter');
    expect([await drawn('#canvas .word'), await text('#sentence-count')]).toEqual([['bats'], 'of 3']);

    await enter('The dog barks.');
    await eventually(() => text('#verdict')).toMatch(/1 reading.*that of english was used/s);
    expect(await drawn('#canvas .word')).toEqual(expect.arrayContaining(['dog', 'barks']));
  });

  test('a verdict stays with its sentence, marks its words, and goes stale', async () => {
    const { page, drawn, text, enter, press, tab } = await open(await serve(starter()));
    await enter('Cats see she.');
    await eventually(() => text('#verdict')).toMatch(/ungrammatical: principle case_form.*Cats see she/s);
    expect(await drawn('#canvas .word.at-fault')).toEqual(['she']);
    expect(await text('#matches')).toContain('Put the cursor');

    await enter('Owl the hunts.');
    await eventually(() => text('#verdict')).toContain('no reading');
    expect((await drawn('#canvas .word')).join(' ')).toMatch(/^owl the hunts/i);
    await press('Next tree');
    expect(await text('#verdict')).toContain('Cats see she');
    await press('Previous tree');
    expect([await text('#verdict'), await drawn('#canvas .at-fault')]).toEqual(['', []]);
    await press('Next tree');

    await tab('program.rg');
    await page.keyboard.press('Control+A');
    await page.keyboard.insertText('principle bare_pronoun.');
    await eventually(() => text('#verdict')).toContain('The rules have changed since.');
    expect(await drawn('#canvas .at-fault')).toEqual([]);
    const count = await text('#sentence-count');
    await press('Judge again');
    await eventually(() => text('#verdict strong')).toBe('grammatical');
    expect(await text('#sentence-count')).toBe(count);

    await page.getByLabel('Sentence', { exact: true }).focus();
    await page.keyboard.press('Escape');
    await enter('The wombats sleep.');
    await press('Add “wombats” to the lexicon…');
    await page.getByLabel('dictionary form').fill('wombat');
    await page.getByLabel('It behaves like').focus();
    await enter('cat');
    await eventually(() => text('#verdict')).toMatch(/grammatical.*“wombat” is now in words\.lx/s);
    await tab('words.lx');
    expect(await text('.cm-line')).toContain('mouse/mice\n  wombat');
    await press('Take it out');
    expect(await text('.cm-line')).not.toContain('wombat');
  });

  test('a starred list is a table that follows the rules, and becomes tests', async () => {
    const { page, drawn, text, press, tab, replaceText } = await open(await serve(starter()));
    await paste(page, '(1) a. She hunts.\n b. *Owls sleeps.\n(2) *Owls see <b>she.\n?Cats sleep.\n*Mice see she.');
    await eventually(() => text('#score')).toContain('agree on 3 of 4 sentences (75%)');
    expect(await text('tr.differs button')).toBe('She hunts.');
    await press('*Mice see she.');
    expect(await drawn('#row-tree .word.at-fault')).toEqual(['she']);

    await tab('program.rg');
    await replaceText('principle subcategorisation. principle case_form.');
    await eventually(() => text('#score')).toContain('1 row changed');
    expect(await text('tr.changed')).toMatch(/Owls sleeps.*grammatical.*from ungrammatical/s);

    await press('Save as tests');
    await press('Save as tests');
    expect(await text('#notice')).toContain('already has');
    await tab('Tests');
    await eventually(() => text('#test-status')).toBe('4 cases: 1 passed, 3 failed');
    await page.getByRole('button', { name: /\*Owls sleeps.*the verdict/ }).click();
    await page.keyboard.insertText('==> yes');
    expect(await text('.cm-line')).toContain('\nOwls sleeps.\n==> yes');
    await eventually(() => text('#tests-pane .warning')).toContain('changed since');
  });

  test('at phone width, the halves take turns and nothing overflows', async () => {
    const { page, tab } = await open(await serve(starter()));
    await page.setViewportSize({ width: 375, height: 667 });
    const heightOf = async (selector: string) => (await page.locator(selector).boundingBox())?.height;
    expect(await heightOf('#canvas')).toBeGreaterThan(200);
    await tab('words.lx');
    expect(await heightOf('#text')).toBeGreaterThan(350);
    await tab('Sentences');
    expect(await heightOf('#sentences-pane')).toBeGreaterThan(400);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
