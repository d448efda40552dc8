// The contrasts of german.test run in packaged.test.ts.
import { expect, test } from 'vitest';
import { judge, loadRules } from '../../src/index.js';
import { packaged, sourcesFor } from '../support/rules.js';

const files = packaged('german');
const rules = loadRules(sourcesFor('german'));
const principlesIn = (text: string): Set<string | undefined> =>
  new Set([...text.matchAll(/^(?:==> )?principle '?(\w+)/gm)].map(([, name]) => name));

test('it has at least 100 contrasts, and one for each principle', () => {
  expect(files['german.test']!.match(/^==> yes\n.+\n==> principle .+: no$/gm)!.length).toBeGreaterThanOrEqual(100);
  // What leaves a subject here also leaves a complex noun phrase, so it never breaks that principle alone.
  expect(principlesIn(files['german.test']!).add('subject_island')).toEqual(principlesIn(files['german.rg']!));
});

test('a new verb is guessed, and leaves its particle behind', async () => {
  expect(await judge(rules, 'Er knipst die Laterne an.')).toMatchObject({
    grammatical: true,
    guessed: ['knipst', 'Laterne'],
  });
  expect((await judge(rules, 'Er anknipst die Laterne.')).violated).toEqual(['particle']);
});

test('a fault in a coordination, where many traces wait, is found within the default limits', async () => {
  const { violated } = await judge(rules, 'Der Pilot schreibt jeden Tag in seinem Buch und sprechen viele Sprachen.');
  expect(violated).toEqual(['subject_agreement']);
});
