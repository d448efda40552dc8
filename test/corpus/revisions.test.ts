import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { type Diagnostic, rewrite } from '../../src/index.js';
import { rewriteFiles } from '../../src/node/index.js';
import { folder } from '../support/command.js';

const token = (inside: string): string => `( (IP ${inside}) (ID T,1))`;
const [a, b, c] = ['(A-1-X (D d) (E e))', '(B (F f) (G g))', '(C c)'];

async function revised(nodes: string, commands: string, trees = token(`${a} ${b} ${c}`)) {
  const warnings: Diagnostic[] = [];
  const [one, two = 'C'] = nodes.split(' ');
  const query = `node: IP\nquery: (IP doms {1}${one}) AND (IP doms {2}${two})\n${commands}`;
  const { text } = await rewrite(query, trees, { corpussearch: true, onWarning: (each) => warnings.push(each) });
  return { text, warnings };
}

test.each([
  ['B', 'replace_label{1}: Z\nappend_label{1}: -Y\nprepend_label{1}: X-', `${a} (X-Z-Y (F f) (G g)) ${c}`],
  ['A*', 'post_crop_label{1}: -', `(A (D d) (E e)) ${b} ${c}`],
  ['A*', 'pre_crop_label{1}: -', `(1-X (D d) (E e)) ${b} ${c}`],
  ['B', 'concat{1, 2}:', `${a} ${b} (C:B c)`],
  ['F|G', 'co_index{1, 2}:', `${a} (B (F-1 f) (G-2 g)) (C-2 c)`],
  ['B', 'co_index{1, 2}:', `${a} (B-1 (F f) (G g)) (C-1 c)`],
  ['B', 'add_leaf_after{1}: (X (Y 0))', `${a} ${b} (X (Y 0)) ${c}`],
  ['B', 'add_leaf_after{1}: (X x)', `${a} ${b} (X x) ${c}`],
  ['B', 'add_leaf_before{1}: (X x)\nappend_label{1}: Y', `${a} (XY x) ${b} ${c}`],
  ['B', 'trace_before{2, 1}: (X *T*)', `${a} (X *T*-1) ${b} (C-1 c)`],
  ['f', 'delete_leaf{1}:', `${a} (B (G g)) ${c}`],
  ['B', 'delete_node{1}:', `${a} (F f) (G g) ${c}`],
  ['B', 'delete_subtree{1}:', `${a} ${c}`],
  ['F', 'move_up_node{1}:', `${a} (F f) (B (G g)) ${c}`],
  ['G A*', 'add_internal_node{1, 2}: X', `(X ${a} ${b}) ${c}`],
  ['E B', 'move_to{1, 2}:', `(A-1-X (D d)) (B (E e) (F f) (G g)) ${c}`],
  ['B', 'make_daughter{1, 2}:', `${a} (B (F f) (G g) ${c})`],
  ['A*', 'extend_span{1, 2}:', `(A-1-X (D d) (E e) ${b} ${c})`],
])('%s: %s', async (nodes, commands, expected) => {
  expect((await revised(nodes, commands)).text).toBe(token(expected));
});

test('several nodes move up together', async () => {
  const { text } = await revised('F G', 'move_up_nodes{2, 1}:', token('(B (E e) (F f) (G g))'));
  expect(text).toBe(token('(B (E e)) (F f) (G g)'));
});

test.each([
  ['D B', 'move_to{1, 2}:'],
  ['F A*', 'add_internal_node{1, 2}: X'],
  ['C B', 'extend_span{1, 2}:'],
  ['f', 'add_leaf_after{1}: (X x)'],
  ['B', 'post_crop_label{1}: -'],
  ['B', 'delete_leaf{1}:'],
])('%s: %s is refused', async (nodes, command) => {
  const { text, warnings } = await revised(nodes, command);
  expect(text).toBe(token(`${a} ${b} ${c}`));
  expect(warnings).toMatchObject([{ message: `${command} cannot be done on a node of this tree` }]);
});

test('copy_corpus renumbers indices, but not words, and a tree without a wrapper gets none', async () => {
  const query = 'node: IP\ncopy_corpus: t\nquery: ({1}Z exists)\ndelete_node{1}:';
  const { text } = await rewrite(query, '(IP (A-2 2-2) (B *T*-2) (C=7 c))', { corpussearch: true });
  expect(text).toBe('(IP (A-1 2-2) (B *T*-1) (C=2 c))');
});

test.each([
  ['delete_nod{1}:', 1, 'delete_node'],
  ['delete_node{3}:', 13, '{3}NP'],
  ['delete_node{1}', 14, 'delete_node{1}:'],
  ['move_to{1}:', 1, '{1, 2}'],
  ['add_leaf_after{1}: X', 20, '(NP-SBJ *pro*)'],
  ['replace_label{1}: A B', 19, ': X'],
])('%s is wrong at column %i', async (command, column, hint) => {
  await expect(revised('B', command)).rejects.toMatchObject({
    location: { file: 'query', line: 3, column },
    hint: expect.stringContaining(hint) as string,
  });
});

test('files are revised in place, with the definitions beside the query', async () => {
  const root = folder({ 'tags.def': 'tag: C|D\n', 'a.psd': token(c) });
  const query = {
    name: join(root, 'a.q'),
    text: 'define: tags.def\nnode: IP\nquery: ({1}tag exists)\nappend_label{1}: X',
  };
  await rewriteFiles(query, join(root, 'a.psd'), { corpussearch: true, inPlace: true });
  expect(readFileSync(join(root, 'a.psd'), 'utf8')).toBe(token('(CX c)'));
});
