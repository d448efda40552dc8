// What a link may leave out, because the workbench that opens it has that already.
import { applyPatch, createPatch } from 'diff';
import { XbarError, inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { isCarriedName } from '../protocol.js';
import type { Gallery } from './gallery.js';
import { type Link, linkText, wholeLink } from './link.js';

/** As a base, the rule set of the exported site where the link is opened. */
const SITE = '.';
/** A file with more lines changed than this is carried whole. */
const MAX_PATCHED_LINES = 2000;

type Bases = Pick<Gallery, 'names' | 'site' | 'filesOf'>;

export async function baseFiles(base: string | undefined, gallery: Bases): Promise<readonly Source[]> {
  const { site, names } = gallery;
  if (base === undefined) return [];
  if (base === SITE && site) return [...site.files, ...site.imported];
  if (names.includes(base)) return (await gallery.filesOf(base)).filter(({ name }) => isCarriedName(name));
  throw base === SITE
    ? inputError('this link builds on the rule set of a site', 'Open it at the address where it was made.')
    : inputError(`this link builds on ${base}, which is not in this gallery`, 'Ask for the files instead.');
}

function linkOver(base: string, known: readonly Source[], files: readonly Source[], mayPatch: boolean): Link {
  const texts = new Map(known.map(({ name, text }) => [name, text]));
  const changed = files.filter(({ name, text }) => texts.get(name) !== text);
  const patches = changed.flatMap(({ name, text }) => {
    const old = mayPatch ? texts.get(name) : undefined;
    const patch = old && createPatch(name, old, text, '', '', { context: 1, maxEditLength: MAX_PATCHED_LINES });
    return patch && patch.length < text.length ? { name, text: patch } : [];
  });
  const lacks = (list: readonly Source[], name: string): boolean => !list.some((file) => file.name === name);
  const removed = [...texts.keys()].filter((name) => lacks(files, name));
  return { base, files: changed.filter(({ name }) => lacks(patches, name)), patches, removed };
}

/** Of the links that fit, the one that depends least on the gallery's staying as it is. */
export async function linkTo(files: readonly Source[], base: string | undefined, gallery: Bases): Promise<string> {
  async function* candidates(): AsyncGenerator<Link> {
    if (base === undefined) yield wholeLink(files);
    for (const name of base === undefined ? [...gallery.names, ...(gallery.site ? [SITE] : [])] : [base]) {
      const known = await baseFiles(name, gallery);
      if (base === undefined && !known.some((file) => files.some((own) => own.name === file.name))) continue;
      yield linkOver(name, known, files, false);
      yield linkOver(name, known, files, true);
    }
  }
  let refusal: unknown;
  for await (const link of candidates()) {
    try {
      return linkText(link);
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
      if (base !== undefined || !refusal) refusal = error;
    }
  }
  throw refusal;
}

function patched(text: string, patch: string): string | false {
  try {
    return applyPatch(text, patch);
  } catch {
    return false;
  }
}

/** A change that no longer fits its file is shown, so that it can be made by hand. */
export function filesFrom(link: Link, known: readonly Source[]): { files: Source[]; problems: string[] } {
  const texts = new Map(known.filter(({ name }) => !link.removed.includes(name)).map(({ name, text }) => [name, text]));
  const problems: string[] = [];
  for (const { name, text } of link.files) texts.set(name, text);
  for (const { name, text: patch } of link.patches) {
    const text = patched(texts.get(name) ?? '', patch);
    if (text !== false) texts.set(name, text);
    else
      problems.push(
        `${name} has changed since the link was made, and lacks these edits:\n${patch.replace(/^[^]*?(?=^@@)/m, '')}`,
      );
  }
  return { files: Array.from(texts, ([name, text]) => ({ name, text })), problems };
}
