import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flatten } from '../../src/formats/penn/flatten.js';
import { defaultHeadTable } from '../../src/formats/penn/heads.js';
import { project } from '../../src/formats/penn/project.js';
import { type Constituent, type Notation, readBrackets } from '../../src/formats/penn/read.js';
import { bracketsText } from '../../src/formats/penn/write.js';
import { featuresText } from '../../src/formats/write-is.js';
import { defaultLimits } from '../../src/text/limits.js';
import { linesOf } from '../../src/text/source.js';
import { distinctFeatures } from '../../src/tree/equality.js';
import { changedProjection, shapeFaultAt } from '../../src/tree/shape.js';
import {
  type Feature,
  type Head,
  type Level,
  type Phrase,
  type Tree,
  empty,
  head,
  phrase,
  placesOf,
  trace,
  wordsOf,
} from '../../src/tree/tree.js';
import { readsCorpora } from '../support/command.js';

const options = { seed: 1, numRuns: 500 };

function read(text: string, notation?: Notation): Constituent[] {
  return [...readBrackets(linesOf({ name: 'in.mrg', text }), defaultLimits, notation)].map(({ tree }) => tree);
}

function projected(text: string, notation?: Notation): Tree {
  const trees = read(text, notation);
  expect(trees).toHaveLength(1);
  return project(trees[0]!, defaultHeadTable());
}

function written(tree: Tree, notation?: Notation): string {
  return bracketsText(flatten(tree), notation);
}

/** Names, levels and words only: `_` is empty. */
function outline(tree: Tree): string {
  if (tree.type === 'empty') return '_';
  if (tree.type === 'trace') return 't';
  if (tree.type === 'head') return `${tree.node.name}:${tree.terminal.word}`;
  return `[${tree.node.name}${tree.node.level === 'bari' ? "'" : 'P'} ${outline(tree.left)} ${outline(tree.right)}]`;
}

function faults(tree: Tree): Tree[] {
  return placesOf(tree).filter((place) => shapeFaultAt(place) ?? changedProjection(place));
}

function find(tree: Tree, value: string): Head | Phrase {
  return placesOf(tree)
    .filter((place) => 'node' in place)
    .find(({ node }) => node.features.some((feature) => 'value' in feature && feature.value === value))!;
}

function replaced(tree: Tree, old: Tree, fresh: Tree): Tree {
  if (tree === old) return fresh;
  if (tree.type !== 'phrase') return tree;
  return { ...tree, left: replaced(tree.left, old, fresh), right: replaced(tree.right, old, fresh) };
}

function word(name: string, text: string, features: readonly Feature[] = []): Head {
  return head({ name, level: 'bar', features }, { word: text, anaphors: [] });
}

function node(name: string, level: Level, left: Tree, right: Tree): Phrase {
  return phrase({ name, level, features: [] }, left, right);
}

