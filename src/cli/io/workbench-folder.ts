// The folder that the workbench edits. Nothing outside it is written.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { isOneOf } from '../../rules/language/keywords.js';
import { ruleFileExtensions } from '../../rules/language/parsing/parse.js';
import { XbarError, formatDiagnostic } from '../../text/errors.js';
import { type Source, extensionOf } from '../../text/source.js';
import { textOfFile } from '../../workbench/file-text.js';
import { type Folder, type SaveRequest, type StoredFile, isOwnFileName } from '../../workbench/protocol.js';
import { codeOf, fileError, filesIn, kindOf } from '../../node/files.js';
import { isEmitted, readRuleFiles } from '../../node/rule-files.js';
import { writeAtomically } from '../../node/write-file.js';

const digestOf = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex').slice(0, 32);

function bytesOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw fileError(path, 'read', error);
  }
}

export class WorkbenchFolder {
  private readonly path: string;

  constructor(
    path: string,
    private readonly encoding: string | undefined,
  ) {
    this.path = realpathSync(path);
  }

  /** A link counts only if it leads to another of the folder's own files. */
  owns(name: string): boolean {
    if (!isOwnFileName(name)) return false;
    const path = join(this.path, name);
    const entry = lstatSync(path, { throwIfNoEntry: false });
    if (!entry?.isSymbolicLink()) return !entry || entry.isFile();
    if (kindOf(path) !== 'file') return false;
    const target = realpathSync(path);
    return dirname(target) === this.path && this.owns(basename(target));
  }

  read(): Folder {
    const problems: string[] = [];
    const attempt = <Item>(read: () => Item[]): Item[] => {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof XbarError)) throw error;
        problems.push(formatDiagnostic(error));
        return [];
      }
    };
    const names = filesIn(this.path).map((path) => basename(path));
    for (const name of names.filter((each) => isOwnFileName(each) && !this.owns(each)))
      problems.push(`${name} is left out, because it is not a plain file in this folder.`);
    const files = names.filter((name) => this.owns(name)).flatMap((name) => attempt(() => this.stored(name)));
    const imported = attempt(() => this.importedBy(files));
    return { name: basename(this.path), id: digestOf(this.path), files, imported, problems };
  }

  /** Writes only over the version that was edited. Returns the version that is then on disk. */
  async save(name: string, { text, version }: SaveRequest): Promise<{ isSaved: boolean; version: string | undefined }> {
    const path = join(this.path, name);
    const old = bytesOf(path);
    const onDisk = old && digestOf(old);
    if (onDisk !== version) return { isSaved: false, version: onDisk };
    await writeAtomically(path, text);
    return { isSaved: true, version: digestOf(text) };
  }

  private stored(name: string): StoredFile[] {
    const path = join(this.path, name);
    const bytes = bytesOf(path);
    if (!bytes || isEmitted(path)) return [];
    return [{ name, text: textOfFile(name, bytes, this.encoding), version: digestOf(bytes) }];
  }

  private importedBy(files: readonly Source[]): Source[] {
    const rules = files.filter(({ name }) => isOneOf(ruleFileExtensions, extensionOf(name)));
    return readRuleFiles(
      { rules: rules.map(({ name }) => join(this.path, name)), parsing: [], trees: [] },
      this.encoding,
    )
      .filter(({ name }) => dirname(name) !== this.path)
      .map(({ name, text }) => ({ name: name.split(sep).slice(-2).join('/'), text }));
  }
}
