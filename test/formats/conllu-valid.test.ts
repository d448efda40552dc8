import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dependenciesOf } from '../../src/formats/conllu/dependencies.js';
import { conlluText } from '../../src/formats/conllu/sentence.js';
import { readTrees, writeTrees } from '../../src/index.js';
import { type Feature, type Head, type Tree, empty, head, placesOf } from '../../src/tree/tree.js';
import { folder, readsCorpora, shared, xbar } from '../support/command.js';
import { conllu, edited, faultsOf, replaced } from './conllu-support.js';

const treeOf = (text: string) => readTrees(text)[0]![0]!;
const converted = (...texts: string[]) =>
  writeTrees(
    texts.flatMap((text) => readTrees(text)),
    { format: 'conllu' },
  );
const column = (text: string, index: number) =>
  text
    .match(/^\d+\t.*/gm)!
    .map((row) => row.split('\t')[index])
    .join(' ');
const textOf = (text: string) => /^# text = (.*)/m.exec(text)![1];

function changed(text: string, form: string, change: (word: Head) => Tree, { knowsBefore = false } = {}) {
  const tree = treeOf(text);
  const word = placesOf(tree).find((place) => place.type === 'head' && place.terminal.word === form) as Head;
  return conlluText(dependenciesOf(replaced(tree, word, change(word)), knowsBefore ? tree : undefined));
}
const spelt = (word: string) => (old: Head) => head(old.node, { word, anaphors: [] });
const fresh = (word: string) => (old: Head) => head({ ...old.node, features: [] }, { word, anaphors: [] });
const given =
  (...features: Feature[]) =>
  (old: Head) => ({ ...old, node: { ...old.node, features: [...old.node.features, ...features] } });

const dilo = conllu(
  '# sent_id = d',
  '# text = Dilo.',
  '1-2 Dilo _ _ _ _ _ _ _ SpaceAfter=No',
  '1 Di decir VERB _ _ 0 root _ _',
  '2 lo él PRON _ _ 1 obj _ _',
  '3 . . PUNCT _ _ 1 punct _ _',
);
const hunt = conllu(
  '# sent_id = h',
  "# text = Owls don't hunt.",
  '1 Owls owl NOUN NNS Number=Plur 4 nsubj 4:nsubj|4.1:nsubj _',
  "2-3 don't _ _ _ _ _ _ _ _",
  '2 do do AUX VBP _ 4 aux 4:aux _',
  "3 n't not PART RB _ 4 advmod 4:advmod _",
  '4 hunt hunt VERB VB VerbForm=Inf 0 root 0:root SpaceAfter=No',
  '4.1 hunt hunt VERB VB _ _ _ 4:conj CopyOf=4',
  '5 . . PUNCT . _ 4 punct 4:punct _',
);
const fused = conllu(
  '# sent_id = f',
  '# text = Sale del nido',
  '0.1 él él PRON _ _ _ _ 1:nsubj _',
  '1 Sale salir VERB _ _ 0 root 0:root _',
  '2-3 del _ _ _ _ _ _ _ _',
  '2 de de ADP _ _ 4 case 4:case _',
  '3 el el DET _ _ 4 det 4:det _',
  '4 nido nido NOUN _ _ 1 obl 1:obl:de _',
);

