// The fields that change the selected place.
import { featureText } from '../../formats/write-is.js';
import { XbarError } from '../../text/errors.js';
import { composeAccents } from '../../text/source.js';
import { type Level, type Tree, anaphorsOf } from '../../tree/tree.js';
import { byId } from '../dom.js';
import { type Edit, atLevel } from './edits.js';
import { featuresIn, labelIn } from './typed-fields.js';

type FieldName = 'name' | 'level' | 'word' | 'features' | 'index' | 'wordIndex';

const indicesIn = (text: string): string[] => [...new Set(text.split(/[\s,]+/).filter(Boolean))];

function valuesOf(tree: Tree | undefined): Partial<Record<FieldName, string>> {
  if (!tree) return {};
  if (tree.type === 'empty') return { level: 'empty' };
  const index = anaphorsOf(tree).join(', ');
  if (tree.type === 'trace') return { level: 't', index };
  const { name, level, features } = tree.node;
  const words = tree.type === 'head' && { word: tree.terminal.word, wordIndex: tree.terminal.anaphors.join(', ') };
  return { name, level, index, features: features.map(featureText).join(', '), ...words };
}

/** A field that does not apply to the tree is disabled, so it cannot be the one that changed. */
function changed(tree: Tree, field: FieldName, text: string): Tree | string {
  if (field === 'level') return atLevel(tree, text as Level);
  if (field === 'index') return tree.type === 'empty' ? tree : { ...tree, anaphors: indicesIn(text) };
  if (text === '' && (field === 'name' || field === 'word')) return `The ${field} cannot be blank.`;
  if (tree.type === 'head' && field === 'word') return { ...tree, terminal: { ...tree.terminal, word: text } };
  if (tree.type === 'head' && field === 'wordIndex')
    return { ...tree, terminal: { ...tree.terminal, anaphors: indicesIn(text) } };
  if (!('node' in tree)) return tree;
  if (field === 'name') {
    const { name, level = tree.node.level } = labelIn(text);
    const named = { ...tree, node: { ...tree.node, name } };
    return level === tree.node.level ? named : atLevel(named, level);
  }
  try {
    return { ...tree, node: { ...tree.node, features: featuresIn(text) } };
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    return `These are not features: ${error.message}. Write them as +pl, case=nom.`;
  }
}

export class Inspector {
  private readonly form = byId<HTMLFormElement>('inspector');
  private readonly fields = [...this.form.querySelectorAll<HTMLInputElement>('input, select')];
  private tree: Tree | undefined;

  constructor(onChange: (tree: Tree | Extract<Edit, string>) => void, onDone: () => void) {
    for (const field of this.fields) {
      const name = field.name as FieldName;
      // A browser reports no change of a value that something other than typing has set.
      field.onchange = field.onblur = (): void => {
        if (this.tree && field.value !== valuesOf(this.tree)[name])
          onChange(changed(this.tree, name, composeAccents(field.value.trim())));
      };
    }
    this.form.onkeydown = (event): void => {
      if (event.key === 'Escape') this.show(this.tree);
      if (event.key !== 'Enter' && event.key !== 'Escape') return;
      event.preventDefault();
      // Leaving the field is what makes the change.
      onDone();
    };
  }

  /** Whether a field holds something that is not yet in the tree. */
  get isEdited(): boolean {
    const values = valuesOf(this.tree);
    return this.fields.some(({ name, value }) => value !== (values[name as FieldName] ?? ''));
  }

  show(tree: Tree | undefined): void {
    this.tree = tree;
    const values = valuesOf(tree);
    for (const field of this.fields) {
      const value = values[field.name as FieldName];
      if (field.value !== (value ?? '')) field.value = value ?? '';
      field.disabled = value === undefined;
    }
  }

  /** Puts the cursor in the first of these fields that applies. */
  focus(...names: FieldName[]): void {
    const field = names
      .map((name) => this.fields.find((each) => each.name === name))
      .find((each) => each?.disabled === false);
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  }
}
