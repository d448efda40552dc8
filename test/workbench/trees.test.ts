// The tree editor, in a real browser.
import type { Locator } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { executablePath, isFirefox } from '../support/browser.js';
import { folder } from '../support/command.js';
import { eventually, madeFile, open, serve } from '../support/workbench.js';

const owl = '(node n barii, empty, (node n bari, (node n bar, terminal owl), empty))';

/** Playwright gives Firefox two single clicks. */
async function doubleClick(target: Locator) {
  await target.dblclick();
  if (isFirefox) await target.dispatchEvent('dblclick');
}

async function editing(trees: string) {
  const bench = await open(
    await serve(folder({ 'a.is': trees, 'a.rl': 'principle p. sd anyTree.', 'a.rg': 'principle p.' })),
  );
  await bench.tab('a.is');
  return { ...bench, source: async () => (await bench.text('.cm-line')).replace(/\s+/g, ' ').trim() };
}

describe.skipIf(!executablePath)('the tree editor', () => {
  test('the first screen has the editor and a drawn tree', async () => {
    const { text, drawn } = await open(await serve());
    expect(await text('.cm-content')).toContain('transformation');
    expect(await drawn('#canvas .word')).toEqual(['the', 'dog', 'ate', 'the', 'bones']);
  });

  test('a tree is built by mouse, and undone and redone', async () => {
    const { page, press, enter, node, drawn, source } = await editing('');
    await press('New tree');
    await enter('v');
    await press('Add child');
    await press('Add child');
    await enter('hunt');
    await press('Right sister');
    await page.getByLabel('Features').last().fill('+pl, case=acc');
    await node(3).click();
    await press('Left sister');
    await press('Undo');
    await doubleClick(node(1));
    await page.getByLabel('Level').selectOption('bar');
    await doubleClick(node(1));
    await enter('adv');
    await page.getByLabel('Word', { exact: true }).fill("don't");
    await page.getByLabel('Index', { exact: true }).fill('i');
    await node(0).click();
    const built = String.raw`(node v barii, (node adv bar, terminal 'don\'t'):anaphor i, (node v bari, (node v bar, terminal hunt), (node n barii:features [+pl,case=acc], empty, empty))).`;
    expect(await source()).toBe(built);
    await node(2).click();
    await press('Delete');
    expect(await drawn()).toEqual(['V″', 'Advi', "don't", '∅']);
    await press('Undo');
    expect(await source()).toBe(built);
    await press('Redo');
    expect(await drawn()).toHaveLength(4);
  });

  test('names and features are taken as linguists write them, and a built tree is laid out', async () => {
    const { page, press, enter, node, text, source, drawn } = await editing(`% An owl.\n${owl}.\n\n% A trace.\nt.\n`);
    await press('New tree');
    await enter('VP');
    await press('Add child');
    await page.keyboard.press('Control+z');
    expect(await drawn()).toEqual(['V″', '∅', '∅']);
    for (const word of ['', 'hunt']) {
      await press('Add child');
      await enter(word);
    }
    await doubleClick(node(1));
    await enter('DP');
    await page.keyboard.press('f');
    await enter('+pl -wh case=nom');
    expect(await text('.cm-line')).toContain(
      '(node v barii,\n  (node d barii:features [+pl,-wh,case=nom], empty, empty),\n  (node v bari, (node v bar, terminal hunt), empty)).',
    );
    await press('Remove tree');
    await press('Remove tree');
    expect(await source()).toBe(`% An owl. ${owl}.`);
    await press('Undo');
    expect(await source()).toBe(`% An owl. ${owl}. % A trace. t.`);
  });

  test('a treebank is drawn and paged, and only a copy of its tree is edited', async () => {
    const treebank = 'A title\n( (S (NP (NNS owls))\n  (VP (VBP hunt))))\n\n(NP (NN a)) (NP (NN b))\n(NP (NN c)))\n';
    const { page, press, drawn, text, node, tab } = await open(await serve(folder({ 'a.ptb': treebank })));
    await tab('Tree');
    await eventually(() => drawn('#canvas .word')).toEqual(['owls', 'hunt']);
    expect(await text('#sentence-count')).toBe('of 4');
    await node(1).click();
    await page.keyboard.press('Delete');
    expect(await text('#tree-status')).toContain('read-only');
    for (const word of ['a', 'b']) {
      await press('Next tree');
      expect(await drawn('#canvas .word')).toEqual([word]);
    }
    await press('Edit a copy');
    expect([await drawn('#canvas .word'), await text('#sentence-count')]).toEqual([['b'], 'of 1']);
    await tab('trees.is');
    await tab('a.ptb');
    await press('Next tree');
    expect(await text('#tree-status')).toMatch(/a\.ptb:6:12.*closes nothing/s);
  });

  test('under a head-final rule set, a tree is built, read and run in that order', async () => {
    const rules = 'parameter head final v.\nprinciple p. forEvery v bar &v must some n barii complementOf &v.';
    const { tab, node, press, drawn, text, enter } = await open(
      await serve(folder({ 'a.is': `(node v bari, ${owl}, empty).`, 'a.rl': rules, 'a.rg': 'principle p.' })),
    );
    await tab('a.is');
    await node(0).click();
    await press('Add child');
    await enter('hunt');
    expect(await drawn('#canvas .word')).toEqual(['owl', 'hunt']);
    expect((await text('.cm-line')).replace(/\s+/g, ' ')).toContain(`${owl}, (node v bar, terminal hunt))`);
    await press('Run');
    await eventually(() => text('#run-status')).toBe('1 sentence: 1 yes, 0 no');
  });

  test('the sample tree fits a head-final rule set', async () => {
    const files = { 'a.rl': 'parameter head final.\nprinciple p. sd anyTree.', 'a.rg': 'principle p.' };
    const { text } = await open(await serve(folder(files)));
    await eventually(() => text('#problem-count')).toBe('No mistakes found');
  });

  test('dragging moves a subtree, and with Shift leaves a trace and an arrow', async () => {
    const { page, node, press, source } = await editing(`(node v barii, empty, (node v bari, empty, ${owl})).`);
    await node(4).dragTo(node(1));
    expect(await source()).toBe(`(node v barii, ${owl}, (node v bari, empty, empty)).`);
    await press('Undo');
    await page.keyboard.down('Shift');
    await node(4).dragTo(node(1));
    expect(await source()).toBe(`(node v barii, ${owl}:anaphor i, (node v bari, empty, t:anaphor i)).`);
    expect(await page.locator('#canvas .arrow').count()).toBe(1);
  });

  test('all of it works by keyboard', async () => {
    const { page, source, drawn } = await editing('empty.\nt.');
    const keys = async (sequence: string) => {
      for (const key of sequence.split(' ')) await page.keyboard.press(key);
    };
    await page.locator('#canvas').focus();
    await keys('Enter v Enter c Enter c g o Enter r Enter f + x Enter m ArrowUp ArrowLeft t ArrowDown Delete');
    const moved = '(node n barii:features [+x], empty, empty):anaphor i';
    expect(await source()).toBe(`(node v barii, ${moved}, (node v bari, (node v bar, terminal go), t:anaphor i)). t.`);
    const position = () => page.locator('#canvas .sheet').getAttribute('style');
    const fitted = await position();
    for (const key of ['+', 'Shift+ArrowLeft']) {
      await keys(key);
      expect(await position()).not.toBe(fitted);
      await keys('0');
      expect(await position()).toBe(fitted);
    }
    await keys('ArrowUp Control+c PageDown Control+v');
    expect(await drawn()).toEqual(['N″i', '[+x]', '∅', '∅']);
    await keys('Control+z');
    expect(await drawn()).toEqual(['t']);
  });

  test('the drawing follows the text, and marks an ill-shaped place with the reason', async () => {
    const { replaceText, drawn, text, node } = await editing(`${owl}.`);
    await replaceText('(node v bari, empty, (node n bar, terminal mice)).');
    await eventually(() => drawn('#canvas .fault')).toEqual(['N']);
    await node(2).click();
    expect(await text('#tree-status')).toBe(
      'This place is ill-shaped: the right child of a bari is a barii, empty or t.',
    );
    expect(await text('#text .selected')).toContain('mice');
    await replaceText('(node v bari, empty');
    await eventually(() => text('#tree-status')).toMatch(/a\.is:1:20.*expected ","/s);
  });

  test('markup in a word, a name or a comment stays text', async () => {
    const word = '<script>alert(1)</script><img src=x onerror=alert(1)>';
    const rules = `% ${word}\nprinciple '${word}'. sd (node &n, terminal &w). scc comment &w, a = '${word}'.`;
    const files = {
      'a.is': `(node '${word}' bar:features ['${word}'], terminal '${word}').`,
      'a.rl': rules,
      'a.rg': `principle '${word}'.`,
      '<img>.gr': `<img>`,
    };
    const { page, drawn, press, text, tab, pick } = await open(await serve(folder(files)));
    expect(await drawn('#canvas .word')).toEqual([word]);
    expect(String((await madeFile(page, () => pick('Export', 'SVG'))).bytes)).toContain('&lt;script&gt;');
    await eventually(() => text('#problems')).toContain('<img>.gr');
    await tab('<img>.gr');
    await pick('File', 'Clear this file');
    await press('Run');
    await eventually(() => text('#reasons')).toContain(word);
    expect(await text('.step .comment')).toContain(word);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await page.locator('body :is(script, img:not(.cm-widgetBuffer))').count()).toBe(0);
  });

  test('a typed sentence gives its readings and its verdict', async () => {
    const { page, enter, text, drawn } = await open(await serve('english'));
    await page.getByLabel('Sentence', { exact: true }).focus();
    await enter('Mary thinks that John likes herself');
    await eventually(() => text('#verdict')).toContain('ungrammatical: principle A, at "herself"');
    expect((await drawn('#canvas .word')).join(' ')).toBe('Mary thinks that John likes herself');
    await page.keyboard.press('Control+A');
    await enter('Sue devoured the soup with the spoon');
    await eventually(() => text('#verdict')).toMatch(/^grammatical\s*2 readings/);
    const first = await drawn();
    await page.getByLabel('Reading').selectOption({ index: 1 });
    expect(await drawn()).not.toEqual(first);
    await page.getByLabel('Sentence', { exact: true }).focus();
    await page.keyboard.press('Control+A');
    await enter('Sue ate the sooup');
    await eventually(() => text('#verdict')).toContain('sooup');
  });

  test('a DCG parses a typed sentence, and a file of terms opens as trees', async () => {
    const files = { 'g.pl': 's(s(np(W), vp(hunt))) --> [W, hunt].', 'a.is': 't.' };
    const { page, enter, text, drawn, pick, press } = await open(await serve(folder(files)));
    await page.getByLabel('Sentence', { exact: true }).focus();
    await enter('owls hunt');
    await eventually(() => text('#verdict')).toMatch(/^grammatical\s*1 reading/);
    expect(await drawn('#canvas .word')).toEqual(['owls', 'hunt']);
    const buffer = Buffer.from('s(np(bats), vp(fly)).');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), pick('File', 'Open…')]);
    await chooser.setFiles({ name: 'old.pl', buffer, mimeType: 'text/plain' });
    await press('Trees');
    await eventually(() => drawn('#canvas .word')).toEqual(['bats', 'fly']);
  });

  test('any of 2,000 trees can be reached and changed', async () => {
    const trees = Array.from({ length: 2000 }, (_, index) => `${owl.replace('owl', `w${index + 1}`)}.\n`);
    const { page, drawn, text, enter, node, press } = await editing(`My trees\n${trees.join('')}`);
    expect(await text('#sentence-count')).toBe('of 2,000');
    await page.getByLabel('Number of the tree').focus();
    await page.keyboard.press('Control+A');
    await enter('1500');
    expect(await drawn('#canvas .word')).toEqual(['w1500']);
    await node(3).click();
    await page.keyboard.press('Enter');
    await enter('changed');
    expect(await text('.cm-content')).toMatch(/w1499.*\n.*changed.*\n.*w1501/);
    await press('Run');
    await eventually(() => text('#run-status')).toBe('2,000 sentences: 2,000 yes, 0 no');
  });
});