describe('projection', () => {
  test.each([
    ['(NP (DT the) (NN dog))', "[nP d:the [n' n:dog _]]"],
    ['(np (dt the) (jj old) (nn dog))', "[nP d:the [nP a:old [n' n:dog _]]]"],
    ['(NP (DT this))', "[nP _ [n' n:this _]]"],
    ['(NP (DT the) (JJ rich))', "[nP d:the [n' _ [aP _ [a' a:rich _]]]]"],
    ['(PP (IN at) (NP-TMP dusk))', "[pP _ [p' p:at [nP _ [n' n:dusk _]]]]"],
    ['(VP (V hunt) (N mice))', "[vP _ [v' v:hunt [nP _ [n' n:mice _]]]]"],
    ['(VP (VB hunt) (NP-TMP today))', "[vP _ [v' [v' v:hunt _] [nP _ [n' n:today _]]]]"],
    ['(VP (NP old maps) burn)', "[vP [nP x:old [n' n:maps _]] [v' v:burn _]]"],
    ['(NP (NP owls) (PP here))', "[nP [nP _ [n' n:owls _]] [pP _ [p' p:here _]]]"],
    [
      '(S (NP-SBJ we) (RB never) (VP go) (. .))',
      "[iP [iP [nP _ [n' n:we _]] [i' _ [vP adv:never [vP _ [v' v:go _]]]]] [punctP punct:. _]]",
    ],
    ['(SBAR (IN if) (S so))', "[cP _ [c' c:if [iP _ [i' i:so _]]]]"],
    [
      '(IP-MAT (NP-SBJ ég) (VBPI sé) (NP-OB1 þig))',
      "[iP [nP _ [n' n:ég _]] [i' _ [vP _ [v' v:sé [nP _ [n' n:þig _]]]]]]",
    ],
    ['(PP (NP (N 会議)) (P を))', "[pP [nP _ [n' n:会議 _]] [p' p:を _]]"],
    ["(NP (Det the) (N' (N owl) (PP here)))", "[nP d:the [n' n:owl [pP _ [p' p:here _]]]]"],
    ["(TP (DP it) (T' (T will) (VP go)))", "[tP [dP _ [d' d:it _]] [t' t:will [vP _ [v' v:go _]]]]"],
    ["(AgrP (NP it) (Agr' (Agr s)))", "[agrP [nP _ [n' n:it _]] [agr' agr:s _]]"],
    ['(NP (-NONE- *T*-1))', '[nP _ t]'],
    ['(NP (-NONE- *PRO*-1))', "[nP _ [n' n:*PRO* _]]"],
    ['( (NP owls) (ID 7;a))', "[nP _ [n' n:owls _]]"],
    ['(ADVP)', '[advP _ _]'],
    ['()', '_'],
  ])('%s is %s', (text, expected) => {
    expect(outline(projected(text))).toBe(expected);
    expect(written(projected(text))).toBe(text);
  });

  test.each([
    ['(NN dog)', "[tag='NN']"],
    ['(S-NOM-SBJ=2-1 a b)', "[cat='S',function='NOM',function='SBJ',gapping=2]"],
    ['(NP-SBJ-1=2 a)', "[cat='NP',function='SBJ',gapping=2,spelling='NP-SBJ-1=2']"],
    ['(-LRB- -LRB-)', "[tag='-LRB-']"],
    ['(NP;*SBJ* a)', "[cat='NP',note='*SBJ*']"],
    ['(T[+past] will)', "[tag='T',+past,spelling='T[+past]']"],
    ['(NP (-NONE- *-3))', "[cat='NP',trace='*',tag='-NONE-']"],
    ['(ROOT (NP a))', "[cat='NP',wrapper='ROOT']"],
    ['( (ID s1) (NP a))', "[cat='NP',wrapper='',sentenceId=s1,idPosition=1]"],
  ])('%s has the features %s', (text, expected) => {
    expect(featuresText((projected(text) as Phrase).node.features)).toBe(expected);
  });

  test('an antecedent and its trace share an anaphor, which no gapping index or word gives', () => {
    const tree = projected('(S (NP-1 B-52) (VP=1 (V fell) (NP (-NONE- *-1))))');
    const marked = placesOf(tree).filter((place) => place.type !== 'empty' && place.anaphors.includes('1'));
    expect(marked.map(outline)).toEqual(["[nP _ [n' n:B-52 _]]", 't']);
  });

  test('a tree as deep as the reader allows goes there and back', () => {
    const text = '(VP a '.repeat(defaultLimits.treeDepth) + 'a' + ')'.repeat(defaultLimits.treeDepth);
    expect(written(projected(text))).toBe(text);
  });

  test('any brackets give a well-shaped tree from which they are rebuilt', () => {
    const labels =
      `S IP NP NP-SBJ-1 NP-1=2 NP-1-1 VP VP=2 PP SBAR ADVP N N' V' NN VB IN DT RB , . -NONE- ID id ROOT np AgrP
      FOO -- = ; -1 NP;x N-D T-{+past} T{+a,+a} N{cat=x} N-{implicit} S[dcl]/NP NP-SBJ-SBJ NP=a _ P + {a}`.split(/\s+/);
    const odd = fc.string({ unit: fc.constantFrom(..."NP-=;{}[]+,%1'"), minLength: 1, maxLength: 7 });
    const label = fc.oneof({ weight: 5, arbitrary: fc.constantFrom('', '', ...labels) }, odd);
    const leaf = fc.constantFrom('owl', 't', '0', '*', '*T*-1', '*-1-2', '*-1-1', '*PRO*-01', 'B-52');
    const { tree } = fc.letrec<{ tree: Constituent }>((tie) => ({
      tree: fc.record({
        label,
        children: fc.oneof(
          { maxDepth: 4 },
          fc.tuple(leaf),
          fc.array(fc.oneof(leaf, tie('tree'), tie('tree')), { maxLength: 4 }),
        ),
      }),
    }));
    const property = fc.property(tree, (each) => {
      const result = project(each, defaultHeadTable());
      expect(faults(result)).toEqual([]);
      expect(bracketsText(flatten(result))).toBe(bracketsText(each));
    });
    fc.assert(property, options);
  });
});

