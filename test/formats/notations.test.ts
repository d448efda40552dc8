import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type TreeFormat, detectFormat } from '../../src/formats/detect.js';
import { leavesOfBrackets, leavesOfTree } from '../../src/formats/leaves.js';
import type { Constituent } from '../../src/formats/penn/constituent.js';
import { bracketsText } from '../../src/formats/penn/write.js';
import { readWritten } from '../../src/formats/read.js';
import { skimmerFor } from '../../src/formats/skim.js';
import { HeldLines } from '../../src/formats/verbatim.js';
import { type Diagnostic, type Tree, readTrees, writeTrees } from '../../src/index.js';
import { defaultLimits } from '../../src/text/limits.js';
import { linesOf } from '../../src/text/source.js';
import { placesOf } from '../../src/tree/tree.js';
import { readsCorpora, shared } from '../support/command.js';

function read(text: string, format?: TreeFormat) {
  const warnings: Diagnostic[] = [];
  const lines = new HeldLines(linesOf({ name: 'in.txt', text }));
  const part = format && { format, isFirst: true, isLast: true };
  const context = { limits: defaultLimits, warn: (each: Diagnostic) => void warnings.push(each), part };
  const sentences = Array.from(readWritten(lines, context), ({ readings, extent, format }) => ({
    tree: readings[0] as Constituent,
    source: extent ? lines.take(extent) : '',
    format,
  }));
  return { sentences, trees: sentences.map(({ tree }) => tree), warnings };
}

const projected = (text: string): Tree => readTrees(text)[0]?.[0] as Tree;
const nodesOf = (text: string): string[] =>
  placesOf(projected(text)).flatMap((place) => ('node' in place ? `${place.node.name} ${place.node.level}` : []));

function expectRead(text: string, expected: string): void {
  const { sentences, trees, warnings } = read(text);
  expect(trees.map((tree) => bracketsText(tree)).join(' ')).toBe(expected);
  expect(warnings).toEqual([]);
  for (const { tree, source, format } of sentences)
    if (!/\\draw/.test(text)) expect(read(source, format).trees).toEqual([tree]);
  const { format, lines } = detectFormat(linesOf({ name: 'in.txt', text }));
  const skimmer = skimmerFor(format);
  expect([...lines].reduce((count, line) => count + skimmer.take(line.text), 0)).toBe(trees.length);
}

const owls = '(S (NP owls) (VP hunt))';
const moved = '(CP (DP_i who) (TP (DP t_i) (VP left)))';
const numbered = '(CP (DP-1 who) (TP (DP t-1) (VP left)))';
const { raw } = String;