describe('a changed sentence', () => {
  test('loses the range of a token that has lost a word', () => {
    expect(changed(dilo, 'lo', () => empty)).toBe(
      conllu(
        '# sent_id = d',
        '# text = Di.',
        '1 Di decir VERB _ _ 0 root _ SpaceAfter=No',
        '2 . . PUNCT _ _ 1 punct _ _',
      ),
    );
    const short = conllu(
      '# sent_id = d',
      '# text = Dilo',
      ...dilo.replace('SpaceAfter=No', '_').split('\n').slice(2, 5),
    );
    expect(changed(short, 'lo', () => empty)).toBe(
      conllu('# sent_id = d', '# text = Di', '1 Di decir VERB _ _ 0 root _ _'),
    );
  });

  test.each([
    ['hunt', spelt('sleep'), "Owls don't sleep."],
    ['hunt', fresh('sleep'), "Owls don't sleep."],
    ['do', spelt('did'), "Owls didn't hunt."],
    ['do', fresh('did'), "Owls didn't hunt."],
    ["n't", fresh('not'), 'Owls do not hunt.'],
    ["n't", () => empty, 'Owls do hunt.'],
    ['.', () => empty, "Owls don't hunt"],
    ['.', spelt('!'), "Owls don't hunt!"],
  ])('has a text that follows a change of %s, with the same spacing', (form, change, text) => {
    for (const knowsBefore of [false, true]) {
      const result = changed(hunt, form, change, { knowsBefore });
      expect([textOf(result), faultsOf(result)]).toEqual([text, []]);
    }
  });

  test.each([
    [hunt, "n't", 'not', 'Owls do not hunt.'],
    [dilo, 'lo', 'la', 'Dila.'],
    [fused, 'el', 'un', 'Sale de un nido'],
  ])('follows a change inside any token, given the tree before it', (source, form, word, text) => {
    expect(textOf(changed(source, form, spelt(word), { knowsBefore: true }))).toBe(text);
  });

  test('has its features sorted and capitalised, and all else as it was', () => {
    const added = given({ name: 'passive' }, { name: 'Mood', value: 'Ind' }, { name: 'wh', sign: '-' });
    expect(changed(hunt, 'hunt', added)).toBe(hunt.replace('VerbForm=Inf', 'Mood=Ind|Passive=Yes|VerbForm=Inf|Wh=No'));
    expect(changed(fused, 'de', given({ name: 'upos', value: 'sconj' }))).toBe(fused.replace('ADP', 'SCONJ'));
  });

  test('keeps the relations of another scheme', () => {
    const surface = dilo.replace('\tobj', '\tcomp:obj@x');
    expect(
      column(
        changed(surface, '.', () => empty),
        7,
      ),
    ).toBe('root comp:obj@x');
  });

  test('is valid after any edits', () => {
    const brackets = `( (S (NP-SBJ-1 (NNP Ann) (POS 's) (NN owl)) (VP (VBZ is) (RB n't) (VP (VBN seen) (NP (-NONE- *-1))
      (PP (IN by) (NP (NNS mice) (, ,) (NNS rats) (CC or) (NNS voles))))) (. .)))`;
    const trees = [dilo, hunt, fused, brackets].map(treeOf);
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 4 });
    const property = fc.property(fc.constantFrom(...trees), edits, (before, steps) => {
      const tree = steps.reduce(edited, before);
      const texts = [undefined, before].map((known) => conlluText(dependenciesOf(tree, known)));
      for (const text of texts.filter(Boolean)) expect(faultsOf(text), text).toEqual([]);
    });
    fc.assert(property, { seed: 14, numRuns: 1500 });
  });
});

describe('from brackets', () => {
  test.each([
    ['(S (NP (CD 2) (SYM *) (CD 3)) (VP (VBZ is) (NP (CD 6))))', '2 * 3 is 6'],
    ['(CP-REL (WNP-2 0) (C 0) (IP-SUB (NP-SBJ *T*-2) (VBD left)))', 'left'],
    ['( (IP (CODE <P_1>) (METADATA (AUTHOR x)) (VBD left)) (ID a/b,1))', 'left'],
    [
      "(S (`` \") (NP (PRP I)) (VP (VBP do) (RB n't) (-LRB- -LRB-) (RB yet) (-RRB- -RRB-)) (. .) ('' \"))",
      '"I don\'t (yet)."',
    ],
    ['(node i barii, (node pro bar, terminal pro), (node i bari, (node v bar, terminal left), empty)).', 'left'],
    ['(NP ($ $) (CD 5) (NN owl) (HYPH -) (NNS boxes))', '$5 owl-boxes'],
    ['(IP-MAT (PP (NP (N 梟)) (P が)) (NP-SBJ *が*) (VB 鳴く) (PU 。))', '梟が鳴く。'],
  ])('%s is valid, with the text %s', (brackets, text) => {
    const result = converted(brackets);
    expect([textOf(result), faultsOf(result)]).toEqual([text, []]);
  });

  test('a lemma is parted from its word, and a split word is one token', () => {
    expect(converted('( (IP-MAT (NP-SBJ (N-N ugla$-ugla) (D-N $n-hinn)) (VBDI svaf-sofa) (. .-.)) (ID U,.1))')).toBe(
      conllu(
        '# sent_id = U,.1',
        '# text = uglan svaf.',
        '1-2 uglan _ _ _ _ _ _ _ _',
        '1 ugla ugla NOUN N _ 3 nsubj _ _',
        '2 n hinn DET D _ 1 det _ _',
        '3 svaf sofa VERB VBDI _ 0 root _ SpaceAfter=No',
        '4 . . PUNCT . _ 3 punct _ _',
      ),
    );
  });

  test('copulas, conjuncts and names are as in Universal Dependencies', () => {
    const result = converted(`(S (NP-SBJ (NP (NNP Ann) (NNP Lee)) (, ,) (NP (PRP you)) (CC and) (NP (PRP I)))
      (VP (VBP are) (NP-PRD (PRP$ its) (NNS keepers))) (. .))`);
    expect([3, 6, 7].map((index) => column(result, index))).toEqual([
      'PROPN PROPN PUNCT PRON CCONJ PRON AUX PRON NOUN PUNCT',
      '9 1 4 1 6 1 9 9 0 9',
      'nsubj flat punct conj cc conj cop nmod:poss root punct',
    ]);
  });

  test('an X-bar tree written by hand has the same dependencies', () => {
    const noun = (word: string) => `(node n barii, empty, (node n bari, (node n bar, terminal ${word}), empty))`;
    const result = converted(`(node i barii, ${noun("'Ann'")}, (node i bari, (node i bar, terminal will),
      (node v barii, empty, (node v bari, (node v bar, terminal feed), ${noun('them')})))).`);
    expect([3, 6, 7].map((index) => column(result, index))).toEqual([
      'PROPN AUX VERB PRON',
      '3 3 0 3',
      'nsubj aux root obj',
    ]);
  });

  test('no two sentences have the same id', () => {
    const ids = converted(dilo, dilo, '(N a)', '( (N a) (ID 3))', '( (N a) (ID d-2))').match(/(?<=sent_id = ).*/g);
    expect(ids).toEqual(['d', 'd-2', '3', '3-2', 'd-2-2']);
  });

  test.skipIf(!readsCorpora).each(['gum/const', 'masc', 'icepahc', 'keyaki'])('a file of %s is valid', (name) => {
    const corpus = join(shared, 'treebanks', name);
    const file = readdirSync(corpus).find((each) => /\.(?:ptb|mrg|psd)$/.test(each))!;
    const sentences = converted(readFileSync(join(corpus, file), 'utf8'))
      .trim()
      .split('\n\n');
    expect(sentences.flatMap(faultsOf)).toEqual([]);
  });
});

