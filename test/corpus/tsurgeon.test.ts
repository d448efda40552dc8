import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Diagnostic, type RewriteOptions, XbarError, readTrees, rewrite } from '../../src/index.js';
import { readsCorpora, shared } from '../support/command.js';

const owls = '(S (NP (N owls)) (VP (V hunt) (ADVP (ADV often))))';

async function applied(script: string, trees = owls, options: RewriteOptions = {}) {
  const warnings: Diagnostic[] = [];
  const result = await rewrite(script, trees, { tsurgeon: true, onWarning: (each) => warnings.push(each), ...options });
  return { ...result, warnings };
}

async function failure(script: string, trees = owls, options: RewriteOptions = {}): Promise<XbarError> {
  const error: unknown = await applied(script, trees, options).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(XbarError);
  return error as XbarError;
}

describe('operations', () => {
  const tree = '(S (A (B b)) (C c) (D d))';
  test.each([
    ['B=b', 'delete b', '(S (A) (C c) (D d))'],
    ['B=b', 'prune b', '(S (C c) (D d))'],
    ['A=a < B=b', 'excise a b', '(S b (C c) (D d))'],
    ['S=s < A=a', 'excise s a', '(B b)'],
    ['C=c', 'relabel c /PRP$/', '(S (A (B b)) (PRP$ c) (D d))'],
    ['C=c', 'relabel c /(?<l>.)(x)?/${l}$2\\$$10/', '(S (A (B b)) (C$C0 c) (D d))'],
    ['C=c < /(.)/#1\\%w $+ D=d', 'relabel c /$/-\\%{w}={d}/', '(S (A (B b)) (C-cD c) (D d))'],
    ['c=c', 'relabel c /(/', '(S (A (B b)) (C -LRB-) (D d))'],
    ['C=c $- A=a', 'replace c a', '(S (A (B b)) (A (B b)) (D d))'],
    ['C=c', 'replace c (X x) (Y y\\=1)', '(S (A (B b)) (X x) (Y y=1) (D d))'],
    ['S=s !< X', 'insert (X x) >-2 s', '(S (A (B b)) (C c) (X x) (D d))'],
    ['S=s !< X', 'insert (X x) >0 s', '(S (X x) (A (B b)) (C c) (D d))'],
    ['A=a !$- D $++ D=d', 'insert d $+ a', '(S (D d) (A (B b)) (C c) (D d))'],
    ['B=b > (A $++ D=d)', 'move b $- d', '(S (A) (C c) (D d) (B b))'],
    ['B=b > (A $++ D=d)', 'moveprune b >1 d', '(S (C c) (D (B b) d))'],
    ['S < A=a < C=c', 'createSubtree X c a', '(S (X (A (B b)) (C c)) (D d))'],
    ['S < C=c', 'createSubtree (X (Y y) Z@) c', '(S (A (B b)) (X (Y y) (Z (C c))) (D d))'],
    ['A=a', 'adjoin (X (Y y) Z@) a', '(S (X (Y y) (Z (B b))) (C c) (D d))'],
    ['A=a < B', 'adjoinH (X (Y y) Z@) a', '(S (A (Y y) (Z (B b))) (C c) (D d))'],
    ['S=s !> __', 'adjoinF (X Z@ (Y y)) s', `(X ${tree} (Y y))`],
    ['C=c', '[insert (T t-4=t) $+ c] [coindex c t]', '(S (A (B b)) (T t-4-1) (C-1 c) (D d))'],
    ['C=c', 'insert (T t-4=t) $+ c\ncoindex c t', '(S (A (B b)) (T t-4-5) (C-5 c) (D d))'],
    ['C=c ?< x=x', 'if exists x delete x\nif not exists x relabel c Y', '(S (A (B b)) (Y c) (D d))'],
  ])('%s: %s', async (pattern, operations, expected) => {
    expect((await applied(`${pattern}\n\n${operations}`, tree)).text).toBe(expected);
  });

  test('a new index is above every other', async () => {
    expect((await applied('A=a\n\ncoindex a', '(S (A *-7) (A a))')).text).toBe('(S (A-8 *-7) (A-9 a))');
  });
});

