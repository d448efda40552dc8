// The drawing and the text are kept in step by these, so they must hold of any text and any edit.
import { EditorState } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultLimits } from '../../src/text/limits.js';
import type { Tree } from '../../src/tree/tree.js';
import * as edits from '../../src/workbench/trees/edits.js';
import { sentenceIndex } from '../../src/workbench/trees/sentence-index.js';
import { changesTo, readingsIn } from '../../src/workbench/trees/tree-text.js';

const stateOf = (doc: string) => EditorState.create({ doc, extensions: sentenceIndex });
const seeded = { seed: 6, numRuns: 500 };

test('the index of sentences is the same, whether it is kept up or made anew', () => {
  const pieces = ['t', '.', '.\n', '\n', ' ', "'", '%', '/*', '*/', '(', '1', '1.5', '#', '=', 'A title\n'];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));
  const change = fc.tuple(fc.nat(), fc.nat(4), fc.array(fc.constantFrom(...pieces), { maxLength: 2 }));
  const property = fc.property(text, fc.array(change), (doc, changes) => {
    let state = stateOf(doc);
    for (const [at, length, inserted] of changes) {
      const from = at % (state.doc.length + 1);
      state = state.update({
        changes: { from, to: Math.min(from + length, state.doc.length), insert: inserted.join('') },
      }).state;
      expect(state.field(sentenceIndex)).toEqual(stateOf(state.doc.toString()).field(sentenceIndex));
    }
  });
  fc.assert(property, seeded);
});

test('after any edits the text reads as the edited tree, and keeps its comments and its other sentences', () => {
  const actions: ((root: Tree, path: string, other: string) => edits.Edit)[] = [
    edits.withChild,
    (root, path) => edits.withSister(root, path, 'left', []),
    (root, path) => edits.withSister(root, path, 'right', []),
    (root, path, other) => edits.moved(root, path, other, true),
    (root, path, other) => edits.moved(root, path, other, false),
    ...(['bar', 'bari', 'barii', 't', 'empty'] as const).map((level) => (root: Tree, path: string) => ({
      tree: edits.replaced(root, path, edits.atLevel(edits.treeAt(root, path), level)),
      path,
    })),
  ];
  const start = `t. (node n barii, % one. 𝒳\n  ((node d bar, terminal 'a.\\'b')):anaphor i, /* two\n. */ (node n bari, t, empty)). empty.`;
  const read = (state: EditorState) =>
    readingsIn(state.doc, state.field(sentenceIndex)[1]!, 'a.is', { limits: defaultLimits })[0]!;
  const property = fc.property(fc.array(fc.tuple(fc.constantFrom(...actions), fc.nat(), fc.nat())), (steps) => {
    let state = stateOf(start);
    for (const [action, first, second] of steps) {
      const reading = read(state);
      const paths = edits.pathsOf(reading.tree);
      const edit = action(reading.tree, paths[first % paths.length]!, paths[second % paths.length]!);
      if (typeof edit === 'string') continue;
      state = state.update({ changes: changesTo(edit.tree, reading, state.doc) }).state;
      expect(read(state).tree).toEqual(edit.tree);
      expect(edits.pathsOf(edit.tree)).toContain(edit.path);
    }
    expect(state.doc.toString()).toMatch(/^t\. [^]*% one\. 𝒳\n[^]*\/\* two\n\. \*\/[^]*\. empty\.$/);
  });
  fc.assert(property, seeded);
});