describe('square brackets', () => {
  test.each([
    ['[PP in the park]', '(PP in the park)'],
    ['[_{CP} [_{DP} who ]_i [_TP [DP t_i] [VP left]]]', moved],
    ['[CP [DP who]ᵢ [TP [DP tᵢ] [VP left]]]', moved],
    ['[CP [DP who]i [TP [DP t_i] [VP left]]]', moved],
    ['[NP ^the old owl]', '(NP the old owl)'],
    ['[S [NP^ owls] [VP ^ hunt]]', owls],
    ['[S [NP "the owl"] [N "New York"]]', '(S (NP the owl) (N New_York))'],
    ['["Main clause" [N owls]]', '(Main_clause (N owls))'],
    ['[S [NP [owls]] [VP [V [hunt]] [NP [mice]]]]', '(S (NP owls) (VP (V hunt) (NP mice)))'],
    ['[S [NP [the owl]] [VP [hunts]]]', '(S (NP the owl) (VP hunts))'],
    ["[IP [NP [I]] [I' [I] [DP [D [A]] [N [NASA]]]]]", "(IP (NP I) (I' (I) (DP (D A) (N NASA))))"],
    ['[CP [DP_i who] [TP [DP t_i] [VP left]]]', moved],
    ['[CP [DP_{i} who] [TP [DP t_{i}] [VP left]]]', moved],
    ['[CP [DP who_i] [TP [DP tᵢ] [VP left]]]', moved],
    ['[CP [DP_i_ who] [TP [DP *t*_i_] [VP **left**]]]', moved],
    [raw`[CP [DP$_i$ [who]] [TP [DP [\textit{t}\textsubscript{i}]] [VP [left]]]]`, moved],
    ['[CP [DP who] [TP [DP t ->1] [VP left]]]', numbered],
    ['[CP [DP who <-2] [TP [DP t] [VP left]]]', numbered],
    ['[CP [DP_1 who] [TP [DP t<1>] [VP left]]]', numbered],
    ['[CP [DP_wh who] [TP [DP t_wh] [VP left]]]', numbered],
    ['[CP [DP who+>1] [TP [DP t+1] [VP left]]]', numbered],
    ["[TP [NP John] [T' [T [+past]] [VP [V left]]]]", "(TP (NP John) (T' (T-{+past}) (VP (V left))))"],
    [
      '[TP [T[+past,-wh] will] [T +past] [T [-ed]] [C [+Q] did]]',
      '(TP (T-{+past,-wh} will) (T-{+past}) (T -ed) (C-{+Q} did))',
    ],
    ['[TP [T’ [T′ [T-bar [T° will] [N″ it]]]]]', "(TP (T' (T' (T' (T will) (NP it)))))"],
    ['(1) [S [NP owls] [VP hunt]]\n2. *[S [NP owls] [VP hunt]]', `${owls} ${owls}`],
    [raw`\Tree [.S [.NP owls ] [.VP hunt ] ]`, owls],
    [raw`\Tree [.S [ .NP owls ] \qroof{hunt}.VP ].S`, owls],
    [raw`\Tree[.I\1 [.{I} {will} ] [.VP \edge[roof]; {eat \"uber} ]]`, "(I' (I will) (VP eat über))"],
    ['[.S [.NP owls ] [.VP hunt ] ]', owls],
    ['[.ApplP Appl [.VP V [.DP I ] ] ]', '(ApplP (Appl) (VP (V) (DP I)))'],
    ['[S [NP [the owl, roof]] [VP [hunts,name=v]]]', '(S (NP the owl) (VP hunts))'],
    [
      raw`\documentclass{article} % \Tree [.no ]
\begin{document} Prose [with] (brackets.
\begin{verbatim}
\Tree [.no ]
\end{verbatim}
\begin{forest} for tree={edge label={node[left]{}}}
[S, s sep=2em % a ] comment
  [NP\\owls] [$\overline{V}$ [V {[}+pl{]} [{hunt,}]]]]
\end{forest}
\Forest{[S [NP [owls]] [VP [hunt]]]}
\end{document}`,
      `(S (NP owls) (V' (V-{+pl} hunt,))) ${owls}`,
    ],
    [
      raw`\begin{forest}[CP [DP,name=a [who]] [TP [DP [t,name=b]] [VP [left]]]] \draw[->] (b.south) to[bend left] (a);\end{forest}`,
      numbered,
    ],
    [raw`\begin{forest}[CP [DP,name=a [who]] [TP [DP [t]]{\draw[->] () to (a);} [VP [left]]]]\end{forest}`, numbered],
    [
      raw`\Tree [.CP [.DP \node(a){who}; ] [.TP [.DP \node(b){t}; ] [.VP left ]]] \draw[<-] (a) .. controls +(south:1) .. (b);`,
      numbered,
    ],
  ])('%s', expectRead);

  test.each([
    '[ROOT [NP [NN file_1] [NN New_York] [SYM ^] [SYM +1] [NN C++] [, "-"] [ADVP] [`` "] [NN a\\\\b] [\'\' "]]]',
    '[ [IP-MAT [NP-SBJ *speaker*] [NP-OB1 *を*] [VB-{+past} x]] [ID 1_a;JP]]',
    '[s [noun_phrase [det the] [noun owl]] [vp]]',
  ])('what earlier versions wrote is written the same: %s', (text) => {
    expect(writeTrees(readTrees(text), { format: 'square' })).toBe(`${text}\n`);
  });

  test.each([
    ['[S [NP t ->7] [VP left]]', 'leads nowhere', 10],
    [raw`\Tree [.S \mine{owls} ]`, raw`\mine is not known`, 11],
    [raw`\Forest{[S [a] b [c]]}`, 'no part of the tree', 16],
    [raw`\Tree [.S a ]]`, 'closes nothing', 14],
    ['[S [NP owls+>1]]', 'no other end', 8],
  ])('%s gets a warning with its place', (text, message, column) => {
    expect(read(text).warnings).toMatchObject([{ message: expect.stringContaining(message), location: { column } }]);
  });

  test('no word under a triangle is taken for its head', () => {
    for (const text of ['[PP in the park]', '[NP the owl in the park]', '(VP quickly left)'])
      expect(nodesOf(text).filter((node) => node.endsWith(' bar'))).not.toContainEqual(
        expect.stringMatching(/^[pnv] /),
      );
    expect(writeTrees(readTrees('[PP in the park]'), { format: 'square' })).toBe('[PP in the park]\n');
  });

  test('an index is an anaphor', () => {
    const places = placesOf(projected('[CP [DP_i who] [TP [DP t_i] [VP left]]]'));
    expect(places.filter((each) => 'anaphors' in each && each.anaphors[0] === 'i').map(({ type }) => type)).toEqual([
      'phrase',
      'trace',
    ]);
  });

  test('an empty head is a head, and comes back', () => {
    const text = "[TP [NP John] [T' [T] [VP [V left]]]]";
    expect(nodesOf(text).filter((node) => node.startsWith('t '))).toEqual(['t barii', 't bari', 't bar']);
    expect(writeTrees(readTrees(text), { format: 'square' })).toBe(`${text}\n`);
  });

  test('v differs from V where a tree has both', () => {
    expect(nodesOf("[vP [v' [v give] [VP [V t]]]]").join()).toBe(
      'little_v barii,little_v bari,little_v bar,v barii,v bari,v bar',
    );
    expect(nodesOf('[VP [v give]]').join()).toBe('v barii,v bari,v bar');
  });
});

