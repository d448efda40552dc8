// What the search functions find. The expected results are those of CorpusSearch 2.003.04.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { search } from '../../../src/index.js';
import { readsCorpora, shared } from '../../support/command.js';
import { figuresIn, owls, report } from './owls.js';

/** The number of each result's boundary, and those of its nodes. */
const resultsIn = (output: string) =>
  (output.match(/^-?\d+ .*: {2}.*/gm) ?? [])
    .map((line) =>
      line
        .replace(/(?<=^|: {2}|, )(-?\d+) [^\s]*?(?=:\s|, |$)/g, '$1')
        .replace(/,/g, '')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .join('; ');

test.each([
  ['(NP-SBJ exists)', '1: 4; 22: 25; 1: 2'],
  ['(!PP exists)', '1: 31; 22: 29'],
  ['(IP-MAT isRoot) AND (PP exists)', '1: 1 18'],
  ['(*2.2 inID) AND (VB* exists)', '1: 24 25 14'],
  ['(IP* iDoms NP*)', '1: 1 4; 1: 1 13; 22: 22 23; 22: 22 25; 1: 1 2'],
  ['(!IP* iDoms NP*)', '1: 2 3; 1: 6 9; 1: 18 21'],
  ['(IP* iDoms !CONJ)', '22: 22 28; 1: 1 18'],
  ['(NP* iDomsFirst D|NS)', '1: 4 5; 1: 13 14; 1: 3 4; 1: 9 10'],
  ['(IP* iDomsLast !PP)', '1: 1 13; 22: 22 28'],
  ['(NP* iDomsOnly PRO|\\**)', '22: 23 24; 22: 25 26'],
  ['(IP* iDomsNumber 2 VB*)', '1: 1 14'],
  ['(IP* iDomsMod NP*|CONJP NS)', '1: 1 14; 1: 1 4; 1: 1 10'],
  ['(NP-OB1 iDomsViaTrace \\*T* WPRO)', '22: 23 18'],
  ['(IP* doms PRO)', '22: 22 26; 1: 1 26'],
  ['(!CP* dominates VB*)', '1: 11; 1: 14'],
  ['(NP-SBJ precedes VB*)', '1: 4 11; 1: 4 28; 22: 25 28; 1: 2 14'],
  ['(VB* precedes !NP*)', ''],
  ['(NP-SBJ iPrecedes VB*)', '1: 4 11; 22: 25 28; 1: 2 14'],
  ['(VB* iPres !NP*)', '1: 14'],
  ['(VB* hasSister NP-OB*)', '1: 11 13; 22: 28 23'],
  ['(VB* hasSister !PP)', '1: 11; 22: 28'],
  ['(NP* hasLabel *-OB[12])', '1: 13; 22: 23'],
  ['(WNP* cCommands VB*)', '1: 17 28'],
  ['(\\*T* sameIndex WNP*)', '1: 24 17'],
  ['(IP* iDomsTotal 3)', '22: 22; 1: 1'],
  ['(IP* iDomsTotal> 3)', '1: 1'],
  ['(NP-* domsWords< 2)', '22: 25'],
  ['(owl neighborhood 1 ADJ|VBD)', '1: 10 11'],
  ['(IP* iDoms NP*) AND (NP* iDoms NS)', '1: 1 13 14'],
  ['(IP* iDoms [1]NP*) AND (IP* iDoms [2]NP*) AND ([1]NP* precedes [2]NP*)', '1: 1 4 13; 22: 22 23 25'],
  ['(CONJ exists) AND (PRO exists)', ''],
  ['(PP exists) OR (PRO exists)', '22: 26; 1: 18'],
  ['(IP* iDoms VB*) AND NOT (IP* iDoms CONJ)', '22: 22 28; 1: 1 14'],
  ['((IP* iDoms PP) OR (IP* iDoms CONJ)) AND (PP precedes NP*)', ''],
  ['NOT ((IP* iDoms CONJ) AND (IP* iDoms PP))', '1: 1 2; 22:; 1: 1 18'],
])('%s', async (query, results) => {
  expect(resultsIn(await report(`node: IP*\nquery: ${query}`))).toBe(results);
});

test.each([
  ['node: $ROOT\nquery: (NP* exists)', '2/2/2'],
  ['node: $METAROOT\nquery: (VB* precedes !NP*)', '1/1/2'],
  ['node: IP*\nquery: (CODE exists)', '0/0/2'],
  ['node: IP*\nignore_nodes: null\nquery: (CODE exists)', '1/1/2'],
  ['node: IP*\nadd_to_ignore: \\**\nquery: (NP-OB1 exists)', '1/1/2'],
  ['node: IP*\nadd_to_ignore_words: D|ADJ\nquery: (NP-SBJ domsWords 1)', '2/1/2'],
  ['node: PP\nquery: (\\*T* sameIndex WNP*)', '1/1/2'],
  ['node:IP* query:(IP* IDOMS PP) and not (IP* idominates CONJ)', '1/1/2'],
  [
    'node: $METAROOT|IP-SUB\nquery: NOT ((PP domsWords 2) AND (CONJ precedes NP-OB1)) AND NOT (CONJ hasLabel IP*)',
    '3/2/2',
  ],
])('%s', async (query, figures) => {
  expect(figuresIn(await report(query))).toBe(figures);
});

test.each([
  ['o*', ['old', 'owl', 'owls']],
  ['*s', ['Bats', 'owls']],
  ['o.l', ['owl']],
  ['[Bb]a*s|by', ['Bats', 'by']],
  ['s[le]+p', ['sleep']],
  ['[^s]a*', ['Bats', 'day']],
  ['owl.*', ['owls']],
  ['\\*T\\*-1', ['*T*-1']],
])('the list %s', async (list, words) => {
  const query = `node: $ROOT\nquery: ({1}${list} exists)`;
  const matches = await search(query, owls, { corpussearch: true, all: true });
  expect(matches.map(({ named }) => named[1]?.label)).toEqual(words);
});

test('many stars take no time to fail', async () => {
  const query = `node: $ROOT\nquery: (${'*a'.repeat(30)}b exists)`;
  expect(await report(query, { format: 'csv' }, `( (NP (N ${'a'.repeat(80)})))`)).not.toContain('aaa');
});

const label = fc.constantFrom('IP*', 'NP*', '[1]NP*', '[2]NP*', 'VB*', 'PP|CP*', '\\**', '!NP*', '!VB*');
const binary = fc.constantFrom(
  'iDoms',
  'doms',
  'precedes',
  'iPres',
  'hasSister',
  'cCommands',
  'sameIndex',
  'iDomsLast',
);
const { condition } = fc.letrec<{ condition: string }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.tuple(label, binary, label).map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(tie('condition'), fc.constantFrom('AND', 'OR', 'AND NOT'), tie('condition'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
}));

