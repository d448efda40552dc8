// What a pane may use of the rest of the page.
import type { Picture } from '../drawing/picture.js';
import type { Gallery } from './files/gallery.js';
import type { Workspace } from './files/workspace.js';
import type { TextEditor } from './rules/editor.js';
import type { TreeEditor } from './trees/editor.js';

/** What Export and Print take from a pane. */
export interface Shown {
  readonly pictures: readonly Picture[];
  /** The words that the pictures are of, which name the file. */
  readonly sentence: string | undefined;
}

export interface Page {
  readonly workspace: Workspace;
  readonly text: TextEditor;
  readonly trees: TreeEditor;
  readonly gallery: Gallery;
  /** By pane. */
  readonly shown: Map<string, () => Shown>;
}
