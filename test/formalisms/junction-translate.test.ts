import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { junction } from '../../dist/formalisms/index.js';
import { formatDiagnostic } from '../../dist/text/errors.js';
import { folder, root, xbar } from '../support/command.js';
import { randomSentences } from '../support/junction-sentences.js';

interface Translated {
  readonly sentence: string;
  readonly translations: readonly { readonly text: string }[];
}

const translate = (args: string[], options: Parameters<typeof xbar>[1] = {}) =>
  xbar(['junction', 'translate', ...args], options);

function translated(sentences: readonly string[]): string[][] {
  const { status, stdout, stderr } = translate(['--first', '--format', 'json'], { input: sentences.join('\n') });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return (JSON.parse(stdout) as Translated[]).map(({ sentence, translations }) => [
    sentence,
    ...translations.map(({ text }) => text),
  ]);
}

test('sentences translate into all five languages', () => {
  const blocks = readFileSync(join(root, 'test/support/junction-sentences.txt'), 'utf8')
    .trimEnd()
    .split('\n\n')
    .slice(1);
  const expected = blocks.map((block) => block.split('\n'));
  expect(expected.length).toBeGreaterThanOrEqual(30);
  expect(translated(expected.map(([sentence = '']) => sentence))).toEqual(expected);
});