describe('files', () => {
  test('a script is read however it was saved', async () => {
    const script =
      '\ufeff% Two steps\r\n\r\nN|\r\n% why\r\nV=x\r\n \r\n\r\nrelabel\tx\tW\t% so\r\n\r\nW=w < owls\r\n\r\nprune w';
    const { text, rules } = await applied(script);
    expect(text).toBe('(S (VP (W hunt) (ADVP (ADV often))))');
    expect(rules).toMatchObject([
      { rule: 'step 1 (line 3)', changes: 2, wordsLost: 0 },
      { rule: 'step 2 (line 10)', changes: 1, wordsLost: 1 },
    ]);
  });

  test('patterns have macros and heads', async () => {
    const { text } = await applied('VERBAL <# VB=h\n\nrelabel h HEAD', '(VP (VB hunt) (NP owls))', {
      macros: 'VERBAL\t@VP',
    });
    expect(text).toBe('(VP (HEAD hunt) (NP owls))');
  });

  test('the layout and the spelling of words stay', async () => {
    const trees = '# notes\r\n( (S (X -LRB-)\r\n     (Y 1\\/2)\r\n     (Z z)) )\r\n';
    expect((await applied('Z=z\n\nprune z\n\nX=x < __=w\n\nrelabel w /q/r/\nrelabel x P', trees)).text).toBe(
      '# notes\r\n( (S (P -LRB-)\r\n     (Y 1\\/2)) )\r\n',
    );
  });

  test.each([
    ['[S [N owls]  [V hunt]]', '[S [NN owls]  [V hunt]]'],
    ["s('N'(owls),  v(hunt)).", "s('NN'(owls),  v(hunt))."],
  ])('%s keeps its notation', async (trees, expected) => {
    expect((await applied('N=n\n\nrelabel n NN', trees)).text).toBe(expected);
  });

  test('CoNLL-U is refused', async () => {
    const { hint } = await failure('N=n\n\nrelabel n NN', '1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\n');
    expect(hint).toContain('--to ptb');
  });

  test('a deleted tree leaves the file, with a warning', async () => {
    const { text, warnings } = await applied('S=s\n\ndelete s', `(A a)\n${owls}\n(B b)\n`);
    expect(text).toBe('(A a)\n(B b)\n');
    expect(warnings).toMatchObject([{ message: 'step 1 (line 1) deletes this whole tree', location: { line: 2 } }]);
  });
});

