// Query files, their definitions and preferences, their mistakes, and what a search prints.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { XbarError } from '../../../src/index.js';
import { folder, xbar } from '../../support/command.js';
import { figuresIn, owls, report, withoutDate } from './owls.js';

const PP = 'node: IP*\nquery: (PP exists)\n';
const treesIn = (output: string) => output.replace(/\/~?\*[^]*?\*~?\/\n/g, '').trim();

test('the output is laid out as CorpusSearch has it', async () => {
  expect(withoutDate(await report(`begin_remark: by day\nend_remark\n${PP}`)).split('\n')).toEqual([
    ...['/*', 'PREFACE:  ', 'Searched by xbar', '', 'command file:     query.q', 'output file:      query.out', ''],
    ...['remark:  by day ', '', 'node:   IP*', 'query:  (PP exists) ', '*/'],
    ...['/*', 'HEADER:', 'source file:  owls.psd', '*/', ''],
    ...['/~*', 'Bats and owls sleep, by day', '(OWLS,2.2)', '*~/', '/*', '1 IP-MAT:  18 PP', '*/'],
    '( (IP-MAT (NP-SBJ (NP (NS Bats))',
    '\t\t  (CONJP (CONJ and)',
    '\t\t\t (NP (NS owls))))',
    ...['\t  (CODE <P_2>)', '\t  (VBP sleep)', '\t  (, ,)', '\t  (PP (P by)', '\t      (NP (N day))))'],
    '  (ID OWLS,2.2))',
    ...['/*', 'FOOTER', '  source file, hits/tokens/total', '  owls.psd\t\t1/1/2', '*/'],
    ...['/*', 'SUMMARY:  ', 'source files, hits/tokens/total', '  owls.psd\t\t1/1/2'],
    ...['whole search, hits/tokens/total', '\t\t\t1/1/2', '*/', ''],
  ]);
});

test.each([
  ['node: PP\nnodes_only: t\nquery: (P exists)', '( (PP (P by)\n      (NP (N day)))\n  (ID OWLS,2.2))'],
  ['node: NP\nnodes_only: t\nprint_indices: t\nquery: (day exists)', '( (21 NP (22 N day))\n  (24 ID OWLS,2.2))'],
  [
    'node: NP*\nremove_nodes: t\nquery: (CONJP exists)',
    '( (NP-SBJ (NP RMV:Bats...)\n\t  (CONJP (CONJ and)\n\t\t (NP RMV:owls...)))\n  (ID OWLS,2.2))',
  ],
  [`ur_text_only: t\n${PP}`, ''],
  ['print_only: VB*\nadd_IDs: t', 'saw@OWLS,1.1\nliked@OWLS,1.1\nsleep@OWLS,2.2'],
])('%s', async (query, trees) => {
  expect(treesIn(await report(query))).toBe(trees);
});

