// Tables, frequencies, concordances and sub-corpora.
import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test } from 'vitest';
import { readTrees, search, searchReport, writeTrees } from '../../src/index.js';
import { searchFilesReport } from '../../src/node/index.js';
import { folder, xbar } from '../support/command.js';

const saga = `( (IP-MAT (CODE <p>)
    (NP-SBJ-1 (NS-N Menn-maður)) (VBPI búa-búa)
    (NP-OB1 *T*-1) (PP (P í-í) (NP (NS-D löndum-land))))
  (ID SAGA,.1))`;
const row = (...cells: (string | number)[]) => [...cells, '_', '_'].join('\t');
const conllu = (id: string, noun: string) => `# sent_id = ${id}
${row(1, `${noun}s`, noun, 'NOUN', 'NNS', '_', 2, 'nsubj')}
${row(2, 'hunted', 'hunt', 'VERB', 'VBD', '_', 0, 'root')}

`;
const lines = async (...args: Parameters<typeof searchReport>) =>
  (await searchReport(...args)).split('\n').slice(0, -1);
const tregex = true;

describe('a table', () => {
  test.each([
    ['/^NP-SBJ/ < __=noun', { tregex }],
    ['(node n barii[function=SBJ], anyTree, aTree (n bar &noun))', {}],
  ])('of %s has labels, forms and lemmas', async (pattern, options) => {
    expect(await lines(pattern, saga, { ...options, format: 'csv' })).toEqual([
      'file,line,id,label,words,lemma,left,right,reading,noun_label,noun_words,noun_lemma',
      expect.stringMatching(/^text,1,"SAGA,.1",NP-SBJ-1,Menn,maður,<p>,búa (\*T\*-1 )?í löndum,1,NS-N,Menn,maður$/),
    ]);
  });

  test.each([
    ['NNS', { tregex }],
    ['n bar', {}],
  ])('of %s in CoNLL-U has the ID and the lemma', async (pattern, options) => {
    const [, hit] = await lines(pattern, conllu('s 1', 'owl'), { ...options, format: 'tsv' });
    expect(hit!.split('\t').slice(2)).toEqual(['s 1', 'NNS', 'owls', 'owl', '', 'hunted', '1']);
  });

  test('has the same columns whatever is found, each with a name of its own', async () => {
    const own = async (pattern, options = {}) =>
      (await lines(pattern, '(N a)', { ...options, format: 'csv' })).map((line) => line.split(',').slice(9).join());
    expect(await own('X < /(.)/#1%file=y', { tregex })).toEqual(['file_2,y_label,y_words,y_lemma']);
    expect(await own('N ?< X=y', { tregex })).toEqual(['y_label,y_words,y_lemma', ',,']);
    expect(await own('(node n bar, terminal &w) or v bar &v')).toEqual(['w,w_lemma,v_label,v_words,v_lemma', 'a,,,,']);
  });

  test('keeps cells as text', async () => {
    const words = ['=1+1', '-', '@a', "'-a", "'s", '"a', 'a,b', 'a\x1b'];
    const text = words.map((word) => `(X ${word})`).join('\n');
    const cells = async (format) =>
      (await lines('X', text, { tregex, format })).slice(1).map((line) => line.slice(10, -5));
    expect(await cells('csv')).toEqual(["'=1+1", "'-", "'@a", "''-a", "'s", '"""a"', '"a,b"', 'a\\x1b\\']);
    expect((await cells('tsv')).slice(5, 7)).toEqual(['"""a"', 'a,b']);
  });
});

test.each([
  ['__ !> __', { tregex }],
  ['anyTree', {}],
])('the ID is a field of the match of %s, and no word', async (pattern, options) => {
  for (const text of ['( (IP (N a)) (ID X,.1))', '( (ID X,.1) (IP (N a)))'])
    expect(await search(pattern, text, options)).toMatchObject([{ id: 'X,.1', words: ['a'], sentence: ['a'] }]);
});

describe('all', () => {
  const text = '(NP (A a) (A b) (N c) (N d))';
  test.each([
    ['NP < A < N', 4],
    ['NP [< A | < N]', 4],
    ['NP ?< A ?< X !< Y', 1],
    ['NP << (A .. N)', 4],
  ])('%s fits in %i ways', async (pattern, ways) => {
    expect(await search(pattern, text, { tregex, all: true })).toHaveLength(ways);
    expect(await search(pattern, text, { tregex })).toHaveLength(1);
  });

  test('a description gives each way in order', async () => {
    const found = await search('[tag=A] &a and [tag=N] &n', text, { all: true });
    expect(found.map(({ named: { a, n } }) => `${a!.words}${n!.words}`)).toEqual(['ac', 'ad', 'bc', 'bd']);
    expect(await search('[tag=A] and [tag=N]', text, { all: true })).toHaveLength(4);
  });
});

