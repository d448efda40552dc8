// The folder that the workbench edits. Nothing outside it is written.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isOneOf } from '../../rules/language/keywords.js';
import { ruleFileExtensions } from '../../rules/language/parsing/parse.js';
import { XbarError, formatDiagnostic } from '../../text/errors.js';
import { type Source, extensionOf } from '../../text/source.js';
import { textOfFile } from '../../workbench/file-text.js';
import { type Folder, type SaveRequest, type StoredFile, isOwnFileName } from '../../workbench/protocol.js';
import { codeOf, fileError, filesIn, kindOf } from '../../node/files.js';
import { isEmitted, packagedFolder, readRuleFiles } from '../../node/rule-files.js';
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

  /**
   * `had` are the files that the page has, each as `VERSION/NAME`.
   * Unless `isExact`, imported files come as the rules' reader sees them: with `\n` between lines, and none at the end.
   */
  read(had: readonly string[] = [], isExact = true): Folder {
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
    const names = attempt(() => filesIn(this.path)).map((path) => basename(path));
    for (const name of names.filter((each) => isOwnFileName(each) && !this.owns(each)))
      problems.push(`${name} is left out, because it is not a plain file in this folder.`);
    const own = names.filter((name) => isOwnFileName(name) && attempt(() => [this.isEmitted(name)])[0] !== true);
    const files = own.filter((name) => this.owns(name)).flatMap((name) => attempt(() => this.stored(name, had)));
    const withheld = own.filter((name) => !files.some((file) => file.name === name));
    const held = had.map((each) => each.replace(/^[^/]*\//, '')).filter((name) => withheld.includes(name));
    const imported = attempt(() => this.importedBy([...files.map(({ name }) => name), ...held], isExact));
    return {
      name: basename(this.path),
      id: digestOf(this.path),
      files,
      withheld,
      imported,
      problems: [...new Set(problems)],
    };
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

  private isEmitted(name: string): boolean {
    return this.owns(name) && isEmitted(join(this.path, name));
  }

  private stored(name: string, had: readonly string[]): StoredFile[] {
    const bytes = bytesOf(join(this.path, name));
    if (!bytes) return [];
    const version = digestOf(bytes);
    return had.includes(`${version}/${name}`) ? [] : [{ name, text: textOfFile(name, bytes, this.encoding), version }];
  }

  /** Each is named from this folder, or else from the one that holds its rule set. */
  private importedBy(names: readonly string[], isExact: boolean): Source[] {
    const rules = names.filter((name) => isOneOf(ruleFileExtensions, extensionOf(name)));
    const nameOf = (path: string): string => {
      const top = [this.path, packagedFolder].find((folder) => path.startsWith(folder + sep)) ?? dirname(this.path);
      return relative(top, path).replaceAll(sep, '/');
    };
    return readRuleFiles({ rules: rules.map((name) => join(this.path, name)), parsing: [], trees: [] }, this.encoding)
      .filter(({ name }) => dirname(name) !== this.path)
      .map(({ name, text }) => ({
        name: nameOf(name),
        text: isExact ? textOfFile(name, bytesOf(name) ?? Buffer.of(), this.encoding) : text,
      }));
  }
}
