// The tree editor's buttons, keys and drags.
import { readTypedTrees } from '../../formats/typed-text.js';
import { treeText } from '../../formats/write-is.js';
import { XbarError } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import { type Tree, empty, phrase } from '../../tree/tree.js';
import { button, byId, fill, isField, travelOf } from '../dom.js';
import { currentLimits } from '../limits.js';
import { placeOf } from './canvas.js';
import { listenForDrags } from './dragging.js';
import { type Edit, filled, moved, replaced, treeAt, withChild, withSister } from './edits.js';
import type { TreeEditor } from './editor.js';
import type { ParameterList } from '../../tree/parameters.js';

const NEW_TREE = phrase({ name: 'n', level: 'barii', features: [] }, empty, empty);

/** The next drawn place in a direction. Left and right keep to the row. */
function neighbour({ paths, path, place, canvas }: TreeEditor, key: string): number {
  const isDrawn = (index: number): boolean => canvas.draws(index);
  if (key === 'ArrowUp') return paths.indexOf(path.slice(0, -1));
  if (key === 'ArrowDown')
    return paths.findIndex((each, index) => each !== path && each.startsWith(path) && isDrawn(index));
  const isInRow = (each: string, index: number): boolean => each.length === path.length && isDrawn(index);
  return key === 'ArrowLeft'
    ? paths.findLastIndex((each, index) => index < place && isInRow(each, index))
    : paths.findIndex((each, index) => index > place && isInRow(each, index));
}

/** Nothing, unless the text is just one tree. */
function onlyTreeIn(text: string, parameters: ParameterList): Tree | undefined {
  try {
    const { sentences, warnings } = readTypedTrees(text, { limits: currentLimits(), parameters });
    const trees = sentences.flatMap(({ readings }) => readings);
    return trees.length === 1 && warnings.length === 0 ? trees[0] : undefined;
  } catch (error) {
    if (explainOverflow(error) instanceof XbarError) return undefined;
    throw error;
  }
}

/** Any other text that is pasted is left to the box, which says what it holds. */
function addClipboard(editor: TreeEditor, remove: () => void): void {
  for (const type of ['copy', 'cut', 'paste'] as const) {
    document.addEventListener(type, (event) => {
      const { clipboardData } = event;
      if (document.activeElement !== editor.frame || !editor.tree || !clipboardData) return;
      if (type === 'paste') {
        const tree = onlyTreeIn(clipboardData.getData('text/plain'), editor.parameters);
        if (!tree || !editor.edit((root, path) => ({ tree: replaced(root, path, tree), path }))) return;
      } else clipboardData.setData('text/plain', treeText(treeAt(editor.tree, editor.path)));
      event.preventDefault();
      if (type === 'cut') remove();
    });
  }
}

