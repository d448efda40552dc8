// The workbench and one rule set as static files, for any web host or for opening from disk.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileError, filesIn, kindOf } from '../../node/files.js';
import { writeTogether } from '../../node/write-file.js';
import { inputError } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { listed } from '../../text/wording.js';
import { SCRIPT_TEXTS, type Served, scriptFor } from '../../workbench/protocol.js';
import { type Subject, pageFileNames, pageFolder } from './workbench-server.js';

/** A folder that has this file may be written again. */
const MARK = 'xbar-site.txt';
const MARK_TEXT = `This site was written by xbar workbench --export, which may write it again.
Open index.html in a browser, or copy the whole folder to a web host.
`;

function servedOf({ folder, example }: Subject): Served {
  if (!folder) return { example };
  const { name, files, imported, problems } = folder.read();
  if (problems.length > 0)
    throw inputError(`the site would lack some files of ${name}`, problems.join('\n').replace(/^error: /gm, ''));
  if (files.length === 0) throw inputError(`${name} has no rule files and no trees`, 'Give the folder of a rule set.');
  return { site: { name, files: files.map(({ name, text }) => ({ name, text })), imported } };
}

/** In ASCII, so that no guess at its encoding can spoil it. */
function scriptOf(path: string, text: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${SCRIPT_TEXTS}[${JSON.stringify(path)}] = ${JSON.stringify(text)};\n`.replace(/[\x80-\uffff]/g, escaped);
}

function siteFiles(served: Served): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>([[MARK, MARK_TEXT]]);
  for (const name of pageFileNames()) files.set(name, readFileSync(join(pageFolder, name)));
  files.set('folder.json', JSON.stringify(served));
  // From disk, a worker can only be made from a blob.
  files.set(
    'index.html',
    String(files.get('index.html')).replace("default-src 'self';", "$& worker-src 'self' blob:;"),
  );
  for (const [name, content] of [...files])
    if (name.endsWith('.json') || ['worker.js', 'systems.js'].includes(name))
      files.set(scriptFor(name), scriptOf(name, String(content)));
  return files;
}

/** Hidden files, such as a new repository has, do not count. */
function checkTarget(site: string): void {
  const hint =
    'Name a new or empty folder after --export, and the rule set before it: xbar workbench DIR --export SITE.';
  if (site === '') throw inputError('--export needs the name of a folder', hint);
  if (kindOf(site) === 'file') throw inputError(`${site} is a file`, hint);
  if (kindOf(site) && !kindOf(join(site, MARK)) && filesIn(site, true).length > 0)
    throw inputError(`${site} holds files and is not an exported site, so it is left as it is`, hint);
}

/** Writes all of it or none, and leaves other files in the folder alone. Gives what to tell the user. */
export async function exportSite(subject: Subject, site: string): Promise<string> {
  checkTarget(site);
  const served = servedOf(subject);
  const files = Array.from(siteFiles(served), ([name, content]) => ({
    path: join(site, name),
    pieces: () => [content],
  }));
  const made: string[] = [];
  try {
    for (const folder of new Set(files.map(({ path }) => dirname(path)))) {
      try {
        made.push(...[mkdirSync(folder, { recursive: true }) ?? []].flat());
      } catch (error) {
        throw fileError(folder, 'write', error);
      }
    }
    await writeTogether(files);
  } catch (error) {
    for (const folder of made) rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  const names = [...(served.site?.files ?? []), ...(served.site?.imported ?? [])].map(({ name }) => name);
  const contents = names.length > 0 ? listed(names, 'and') : (served.example ?? 'the gallery');
  return `Wrote a site with ${printable(contents)}.\nOpen ${join(site, 'index.html')} in a browser, or copy the folder to a web host.\n`;
}
