// The four older systems in the gallery.
import { describe, expect, test } from 'vitest';
import { olderExamples } from '../../src/build/older-examples.js';
import { defaultLimits } from '../../src/text/limits.js';
import { type SystemName, olderSystems } from '../../src/workbench/systems/catalogue.js';
import { systemJobs } from '../../src/workbench/systems/jobs.js';
import { executablePath } from '../support/browser.js';
import { packaged } from '../support/rules.js';
import { eventually, open, serve } from '../support/workbench.js';

function analyze(system: string, stem: string, text: string, edit = (file: string) => file) {
  const { hasGrammarPerFile } = olderSystems.find(({ name }) => name === system)!;
  const grammar = olderExamples
    .find(({ name }) => name === system)!
    .folders.flatMap((folder) => Object.entries(packaged(folder)))
    .filter(([name]) => !hasGrammarPerFile || name.startsWith(`${stem}.`))
    .map(([name, file]) => ({ name, text: edit(file) }));
  const input = { name: `${stem}.input`, text };
  return systemJobs.analyze({ system: system as SystemName, grammar, input, limits: defaultLimits, bounds: {} });
}

const examples = olderExamples.flatMap(({ name, inputs }) =>
  Object.entries(inputs).map((each) => [name, ...each] as const),
);

test.each(examples)('%s draws the input of %s', async (system, stem, text) => {
  const { analyses, problems } = await analyze(system, stem, text);
  expect(problems).toEqual([]);
  expect(analyses[0]?.pictures.length).toBeGreaterThan(0);
});

test('kernels says which words it guessed, and how far it got without a reading', async () => {
  const guessed = await analyze('kernels', 'kernels', 'The wugs smiled');
  expect(guessed.analyses[0]?.rows).toContainEqual(['wugs', 'is guessed to be N']);
  const { problems } = await analyze('kernels', 'kernels', 'The dogs barks');
  expect(problems).toMatchObject([{ location: { file: 'kernels.input', column: 10 } }]);
});

test('a word that is taken out of junction is unknown, and the hint names no flag', async () => {
  const [system, text, word] = ['junction', 'He likes the red flowers', 'red'];
  const { problems } = await analyze(system, system, text, (file) =>
    file.replaceAll(new RegExp(`\\b${word}\\b`, 'g'), 'zork'),
  );
  expect(problems).toMatchObject([{ location: { file: `${system}.input`, column: text.indexOf(word) + 1 } }]);
  expect(problems[0]?.hint).not.toMatch(/--|xbar/);
});

describe.skipIf(!executablePath)('in the page', () => {
  test('the result follows the grammar and the input, errors are at their place, and edits are kept', async () => {
    const { page, pick, press, text, tab, drawn, replaceText, downloaded } = await open(await serve('passive'));
    const input = page.getByLabel('Input');
    await pick('Gallery', 'Robinson: dependency');
    await eventually(() => drawn('#system-figures figure:first-child .word')).toEqual(
      'the boys like some girls'.split(' '),
    );
    await tab('spg2.spg');
    await replaceText('S -> N V*; N: owls; V: sleep; S -> [');
    await eventually(() => text('#problems')).toMatch(/spg2\.spg:\d:37/);
    expect(await drawn('#system-figures .word')).toEqual([]);
    await replaceText('S -> N V*; N: owls; V: sleep');
    await input.fill('owls snore');
    await eventually(() => text('#system-messages mark')).toBe('snore');
    await page.locator('#system-messages button').click();
    await page.keyboard.type('sleep');
    await eventually(() => text('#system-status')).toBe('1 analysis by spg2.spg');
    // Playwright is told of no download in Firefox.
    expect(String(await downloaded('Export', 'SVG'))).toMatch(/P-tree.*owls.*D-tree/s);

    await pick('Gallery', 'Melby: junction grammar');
    await eventually(() => text('#system-details')).toContain('La fille que nous avons vue');
    await input.fill('I saw the man with the telescope');
    await eventually(() => text('#system-status')).toContain('2 analyses');
    await press('Next analysis');
    expect(await text('#system-details')).toContain('with: saw');

    await pick('Gallery', 'Robinson: dependency');
    await eventually(() => text('#system-details pre')).toContain('V(N *)');
    expect(await input.inputValue()).toBe('owls sleep');
  });

  test('a limit points to its button, and a search can be stopped', async () => {
    const { page, press, text } = await open(`${await serve('passive')}#gallery=petrick`);
    await eventually(() => text('#system-details')).toContain('EXTRAPOSITION');
    await press('Limits');
    await page.getByLabel('--max-steps').click();
    await page.keyboard.press('Control+A');
    await page.keyboard.type('100');
    await press('Apply');
    await eventually(() => text('#system-messages')).toMatch(/100 steps.*The Limits button raises the limit/s);
    await page.evaluate(() => ['run', 'stop'].forEach((id) => document.getElementById(id)?.click()));
    expect(await text('#system-status')).toContain('Stopped');
  });
});
