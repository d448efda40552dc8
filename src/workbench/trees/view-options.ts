// How trees are drawn, throughout the page.
import type { PictureOptions } from '../../drawing/tree-picture.js';
import { isParsingFile } from '../../rules/runtime/rule-set.js';
import { byId } from '../dom.js';
import type { Workspace } from '../files/workspace.js';

const box = (name: string): HTMLInputElement => byId(`show-${name}`);

export function pictureOptions(): PictureOptions {
  return {
    features: box('features').checked ? 'brief' : 'none',
    hideEmpty: !box('empty').checked,
    labels: box('xp').checked ? 'xp' : 'primes',
  };
}

export function onViewChange(listener: () => void): void {
  byId('view-options').addEventListener('change', listener);
}

export const hasParser = ({ files }: Workspace): boolean => files.some(({ name }) => isParsingFile(name));

/** A parser's trees carry every feature at every level, which would bury their shape. */
export function suitParsedTrees(): void {
  box('features').checked = box('empty').checked = false;
}
