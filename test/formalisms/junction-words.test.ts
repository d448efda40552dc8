// The table of words, users' tables, and users' older files beside the packaged grammar.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { junction } from '../../dist/formalisms/index.js';
import { grammars } from '../../dist/formalisms/junction/grammar/grammar.js';
import { readTable } from '../../dist/formalisms/junction/grammar/table.js';
import { formatDiagnostic } from '../../dist/text/errors.js';
import { folder, root, xbar } from '../support/command.js';

type Files = Record<string, string>;

const packaged = junction.load();
const load = (files: Files) => junction.load(Object.entries(files).map(([name, text]) => ({ name, text })));

/** The sentence must have one reading. */
async function said(grammar: junction.Grammar, sentence: string, to?: string): Promise<string[]> {
  const readings = await junction.translate(grammar, sentence, { to });
  expect(readings).toHaveLength(1);
  return readings[0].translations.map(({ text }) => text);
}

async function refusal(files: Files, sentence = 'He sleeps', to?: string): Promise<string> {
  const attempt = async () => junction.translate(load(files), sentence, { to });
  return formatDiagnostic(await attempt().catch((error) => error));
}

describe('the packaged table', () => {
  // test/bench/junction.js also translates a sentence for each row.
  test('every sememe is inflected in every language', () => {
    const { sememes, languages } = grammars.get(packaged);
    expect(sememes.length).toBeGreaterThan(1000);
    for (const { name, lexicon } of languages) {
      const faulty = sememes.filter(
        ({ sememe }) => lexicon.get(sememe)?.paradigm.some(([, form]) => /[~^´]/.test(form)) ?? true,
      );
      expect(
        faulty.map(({ sememe }) => sememe),
        name,
      ).toEqual([]);
    }
  });

  test.each([
    ['french', 'eat', { past: 'mange', 'past.close': 'mang', '1': 'mangeons' }],
    ['french', 'obtain', { part: 'obtenu', fut: 'obtiendr', '*': 'obtiennent' }],
    ['french', 'prefer', { sg: 'préfère', fut: 'préférer' }],
    ['german', 'read', { command: 'lies', '2.sg': 'liest', 'past.2.sg': 'lasest' }],
    ['german', 'open', { part: 'geöffnet', sg: 'öffnet', command: 'öffne' }],
    ['german', 'study', { part: 'studiert' }],
    ['german', 'animal', { 'dat.pl': 'Tieren', gen: 'Tieres' }],
    ['japanese', 'swim', { te: '泳いで', stem: '泳ぎ', neg: '泳がない' }],
    ['japanese', 'live', { '*': '住んでいる', stem: '住み' }],
    ['portuguese', 'stay', { 'past.1.sg': 'fiquei', subj: 'fique' }],
    ['portuguese', 'build', { sg: 'constrói', part: 'construíd' }],
    ['spanish', 'begin', { 'past.1.sg': 'empecé', subj: 'empiece', 'command.joined': 'empiéza' }],
    ['spanish', 'produce', { '1.sg': 'produzco', past: 'produjeron' }],
    ['spanish', 'believe', { 'past.sg': 'creyó', part: 'creíd' }],
  ])('the %s forms of %s', (language, sememe, forms) => {
    const { lexicon } = grammars.get(packaged).languages.find(({ name }) => name === language);
    expect(Object.fromEntries(lexicon.get(sememe).paradigm)).toMatchObject(forms);
  });

  test('a sense is chosen by its neighbours where they tell, and asked for where they do not', async () => {
    expect(await said(packaged, 'She plays the piano', 'es')).toEqual(['Ella toca el piano.']);
    expect(await said(packaged, 'She plays tennis', 'es')).toEqual(['Ella juega al tenis.']);
    expect(await junction.analyze(packaged, 'The bank is big')).toHaveLength(2);
  });
});