describe('round brackets', () => {
  const bats = '(S (N bats))';
  test.each([
    [
      '(0 (1 IP-MAT (2 NP-SBJ (3 N owls)) (5 VBP hunt)) (7 ID owl,1))',
      '( (IP-MAT (NP-SBJ (N owls)) (VBP hunt)) (ID owl,1))',
    ],
    ['(3 (2 It) (4 good))', '(3 (2 It) (4 good))'],
    ['(PRN (( () (N birds) () )))', '(PRN (-LRB- -LRB-) (N birds) (-RRB- -RRB-))'],
    ['(PRN (-LRB- () (X (: :)) (PU )))', '(PRN (-LRB- -LRB-) (X (: :)) (PU -RRB-))'],
    ['(VROOT ($( ") (NN-HD Eule) ($. .))', '(VROOT ($-LRB- ") (NN-HD Eule) ($. .))'],
    [`1\t${bats}\n-41.07 ${bats}\nwsj_0001.3: ${bats}\n(4) ${bats}\n(5)\n${bats}`, Array(5).fill(bats).join(' ')],
    [`<DOC>\n<S ID=1>\n${bats}\n</S>\n<S ID=2>${bats}</S>`, `${bats} ${bats}`],
    ['; 나는 (간다\n(S\t(NP_SBJ 나/NP + 는/JX) (L (/SS))', '(S (NP_SBJ (NP 나) (JX 는)) (L (SS -LRB-)))'],
    ['(NODE (NP (N a)) (ID x,1))\t-4.2', '(NODE (NP (N a)) (ID x,1))'],
    ['(S (N AC/DC) (N TCP/IP))', '(S (N AC/DC) (N TCP/IP))'],
    ['(NP (CD 1) (CD 2) (CD 3))', '(NP (CD 1) (CD 2) (CD 3))'],
    ['(S (NP 0=owls) (VP 1=hunt))', owls],
    ['(S (NP "owls") (VP "hunt"))', owls],
    ['(S (NP the owl) (VP ate mice))', '(S (NP the owl) (VP ate mice))'],
    ['(S (NPB owls/NNS) (VP hunt/VBP ./PUNC.))', '(S (NPB (NNS owls)) (VP (VBP hunt) (PUNC. .)))'],
    ["Tree('S', [Tree('NP', ['owls']), Tree('VP', ['hunt'])])", owls],
    ['(S (NP (ORTHO owls)) (VP (ORTHO hunt)))', owls],
    ['(TP (T’ (T will)))', "(TP (T' (T will)))"],
  ])('%s', expectRead);

  test.each([
    [raw`ID=1 PARSER=GOLD` + '\n' + raw`(<T S 1 2> (<L NP NNS NNS owls NP>) (<L S\NP VBP VBP hunt S\NP>))`, 'CCGbank'],
    [raw`(<L (S\NP)/NP VBP VBP hunt (S\NP)/NP>)`, 'CCGbank'],
    ['(S (VP (V 0=hunt) (N 2=mice)) (N 1=owls))', 'discbracket'],
    ['#BOS 1 0 0 1\nEule\tNN\t--\tSB\t500\n#EOS 1', 'NEGRA'],
  ])('%s is refused by name', (text, name) => {
    expect(() => read(text)).toThrow(name);
  });

  test.each([
    ['(S (NP (CD 2) (SYM *) (CD 3)) (VP (VBZ is) (NP (CD 6))))', '2 * 3 is 6'],
    ['(CP-REL (WNP-2 0) (C 0) (IP-SUB (NP-SBJ *T*-2) (VBD left)))', 'left'],
    ['( (IP (CODE <P_1>) (N a)) (METADATA (AUTHOR me)) (ID X,.1))', 'a'],
    ['( (ID x,1) (IP (N a)))', 'a'],
    ['(IP (N a) (ID x,1))', 'a'],
    ['( (IP (ID x,1) (N a)))', 'a'],
    ['[TP [DP_i who] [T [+past]] [VP [DP t_i] [V left] [DP <who>]]]', 'who left'],
  ])('the words of %s are: %s', (text, words) => {
    for (const leaves of [leavesOfBrackets(read(text).trees[0] as Constituent), leavesOfTree(projected(text))])
      expect(leaves.flatMap(({ kind, form }) => (kind === 'word' ? form : [])).join(' ')).toBe(words);
  });
});

