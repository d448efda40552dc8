// The corpus pane, in a real browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { searchReport } from '../../src/index.js';
import { executablePath } from '../support/browser.js';
import { folder } from '../support/command.js';
import { eventually, open, serve } from '../support/workbench.js';

const owls = `( (S (NP-SBJ (DT The) (NN owl)) (VP (VBD ate) (NP (JJ <b>) (NNS mice)))) (ID OWLS,1))
(S (NP-SBJ (NNS Bats))
   (VP (VBP hunt) (NP (NNS moths))))
`;
const eels = '1\tEels\teel\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n2\tswim\tswim\tVERB\tVBP\t_\t0\troot\t_\t_\n\n';

async function inCorpus(files: Record<string, string>) {
  const path = folder(files);
  const bench = await open(await serve(path));
  const { page, text } = bench;
  return {
    ...bench,
    path,
    status: () => text('#corpus-pane > :not([hidden]) .corpus-status'),
    words: () => page.locator('#corpus-rows .words').allTextContents(),
    async submit(box: 'query' | 'script', language: string, typed: string) {
      await page.selectOption(`#corpus-${box}-language`, language);
      await page.fill(`#corpus-${box}`, typed);
      await page.press(`#corpus-${box}`, 'Control+Enter');
    },
  };
}

