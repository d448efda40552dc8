import { join } from 'node:path';
import { expect, test } from 'vitest';
import { kernels } from '../../dist/formalisms/index.js';
import { folder, xbar } from '../support/command.js';

const joined = (readings: kernels.Reading[]): string[] =>
  readings.map((reading) => reading.kernels.map(({ kernel }) => kernel).join(' | '));

const english = kernels.load();
const paper = kernels.load('hiz-joshi');
const kernelsOf = async (sentence: string, grammar = english) => joined(await kernels.decompose(grammar, sentence));

function printed(sentence: string, ...flags: string[]): string[] {
  const { status, stdout, stderr } = xbar(['kernels', sentence, '--format', 'json', ...flags]);
  expect(status, stderr).toBe(0);
  return joined(JSON.parse(stdout) as kernels.Reading[]);
}

const storyTeller = [
  'story - be good | x - tell story<1> | John pres. be x<2> (a)',
  'x - tell story | x<1> - be good | John pres. be x<1,2> (a)',
  'x - tell story; well | John pres. be x<1> (a)',
];

test.each([
  [
    'The fact that John is a stranger makes his life here unbearable.',
    ['John pres. be stranger (a) | he - live here | - cannot bear Ñ<2> | N_w<1> (the) pres. make Ñ<2> Ã<3>'],
  ],
  [
    'Our algebra teacher was requested by the school principal to interview a woman candidate from Swarthmore.',
    [
      'x - teach algebra | we - have x<1> | x - head school | woman - V_app P_app candidate | candidate<4> - be from Swarthmore | x<1,2> - interview candidate<4,5> (a) | x<3> (the) past request x<1,2> <6>',
      'x - teach us algebra | x - head school | woman - V_app P_app candidate | candidate<3> - be from Swarthmore | x<1> - interview candidate<3,4> (a) | x<2> (the) past request x<1> <5>',
    ],
  ],
  [
    'Accident insurance of an employee by his employer protects both.',
    [
      '- - employ x | x - employ him | x<2> - insure x<1> (an) P_app accident | Ñ<3> pres. protect both',
      '- - employ x | x - employ - | he - have x<2> | x<2,3> - insure x<1> (an) P_app accident | Ñ<4> pres. protect both',
    ],
  ],
  [
    'Crop sharing between the tenant and the land owner is an economic arrangement unsatisfactory to organized labor.',
    [
      'x - own land | tenant (the) and x<1> (the) - share crop | - - arrange -; P_app economy | x - labor - | - - organize x<4> | Ñ<3> - not satisfy x<4,5> | Ñ<2> pres. be Ñ<3,6> (an)',
    ],
  ],
  ['John is a good story teller', storyTeller],
  ['Mary sang and danced', ['Mary past sing | Mary past dance | <1> and <2>']],
  ['It was raining', ['it past be-ing rain']],
])('%s', async (sentence, expected) => {
  expect(joined(await kernels.decompose(paper, sentence, { all: true }))).toEqual(expected);
  expect(await kernelsOf(sentence)).toEqual(expect.arrayContaining(expected));
});

test("the paper's small grammar gives its readings, traced or not, and shows its dead ends", () => {
  const [sentence, flags] = ['John is a good story teller', ['--grammar', 'story-teller']];
  expect(printed(sentence, ...flags)).toEqual(storyTeller);
  expect(printed(sentence, ...flags, '--trace')).toEqual(storyTeller);
  const { stderr } = xbar(['kernels', sentence, ...flags, '--trace']);
  expect(stderr).toContain('#20 ends; kernel: John pres. be story<1> (a)');
  expect(stderr).toContain('#20 fails a co-occurrence check');
});

test('"his" and "both" get antecedents', async () => {
  const [reading] = await kernels.decompose(english, 'Accident insurance of an employee by his employer protects both');
  expect(reading?.references).toEqual([
    { word: 'he', antecedents: ['x<1>'] },
    { word: 'both', antecedents: ['x<1>', 'x<2>'] },
  ]);
});

const newWords = `N[name human female] : Zoë
N[count human] : monk pirate
N[count animate] : llama ox/oxen
N[count] : abbey barrel fresco
N : cider
N[count w] : hunch
A : rusty
A[manner] : deft
V being > : snore
V person > NP[-sentential] : shear///shorn restore smuggle grab+ mentor
V[w] NP > person : baffle
V[w] person > That ; person > Inf : vow
V[w] person > person Inf : coax
erV[count human] : shearer<shear smuggler<smuggle
eeV[count human] : mentee<mentor
nV : restoration<restore
nA : deftness<deft
aV[passive] : restorable<restore
aN : monastic<abbey
nF[count human] person > NP : abbot<govern
`;
const withNewWords = kernels.load({ name: 'new.dict', text: newWords });