describe('flattening a transformed tree', () => {
  const tree = projected('(ROOT (S (NP-SBJ-1 (N owls)) (VP (V hunt) (NP (N mice)) (ADVP (ADV often))) (. .)))');
  const subject = '(NP-SBJ-1 (N owls))';

  test('a moved phrase gets a free index, and the wrapper stays outermost', () => {
    const moved = find(tree, 'ADVP');
    const result = node('i', 'barii', { ...moved, anaphors: ['i1'] }, replaced(tree, moved, trace(['i1'])));
    expect(written(result)).toBe(
      `(ROOT (S (ADVP-2 (ADV often)) (S ${subject} (VP (V hunt) (NP (N mice)) (ADVP (-NONE- *T*-2))) (. .))))`,
    );
  });

  test('a phrase that loses its only child does not read back as a word', () => {
    const text = written(replaced(tree, find(tree, 'ADV'), empty));
    expect(text).toContain('(NP (N mice)) (ADVP))');
    expect(wordsOf(projected(text))).toEqual(['owls', 'hunt', 'mice', '.']);
  });

  test('a new phrase is as flat as those around it', () => {
    const built = node('p', 'barii', empty, node('p', 'bari', word('p', 'at'), find(tree, 'SBJ')));
    expect(written(replaced(tree, find(tree, 'ADVP'), built))).toContain(`(NP (N mice)) (PP (P at) ${subject}))`);
  });

  test('a changed word and a renamed phrase show', () => {
    const [verb, old] = [find(tree, 'V') as Head, find(tree, 'SBJ')];
    const renamed = replaced(tree, old, { ...old, node: { ...old.node, name: 'd' } });
    const result = replaced(renamed, verb, { ...verb, terminal: { word: 'eat', anaphors: [] } });
    expect(written(result)).toContain('(S (DP-SBJ-1 (N owls)) (VP (V eat)');
  });

  test('empty and t can be the root', () => {
    expect(projected(written(empty))).toEqual(empty);
    expect(written(trace(['k']))).toBe('(-NONE- *T*-1)');
  });
});

describe('flattening a hand-written tree', () => {
  test('every level is written, and reads back', () => {
    const tree = node('n', 'barii', word('d', 'the'), node('n', 'bari', word('n', 'owl'), empty));
    expect(written(tree)).toBe("(NP (D the) (N' (N owl)))");
    expect(outline(projected(written(tree)))).toBe(outline(tree));
  });

  test.each([
    ['author(s)', 'author-LRB-s-RRB-'],
    ['8)', '8-RRB-'],
    ['New York', 'New_York'],
  ])('%s stays one word', (text, expected) => {
    expect(outline(projected(written(word('n', text))))).toBe(`n:${expected}`);
  });

  test.each(['round', 'square'] as const)('features and the word [sic] come back from %s brackets', (notation) => {
    const features: Feature[] = [
      { name: 'past', sign: '+' },
      { name: 'wh', sign: '-' },
    ];
    expect(projected(written(word('t', '[sic]', features), notation), notation)).toEqual(
      word('t', '[sic]', [{ name: 'tag', value: 'T' }, ...features]),
    );
  });

  const name = fc.string({ unit: fc.constantFrom(...'an-+=,;% (){}[]\\é'), maxLength: 3 });
  const flag = fc.oneof(fc.record({ name }), fc.record({ name, sign: fc.constantFrom('+' as const, '-' as const) }));
  const valued = fc.record({ name: fc.oneof(name, fc.array(flag, { maxLength: 2 })), value: name });
  const features = fc.array(fc.oneof(flag, valued), { maxLength: 3 }).map(distinctFeatures);

  test('any features come back', () => {
    const property = fc.property(features, fc.constantFrom<Notation>('round', 'square'), (each, notation) => {
      const back = projected(written(word('n', 'owl', each), notation), notation) as Head;
      expect(featuresText(back.node.features.slice(1))).toBe(featuresText(each));
    });
    fc.assert(property, options);
  });

  test('any tree gives brackets that read back, well shaped and with its words', () => {
    const anaphors = fc.subarray(['i1', '1', 'k']);
    const leaf = fc.oneof(
      fc.constant(empty),
      anaphors.map(trace),
      fc
        .tuple(name, features, anaphors)
        .map(([text, own, marks]) =>
          head({ name: text, level: 'bar', features: own }, { word: 'owl', anaphors: marks }),
        ),
    );
    const level = fc.constantFrom<Level>('bari', 'barii');
    const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc
          .tuple(fc.record({ name, level, features }), tie('tree'), tie('tree'), anaphors)
          .map((parts) => phrase(...parts)),
      ),
    }));
    const property = fc.property(tree, (each) => {
      const back = projected(written(each));
      expect(faults(back)).toEqual([]);
      expect(wordsOf(back).filter((text) => text !== '*T*')).toEqual(wordsOf(each));
    });
    fc.assert(property, options);
  });
});

const treebanks = new URL('../../../shared/treebanks/', import.meta.url);

describe.skipIf(!readsCorpora)('real treebanks', () => {
  const tokensOf = (text: string): string => (text.match(/[()]|[^ \t\n()]+/g) ?? []).join(' ');

  test.each([
    ['gum/const', 1983],
    ['masc', 1920],
    ['icepahc', 474],
    ['keyaki', 210],
  ])('%s: %i well-shaped trees come back token for token', (corpus, count) => {
    const folder = new URL(`${corpus}/`, treebanks);
    let seen = 0;
    for (const file of readdirSync(folder).filter((each) => /\.(ptb|mrg|psd)$/.test(each))) {
      const text = readFileSync(new URL(file, folder), 'utf8');
      const trees = read(text).map((tree) => project(tree, defaultHeadTable()));
      expect(trees.flatMap(faults), file).toEqual([]);
      expect(tokensOf(trees.map((tree) => written(tree)).join('\n')), file).toBe(tokensOf(text));
      seen += trees.length;
    }
    expect(seen).toBe(count);
  });
});
