// The packaged grammars that judge plain sentences. Their own .test files run in packaged.test.ts.
import { describe, expect, test } from 'vitest';
import { judge, loadRules, parse } from '../../src/index.js';
import { xbar } from '../support/command.js';
import { packaged, sourcesFor } from '../support/rules.js';

describe.each(['english', 'greek'])('%s', (name) => {
  const files = packaged(name);
  const rules = loadRules(sourcesFor(name));
  // Greek's parameters leave nothing that breaks these two alone. Its own test, below, takes the parameters away.
  const relaxed = name === 'greek' ? ['control', 'ECP'] : [];
  const principles = [...files[`${name}.rg`]!.matchAll(/^principle '?(\w+)/gm)]
    .map(([, principle]) => principle!)
    .filter((principle) => !relaxed.includes(principle));
  const contrasts = [...files[`${name}.test`]!.matchAll(/^([^=#%\n].*)\n==> principle '?(\w+)'?: no\n(?!==>)/gm)];

  test.each(principles)('what breaks principle %s alone passes once it is switched off', async (principle) => {
    let alone: string | undefined;
    for (const [, sentence = ''] of contrasts.filter(([, , broken]) => broken === principle)) {
      const { grammatical, violated } = await judge(rules, sentence);
      expect([grammatical, violated]).toEqual([false, expect.arrayContaining([principle])]);
      if (violated.length === 1) alone = sentence;
      if (alone) break;
    }
    expect(await judge(rules, alone!, { off: [principle] })).toMatchObject({ sentence: alone, grammatical: true });
  });
});

describe('English', () => {
  const rules = loadRules(sourcesFor('english'));

  test('has at least 150 contrasts', () => {
    expect(packaged('english')['english.test']!.match(/^==> yes$/gm)!.length).toBeGreaterThanOrEqual(150);
  });

  test.each([
    'John is taller than Mary is.',
    'She is as smart as her brother.',
    "Mary can swim but John can't.",
    'I think that he left and that she stayed.',
    'He spoke slowly and carefully.',
    'The old man and woman left.',
    'Either John or Mary will come.',
    'Both John and Mary left.',
    'The boys all like pizza.',
    'He left last week.',
    'The boy is five years old.',
    'It costs 5 dollars.',
    'Under the bridge stood a man.',
    'Never have I seen such a mess.',
    'I will eat whatever you cook.',
    'John, who likes Mary, left.',
    "You like her, don't you?",
    "Don't touch that.",
    'The more you eat, the fatter you get.',
    'She is too tired to work.',
    'He was so tired that he slept.',
    'They elected him president.',
    'The water froze solid.',
    'She hammered the metal flat.',
    'I wonder who.',
    'John gave Mary a book and Sue a record.',
    'He came out from under the bed.',
    'She lives right behind the church.',
    'I want him not to leave.',
    'I want to not leave.',
    'He probably will leave.',
    'She herself wrote the letter.',
    'Even Mary laughed.',
    'Many of the students left.',
    'Some left.',
    'I like the red one.',
    'Kim saw Sandy.',
    'Bill sneezed the napkin off the table.',
    'Did he not leave?',
    'Nor did he leave.',
    'She made him happy.',
    'I had my car repaired.',
    "They are friends of John's.",
    "This is John's.",
    'Where is he from?',
    'He arrived two days ago.',
    'The money found was stolen.',
    'The students taught by Mary passed.',
    'Siobhan likes syntax.',
    'I have 3 cats.',
    'Dmitri met Xiaoming in Reykjavik.',
    'He slept this morning.',
    'This book is more interesting than that one.',
    'Bruce loved and Kelly hated the class.',
    'How brave he is!',
    'The book is worth reading.',
    'He paid $10 to J. Smith.',
    'He put it on the table.',
    'Slamming the door, he ran down the steps.',
    'I like the book that you gave me.',
    'They live in central Indiana.',
  ])('accepts %s', async (sentence) => {
    expect((await judge(rules, sentence)).grammatical).toBe(true);
  });

  test.each([
    ['John ran than Mary.', 'comparison'],
    ['She ate a apple.', 'indefinite_article'],
    ['John kissed often Mary.', 'adjacency'],
  ])('rejects %s', async (sentence, principle) => {
    expect((await judge(rules, sentence)).violated).toEqual([principle]);
  });

  test('names the principle and the word at fault, and draws the tree', () => {
    const { status, stdout } = xbar(['judge', 'english', 'Mary thinks that John likes herself']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/ungrammatical: principle A, at "herself"[^]*C″/);
  });

  test('gives the same verdicts on SWI-Prolog', () => {
    const input = 'Who do you think that left?\nJohn_i persuaded Bill_j to help him_i.\nIt seems John to be ill.\n';
    const [tau, swi] = ['tau', 'swi'].map((engine) =>
      xbar(['judge', 'english', '--format', 'json', '--engine', engine], { input }),
    );
    expect(tau!.stdout.match(/"violated":\[.*?\]/g)).toEqual([
      '"violated":["ECP"]',
      '"violated":[]',
      '"violated":["case_filter"]',
    ]);
    expect(swi).toEqual(tau);
  });

  test('a prepositional phrase attaches to the verb or to the noun', async () => {
    expect(await parse(rules, 'Sue devoured the soup with the spoon.')).toHaveLength(2);
  });

  test('a long, ambiguous sentence is judged within the default limits', async () => {
    const start =
      'The teacher who admires the students said that John saw the man with the telescope on the hill in the park near the river behind';
    expect((await judge(rules, `${start} the old church`)).grammatical).toBe(true);
    expect((await judge(rules, `${start} the picture of herself`)).violated).toEqual(['A']);
  });
});

test.each([
  ['Διαβάζει το βιβλίο.', 'control'],
  ['Ποιος νομίζει η Άννα ότι έφυγε;', 'ECP'],
])('Greek accepts %s only by its parameters', async (sentence, principle) => {
  const sources = sourcesFor('greek');
  const importsAlone = (text: string) => text.replace(/^(relation|pattern) [^]*/m, '');
  const unset = sources.map(({ name, text }) => ({ name, text: /parameters/.test(name) ? importsAlone(text) : text }));
  expect((await judge(loadRules(sources), sentence)).grammatical).toBe(true);
  const off = principle === 'control' ? [] : ['control'];
  expect((await judge(loadRules(unset), sentence, { off })).violated).toEqual([principle]);
});
