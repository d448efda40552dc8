// Grammars read off treebanks.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dg } from '../../dist/formalisms/index.js';
import { folder, xbar } from '../support/command.js';

/** Each word is `form/UPOS/head`, with `/XPOS` if it has one. */
function conllu(...sentences: string[]): string {
  const row = (word: string, index: number): string => {
    const [form, upos, head, xpos = '_'] = word.split('/');
    return `${index + 1}\t${form}\t_\t${upos}\t${xpos}\t_\t${head}\tdep\t_\t_\n`;
  };
  return sentences.map((sentence) => `${sentence.split(' ').map(row).join('')}\n`).join('');
}

const readOff = (text: string, options?: dg.TreebankOptions): Promise<dg.TreebankGrammar> =>
  dg.fromTreebank({ name: 'bank', text }, options);

/** The file without its comments. */
async function rulesOf(text: string, options?: dg.TreebankOptions): Promise<string> {
  const { text: file, grammar } = await readOff(text, options);
  expect(grammar.warnings).toEqual([]);
  return file
    .replace(/^%.*\n| {2}% \d+/gm, '')
    .trimEnd()
    .replaceAll('\n', '; ');
}

async function stringsOf(grammar: dg.Grammar, options: dg.StringOptions): Promise<string[]> {
  const strings: string[] = [];
  for await (const string of dg.strings(grammar, options)) strings.push(string);
  return strings;
}

const owls = conllu(
  'Owls/NOUN/2/NNS hunt/VERB/0/VBP ./PUNCT/2/.',
  'Mice/NOUN/2/NNS run/VERB/0/VBP ./PUNCT/2/.',
  'Her/PRON/2/PRP$ owl/NOUN/3/NN sleeps/VERB/0/VBZ ,/PUNCT/3/,',
);

describe('CoNLL-U', () => {
  test('gives rules with their counts, and a summary', async () => {
    expect((await readOff(owls, { minCount: 2 })).text.split('\n')).toEqual([
      '% rules kept, with a count of 2 or more: 3 of 5 (60.0%)',
      '% uses of rules covered: 8 of 10 (80.0%)',
      '% sentences whose whole tree is covered: 2 of 3 (66.6%)',
      '% categories left without rules or out of reach: PRON',
      'axiom VERB  % 3',
      'VERB(NOUN * PUNCT)  % 3',
      'NOUN(*)  % 2',
      'PUNCT(*)  % 3',
      '',
    ]);
  });

  test('by XPOS, with words', async () => {
    expect(await rulesOf(owls, { tags: 'xpos', words: true })).toBe(
      'axiom VBP; axiom VBZ; VBP(NNS * "."); VBZ(NN * ","); NNS(*); "."(*); NN(PRP$ *); ","(*); PRP$(*); ' +
        '",": ","; ".": .; NN: owl; NNS: Mice, Owls; PRP$: Her; VBP: hunt, run; VBZ: sleeps',
    );
  });

  test('what hangs from punctuation that is left out goes to its governor', async () => {
    const text = conllu('a/A/0 -/PUNCT/1 b/B/2', '!/PUNCT/0');
    expect(await rulesOf(text, { punctuation: false })).toBe('axiom A; A(* B); B(*)');
  });

  test('multiword tokens and empty nodes are passed over', async () => {
    const extra = (id: string): string => `${id}\tdu\t_\tX\t_\t_\t_\t_\t_\t_\n`;
    const text = extra('1-2') + conllu('de/ADP/2 le/DET/0').replace(/\n$/, extra('2.1'));
    expect(await rulesOf(text)).toBe('axiom DET; DET(ADP *); ADP(*)');
  });

  test('a crossing arc is lifted, or its sentence skipped', async () => {
    const text = conllu('a/N/2 b/V/0 c/R/1', 'b/V/0');
    expect(await rulesOf(text)).toBe('axiom V; V(*); V(N * R); N(*); R(*)');
    expect(await readOff(text, { nonProjective: 'skip' })).toMatchObject({ nonProjective: 1, rules: { total: 1 } });
  });

  test('a rule goes with the category that the threshold leaves without rules', async () => {
    const text = conllu('a/N/2 b/V/0', 'a/D/2 a/N/3 b/V/0', 'b/V/0', 'b/V/0');
    expect(await rulesOf(text, { minCount: 2 })).toBe('axiom V; V(*)');
    expect((await readOff(text, { minCount: 2 })).lostCategories).toEqual(['D', 'N']);
  });

  test('a missing tag is taken from the other column, with a warning', async () => {
    const warnings: unknown[] = [];
    const onWarning = (warning: unknown): unknown => warnings.push(warning);
    expect(await rulesOf(conllu('a/N/2 b/V/0/vb'), { tags: 'xpos', onWarning })).toBe('axiom vb; vb(N *); N(*)');
    expect(warnings).toMatchObject([{ message: expect.stringContaining('missing XPOS of 1 word') }]);
  });

  test('any tags and words read back, and survive both conversions', async () => {
    const pieces = [...'"\\,;|%#:()[]{}*^_\'-.>1aSε', '_1', "S'", 'axiom', '^2', '...', 'a b'];
    const text = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
    const token = fc.tuple(
      text,
      text.filter((tag) => tag !== '_'),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(token, { minLength: 2, maxLength: 3, selector: ([, tag]) => tag }),
        async (tokens) => {
          const rows = tokens.map(
            ([word, tag], index) => `${index + 1}\t${word}\t_\t${tag}\t_\t_\t${index}\tdep\t_\t_`,
          );
          const { grammar } = await readOff(rows.join('\n'), { words: true });
          const phrases = dg.load({ name: 'spg', text: (await dg.toSpg(grammar)).text });
          const back = dg.load({ name: 'dg', text: (await dg.fromSpg(phrases)).text });
          for (const [column, words] of [true, false].entries())
            expect(await stringsOf(back, { maxLength: 3, words })).toEqual([
              tokens.map((each) => each[column]).join(' '),
            ]);
        },
      ),
      { seed: 1967, numRuns: Number(process.env.RUNS ?? 100) },
    );
  });
});