describe('faults', () => {
  test.each([
    ['VP=a < V=b', 'move a >1 b', 'into itself'],
    ['VP=a < V=b', 'excise b a', 'upper node first'],
    ['V=a', 'relabel a //', 'labelled bracket'],
    ['S=a', 'insert (X x) $+ a', 'is the root'],
    ['VP=a < V=b', 'delete a b', 'no longer in the tree'],
    ['VP=a ?< X=b', 'delete b', 'if exists b'],
    ['VP=a', 'insert (X x) >4 a', 'only 2 children'],
    ['VP=a < V=b', 'createSubtree X a b', 'not sisters'],
  ])('%s: %s skips the tree', async (pattern, operation, hint) => {
    const { text, skipped, warnings } = await applied(`N=n\n\nrelabel n NN\n\n${pattern}\n\n${operation}`);
    expect([text, skipped]).toEqual([owls, 1]);
    expect(warnings[0]?.hint).toContain(hint);
  });

  test.each([
    ['N=n\n\nrelable n X', 3, 1, 'relabel'],
    ['N=n\nrelabel n X', 2, 1, 'blank line'],
    ['% nothing\nN=n\n', 2, 1, 'blank line'],
    ['N=n\n\ndelete n\n\nprune n', 5, 1, 'blank line'],
    ['/(N)/#1\\%x\n  < /[/\n\ndelete n', 2, 6, ''],
    ['N=n <\n  (N\n\ndelete n', 2, 5, 'line 2, column 3'],
    ['N=noun\n\ndelete nuon', 3, 8, 'noun'],
    ['N=n\n\nrelabel n PRP$', 3, 11, '/PRP$/'],
    ['N=n\n\nrelabel n /\\%(N)/$2/', 3, 18, '1 group'],
    ['N=n\n\nmove n < n', 3, 8, '$+'],
    ['N=n\n\ninsert (A (B b) $+ n', 3, 8, ')'],
    ['N=n\n\nadjoin (A b) n', 3, 8, '@'],
  ])('%j is wrong at %i:%i', async (script, line, column, hint) => {
    const error = await failure(script);
    expect(error.location).toMatchObject({ file: 'script', line, column });
    expect(error.hint).toContain(hint);
  });

  test('what Tsurgeon passes over in silence gets a warning', async () => {
    const { warnings } = await applied('X=x\n\nrelabel x /X/%{v}/\nexcise x x x\ndelete y');
    expect(warnings.map(({ location }) => `${location?.line}:${location?.column}`)).toEqual(['3:14', '4:12', '5:8']);
  });

  test.each([
    ['/^NP/=n\n\nrelabel n NP-SBJ'],
    ['NP=n\n\nadjoinF (NP NP@) n'],
    ['/^NP/=n\n\nrelabel n /.+/$0$0/'],
    ['/^NP/=n\n\nrelabel n /./={n}/'],
    ['/^NP/=n\n\ncoindex n'],
    ['S < (__=a $+ __=b)\n\nmove a $- b'],
  ])('%j is stopped', async (script) => {
    const { kind, message, hint } = await failure(script, `\n${owls}`, { limits: { steps: 20_000 } });
    expect([kind, message, hint]).toEqual([
      'limit',
      expect.stringContaining('step 1, on the tree at text:2'),
      expect.stringContaining('--max-steps'),
    ]);
  });

  test('any line of operations gives trees that read back, or an error', async () => {
    const verbs = ['delete', 'prune', 'excise', 'replace', 'insert', 'move', 'moveprune', 'adjoin', 'relabel', '['];
    const parts = ['a', 'b', 'a', 'b', '$+ a', '>1 b', '(X Y@)', '(X', ')', '/', '/V/$1/', ']', 'if exists', '\\'];
    const lines = fc.tuple(fc.constantFrom(...verbs), fc.array(fc.constantFrom(...parts), { maxLength: 3 }));
    await fc.assert(
      fc.asyncProperty(lines, async ([verb, rest]) => {
        const script = `VP=a < V=b\n\n${verb} ${rest.join(' ')}\nrelabel a DONE`;
        const result = await applied(script, owls, { limits: { steps: 5000 } }).catch((error: unknown) => error);
        if (result instanceof XbarError) expect(result.location?.file).toBe('script');
        else expect(readTrees((result as { text: string }).text)).toHaveLength(1);
      }),
      { seed: 15, numRuns: 100 },
    );
  });
});

describe.skipIf(!readsCorpora)("Tsurgeon's own results", () => {
  const read = (path: string): string => readFileSync(join(shared, path), 'utf8');

  test.each(['shift-particle', 'strip-traces'])('%s', async (name) => {
    const { text } = await applied(read(`peers/tsurgeon/${name}.ts.txt`), read(`peers/tsurgeon/${name}.in.mrg`));
    expect(text).toBe(read(`peers/tsurgeon/${name}.out.mrg`));
  });

  test('every recorded script', async () => {
    const rows = JSON.parse(read('peers/tsurgeon-scripts.json')) as Record<'script' | 'trees' | 'sha256', string>[];
    for (const { script, trees, sha256 } of rows) {
      const { text } = await applied(script, read(`treebanks/${trees}`));
      const tokens = text.match(/[()]|[^\s()]+/g)?.join(' ') ?? '';
      expect(createHash('sha256').update(tokens).digest('hex'), script).toBe(sha256);
    }
  });
});