describe("a user's table", () => {
  const rows = [
    ['sense', 'class', 'english', 'features', 'gloss', 'french', 'german', 'japanese', 'portuguese', 'spanish'],
    [
      '',
      'noun',
      'goose/geese',
      'animal',
      'a bird, "wild"',
      'oie f',
      'Gans/Gänse f',
      'ガチョウ wa',
      'ganso m',
      'ganso m',
    ],
    [
      '',
      'verb',
      'tie up',
      'transitive separable',
      '',
      'attacher',
      'an|binden/bindet/band/gebunden',
      'つなぐ',
      'amarrar',
      'atar',
    ],
    ['car', '', '', '', '', '', '', '', '', 'carro m'],
  ];
  const quoted = (cell: string) => `"${cell.replaceAll('"', '""')}"`;
  const csv = (separator: string, table = rows) => table.map((row) => row.map(quoted).join(separator)).join('\r\n');

  test.each([
    ['farm.csv', csv(',')],
    ['farm.csv', `\ufeffFarm words\n\n${csv(';')}\n;;;\n`.normalize('NFD')],
    [
      'farm.tsv',
      rows
        .map((row) => [...row].reverse().join('\t'))
        .join('\n')
        .replace('english', 'English'),
    ],
  ])('adds words and changes cells: %s %#', async (name, text) => {
    const grammar = load({ [name]: text });
    expect(await said(grammar, 'Have you tied the geese up?')).toEqual([
      'Est-ce que tu as attaché les oies ?',
      'Hast du die Gänse angebunden?',
      'あなたはガチョウをつないだか。',
      'Você amarrou os gansos?',
      '¿Has atado los gansos?',
    ]);
    expect((await said(grammar, 'The car is red')).slice(-2)).toEqual(['O carro é vermelho.', 'El carro es rojo.']);
  });

  test('any cells are read back as a spreadsheet quotes them', () => {
    const cell = fc.stringMatching(/^[a-zé][a-z,;"\t ]{0,8}[a-z"]$/);
    const property = fc.property(
      fc.array(fc.tuple(cell, cell), { maxLength: 5 }),
      fc.constantFrom(',', ';', '\t'),
      (body, separator) => {
        const table = readTable({ name: 't.csv', text: csv(separator, [['sense', 'notes'], ...body]) });
        expect(table.rows.map(({ cells }) => [...cells.values()].map(({ text }) => text))).toEqual(body);
      },
    );
    fc.assert(property, { seed: 1973 });
  });

  test.each([
    ['cow,noun,cow,animal,vaca', 't.csv:2:21: error: the spanish noun vaca needs m or f'],
    ['cow,noun,cow,animal,vaca fem', 't.csv:2:21: error: no spanish rule knows the feature fem'],
    ['cow,noun,cow,,vaca f', 't.csv:2:1: error: this noun needs one of the features'],
    ['cow,nuon,cow,animal,vaca f', 't.csv:2:5: error: there is no word class nuon'],
    ['cwo,,,,vaca f', 'the new sense cwo has no English word'],
    [',verb,moo,intransitive,muge', 't.csv:2:24: error: no rule inflects the spanish verb muge'],
    ['walk,noun,walk,thing,paseo m', 'the sense walk is already that of a word of the class verb'],
    ['cow,noun,cow,animal,vaca f,res f', 't.csv:2:28: error: this cell has no heading'],
    ['cow,noun,cow,animal,"vaca f', 't.csv:2:21: error: this quote is never closed'],
    ['dog,,,,can m\ndog,,,,perro m', 't.csv:3:1: error: line 2 has the sense dog too'],
  ])('a mistake is located: %s', async (row, message) => {
    expect(await refusal({ 't.csv': `sense,class,english,features,spanish\n${row}` })).toContain(message);
  });

  test('a column must be a language, and a table in a folder that has no header is left out', async () => {
    expect(await refusal({ 't.csv': 'sense,spansh\ndog,can m' })).toContain('Did you mean spanish?');
    expect(load({ 't.csv': 'sense,checked by\ndog,me' }).warnings).toMatchObject([
      { message: 'the column checked by is ignored' },
    ]);
    const cwd = folder({ 'results.csv': 'a,b\n1,2', 'mine.csv': 'sense,spanish\ndog,can m' });
    const { stdout, stderr } = xbar(['junction', 'translate', '--grammar', '.', '--to', 'es', 'Dogs sleep'], { cwd });
    expect([stdout, stderr]).toEqual(['Los canes duermen.\n', expect.stringContaining('results.csv is left out')]);
  });

  test('a language that lacks a word does not stop the others', async () => {
    const files = { 't.csv': 'class,english,features,spanish\nnoun,cow,animal,vaca f' };
    const [{ translations, failures }] = await junction.translate(load(files), 'The cow sleeps', { to: ['de', 'es'] });
    expect(translations.map(({ text }) => text)).toEqual(['La vaca duerme.']);
    expect(failures).toMatchObject([{ language: 'german', message: 'the german lexicon has no entry for cow' }]);
    const command = ['junction', 'translate', '--grammar', '.', '--to', 'de,es'];
    const { status, stdout, stderr } = xbar(command, {
      cwd: folder(files),
      input: 'He sleeps\nThe cow sleeps\nWe sing',
    });
    expect([status, stdout.match(/^spanish.*/gm)?.length, stdout.match(/^german.*/gm)?.length]).toEqual([2, 3, 2]);
    expect(stderr).toContain('standard input:2:1: error: the german lexicon has no entry for cow');
  });
});