describe('brackets', () => {
  const penn = '( (S (NP-SBJ-1 (PRP$ Her) (NN owl)) (VP (VBD fled) (S (NP-SBJ (-NONE- *-1)) (VP (TO to)))) (. .)))';

  test.each([
    [{}, 'axiom S; S -> NP VP* "."; S -> VP; NP -> PRP$ NN*; VP -> TO; VP -> VBD* S'],
    [{ punctuation: false }, 'axiom S; S -> NP VP*; S -> VP; NP -> PRP$ NN*; VP -> TO; VP -> VBD* S'],
    [
      { functionTags: true, traces: true },
      'axiom S; S -> NP-SBJ VP*; S -> NP-SBJ VP* "."; NP-SBJ -> "-NONE-"; NP-SBJ -> PRP$ NN*; VP -> TO; VP -> VBD* S',
    ],
  ])('with %j', async (options, rules) => expect(await rulesOf(penn, options)).toBe(rules));

  test('IDs, notes, lemmas and untagged traces are no part of the grammar', async () => {
    const text =
      '( (IP-MAT (CODE {x}) (NP-SBJ *pro*) (VBDI kom-koma) (NP (NP (N-N heim-heimur)) (CP *ICH*-1))) (ID a,.1))';
    expect(await rulesOf(text, { words: true })).toBe('axiom IP; IP -> VBDI* NP; NP -> N; N: heim; VBDI: kom');
  });

  test('a label of both words and phrases is split, unless the phrases are too rare', async () => {
    const text = '(NP (N (N a) (N b))) (NP (N c)) (NP (N d))';
    expect(await rulesOf(text)).toBe('axiom NP; NP -> N; N -> N-word; N -> N* N');
    expect(await rulesOf(text, { minCount: 2 })).toBe('axiom NP; NP -> N');
  });

  test('a head table places the stars', async () => {
    const heads = { name: 'heads', text: 'phrase n NP\nhead first DT' };
    expect(await rulesOf('[NP [DT the] [NN owl]]', { heads })).toBe('axiom NP; NP -> DT* NN');
  });

  test('a sentence has its trees under the labels of the treebank', async () => {
    const tree = '(NP (NP (NN owl)) (-LRB- -LRB-) (, ,))';
    const { grammar } = await readOff(tree, { words: true });
    const [pair] = await dg.trees(grammar, 'owl -LRB- ,', { repeatAdjuncts: true });
    expect([pair?.spg, pair?.dg].map((each) => dg.write(each as dg.Tree))).toEqual([
      tree,
      '(NN owl (-LRB- -LRB-) (, ,))',
    ]);
  });
});

test.each([
  [owls, { minCount: 9 }, 'make no whole sentence'],
  [conllu('a/N/0'), { tags: 'xpos' }, 'no word of this treebank has a tag in the column XPOS'],
  [conllu('a/_/0'), {}, 'has no UPOS or XPOS'],
  ['', {}, 'there is no sentence'],
  ['(NN owl)', {}, 'no tree of this treebank has a phrase'],
])('refusal %#', (text, options, message) =>
  expect(readOff(text, options as dg.TreebankOptions)).rejects.toThrow(message),
);

test('the command reads folders, goes on past a bad sentence if asked, and refuses a mixture', () => {
  const cwd = folder({ 'ud/a.conllu': owls, 'ud/b.conllu': conllu('a/N/7'), 'c.mrg': '(NP (NN owl))' });
  const run = (...args: string[]): ReturnType<typeof xbar> => xbar(['dg', 'from-treebank', ...args], { cwd });
  expect(run('ud')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/b.conllu:1:[^]*--keep-going/),
  });
  expect(run('ud', '--keep-going', '--no-punctuation')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('VERB(NOUN *)  % 3\n'),
    stderr: expect.stringContaining('1 sentence skipped as unreadable'),
  });
  expect(run('ud/a.conllu', 'c.mrg').stderr).toContain('ud/a.conllu holds CoNLL-U, but c.mrg holds brackets');
});

test('quotes in a title, or round a word that needs none, mean what they always did', () => {
  for (const title of ['"Owls" (draft)\n', '"Owls": '])
    expect(dg.conflate(dg.load({ name: 'g', text: `${title}V(*)\nV: "hoot"` }))).toBe(
      'axiom V\n% level 0\nV(*)\nV: "hoot"\n',
    );
});
