// The contrasts of japanese.test run in packaged.test.ts.
import { expect, test } from 'vitest';
import { judge, loadRules } from '../../src/index.js';
import { packaged, sourcesFor } from '../support/rules.js';

const rules = loadRules(sourcesFor('japanese'));
const files = packaged('japanese');

test('it has at least 100 contrasts, and each principle is the only fault of one', () => {
  const contrasts = files['japanese.test']!;
  expect(contrasts.match(/^==> yes\n.+\n==> (no|principle)/gm)!.length).toBeGreaterThanOrEqual(100);
  const alone = [...contrasts.matchAll(/^[^=\n].*\n==> (principle \S+): no\n(?!==>)/gm)].map(([, step]) => step);
  expect(new Set(alone)).toEqual(new Set(files['japanese.rg']!.match(/^principle [^.]+/gm)));
});

test('it defines no principle of universal anew', () => {
  const principlesOf = (name: string) =>
    Object.entries(packaged(name)).flatMap(
      ([file, text]) => (file.endsWith('.rl') && text.match(/^principle .*/gm)) || [],
    );
  const shared = principlesOf('universal');
  expect(shared).toContain('principle subjacency.');
  expect(principlesOf('japanese').filter((principle) => shared.includes(principle))).toEqual([]);
});

test.each([
  '太郎は先生に写真を撮らせました。',
  'たろうはせんせいにしゃしんをとらせました。',
  'たろうは　せんせいに　しゃしんを　とらせました',
  'Taroo-wa sensee-ni syasin-o tor-ase-masi-ta.',
  'Tarō wa sensei ni shashin wo torasemashita.',
])('%s is one sentence with the others', async (sentence) => {
  const { grammatical, tree } = await judge(rules, sentence);
  const lemmas = [...JSON.stringify(tree).matchAll(/"lemma","value":"(.*?)"/g)].map(([, lemma]) => lemma);
  expect([grammatical, [...new Set(lemmas)].sort()]).toEqual([
    true,
    ['Taroo', 'ni', 'o', 'sensei', 'syasin', 'toru', 'wa'],
  ]);
});

test.each([
  '書いた 泳いだ 話した 待った 死んだ 遊んだ 読んだ 取った 買った 行った 来た した 見た',
  'kakanai kawanai minai konai shinai ikanakatta kimasen kaimashō tabero koi',
  'yomeru korareru tabesaserareta yomasareta nomitakunakatta benkyōshiteimasendeshita takakunai',
])('each of these is a sentence: %s', async (forms) => {
  for (const form of forms.split(' ')) expect((await judge(rules, form)).grammatical, form).toBe(true);
});

test.each(['yomita', 'kaanai', 'tabesita', 'yomrareta', 'kurunai'])('%s is no word', async (form) => {
  expect((await judge(rules, `Taroo-ga ${form}`)).unknown).toEqual([form]);
});

test.each([
  ['スミスさんがカレーを食べた。', ['スミス', 'カレー']],
  ['Chomsky-ga kita.', ['Chomsky']],
  ['試合が中止された。', ['試合', '中止']],
])('%s has guessed words', async (sentence, guessed) => {
  expect(await judge(rules, sentence)).toMatchObject({ grammatical: true, guessed });
});