describe.skipIf(!executablePath)('the corpus pane', () => {
  test('a query outlasts a reload, with its language', async () => {
    const { page, status, submit } = await inCorpus({ 'a.mrg': owls });
    const query = 'node: VP\nquery: (VP iDoms VBD)';
    await submit('query', 'corpussearch', query);
    await page.reload();
    expect(await page.inputValue('#corpus-query')).toBe(query);
    await page.press('#corpus-query', 'Control+Enter');
    await eventually(status).toBe('1 hit in 1 of 2 trees');
  });

  test('a treebank opens as sentences, and is searched and counted in each language', async () => {
    const { page, text, drawn, status, words, submit } = await inCorpus({
      'a.mrg': owls,
      'b.conllu': eels,
      'my.def': 'past: VBD|VBN\n',
    });
    await eventually(words).toEqual(['The owl ate <b> mice', 'Bats hunt moths', 'Eels swim']);

    await page.fill('#corpus-query', 'VP < < NP');
    await eventually(() => text('.corpus-mistakes mark')).toBe('<');
    await page.locator('.corpus-mistakes button').first().click();
    await page.keyboard.press('Delete');
    expect(await page.inputValue('#corpus-query')).toBe('VP <  NP');

    await submit('query', 'corpussearch', 'define: my.def\nnode: VP\nquery: (VP iDoms {1}past)');
    await eventually(status).toBe('1 hit in 1 of 3 trees');
    expect([await drawn('#corpus-canvas .marked'), await drawn('#corpus-canvas .variable')]).toEqual([['VP'], ['VBD']]);
    await submit('query', 'description', '(node n bar, terminal /s$/)');
    await eventually(() => text('#corpus-rows mark')).toBe('Bats\nmoths\nEels');

    const pattern = '@NP < /^NN/=noun';
    await submit('query', 'tregex', pattern);
    await eventually(status).toBe('5 hits in 3 of 3 trees');
    await page.locator('#corpus-rows').press('ArrowDown');
    expect(await text('#corpus-rows [aria-selected=true] .left')).toBe('The owl ate');
    expect(await drawn('#corpus-canvas .variable')).toEqual(['NNS']);
    await page.selectOption('#corpus-by', 'noun_label');
    await eventually(() => page.locator('#corpus-frequencies td').allTextContents()).toEqual([
      'NNS',
      '4',
      '400',
      '',
      'NN',
      '1',
      '100',
      '',
    ]);
    await page.getByRole('button', { name: 'NN', exact: true }).click();
    await eventually(status).toBe('1 hit with noun_label “NN” in 1 of 3 trees');
    await page.press('#corpus-query', 'Enter');
    await eventually(status).toBe('5 hits in 3 of 3 trees');
    await page.evaluate(() => {
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => (Object.assign(window, { blob }), createObjectURL(blob));
    });
    await page.getByRole('button', { name: 'CSV' }).click();
    const sources = [
      { name: 'a.mrg', text: owls },
      { name: 'b.conllu', text: eels },
    ];
    const table = await searchReport(pattern, sources, { tregex: true, format: 'csv' });
    await eventually(() => page.evaluate('window.blob?.text()')).toBe(table);
  });

  test('a rewrite is shown, applied, undone and saved, and never overwrites typing', async () => {
    const rules = 'transformation no_adjectives.\nsd a bar &word.\nscc transformations &word transform empty.\n';
    const bench = await inCorpus({ 'a.mrg': owls.replaceAll('\n', '\r\n'), 'fix.rl': rules });
    const { page, path, text, press, tab, status, words, submit } = bench;
    await tab('a.mrg');
    await press('Rewrite');
    await submit('script', 'corpussearch', 'node: S\nquery: (S iDoms {1}NP-SBJ)\nreplace_label{1}: NP');
    await eventually(status).toBe('This would change 2 trees in 1 file.');
    await submit('script', 'tsurgeon', 'moths=prey\n\nrelabel prey gnats');
    await eventually(() => text('#corpus-diff ins')).toBe('+   (VP (VBP hunt) (NP (NNS gnats))))');
    expect(await text('.cm-content')).not.toContain('gnats');
    await press('Apply');
    await eventually(() => text('.cm-content')).toContain('gnats');

    await page.selectOption('#corpus-script-language', 'rules');
    await press('Preview');
    await eventually(() => text('#corpus-counts')).toContain('no_adjectives: 1 change in 1 tree, 1 word lost');
    await page.locator('.cm-content').press('Space');
    await eventually(status).toBe('The files have changed. Preview it again.');
    await press('Undo the rewrite');
    expect(await status()).toContain('Not undone: you have changed a.mrg since');
    await page.locator('.cm-content').press('Control+z');
    await press('Undo the rewrite');
    await eventually(() => text('.cm-content')).toContain('moths');

    await press('Preview');
    await press('Apply');
    await press('Sentences and hits');
    await eventually(words).toEqual(['The owl ate mice', 'Bats hunt moths']);
    await page.keyboard.press('Control+s');
    const saved = owls.replace('(JJ <b>) ', '').replaceAll('\n', '\r\n');
    await eventually(() => readFileSync(join(path, 'a.mrg'), 'utf8')).toBe(saved);
  });

  test('a large corpus is paged, stopped, folded, and checked where it is changed', async () => {
    const phrase = (name: string) => `(${name} ${'(NN owl) '.repeat(30)})`;
    const wide = `(S ${phrase('NP')} (VP (VB hoot) (RB loudly)) ${phrase('PP')})\n`;
    const trees = Array.from({ length: 30_000 }, (_, index) => `(S (NP (NN w${index + 2})) (VP (VB hoots)))\n`);
    const { page, text, drawn, status, words, submit } = await inCorpus({ 'a.mrg': wide + trees.join('') });
    await eventually(status).toBe('30,001 trees in 1 file');
    await page.locator('#corpus-search').getByLabel('Page', { exact: true }).press('Control+a');
    await page.keyboard.type('251');
    await page.keyboard.press('Enter');
    await eventually(async () => (await words())[0]).toBe('w25001 hoots');
    await eventually(async () => (await words()).length).toBe(100);

    await page.locator('#corpus-rows').press('ArrowDown');
    await page.getByRole('button', { name: 'a.mrg:25002' }).click();
    await page.keyboard.insertText('(NP owls) ');
    await eventually(() => text('#corpus-rows [aria-selected=true] .words')).toBe('owls');

    await submit('query', 'tregex', 'VP < RB');
    await eventually(() => drawn('#corpus-canvas .marked')).toEqual(['VP']);
    const triangles = () => page.locator('#corpus-canvas .triangle').count();
    expect(await triangles()).toBe(2);
    await page.locator('#corpus-canvas .marked').click();
    expect(await drawn('#corpus-canvas .folded')).toContain('hoot loudly');
    for (const key of ['Enter', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
    expect([await triangles(), await drawn('#corpus-canvas .marked')]).toEqual([1, ['VP']]);

    // The first tree alone has hits, and Stop is pressed the moment that they show.
    await page.evaluate(`new MutationObserver(() => document.querySelector('#corpus-rows mark')?.textContent === 'owl' &&
      document.querySelector('#corpus-search progress + button').click()).observe(document.querySelector('#corpus-rows'), { childList: true })`);
    await submit('query', 'tregex', 'NN < owl');
    await eventually(status).toBe('Stopped: 60 hits in 1 of 1 tree');

    await page.locator('.cm-content').press('Control+End');
    await page.keyboard.insertText('(S (NP owls)');
    await eventually(() => text('#problems .error code')).toBe('a.mrg:30002:1');
    await submit('query', 'tregex', '');
    await eventually(() => text('#corpus-search summary')).toBe('1 tree left out for an error');
  });
});