test('random sentences of the fragment all translate', { timeout: 180_000 }, () => {
  const rows = translated(randomSentences(1973, 80));
  expect(rows).toHaveLength(80);
  for (const [sentence, french, german, japanese, portuguese, spanish] of rows) {
    for (const text of [french, german, portuguese, spanish])
      expect(text, sentence).toMatch(/^¿?\p{Lu}[\p{L} ,.'-]+\p{L}(\.| ?\?)$/u);
    expect(french, sentence).not.toMatch(/(^| )((le|la|je|ne|de|que) [aeiouéè]|(de|à) les? (?!\S+(er|ir|re)\b))/i);
    expect(spanish, sentence).not.toMatch(/(^| )(a|de) el /i);
    expect(portuguese, sentence).not.toMatch(/(^| )(de|em) [oa]s? /i);
    expect(japanese, sentence).toMatch(/^[^\sa-z+|]+。$/i);
  }
});

test('the six differences between languages', () => {
  const to = (language: string, sentence: string) =>
    translate(['--first', '--to', language, sentence]).stdout.trimEnd();
  const french = ['He has a red car.', 'She found his key.', 'The tree is big.', 'That pleases the girls.'];
  expect(translated(french).map(([, text]) => text)).toEqual([
    'Il a une voiture rouge.',
    'Elle a trouvé sa clé.',
    "L'arbre est grand.",
    'Cela plaît aux filles.',
  ]);
  expect(to('spanish', 'He kicked the bucket.')).toBe('Él estiró la pata.');
  expect(to('japanese', 'He came, which surprised me.')).toBe('彼が来たことは私を驚かせた。');
});

const ambiguous = 'I saw the bat with the telescope';

test('answers come from standard input or a file, as numbers or words', () => {
  expect(translate([ambiguous, '--to', 'ja'], { input: '2\n2\n' }).stdout).toBe('私は望遠鏡でバットを見た。\n');
  const cwd = folder({ answers: '\ufeffBat\r\n\r\nbat_animal\r\n' });
  expect(translate([ambiguous, '--to', 'ja', '--answers', 'answers'], { cwd }).stdout).toBe(
    '私は望遠鏡を持ったコウモリを見た。\n',
  );
  expect(translate(['He kicked the bucket', '--to', 'de'], { input: '2' }).stdout).toBe('Er trat den Eimer.\n');
  expect(translate([ambiguous, '--to', 'ja', '--all']).stdout.match(/^# /gm)).toHaveLength(4);
});

test('a missing or wrong answer shows the question', () => {
  const missing = translate([ambiguous]);
  expect(missing.status).toBe(2);
  expect(missing.stderr).toContain('What does "with the telescope" go with? 1. bat (word 4); 2. saw (word 2)');
  expect(translate([ambiguous], { input: '3\n' }).stderr).toContain('standard input:1:1: error: this does not answer');
});

test('one analysis can be saved, and serves every language', () => {
  const statement = xbar(['junction', 'analyze', 'The chair on which he sat broke']).stdout;
  expect(statement).toBe(
    '(V:break_apart.past E + PV = N:chair.sg.def N/1 * N = + SV =, ' +
      '{P:on N/1 + PP = V/2 + SP =, V:sit.past V/2 * V = E + PV = N:he + SV =})\n',
  );
  expect(xbar(['junction', 'synthesize', '-'], { input: statement }).stdout).toBe(
    translate(['The chair on which he sat broke']).stdout,
  );
  expect(xbar(['junction', 'synthesize', 'V N + PV =']).stderr).toContain(
    'the supervisor cannot put [V + N]PV into words',
  );
});

test('a sentence outside the fragment is refused at the word, and the others go on', () => {
  const input = 'The bok sleeps\nThe boys sleeps\nHe does seen her\nThe boy found\n\n  THE BOY’S  DOG\tSLEEPS !\n';
  const { status, stdout, stderr } = translate(['--to', 'de'], { input });
  expect({ status, stdout }).toEqual({ status: 2, stdout: 'Der Hund des Jungen schläft.\n' });
  expect(stderr.match(/^standard.*/gm)).toEqual([
    'standard input:1:5: error: "bok" is not in the vocabulary',
    'standard input:2:10: error: the fragment has no place for "sleeps" here',
    'standard input:3:9: error: the fragment has no place for "seen" here',
    'standard input:4:9: error: the sentence is not complete at "found"',
  ]);
});

test.each([
  ['He said, "I am tired."', 'the fragment has no direct speech'],
  ['Does he sleeps?', 'the fragment has no place for "sleeps" here'],
  ['He was told to go', 'the sentence is not complete at "go"'],
  ['They promised me to leave', 'the sentence is not complete at "leave"'],
  ['Mary considers him to be rich', 'the sentence is not complete at "rich"'],
  ['Mary believed him to have left', 'the sentence is not complete at "left"'],
  ['The book that is easy to read is here', 'the fragment has no place for'],
])('%s is refused rather than misread', async (sentence, message) => {
  await expect(junction.analyze(junction.load(), sentence)).rejects.toThrow(message);
});

test('a language whose verb has no passive says so, where it cannot use the active', async () => {
  const [{ translations, failures }] = await junction.translate(junction.load(), 'He wants to be looked after', {
    to: ['fr', 'es'],
  });
  expect(translations.map(({ text }) => text)).toEqual(['Él quiere ser cuidado.']);
  expect(failures.map(({ message }) => message)).toEqual(['the french word for look_after has no passive']);
});

test('the vocabulary is listed with its glosses', () => {
  expect(xbar(['junction', 'vocabulary']).stdout).toContain('bank/banks (of a river)');
});

test('a limit names its flag', () => {
  for (const flag of ['--max-steps', '--max-readings']) {
    const { status, stderr } = translate([ambiguous, flag, '2']);
    expect(status).toBe(3);
    expect(stderr).toContain(`${flag} raises the limit`);
  }
});

test('a language is added by two files', () => {
  const cwd = folder({
    'latin.lexicon':
      'cells nom.sg nom sg *\npattern a = ~a ~ae ~am ~as\ngirl = puell:a\nflower = ros:a\ncells sg *\nlove = amat amant',
    'latin.lrules':
      'group number = pl sg\nsentence = <content> .\nclause = <subject nom> <object> <word @subject.number>\nnoun = <word>',
  });
  const latin = (sentence: string) => translate([sentence, '--grammar', '.', '--to', 'latin'], { cwd });
  expect(latin('The girls love the flower').stdout).toBe('Puellae rosam amant.\n');
  expect(latin('The girls love the dog').stderr).toContain('the latin lexicon has no entry for dog');
});

test.each([
  ['a.words', 'nuon cow animal = cow cows', 'a.words:1:1: error: there is no word class nuon'],
  ['a.words', 'noun cow = cow cows', 'a.words:1:1: error: this noun needs one of the features human, animal or thing'],
  ['spanish.lexicon', 'cow f = vaca:zz', 'spanish.lexicon:1:9: error: there is no pattern zz'],
  ['spanish.lrules', 'noun = <wrod>', 'spanish.lrules:1:8: error: there is no rule or part wrod'],
  [
    'a.transfers',
    'transfer t\nwhen [V?v + N?n]PV\nswap ?v ?n',
    'a.transfers:3:1: error: swap would put V in the place of N',
  ],
  [
    'a.transfers',
    'transfer t\nwhen N?n\nmark ?n pl',
    'a.transfers:1:10: error: the transfer t goes on matching its own result',
  ],
])('a mistake in %s is located: %j', async (name, text, message) => {
  const attempt = async () => junction.translate(junction.load({ name, text }), 'He sleeps');
  const error = await attempt().catch((thrown) => thrown);
  expect([error.kind, formatDiagnostic(error)]).toEqual(['input', expect.stringContaining(message)]);
});