test('the complement is the tokens without a hit, and a query that asks for it is told how', async () => {
  const [query, warnings] = [`print_complement: t\n${PP}`, [] as unknown[]];
  const output = await report(query, { complement: true });
  expect([figuresIn(output), output.match(/\(ID .*/g)]).toEqual(['0/1/2', ['(ID OWLS,1.1))']]);
  await report(query, { onWarning: ({ hint }) => warnings.push(hint) });
  expect(warnings).toEqual([expect.stringContaining('--complement')]);
});

test('a search of an output keeps its text, and tallies by ID', async () => {
  const first = await report('node: PP\nnodes_only: t\nquery: (P exists)');
  const second = await report('node: NP\nquery: (day exists)', {}, first, 'first.out');
  expect(second).toContain('/~*\nBats and owls sleep, by day\n');
  expect(second).toContain('\n  OWLS\t\t\t1/1/1\n');
});

test('codes are added, kept, replaced and searched', async () => {
  const first = await report('node: IP*\ncoding_query: 2: { \\1: (IP* iDoms CONJ) p: (PP exists) } 3: { x: ELSE }');
  const second = await report('node: IP*\ncoding_query: 3: { y: (CODING* col 2 p|1) n: ELSE }', {}, first, 'a.cod');
  expect(await report('print_only: CODING*', {}, first)).toBe('_:1:x\n_:_:x\n_:p:x\n');
  expect(await report('print_only: CODING-IP-MAT', {}, second)).toBe('_:1:y\n_:p:y\n');
  expect(figuresIn(await report('node: IP*\nquery: (CODING* column 2 !p)', {}, second))).toBe('2/1/2');
});

test('in a coding query, a term and its negation are one node', async () => {
  const condition = '(IP* iDoms PP) AND (VB* hasSister !PP)';
  const query = `node: IP*\ncoding_query: 1: { a: (NP* iDomsFirst D) AND (NP* iDomsLast !D) b: ${condition} c: ELSE }`;
  expect(await report(query, { by: 'code_1', format: 'csv' })).toMatch(/\nc,3,/);
  expect(figuresIn(await report('node: IP*\nquery: (NP* iDomsFirst D) AND (NP* iDomsLast !D)'))).toBe('1/1/2');
});

test('comments in the corpus are passed over, and the deep format is searched as written', async () => {
  const tree = '( (IP-MAT <+ a (note +> (N (ORTHO owl) /* (one */\n (META (LEMMA owl))) // two)\n (SYM //)) (ID A,1))';
  const query = 'corpus_comment_begin: <+\ncorpus_comment_end: +>\nnode: IP*\nquery: (LEMMA precedes SYM)';
  const output = await report(query, {}, tree);
  expect(output).toContain('/~*\nowl\n(A,1)\n*~/\n/*\n1 IP-MAT:  6 LEMMA, 8 SYM\n');
});

test('definitions name lists, and the preferences beside the corpus have the last word', async () => {
  const definitions = [{ name: 'lists/own.def', text: '// verbs\npast: VBD\nverb: $past|VBP\n' }];
  const preferences = { name: 'a.prf', text: 'define: own.def\nnode: PP' };
  const query = 'node: IP*\nquery: (IP* iDoms ![1]verb|PP) OR (verb exists)';
  expect(await report(query, { definitions, preferences })).toContain('(IP* iDoms  ![1]VBD|VBP|PP)');
  expect(figuresIn(await report(query, { definitions, preferences }))).toBe('3/2/2');
  expect(figuresIn(await report(query, { definitions, corpusPreferences: preferences }))).toBe('0/0/2');
});

test.each([
  ['node: IP*\nquery: (NP idom PP)', '2:12', 'no search function idom', 'iDoms'],
  ['node: IP*\nquery: (NP iDoms PP', '2:8', 'never closed', ')'],
  ['node: IP*\nquery: (NP iDoms PP))', '2:21', 'closes nothing', '('],
  ['node: IP*\nquery: (NP iDoms PP) (PP exists)', '2:22', 'expected AND', 'AND or OR'],
  ['node: IP*\nquery: (NP iDoms PP |P)', '2:21', 'found |P', 'without spaces'],
  ['node: IP*\nquery: (NP iDomsTotal x)', '2:23', 'a number', 'iDomsTotal 2'],
  ['node: IP*\nquery: (N[PQ exists)', '2:9', 'never closed', '\\['],
  ['query: (NP exists)\nnode: IP*', '2:1', 'found node:', 'above'],
  ['query: (NP exists)', '1:1', 'no boundary', 'node: $ROOT'],
  ['node: IP*', '1:1', 'no query', 'query:'],
  ['nodes_onyl: t', '1:1', 'not a command', 'nodes_only'],
  ['nodes_only: yes', '1:13', 'true or false', 't or f'],
  ['define: lost.def', '1:9', 'no definition file', 'beside the query'],
  ['/* open\nnode: IP*', '1:1', 'never closed', '*/'],
  ['make_lexicon: t', '1:1', 'does not run make_lexicon', '--by'],
  ['node: IP*\nlocal_frames: (VB* over NP)', '2:1', 'does not run local_frames', 'coding query'],
  ['node: IP*\ncoding_query:\n1: { a: (NP exists)\n2: { b: ELSE }', '3:4', 'never closed', '}'],
  ['node: IP*\nquery: ({1}NP exists)\ndelete_node{1}:', '3:1', 'revises', 'xbar rewrite'],
  [`node: IP*\nquery: ${Array(12).fill('((A exists) OR (B exists))').join('\nAND ')}`, '3:1', 'ways', '|'],
])('the mistake in %j', async (query, place, message, hint) => {
  const error = (await report(query).catch((thrown: unknown) => thrown)) as XbarError;
  expect(`${error.location?.file}:${error.location?.line}:${error.location?.column}`).toBe(`query.q:${place}`);
  expect(error.message).toContain(message);
  expect(error.hint).toContain(hint);
});

test('any words give an output or a mistake with its place', async () => {
  const words = '( ( ) ) { } ! NP NP* [1] [ \\ | 2 1: a: AND OR NOT ELSE exists iDoms col iDomsMod /* */'.split(' ');
  const body = fc.array(fc.constantFrom(...words), { maxLength: 9 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom('', 'query: (', 'coding_query: 1: { a:'), body, async (start, rest) => {
      const outcome = await report(`node: IP*\n${start} ${rest.join(' ')}`).catch((thrown: unknown) => thrown);
      expect(typeof outcome === 'string' || (outcome instanceof XbarError && outcome.location !== undefined)).toBe(
        true,
      );
    }),
    { seed: 15, numRuns: 300 },
  );
});

test('the command finds the other files, however they were saved, and threads print the same', () => {
  const saved = (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const cwd = folder({
    'queries/verbs.q': saved('node: IP*\nquery: (verb exists)\n'),
    'queries/all.prf': saved('define: own.def\nnodes_only: t\n'),
    'queries/own.def': saved('verb: VBD|VBP\n'),
    'owls.psd': `${owls}\n`.repeat(300),
  });
  const search = (...args: string[]) => xbar(['search', '--corpussearch', 'queries/verbs.q', ...args], { cwd });
  const { stdout, stderr } = search('owls.psd');
  expect([figuresIn(stdout), stderr]).toEqual(['900/600/600', '']);
  expect(stdout).toContain('preference file:  queries/all.prf\n');
  const again = (...args: string[]) =>
    withoutDate(xbar(['search', '--corpussearch', 'queries/verbs.q', '-', ...args], { cwd, input: stdout }).stdout);
  expect(again('--jobs', '2')).toBe(again());
});