test.each([
  ['Zoë snores', 'Zoë pres. snore'],
  ['The oxen snored', 'oxen (the) past snore'],
  ['A pirate grabbed the rusty barrel', 'barrel - be rusty | pirate (a) past grab barrel<1> (the)'],
  ['The llama was shorn by a monk', 'monk (a) past shear llama (the)'],
  ['Cider is smuggled', '- pres. smuggle cider'],
  ['The cider smuggler snores', 'x - smuggle cider | x<1> (the) pres. snore'],
  ['Zoë is a deft shearer', 'x - shear -; deftly | Zoë pres. be x<1> (a)'],
  ['The monk who snores shears oxen', 'monk pres. snore | monk<1> (the) pres. shear oxen'],
  ['The fresco that Zoë restored baffles monks', 'Zoë past restore fresco | fresco<1> (the) pres. baffle monks'],
  ["Zoë's restoration of the fresco baffled us", 'Zoë - restore fresco (the) | Ñ<1> past baffle us'],
  ['The pirate vowed to restore the abbey', 'pirate - restore abbey (the) | pirate (the) past vow <1>'],
  ['Zoë vows that llamas snore', 'llamas pres. snore | Zoë pres. vow <1>'],
  ['Monks were coaxed by Zoë to shear llamas', 'monks - shear llamas | Zoë past coax monks <1>'],
  ['The hunch that oxen snore baffles Zoë', 'oxen pres. snore | N_w<1> (the) pres. baffle Zoë'],
  ['A mentee snored', '- - mentor x | x<1> (a) past snore'],
  ['The abbey abbot snores', 'x - govern abbey | x<1> (the) pres. snore'],
  ["Zoë's deftness baffles pirates", 'Zoë - be deft | Ñ<1> pres. baffle pirates'],
  ['The fresco is restorable', '- can restore fresco | fresco (the) pres. be Ã<1>'],
  ['Monks and pirates grab cider barrels', 'cider - V_app P_app barrels | monks and pirates pres. grab barrels<1>'],
  ['Zoë smuggles monastic cider', 'cider - V_app P_app abbey | Zoë pres. smuggle cider<1>'],
])('with dictionary lines only: %s', async (sentence, expected) => {
  expect(await kernelsOf(sentence, withNewWords)).toContain(expected);
});

test.each(['The dog bark', 'Him likes she', 'John bought book', 'The idea ate an apple', 'Mary was arrived by John'])(
  'no reading: %s',
  async (sentence) => expect(await kernelsOf(sentence)).toEqual([]),
);

test('no reading is an empty array, and no failure', () => expect(printed('The dog bark')).toEqual([]));

test('the way a file or a sentence is typed makes no difference', () => {
  const text = `\ufeff${newWords.normalize('NFD').replaceAll(' : ', '\t:\t').replaceAll('\n', '\r\n\r\n')}`;
  const grammar = folder({ 'new.dict': Buffer.from(text, 'utf16le') });
  expect(printed('ZOE\u0308’S deftness  baffles pirates!', '--grammar', grammar)).toEqual([
    'Zoë - be deft | Ñ<1> pres. baffle pirates',
  ]);
});

test('faults and limits are named', () => {
  const files = folder({
    'bad.dict': 'erV : glider<glidde\n',
    'loop.strings': 'list centre loop\nstring loop N\n  carrier $1\n',
  });
  const failure = (...args: string[]): string => {
    const { status, stderr } = xbar(['kernels', ...args]);
    return `${status} ${stderr}`;
  };
  expect(failure('John is a wug', '--grammar', 'story-teller')).toMatch(
    /^2 sentence:1:11: error: "wug" is not in the dictionary/,
  );
  expect(failure('John sang', '--grammar', join(files, 'bad.dict'))).toMatch(/^2 .*bad.dict:1:7: error: glider points/);
  expect(failure('John sang', '--grammar', join(files, 'loop.strings'), '--max-steps', '20000')).toMatch(
    /^3 [^]*--max-steps/,
  );
  expect(failure('John is a good story teller', '--max-readings', '2')).toMatch(/^3 [^]*--max-readings/);
});
