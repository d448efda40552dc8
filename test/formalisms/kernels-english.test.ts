// The default grammar on everyday English, with the open classes of the `english` lexicon.
import { describe, expect, test } from 'vitest';
import { kernels } from '../../dist/formalisms/index.js';
import type { Diagnostic } from '../../dist/index.js';
import { xbar } from '../support/command.js';

const english = kernels.load();
const joined = (reading?: kernels.Reading): string | undefined =>
  reading?.kernels.map(({ kernel }) => kernel).join(' | ');
const likeliest = async (sentence: string, grammar = english) =>
  joined((await kernels.decompose(grammar, sentence))[0]);
const withFile = (text: string) => kernels.load({ name: 'own.dict', text });

async function warningsOf(sentence: string, grammar = english): Promise<Diagnostic[]> {
  const warnings: Diagnostic[] = [];
  await kernels.decompose(grammar, sentence, { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

test.each([
  ['John arrived from London', 'John past arrive from London'],
  ['The teacher by the window smiled', 'x - teach - | x<1> - be by window (the) | x<1,2> (the) past smile'],
  ['Mary sang every day', 'Mary past sing; every day'],
  ['Mary arrived last week', 'Mary past arrive; last week'],
  ['We left three days later', 'we past leave; three days later'],
  ['I saw her yesterday', 'I past see her; yesterday'],
  ['Last week was hard', 'week (last) past be hard'],
  ['John and Mary sang loudly', 'John and Mary past sing; loudly'],
  ['Mary sang, danced and left', 'Mary past sing | Mary past dance | <1> and <2> | Mary past leave | <3> and <4>'],
  ['John promised Mary to leave', 'John - leave | John past promise Mary <1>'],
  ['John persuaded Mary to leave', 'Mary - leave | John past persuade Mary <1>'],
  ['John is easy to please', 'one - please John | <1> pres. be easy'],
  ['John is eager to help Mary', 'John - help Mary | John pres. be eager <1>'],
  ['Mary is hard for Bill to talk to', 'Bill - talk to Mary | <1> pres. be hard'],
  ['The house was built in 1900 by John', 'John past build house (the); in 1900'],
  ['She is taller than Bill', 'she pres. be taller than Bill'],
  ['“We’re not ready,” the coach said.', 'we pres. not be ready | coach (the) past say <1>'],
  ['Prices rose by 3.5%, according to Dr. J. Smith. [4]', 'prices past rise; by 3.5%; according to Dr. J. Smith'],
  ['It opened on October 10, 2011', 'it past open; on October 10, 2011'],
  ['Ann Lee, a nurse, lives in the U.S.', 'Ann Lee - be nurse (a) | Ann Lee<1> pres. live in U.S. (the)'],
  ['What John said surprised us', 'John past say what | Ñ<1> past surprise us'],
  ['The owner of the house left', 'x - own house (the) | x<1> (the) past leave'],
  ['Mary told John that Bill had left', 'Bill past have-en leave | Mary past tell John <1>'],
  ['It was written and edited', '- past write it | - past edit it | <1> and <2>'],
  ['We waited three hours', 'we past wait; three hours'],
  ['They stayed a week', 'they past stay; a week'],
  ['John worked the whole day', 'John past work; the day<2> | day - be whole'],
  ['Mary sang Monday', 'Mary past sing; Monday'],
  ['He won three times', 'he past win; three times'],
  ['She ran two miles', 'she past run; two miles'],
  ['She spent three hours', 'she past spend hours (three)'],
  ['I remember that day', 'I pres. remember day (that)'],
  ['The box weighs ten pounds', 'box (the) pres. weigh pounds (ten)'],
  ['The book was returned by Friday', '- past return book (the); by Friday'],
  ['They were seen by her', 'she past see them'],
  ['She persuaded him to leave', 'he - leave | she past persuade him <1>'],
  ['All of us left', 'all of us past leave'],
  ['John can sing and dance', 'John can sing | John can dance | <1> and <2>'],
  ['John has eaten and left', 'John pres. have-en eat | John pres. have-en leave | <1> and <2>'],
  ['Mary washed and dried the dishes', 'Mary past wash dishes (the) | Mary past dry dishes | <1> and <2>'],
  ['He turned and left the room', 'he past turn | he past leave room (the) | <1> and <2>'],
  ['John wants Mary to leave', 'Mary - leave | John pres. want <1>'],
  ['John vowed to Mary to leave', 'John - leave | John past vow to Mary <1>'],
  ['She told the boy to rest', 'boy - rest | she past tell boy (the) <1>'],
  ['Mary is fun to talk to', 'one - talk to Mary | <1> pres. be fun'],
  ['John is easy to persuade to leave', 'John - leave | one - persuade John <1> | <2> pres. be easy'],
  ['The box is too heavy to lift', 'one - lift box | box (the) pres. be too heavy <1>'],
  ['I read a book about history', 'book - be about history | I pres. read book<1> (a)'],
  ['She is a nurse at the clinic', 'nurse - be at clinic (the) | she pres. be nurse<1> (a)'],
  ['She cut the bread with a knife', 'she past cut bread (the); with knife (a)'],
  ['THE DOG BARKED', 'dog (the) past bark'],
])('the likeliest reading of %s', async (sentence, expected) => expect(await likeliest(sentence)).toBe(expected));

test.each(['John arrived Mary', 'The stone laughed', 'The dogs barks', 'John will sings', 'Cat the chased dog the'])(
  'no reading: %s',
  async (sentence) => expect(await likeliest(sentence)).toBeUndefined(),
);

test('each kernel of a conjunction has its own carrier', async () => {
  const [reading] = await kernels.decompose(english, 'Mary sang and danced');
  expect(reading?.kernels.map(({ carrier }) => carrier)).toEqual(['S<1>', 'S<2>', 'S<3>']);
  const [trip] = await kernels.decompose(english, 'A helpful trip ended');
  expect(trip?.kernels.map(({ carrier }) => carrier)).toEqual(['trip<1>', 'trip<1,2>', 'S<3>']);
});

test("the paper's grammars keep their restrictions, and take its other nouns", async () => {
  expect(await likeliest('The teacher by the window smiled', kernels.load('hiz-joshi'))).toBeUndefined();
  expect(await likeliest('John is a teller', kernels.load('story-teller'))).toBe('x - tell - | John pres. be x<1> (a)');
  expect((await kernels.decompose(kernels.load('story-teller'), 'The story teller told a story')).map(joined)).toEqual([
    'x - tell story | x<1> (the) past tell story (a)',
  ]);
});

test('a reading says which words were guessed', async () => {
  const [reading] = await kernels.decompose(english, 'The blickets gorped 12 wugs');
  expect(joined(reading)).toBe('blickets (the) past gorp wugs (12)');
  expect(reading?.guesses?.map((guess) => `${guess.word} ${guess.class}`)).toEqual([
    'blickets N',
    'gorped V',
    'wugs N',
  ]);
  expect(kernels.write(reading!)).toContain('gorped is guessed to be V');
});

test('no reading says how far it got', async () => {
  expect(await warningsOf('John saw the the dog')).toMatchObject([
    { message: expect.stringContaining('as far as "John saw the'), hint: expect.stringContaining('"John saw", as S') },
  ]);
  expect(await warningsOf('Him likes she')).toMatchObject([{ location: { column: 5, length: 5 } }]);
  expect((await warningsOf('The dogs barks'))[0]?.hint).toContain('do not agree');
});

test('the likely readings are the first of all', async () => {
  const sentence = 'I saw the man with the telescope in the park on the hill';
  const [likely, top, all] = await Promise.all(
    [{}, { top: 12 }, { all: true }].map((options) => kernels.decompose(english, sentence, options)),
  );
  const weights = (readings?: kernels.Reading[]) => readings?.map(({ weight }) => weight ?? NaN);
  expect(likely).toHaveLength(5);
  expect(weights(all)).toEqual(weights(all)?.toSorted((one, other) => one - other));
  expect(weights(top)).toEqual(weights(all)?.slice(0, 12));
  expect(weights(likely)).toEqual(weights(all)?.slice(0, 5));
  expect(await warningsOf(sentence)).toMatchObject([{ message: 'there are more than 5 likely readings' }]);
});

describe("a user's words", () => {
  test('are not guessed, and come before those of the lexicon', async () => {
    const grammar = withFile('V person > : gorp\nerV[count human] : plumber<plumb\nN[name human] : Van_der_Berg');
    expect(await kernels.decompose(grammar, 'Van der Berg gorped')).toMatchObject([{ guesses: [] }]);
    expect(await likeliest('The table gorped', grammar)).toBeUndefined();
    expect(await likeliest('The plumber left', grammar)).toBe('x - plumb - | x<1> (the) past leave');
  });

  test('add to a verb of the lexicon in all its forms, unless they are its only ones', async () => {
    const grammar = withFile('V[w] person > Inf : sleep\nonly V person > person : kick');
    expect(await likeliest('John slept to forget', grammar)).toBe('John - forget | John past sleep <1>');
    expect(await likeliest('The dog slept', grammar)).toBe('dog (the) past sleep');
    expect(await likeliest('John kicked the ball', grammar)).toBeUndefined();
  });

  test.each([
    ['lexicon klingon', 'this is a second lexicon'],
    ['lexicon english\n  noun N', 'has no words of the category noun'],
    ['omit pasive', 'there is no string pasive to omit'],
    ['string again S\n  keep $1\n  carrier $1', 'this line keeps no marks'],
    ['likely many', 'this statement cannot be read'],
    ['V NP > NP +much : gorp', '+much is not a weight'],
  ])('are refused with their place: %s', (text, message) => {
    const location = { file: 'own.dict' };
    expect(() => withFile(text)).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(message),
        location: expect.objectContaining(location),
      }),
    );
  });
});

test('standard input has a sentence a line, and a bad line does not stop the others', () => {
  const input = 'Mary sang\r\n\r\nJohn ☃ left\r\nThe dogs barks\r\n';
  const text = xbar(['kernels'], { input });
  expect(text.stdout).toMatch(/^% Mary sang\nreading 1\n[^]*^% The dogs barks\nno reading/m);
  expect(text.stderr).toMatch(/:3:6: error: "☃" is not in the dictionary/);
  expect(text.status).toBe(2);
  expect(JSON.parse(xbar(['kernels', '-', '--format', 'json'], { input }).stdout)).toMatchObject([
    { sentence: 'Mary sang', readings: [{ kernels: [{ kernel: 'Mary past sing' }] }] },
    { sentence: 'John ☃ left', error: '"☃" is not in the dictionary' },
    { sentence: 'The dogs barks', readings: [] },
  ]);
});