export function addTreeCommands(editor: TreeEditor): void {
  const { frame, canvas, inspector } = editor;
  /** The subtree that is being moved. */
  let carried: string | undefined;

  function carry(path: string | undefined): void {
    carried = path;
    const places =
      path === undefined ? [] : editor.paths.flatMap((each, place) => (each.startsWith(path) ? place : []));
    canvas.paint(
      'carried',
      places.flatMap((place) => [false, true].map((onWord) => ({ place, onWord, className: 'carried' }))),
    );
    canvas.paint('target', []);
  }

  function drop(to: string | undefined, leavesTrace: boolean): void {
    const from = carried;
    carry(undefined);
    if (from !== undefined && to !== undefined) editor.edit((root) => moved(root, from, to, leavesTrace));
  }

  function pickUpOrDrop(): void {
    if (carried !== undefined) return drop(editor.path, false);
    carry(editor.path);
    editor.say('Select where it goes, and press M. T leaves a trace, and Escape cancels.');
  }

  const add = (change: (root: Tree, path: string) => Edit) => (): void => {
    if (!editor.edit(change) || !editor.tree) return;
    inspector.focus(treeAt(editor.tree, editor.path).type === 'head' ? 'word' : 'name');
  };
  function remove(): void {
    if (editor.tree?.type === 'empty' && editor.readings.length === 1) editor.replace();
    else editor.edit((root, path) => ({ tree: replaced(root, path, empty), path }));
  }
  function change(...fields: Parameters<typeof inspector.focus>): void {
    if (editor.tree && treeAt(editor.tree, editor.path).type === 'empty') add(filled)();
    else inspector.focus(...fields, 'name', 'index');
  }

  const tools: [label: string, keys: string, action: () => unknown][] = [
    ['Add child', 'C', add(withChild)],
    ['Left sister', 'L', add((root, path) => withSister(root, path, 'left', editor.parameters))],
    ['Right sister', 'R', add((root, path) => withSister(root, path, 'right', editor.parameters))],
    ['Move', 'M', pickUpOrDrop],
    ['Delete', 'Delete', remove],
    ['Undo', 'Ctrl+Z', () => editor.travel('undo')],
    ['Redo', 'Ctrl+Y', () => editor.travel('redo')],
  ];
  const keys = new Map<string, () => unknown>([
    ...tools.map(([, key, action]) => [key, action] as const),
    ...['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'].map(
      (key) => [key, () => editor.select(neighbour(editor, key))] as const,
    ),
    ['Backspace', remove],
    ['Enter', () => change('word')],
    ['F', () => change('features')],
    ['I', () => change('index')],
    ['T', () => drop(editor.path, true)],
    ['Escape', () => (carry(undefined), editor.showDraft(undefined))],
    ['PageUp', () => editor.turn(-1)],
    ['PageDown', () => editor.turn(1)],
  ]);

  fill(
    byId('tree-tools'),
    ...tools.map(([label, key, action]) => button(label, () => (frame.focus(), action()), { title: key })),
  );
  frame.addEventListener('keydown', (event) => {
    const isControl = event.ctrlKey || event.metaKey;
    // On a Greek keyboard, a letter's key is known by where it is.
    const letter = /^[a-z]$/i.test(event.key)
      ? event.key.toUpperCase()
      : /^\p{L}$/u.test(event.key) && event.code.replace('Key', '');
    const action = keys.get(`${isControl ? `Ctrl+${event.shiftKey ? 'Shift+' : ''}` : ''}${letter || event.key}`);
    if (!action || event.defaultPrevented || event.altKey) return;
    event.preventDefault();
    action();
  });
  frame.addEventListener('dblclick', ({ target }) => {
    if (placeOf(target) !== undefined) change((target as Element).closest('.word') ? 'word' : 'name');
  });
  listenForDrags(frame, {
    press: (place) => editor.select(place),
    over: (place) => {
      if (carried !== editor.path) carry(editor.path);
      canvas.paint('target', place === undefined ? [] : [{ place, className: 'target' }]);
    },
    drop: (place, leavesTrace) => drop(editor.paths[place ?? -1], leavesTrace),
  });
  editor.listen(() => (carried = undefined));

  addClipboard(editor, remove);
  // A field keeps its own undo only while it holds something typed.
  byId('tree-pane').addEventListener('keydown', (event) => {
    const direction = travelOf(event);
    const isTyping = isField(event.target) && (inspector.isEdited || !byId('inspector').contains(event.target as Node));
    if (!direction || event.defaultPrevented || isTyping || editor.hasDraft) return;
    event.preventDefault();
    frame.focus();
    editor.travel(direction);
  });

  const [number, reading] = [byId<HTMLInputElement>('sentence-number'), byId<HTMLSelectElement>('reading')];
  const goToNumber = (): void => editor.goTo(Math.round(number.valueAsNumber || 1) - 1);
  number.onchange = goToNumber;
  number.onkeydown = ({ key }): void => void (key === 'Enter' && goToNumber());
  reading.onchange = (): void => editor.goTo(editor.sentence, reading.selectedIndex);
  byId('remove-tree').onclick = (): void => editor.replace();
  byId('copy-tree').onclick = (): void =>
    void (editor.tree && (editor.append([{ readings: editor.readings }]), frame.focus()));
  byId('previous-tree').onclick = (): void => editor.turn(-1);
  byId('next-tree').onclick = (): void => editor.turn(1);
  byId('new-tree').onclick = (): void => (editor.append([{ readings: [NEW_TREE] }]), inspector.focus('name'));
  byId('zoom-in').onclick = (): void => canvas.zoomBy(1);
  byId('zoom-out').onclick = (): void => canvas.zoomBy(-1);
  byId('zoom-fit').onclick = (): void => canvas.fit();
}