describe('CoNLL-U Plus', () => {
  const header = '# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC NE\n';
  const plus = (text: string) => text.replace(/^\d.*/gm, (row) => `${row}\t${row.includes('Owls') ? 'B' : '*'}`);
  const file = header + plus(dilo + hunt);

  test('is found in a folder, searched and written back, on any number of threads', () => {
    const cwd = folder({ 'a.conllup': file });
    expect(xbar(['convert', '.', '--to', 'conllu'], { cwd })).toEqual({ status: 0, stdout: file, stderr: '' });
    expect(xbar(['search', '--count', '--jobs', '2', "n bar[[column,'NE']='B']", '.'], { cwd }).stdout).toBe('1\n');
  });

  test('a later sentence keeps its columns when it is changed, and gets the header when it comes first', () => {
    const tree = readTrees(file)[1]![0]!;
    expect(conlluText(dependenciesOf({ ...tree }))).toBe(plus(hunt));
    expect(writeTrees([tree], { format: 'conllu' })).toBe(header + plus(hunt));
  });

  test('joined files have the columns of the first', () => {
    expect(converted(header + plus(dilo), header + plus(hunt))).toBe(file);
    expect(converted(header + plus(dilo), hunt)).toBe(header + plus(dilo) + hunt.replace(/^\d.*/gm, '$&\t_'));
    expect(converted(fused, file)).toContain('4:nsubj|4.1:nsubj\tNE=B\n');
    const few = conllu('# global.columns = ID FORM HEAD', '1 a 0');
    expect(() => converted(few, dilo)).toThrow('sentence 2 has the column LEMMA, which the first sentence lacks');
  });

  test.each([
    [conllu('# global.columns = ID FORM HEAD X X', '1 a 0 b c'), 'two columns are called X'],
    [conllu('# global.columns = ID FORM HEAD X', '1 a 0'), 'this line has 3 columns, not 4'],
    [conllu('# global.columns = FORM ID HEAD', 'a 1 0', 'b c 1'), "no word's number in the column ID"],
  ])('%j is refused', (text, message) => {
    expect(() => readTrees(text)).toThrow(message);
  });

  test('any columns in any order come back, directly and through .is', () => {
    const others = fc.subarray(['LEMMA', 'UPOS', 'XPOS', 'DEPREL', 'MISC', 'PARSEME:MWE', 'ne', "a'b"]);
    const names = others.chain((some) =>
      fc.shuffledSubarray(['ID', 'FORM', 'HEAD', ...some], { minLength: some.length + 3 }),
    );
    const cells = fc.array(fc.constantFrom('_', '*', '#', '1', '1:VID;2', 'a b', 'σ'), { minLength: 1 });
    const sizes = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 3 });
    const property = fc.property(names, cells, sizes, (columns, values, lengths) => {
      let count = 0;
      const cell = (name: string, id: number) =>
        ({ ID: id, HEAD: id - 1, XPOS: 'N', DEPREL: id === 1 ? 'root' : 'obj' })[name] ??
        values[count++ % values.length];
      const row = (_: unknown, index: number) => `${columns.map((name) => cell(name, index + 1)).join('\t')}\n`;
      const sentences = lengths.map((length) => `${Array.from({ length }, row).join('')}\n`);
      const text = `# global.columns = ${columns.join(' ')}\n${sentences.join('')}`;
      expect(converted(text)).toBe(text);
      expect(converted(writeTrees(readTrees(text)))).toBe(text);
    });
    fc.assert(property, { seed: 17, numRuns: 300 });
  });
});