describe('the guard', () => {
  test.each([
    ['(())', 'no words'],
    ['(S (NP (owls)) (VP (hunt)))', 'no words'],
    ['(S (NP DT NN) (VP VBZ))', 'like labels'],
    ['(S (NP 0) (V 1) (NP 2))', 'like positions'],
    ['(S 1 (N owls) (V hunt))', 'number of a node'],
    ['(node1 S (node2 NP (N owls)))', 'like a label'],
    ['[S (NP owls)]', 'like a label'],
    ['(S (N owls) (SENT_ID 17))', 'like an ID'],
    ['(ROOT wsj_0001.1 (S (N owls)))', 'like an ID'],
    ['(sentence (sn (ncmp000 búhos búho)) (vmip3p0 cazan cazar))', 'with a lemma'],
    ['(S (NP (NNP 0 Ann)) (VP (VBP 1 hunts)))', 'or a number'],
    ['(S (no_ft Uglur (lemma ugla)) (so_ft veiða (lemma veiða)))', 'like a lemma'],
    ['(S (NN author(s)))', 'brackets in it'],
  ])('warns once of %s', (text, message) => {
    expect(read(`${text}\n${text}`).warnings).toMatchObject([
      { message: expect.stringContaining(message), location: { line: 1 } },
    ]);
  });

  test.skipIf(!readsCorpora)('is silent on real treebanks', () => {
    const folder = join(shared, 'treebanks');
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(?:mrg|psd|ptb)$/.test(name),
    );
    expect(names.length).toBeGreaterThan(50);
    expect(names.flatMap((name) => read(readFileSync(join(folder, name), 'utf8')).warnings)).toEqual([]);
  });
});

describe('any tree', () => {
  const options = { seed: 14, numRuns: 200 };
  const treeOf = (label: fc.Arbitrary<string>, word: fc.Arbitrary<string>): fc.Arbitrary<Constituent> =>
    fc.letrec<{ tree: Constituent }>((tie) => ({
      tree: fc.record({
        label,
        children: fc.oneof({ maxDepth: 3 }, fc.tuple(word), fc.array(tie('tree'), { minLength: 1, maxLength: 3 })),
      }),
    })).tree;
  const ordinary = treeOf(
    fc.constantFrom('S', 'NP', 'VP', "V'", 'N', 'Det', 'vP'),
    fc.constantFrom('owl', 'John', 'γλαύξ', '梟', "don't", '42'),
  );
  type Writer = (label: string, inside: string, number: number) => string;
  const styles: Record<string, [bracket: Writer, word: (word: string) => string, whole?: string]> = {
    'leaves in brackets': [(label, inside) => `[${label}\n${inside}]`, (word) => `[${word}]`],
    'quoted leaves': [(label, inside) => `[${label.replace("'", '’')} ${inside}]`, (word) => `"${word}"`],
    RSyntaxTree: [(label, inside) => `[@red:${label} ${inside}]`, (word) => `^**${word}**`],
    forest: [
      (label, inside, number) => `[{${label}}, name=n${number} ${inside}]`,
      (word) => `[\\textit{${word}}]`,
      '\\begin{forest}\n@\n\\end{forest}',
    ],
    qtree: [(label, inside) => `[.${label.replace("'", '\\1')} ${inside} ]`, (word) => `{${word}}`, '\\Tree @'],
    CorpusSearch: [(label, inside, number) => `(${number} ${label} ${inside})`, (word) => word, '/~*\nowls\n*~/\n@'],
    ORTHO: [(label, inside) => `(${label} ${inside})`, (word) => `(ORTHO ${word})`, '7\t@'],
  };

  test.each(Object.entries(styles))('comes back from %s', (_, [bracket, word, whole = '@']) => {
    let number = 0;
    const text = ({ label, children }: Constituent): string =>
      bracket(
        label,
        children.map((child) => (typeof child === 'string' ? word(child) : text(child))).join(' '),
        ++number,
      );
    const property = fc.property(ordinary, (tree) => {
      expect(read(whole.replace('@', () => text(tree))).trees).toEqual([tree]);
    });
    fc.assert(property, options);
  });

  test('comes back from the square brackets that xbar writes, whatever looks like markup', () => {
    const units = [...'aTt_^{}+*<>-#"$|\\[].,’%~', '_i', '->1', ',roof', '\\textit', 'NP', '+past'];
    const token = fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 4 });
    const label = fc.oneof(fc.constantFrom('NP', 'N', 'ROOT'), token);
    const property = fc.property(treeOf(label, token), (tree) => {
      expect(read(bracketsText(tree, 'square'), 'square').trees).toEqual([tree]);
    });
    fc.assert(property, { ...options, numRuns: 1000 });
  });
});
