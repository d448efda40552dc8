// Rewrites files of trees, each in its own encoding. None is written until all have been gone through.
import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import iconv from 'iconv-lite';
import { UnifiedDiff } from '../corpus/rewriting/diff.js';
import { type RewriteOptions, type Rewriter, reviserFor, rewriteOptions } from '../corpus/rewriting/library.js';
import { Original, type Passage } from '../corpus/rewriting/original.js';
import type { RewriteSummary } from '../corpus/rewriting/report.js';
import { type Reviser, rewriteLines } from '../corpus/rewriting/rewrite.js';
import { type Kind, sourceFrom, trueOrFalse } from '../text/arguments.js';
import { decodeLines } from '../text/decode.js';
import { type Diagnostic, type XbarError, inputError } from '../text/errors.js';
import { explainOverflow } from '../text/limits.js';
import { chunksOf, codeOf, displayName, fileError } from './files.js';
import { checked, checkedPaths } from './library.js';
import { companionsOf } from './query-files.js';
import { type Destination, type Target, targetsOf } from './rewrite-targets.js';
import { Spool } from './spool.js';
import type { FileOptions } from './tree-files.js';
import { type Replacement, changedMeanwhile, writeTogether } from './write-file.js';

export interface RewriteFilesOptions extends RewriteOptions, FileOptions, Destination {
  /** Takes a unified diff of the changes, in pieces. */
  readonly onDiff?: ((text: string) => unknown) | undefined;
}

/** What only the command wants. */
export interface RewriteWatchers {
  /** Takes the new contents of the files that have nowhere else to go. */
  readonly onOutput?: ((text: string, bytes: Uint8Array, startsFile: boolean) => Promise<void>) | undefined;
  readonly onProgress?: (trees: number) => void;
}

const BATCH_LENGTH = 1 << 16;

/** Gives a file's new text in batches, each with its bytes. */
async function* rewritten(
  path: string,
  reviser: Reviser<unknown>,
  fallback: string | undefined,
  onPassage: (passage: Passage) => unknown,
): AsyncGenerator<readonly [string, Uint8Array]> {
  const [name, original] = [displayName(path), new Original()];
  let [encoding, isAscii] = ['utf-8', true];
  // Whether a file is in the encoding that was named may show only at its end.
  const whole = fallback === undefined ? undefined : Buffer.concat([...chunksOf(path)]);
  const lines = decodeLines(name, whole ? [whole] : chunksOf(path), fallback, (text, found) => {
    original.add(text);
    isAscii &&= fallback !== undefined && found === 'utf-8' && !/[^\0-\x7f]/.test(text);
    encoding = isAscii && !fallback?.startsWith('utf-16') ? (fallback ?? found) : found;
    // Shift JIS, for one, has two codes for some signs.
    if (whole && encoding === fallback && !whole.equals(encoded(text)[1])) throw unwritable();
  });
  const unwritable = (): XbarError =>
    inputError(`the text of ${name} cannot be written back in ${encoding}`, 'Save the file as UTF-8 first.');
  const encoded = (text: string): readonly [string, Uint8Array] => {
    if (encoding === 'utf-8') return [text, Buffer.from(text)];
    const bytes = iconv.encodingExists(encoding) ? iconv.encode(text, encoding) : undefined;
    if (bytes && iconv.decode(bytes, encoding, { stripBOM: false }) === text) return [text, bytes];
    throw unwritable();
  };
  let batch = '';
  try {
    for await (const passage of rewriteLines(name, lines, original, reviser)) {
      await onPassage(passage);
      batch += passage.after;
      if (batch.length < BATCH_LENGTH) continue;
      yield encoded(batch);
      batch = '';
    }
  } finally {
    lines.return?.();
  }
  yield encoded(batch);
}

function versionOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${stats?.size} ${stats?.mtimeNs}`;
}

function makeFolderOf({ path }: Replacement): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
  } catch (error) {
    throw codeOf(error) ? fileError(dirname(path), 'write', error) : error;
  }
}

export async function rewriteTargets(
  reviser: Reviser<unknown>,
  targets: readonly Target[],
  { encoding, inPlace, onDiff, onOutput, onProgress }: RewriteFilesOptions & RewriteWatchers,
): Promise<RewriteSummary> {
  const spool = new Spool();
  const files: (Replacement & { readonly version: string })[] = [];
  try {
    for (const { from, to } of targets) {
      const [start, version, diff] = [spool.size, versionOf(from), new UnifiedDiff(displayName(from))];
      let [hasChanged, startsFile] = [false, true];
      const onPassage = (passage: Passage): unknown => {
        hasChanged ||= passage.before !== passage.after;
        onProgress?.(reviser.report.trees);
        const hunks = onDiff && diff.add(passage);
        return hunks && onDiff(hunks);
      };
      for await (const [text, bytes] of rewritten(from, reviser, encoding, onPassage)) {
        if (to === undefined) await onOutput?.(text, bytes, startsFile);
        else spool.add(bytes);
        startsFile = false;
      }
      if (hasChanged) await onDiff?.(diff.end());
      const end = spool.size;
      if (to !== undefined && (hasChanged || !inPlace))
        files.push({ path: to, version, pieces: () => spool.between(start, end) });
    }
    const stale = inPlace && files.find(({ path, version }) => versionOf(path) !== version);
    if (stale) throw changedMeanwhile(stale.path);
    files.forEach(makeFolderOf);
    await writeTogether(files);
    return reviser.report.summary;
  } catch (error) {
    throw explainOverflow(error);
  } finally {
    spool.close();
    reviser.close?.();
  }
}

/** The same options, with the files that a query of CorpusSearch needs beside it. */
export function withCompanions<Options extends RewriteFilesOptions>(
  rules: Rewriter,
  paths: readonly string[],
  options: Options,
): Options {
  if (!options.corpussearch || options.tsurgeon) return options;
  // Those that have a place are the query's own, and the reviser gives them.
  const onWarning = (warning: Diagnostic): void => (warning.location ? undefined : options.onWarning?.(warning));
  return {
    ...options,
    ...companionsOf(paths, { ...options, onWarning, pattern: sourceFrom(rules, 'the query', 'query') }),
  };
}

const out: Kind = ['a path', (value) => typeof value === 'string'];

/** Rewrites files and folders of trees. Without `inPlace` or `out` it writes nothing, and only counts. */
export async function rewriteFiles(
  rules: Rewriter,
  paths: string | readonly string[],
  options: RewriteFilesOptions = {},
): Promise<RewriteSummary> {
  const kinds = { ...rewriteOptions, inPlace: trueOrFalse, out, onDiff: rewriteOptions.onWarning };
  const given = withCompanions(rules, checkedPaths(paths), checked(options, kinds));
  const reviser = reviserFor(rules, given);
  return rewriteTargets(reviser, targetsOf(checkedPaths(paths), given, reviser.report.warn), given);
}
