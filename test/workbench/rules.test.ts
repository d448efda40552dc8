// Writing and running rules, in a real browser.
import { describe, expect, test } from 'vitest';
import { executablePath } from '../support/browser.js';
import { folder } from '../support/command.js';
import { eventually, open, serve } from '../support/workbench.js';

const noun = (word: string) => `(node n barii, empty, (node n bari, (node n bar, terminal ${word}), empty))`;
const trees = `(node v barii, ${noun('owls')}, (node v bari, (node v bar, terminal hunt), ${noun('mice')})).\n${noun('rain')}.`;
const withRules = async (rules: string, program: string, others = {}) =>
  open(await serve(folder({ 'a.is': trees, 'a.rl': rules, 'a.rg': program, ...others })));

describe.skipIf(!executablePath)('rules', () => {
  test('a rule is written, its error is seen and fixed, and it is run', async () => {
    const { page, replaceText, text, press, drawn } = await withRules('', 'principle verb.');
    await replaceText('principle verb.\nsd (node v bar, termnal &word).');
    await eventually(() => text('#problems')).toMatch(/a\.rl:2:17.*Did you mean terminal\?/s);
    expect(await text('.cm-lintRange-error')).toBe('termnal');
    await page.locator('#problems button').click();
    await page.keyboard.insertText('terminal');
    await eventually(() => text('#problem-count')).toBe('No mistakes found');
    expect(await text('.tok-keyword')).toBe('principle\nsd\nnode\nterminal');
    await press('Run');
    await eventually(() => text('#run-status')).toBe('2 sentences: 1 yes, 1 no');
    await page.getByRole('button', { name: 'rain' }).click();
    await eventually(() => text('#reasons')).toMatch(/No match.*a\.rl:2/);
    expect(await drawn('#before .word')).toEqual(['rain']);
  });

  test('the description under the cursor lights up its matches, a colour for each variable', async () => {
    const rules =
      'principle nouns.\nsd (node n bar:sdVar head, terminal &word).\n\nprinciple verbs.\nsd (node v bar, terminal &verb).';
    const { page, text, drawn, press } = await withRules(rules, 'principle nouns. principle verbs.');
    await eventually(() => text('#matches')).toMatch(/principle nouns\s+2 matches\s+&head\s+&word/);
    expect([await drawn('#canvas .colour-0'), await drawn('#canvas .colour-1')]).toEqual([
      ['N', 'N'],
      ['owls', 'mice'],
    ]);
    await page.locator('.cm-line').last().click();
    await eventually(() => drawn('#canvas .variable')).toEqual(['hunt']);
    await press('Next tree');
    await eventually(() => text('#matches')).toMatch(/principle verbs\s+no match/);
  });

  test('completion, help on hover, going to a definition, and layout', async () => {
    const rules =
      "import 'english/notions'.\n% Finds a noun.\nprinciple has_noun. sd(node n bar,terminal &word).\nscc fail";
    const { page, text, tab, press } = await withRules(rules, '');
    const complete = async (typed: string, wanted: string) => {
      await page.keyboard.type(typed);
      await page.getByRole('option', { name: wanted }).first().click();
    };
    await page.locator('.cm-content').click();
    await page.keyboard.press('Control+End');
    await complete(', comm', 'comment');
    await complete(' &', 'word');
    await complete(', some nounPh', 'nounPhrase');
    await page.keyboard.type('.');
    await press('Format');
    expect(await text('.cm-content')).toMatch(
      /has_noun\.\nsd \(node n bar, terminal &word\)\.\nscc\s+fail,\s+comment &word,\s+some nounPhrase\./,
    );
    await page.locator('.tok-keyword', { hasText: /^scc$/ }).hover();
    await eventually(() => text('.hover-help')).toContain('once for each match');
    await page.keyboard.press('Escape');
    await tab('a.rg');
    await complete('principle has', 'has_noun');
    await page.keyboard.press('F12');
    expect(await text('#files [aria-selected=true]')).toBe('a.rl');
    expect(await page.evaluate(() => String(getSelection()))).toBe('has_noun');
    await page.keyboard.press('Control+End');
    for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'F12']) await page.keyboard.press(key);
    expect(await text('#files [aria-selected=true]')).toBe('universal/notions.rl');
  });

  test('a derivation is stepped through, with before and after, an arrow, and the reason for a failure', async () => {
    const { page, press, text, drawn } = await open(await serve('passive'));
    await press('Run');
    await eventually(() => text('#frame-title')).toContain('transformation passive_morphology');
    expect((await drawn('#before .word')).join(' ')).toBe('the dog ate the bones');
    await press('Next');
    await press('Next');
    expect(await text('#frame-title')).toMatch(/principle case_filter\s+no/);
    expect(await text('#reasons')).toMatch(/passive\.rl:\d+/);
    await press('Next');
    expect((await drawn('#after .word')).join(' ')).toBe('the bones were eaten by the dog');
    expect([await page.locator('#before .arrow').count(), await page.locator('#after .arrow').count()]).toEqual([0, 1]);
    expect(await page.locator('#after .moved').count()).toBeGreaterThan(0);
  });

  test('typing accepts no completion, and the arrows and Tab do', async () => {
    const { page, text } = await withRules('', '');
    const keys = async (typed: string, ...pressed: string[]) => {
      await page.keyboard.type(typed);
      await page.getByRole('option').first().waitFor();
      // A list that has only just opened takes no keys.
      await page.waitForTimeout(150);
      for (const key of pressed) await page.keyboard.press(key);
    };
    await page.locator('.cm-content').click();
    await keys('scc', 'Enter');
    await keys('the', 'Enter');
    await keys('termi', 'Space');
    await keys('termi', 'ArrowDown', 'Enter', 'Comma');
    await keys('forEv', 'Tab');
    expect(await text('.cm-line')).toBe('scc\nthe\ntermi terminal,forEvery');
  });

  test('everywhere ends in its result, with the changes marked, and repeatedly shows its rounds', async () => {
    const rules = `transformation plural. sd (node n bar, terminal &w:sdVar word).
      scc transformations &word transform rats.`;
    const program = 'everywhere transformation plural. repeatedly transformation plural.';
    const { press, text, drawn } = await withRules(rules, program);
    await press('Run');
    await eventually(() => drawn('#after .word')).toEqual(['rats', 'hunt', 'rats']);
    expect([await text('#frame-count'), await drawn('#after .changed')]).toEqual(['1 of 3', ['rats', 'rats']]);
    await press('Next');
    await press('Next');
    expect([await text('#frame-title .note'), await drawn('#before .word')]).toEqual([
      'Round 2.',
      ['rats', 'hunt', 'mice'],
    ]);
  });

  test('an ask step asks, and the derivation follows the answers', async () => {
    const rules =
      'transformation hush. sd (node n bar, terminal &w:sdVar word). scc transformations &word transform sh.';
    const { page, press, text, drawn } = await withRules(rules, 'asktransformation hush.');
    await press('Run');
    await eventually(() => text('dialog[open]')).toMatch(/Apply transformation hush\?.*sentence 1/s);
    await press('No');
    await eventually(() => text('dialog[open]')).toContain('sentence 2');
    await press('Yes');
    await eventually(() => drawn('#before .word')).toEqual(['owls', 'hunt', 'mice']);
    expect(await drawn('#after .word')).toEqual([]);
    expect(await text('#run-status')).toBe('2 sentences: 1 yes, 0 no, 1 declined');
    expect(await text('#sentences [data-id="1"] .verdict, #frame-title .verdict')).toBe('declined\ndeclined\ndeclined');
    await page.getByRole('button', { name: 'rain' }).click();
    await eventually(() => drawn('#after .word')).toEqual(['sh']);
  });

  test('an endless grammar meets its limit; without one the page still answers, and it can be stopped', async () => {
    const { page, press, text, tab, replaceText } = await withRules(
      'grammar endless. repeat, fail.',
      'grammar endless.',
    );
    const limitSteps = async (steps: string) => {
      await press('Limits');
      await page.getByLabel('--max-steps').press('Control+A');
      await page.keyboard.type(steps);
      await press('Apply');
      await page.locator('dialog:has(.limit)').waitFor({ state: 'detached' });
    };
    await limitSteps('1000');
    await press('Run');
    await eventually(() => text('#run-failure')).toMatch(
      /grammar endless.*1,000 steps.*The Limits button raises the limit/s,
    );
    await limitSteps('1000000000000');
    await press('Run');
    await eventually(() => text('#run-status')).toBe('Running… 0 of 2 sentences');
    await tab('a.rl');
    await replaceText('grammar endless. tru.');
    await eventually(() => text('#problem-count')).toContain('1 error');
    await press('Stop');
    expect(await text('#run-status')).toBe('Stopped after 0 of 2 sentences');
    await replaceText('grammar endless. true.');
    await page.keyboard.press('Control+Enter');
    await eventually(() => text('#run-status')).toBe('2 sentences: 2 yes, 0 no');
  });
});