describe("a user's .words, .lexicon and .lrules", () => {
  test('a word that the table has too keeps the meaning that the user gave it, with no new question', async () => {
    const grammar = load({
      'my.words':
        'noun chamber thing = room rooms\nnoun walk thing = walk walks\nverb play transitive = play plays played',
      'spanish.lexicon': 'chamber m = cuarto:s\nwalk m = paseo:s\nplay = toc:ar',
    });
    expect(await said(grammar, 'The room is small', 'es')).toEqual(['El cuarto es pequeño.']);
    expect(await said(grammar, 'I like the walks', 'es')).toEqual(['Me gustan los paseos.']);
    expect(await said(grammar, 'We have played the piano', 'es')).toEqual(['Hemos tocado el piano.']);
  });

  test('an entry with cells of its own is used, and refused where it lacks a form', async () => {
    const files = { 'german.lexicon': 'sleep = penn,pennte:strong' };
    expect(await said(load(files), 'He will not sleep', 'de')).toEqual(['Er wird nicht pennen.']);
    expect(await refusal(files, 'He has slept', 'de')).toContain(
      'the german entry sleep has no cell for the form part',
    );
  });

  test('a language without a newer sense of a word says the one that it has', async () => {
    const grammar = load({
      'toy.lrules': 'sentence = <content> .\nclause = <subject> <word> <object>\nnoun = <word>',
      'toy.lexicon': 'he = il\nit = lo\nknow = sap',
    });
    expect(await said(grammar, 'He knows it', 'toy')).toEqual(['Il sap lo.']);
  });

  test("a helper rule of the user's does not replace a packaged one that has its name", async () => {
    const grammar = load({ 'spanish.lrules': 'noun name = <article> <word>\narticle = don\nnegation neg = jamás' });
    expect(await said(grammar, 'John does not see the dog', 'es')).toEqual(['Don John jamás ve el perro.']);
  });

  test('a sememe of another class leaves the packaged rules whole', async () => {
    const words = ['leave', 'stay', 'start', 'arrive', 'son'].map((word) => `adjective ${word} = ${word}`);
    expect(await said(load({ 'my.words': words.join('\n') }), 'He sleeps')).toHaveLength(5);
  });

  test("a phrase of the user's is still asked about", async () => {
    const grammar = load({ 'my.words': 'verb nap intransitive = catch_a_fish catches_a_fish caught_a_fish' });
    expect(await junction.analyze(grammar, 'He caught a fish')).toHaveLength(2);
  });

  test('rules that ignore a question or a perfect refuse it', async () => {
    const files = {
      'toy.lrules': 'sentence = <content> .\nclause = <subject> <setting>\nsetting = <word>\nnoun = <word>',
      'toy.lexicon': 'he = il\nsleep = dorm',
    };
    expect(await said(load(files), 'He sleeps', 'toy')).toEqual(['Il dorm.']);
    expect(await refusal(files, 'Does he sleep?', 'toy')).toContain(
      'the toy rules have no way to say what is marked ask',
    );
    expect(await refusal(files, 'He has slept', 'toy')).toContain('marked perf');
  });

  test('a copy of the packaged files changes nothing', async () => {
    const copy = (name: string) => [name, readFileSync(join(root, 'grammars/junction', name), 'utf8')];
    const grammar = load(
      Object.fromEntries(['english.words', 'french.lexicon', 'french.lrules', 'words.csv'].map(copy)),
    );
    expect(await said(grammar, 'Who has seen the dog?')).toEqual(await said(packaged, 'Who has seen the dog?'));
  });
});