describe('frequencies', () => {
  const sources = [
    { name: 'a.psd', text: `${saga}\n${saga}` },
    { name: 'b.mrg', text: '(S (NP (-NONE- *)) (VP (VB go)))' },
    { name: 'c.mrg', text: '' },
  ];

  test.each([
    ['/^NS/', { tregex }],
    ['[tag=/^NS/]', {}],
  ])('of %s count only words in their rates', async (pattern, options) => {
    expect(await lines(pattern, sources, { ...options, by: 'file', format: 'csv' })).toEqual([
      'file,hits,total_words,per_1000_words',
      'a.psd,4,8,500',
      'b.mrg,0,1,0',
      'c.mrg,0,0,0',
    ]);
    expect(JSON.parse(await searchReport(pattern, sources, { ...options, by: 'lemma', format: 'json' }))).toEqual(
      ['land', 'maður'].map((lemma) => ({ lemma, hits: 2, total_words: 9, per_1000_words: 222.222 })),
    );
  });

  test.each([
    ['n', 'löndum'],
    ['n.lemma', 'land'],
    ['n_label, label', 'NS-D,NP'],
  ])('are by %s', async (by, values) => {
    expect((await lines('NP < /^NS/=n', saga, { tregex, by, format: 'csv' }))[1]).toBe(`${values},1,4,250`);
  });

  test('say what is wrong', async () => {
    await expect(searchReport('NP=obj', saga, { tregex, by: 'obj_lema' })).rejects.toMatchObject({
      hint: expect.stringContaining('Did you mean obj_lemma?'),
    });
    await expect(searchReport('NP', saga, { tregex, by: 'file', format: 'kwic' })).rejects.toThrow('as kwic');
    const warnings: string[] = [];
    await searchReport('N', '(N a)', { tregex, by: 'lemma', onWarning: ({ message }) => warnings.push(message) });
    expect(warnings).toEqual(['no hit has a lemma']);
  });
});

test('a concordance is aligned by display width', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'ð', '会', 'x́', '🦉'), minLength: 1, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(word, word, word, async (left, hit, right) => {
      const [line] = await lines('N', `(S (A ${left}) (N ${hit}) (A ${right}))`, { tregex, format: 'kwic' });
      expect(['[[', 'text:1'].map((mark) => stringWidth(line!.slice(0, line!.indexOf(mark))))).toEqual([37, 87]);
    }),
    { seed: 14, numRuns: 40 },
  );
});

describe('a sub-corpus', () => {
  const owls = (trees, options = {}) => searchReport('owls', trees, { tregex, format: 'trees', ...options });
  const text = '(S (N owls) (N owls)) (S (N bats))\n(S (V see)\n   (N owls))\n';

  test('keeps the layout, and has each tree once', async () => {
    expect(await owls(text)).toBe('(S (N owls) (N owls))\n(S (V see)\n   (N owls))\n\n');
    expect(await owls(conllu('1', 'bat') + conllu('2', 'owl'))).toBe(conllu('2', 'owl'));
    expect(await owls('s(n(owls))\nT = s(v(see), n(owls)) ;\nfalse.\n')).toBe('s(n(owls)).\nT = s(v(see), n(owls)).\n');
  });

  test.each(['is', 'ptb', 'square', 'conllu', 'json', 'prolog'] as const)('in %s reads back', async (format) => {
    const written = writeTrees(readTrees(text), { format });
    const [first, , third] = readTrees(written);
    expect(readTrees(await owls([written, written].map((text) => ({ name: 'a', text }))))).toEqual([
      first,
      third,
      first,
      third,
    ]);
  });

  test('of tree objects is .is', async () => {
    expect(readTrees(await owls(readTrees(text)))).toEqual(readTrees(text).toSpliced(1, 1));
  });

  test('refuses hits in two notations', async () => {
    const sources = [text, '[S [N bats]]', conllu('1', 'owl')].map((text, index) => ({ name: `f${index}`, text }));
    await expect(owls(sources)).rejects.toThrow('from f0, in round brackets, and from f2, in CoNLL-U');
  });
});

describe('on files', () => {
  const files = { 'a.psd': `${`${saga}\n`.repeat(20)}( (N x)))\n${saga}`, 'b.psd': '(S (N x))' };

  test.each([
    ['--format', 'csv'],
    ['--format', 'trees'],
    ['--by', 'file,lemma'],
  ])('%s %s is the same on threads', (...flags) => {
    const cwd = folder(files);
    const [one, two] = ['1', '2'].map((jobs) =>
      xbar(['search', '--tregex', 'NS-D', '.', '--keep-going', '--jobs', jobs, ...flags], { cwd }),
    );
    expect(one).toMatchObject({ status: 2, stdout: expect.stringContaining('land') });
    expect(two).toEqual(one);
  });

  test('a sub-corpus of CoNLL-U Plus names its columns once, also on threads', () => {
    const header = '# global.columns = ID FORM UPOS HEAD DEPREL NE\n';
    const sentence = (word: string) => `1\t${word}\tNOUN\t0\troot\t*\n\n`;
    const cwd = folder({ 'a.conllup': header + sentence('owls') + sentence('bats').repeat(20) + sentence('owls') });
    const { stdout } = xbar(['search', '--tregex', 'owls', 'a.conllup', '--format', 'trees', '--jobs', '2'], { cwd });
    expect(stdout).toBe(header + sentence('owls').repeat(2));
  });

  test('the library streams the same text', async () => {
    const pieces: string[] = [];
    for await (const piece of searchFilesReport('NS-D', folder({ 'a.psd': saga + saga }), { tregex, format: 'trees' }))
      pieces.push(piece);
    expect(pieces.join('')).toBe(`${saga}\n\n${saga}\n\n`);
  });
});
