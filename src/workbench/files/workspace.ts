// The files that are open. An editor state is the one copy of each: the drawing and the text both change that.
import { autocompletion } from '@codemirror/autocomplete';
import { EditorState, type Extension, type Text, type Transaction, type TransactionSpec } from '@codemirror/state';
import { treeFileExtensions } from '../../formats/read.js';
import { type Source, extensionOf } from '../../text/source.js';
import { inStyleOf, withPlainLineEnds } from '../../text/line-ends.js';
import { editedExtensions, ruleExtensions } from '../protocol.js';

/** Its text has no byte order mark, and only `\n` ends a line. Saving puts back what the file had. */
export interface OpenFile extends Source {
  state: EditorState;
  /** The text as it came, whose line ends and byte order mark are kept. */
  original: string;
  /** The text that was last opened or saved. A new file has none. */
  saved: Text | undefined;
  /** Of the file on disk that the edits started from. */
  version: string | undefined;
}

export { isTreebank } from '../file-text.js';

export interface Change {
  readonly file?: OpenFile;
  /** Without one, the list of files has changed, or what is saved. */
  readonly transaction?: Transaction;
}

export const isTreeFile = ({ name }: Pick<Source, 'name'>): boolean => extensionOf(name) === 'is';
/** Trees in any notation. */
export const holdsTrees = ({ name }: Pick<Source, 'name'>): boolean => treeFileExtensions.includes(extensionOf(name));
export const isTestFile = ({ name }: Pick<Source, 'name'>): boolean => extensionOf(name) === 'test';
export const isRuleFile = ({ name }: Pick<Source, 'name'>): boolean => ruleExtensions.includes(extensionOf(name));
export const isUnsaved = ({ state, saved }: OpenFile): boolean => !saved || !state.doc.eq(saved);
/** Imported files are named `folder/file`, and cannot be edited. */
export const isImported = ({ name }: Pick<Source, 'name'>): boolean => name.includes('/');
export const sourceOf = ({ name, text }: Source): Source => ({ name, text });

/** As it is written to disk. */
export const exactText = ({ original, text }: OpenFile): string => inStyleOf(original, text);

export const exactSource = (file: OpenFile): Source => ({ name: file.name, text: exactText(file) });

const texts = new WeakMap<Text, string>();

function textOf(doc: Text): string {
  const text = texts.get(doc) ?? doc.toString();
  texts.set(doc, text);
  return text;
}

const rankOf = ({ name }: OpenFile): number => editedExtensions.indexOf(extensionOf(name));

export class Workspace {
  private opened: OpenFile[] = [];
  private readonly listeners: ((change: Change) => void)[] = [];
  /** The names of the files that the user has removed. */
  readonly removed = new Set<string>();
  private beside: readonly Source[] = [];
  extensionsFor: (name: string) => Extension = () => [];

  /** In the order of their names, as a folder is read. */
  get files(): OpenFile[] {
    return this.opened.filter((file) => !isImported(file));
  }

  get all(): readonly OpenFile[] {
    return this.opened;
  }

  get byKind(): OpenFile[] {
    return this.files.sort((one, other) => rankOf(one) - rankOf(other));
  }

  /** With all that they import. The rule set's own come first, as the command reads them. */
  get rules(): Source[] {
    return [...this.files, ...this.opened.filter(isImported)].filter(isRuleFile).map(sourceOf);
  }

  get trees(): Source[] {
    return this.files.filter(holdsTrees).map(sourceOf);
  }

  get tests(): Source[] {
    return this.files.filter(isTestFile).map(sourceOf);
  }

  /** Files of other folders, named `folder/file`. Each is open only while the rules import it. */
  get neighbours(): readonly Source[] {
    return this.beside;
  }

  setNeighbours(files: readonly Source[]): void {
    if (JSON.stringify(files) === JSON.stringify(this.beside)) return;
    this.beside = files;
    this.tell({});
  }

  /** They replace those of the same name. */
  addNeighbours(files: readonly Source[]): void {
    this.setNeighbours([...this.beside.filter(({ name }) => !files.some((file) => file.name === name)), ...files]);
  }

  find(name: string): OpenFile | undefined {
    return this.opened.find((file) => file.name === name);
  }

  listen(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  /** If a file of that name is open, the text replaces its own, and that can be undone. */
  put({ name, text: original }: Source): OpenFile {
    const known = this.find(name);
    const text = withPlainLineEnds(original);
    if (known) {
      if (text !== original) known.original = original;
      if (known.text !== text) this.edit(known, { changes: { from: 0, to: known.state.doc.length, insert: text } });
      return known;
    }
    // Completion's timer outlives a change of tab, and throws if the next file's state knows nothing of it.
    const extensions = [this.extensionsFor(name), autocompletion(), EditorState.readOnly.of(isImported({ name }))];
    const file: OpenFile = {
      name,
      state: EditorState.create({ doc: text, extensions }),
      original,
      saved: undefined,
      version: undefined,
      get text() {
        return textOf(this.state.doc);
      },
    };
    texts.set(file.state.doc, text);
    this.removed.delete(name);
    this.opened = [...this.opened, file].sort((one, other) => (one.name < other.name ? -1 : 1));
    this.tell({});
    return file;
  }

  /** Opens a file as it is stored. */
  take(stored: Source & { readonly version?: string }): void {
    this.markSaved(Object.assign(this.put(stored), { original: stored.text }), stored.version);
  }

  markSaved(file: OpenFile, version: string | undefined, saved = file.state.doc): void {
    Object.assign(file, { saved, version });
    this.tell({});
  }

  remove(file: OpenFile): void {
    this.removed.add(file.name);
    this.close(file);
  }

  close(file: OpenFile): void {
    this.opened = this.opened.filter((other) => other !== file);
    this.tell({});
  }

  edit(file: OpenFile, spec: TransactionSpec): void {
    this.apply(file, file.state.update(spec));
  }

  apply(file: OpenFile, transaction: Transaction): void {
    file.state = transaction.state;
    this.tell({ file, transaction });
  }

  private tell(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }
}