test('the library and a search of the output find the hits that the output lists', async () => {
  const node = fc.constantFrom('IP*', 'NP*', '$ROOT', '$METAROOT|IP-SUB');
  await fc.assert(
    fc.asyncProperty(node, condition, async (boundary, text) => {
      const query = `node: ${boundary}\nprint_indices: t\nquery: ${text}`;
      const output = await report(query);
      const [hits, tokens] = (figuresIn(output) ?? '').split('/');
      expect(await search(query, owls, { corpussearch: true })).toHaveLength(Number(hits));
      expect(figuresIn(await report(query, {}, output, 'first.out'))).toBe(`${hits}/${tokens}/${tokens}`);
    }),
    { seed: 15, numRuns: 40 },
  );
});

test.skipIf(!readsCorpora)('the hits and tokens on IcePaHC are those of CorpusSearch', async () => {
  const folder = join(shared, 'treebanks/icepahc');
  const files = readdirSync(folder).filter((name) => name.endsWith('.psd'));
  const corpus = files.map((name) => readFileSync(join(folder, name), 'utf8')).join('\n');
  const rows = JSON.parse(readFileSync(join(shared, 'peers/corpussearch.json'), 'utf8')) as Record<string, string>[];
  expect(rows.length).toBeGreaterThan(0);
  for (const { query = '', hits, tokens } of rows)
    expect(figuresIn(await report(query, {}, corpus)), query).toBe(`${hits}/${tokens}/474`);
});

test('dominatesT follows a trace to the phrase of its category and index', async () => {
  const tree = '( (IP (NP-OB1 (N mice)) (NP-SBJ (NP *ICH*-1)) (NP-1 (N owls))))';
  expect(resultsIn(await report('node: IP\nquery: (NP domsT N)', {}, tree))).toBe('1: 6 9');
});
