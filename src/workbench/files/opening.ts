// Files from the user's machine. A treebank stays as it is, and trees in any other kind of file become a `.is` file.
import { unzipSync } from 'fflate';
import { detectFormat } from '../../formats/detect.js';
import { readSentences } from '../../formats/read.js';
import { sentenceText } from '../../formats/write-is.js';
import { XbarError, formatDiagnostic, inputError } from '../../text/errors.js';
import type { Limits } from '../../text/limits.js';
import { type Line, type Source, extensionOf, linesOf } from '../../text/source.js';
import { choose, paragraph } from '../dialogs.js';
import { element } from '../dom.js';
import { isTreebank, textOfFile } from '../file-text.js';
import { editedEndings, isPageFileName } from '../protocol.js';
import { parameterComments } from '../../formats/parameters.js';
import type { Parameter } from '../../tree/parameters.js';
import { baseOf, folderOf, namedAsRuleSet } from './archive.js';

const MAX_MEGABYTES = 200;
const convertedExtensions = ['json', 'txt'];
const encodings = ['windows-1253', 'iso-8859-7', 'windows-1252'] as const;

function checkSize(name: string, bytes: number): void {
  if (bytes > MAX_MEGABYTES * 2 ** 20)
    throw inputError(`${name} is larger than ${MAX_MEGABYTES} MB`, 'Use the command for it: xbar run.');
}

async function textIn(name: string, bytes: Uint8Array): Promise<string | undefined> {
  try {
    return textOfFile(name, bytes);
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    const encoding = await choose(
      `Which encoding has ${name}?`,
      [element('pre', {}, formatDiagnostic(error))],
      encodings,
    );
    return encoding && textOfFile(name, bytes, encoding);
  }
}

/** Facts such as `lex(owl, n(sg))` have the form of trees too, so only terms that start as a sentence raise the question. */
async function isMeantAsTrees(name: string, lines: readonly Line[]): Promise<boolean> {
  const startsSentence = ({ text }: Line): boolean => /^(?:\w+ = |\[)?'?(?:s|sentence|[itc]p|root|)'?\(/i.test(text);
  const hasRules = lines.some(({ text }) => /\s(?:-->|:-)|\)(?:-->|:-)/.test(text));
  if (extensionOf(name) !== 'pl' || hasRules || !lines.some(startsSentence) || detectFormat(lines).format !== 'prolog')
    return false;
  const question = paragraph('Its terms can be read as trees, or kept as Prolog facts that rules call.');
  return (await choose(`What does ${name} hold?`, [question], ['Trees', 'Facts'])) === 'Trees';
}

async function sourcesIn(name: string, bytes: Uint8Array, limits: Limits): Promise<Source[]> {
  if (!isPageFileName(name) && !convertedExtensions.includes(extensionOf(name))) {
    throw inputError(`${name} is not a rule file or a file of trees`, `Its name should end in ${editedEndings}.`);
  }
  const text = await textIn(name, bytes);
  if (text === undefined) return [];
  if (isTreebank({ name })) return [{ name, text }];
  const lines = [...linesOf({ name, text })];
  const holdsTerms =
    extensionOf(name) === 'is' ? detectFormat(lines).format === 'prolog' : await isMeantAsTrees(name, lines);
  if (isPageFileName(name) && !holdsTerms) return [{ name, text }];
  const parameters: Parameter[] = [];
  const sentences = Array.from(
    readSentences(lines, { limits, warn: () => undefined }),
    ({ readings }) => `${parameterComments(readings, parameters)}${sentenceText(readings)}\n`,
  );
  return [{ name: name.replace(/[^.]*$/, 'is'), text: sentences.join('') }];
}

function entriesOfZip(name: string, bytes: Uint8Array): [string, Uint8Array][] {
  let size = 0;
  try {
    const entries = unzipSync(bytes, {
      filter: (entry) => (checkSize(name, (size += entry.originalSize)), isPageFileName(baseOf(entry.name))),
    });
    return Object.entries(entries).map(([path, content]) => [path.replaceAll('\\', '/'), content]);
  } catch (error) {
    throw error instanceof XbarError ? error : inputError(`${name} is not a whole zip file`, 'Download it again.');
  }
}

async function sourcesInZip(name: string, bytes: Uint8Array, limits: Limits): Promise<Source[]> {
  const entries = entriesOfZip(name, bytes);
  if (entries.length === 0)
    throw inputError(`${name} holds no rule file and no file of trees`, `A name should end in ${editedEndings}.`);
  const sources: Source[] = [];
  for (const [path, content] of entries)
    for (const source of await sourcesIn(baseOf(path), content, limits))
      sources.push({ name: folderOf(path) + source.name, text: source.text });
  return namedAsRuleSet(sources);
}

export const isZip = ({ name }: File): boolean => extensionOf(name) === 'zip';

/** What a zip has of other folders, for its rules to import, is named `folder/file`. */
export async function readChosenFiles(files: Iterable<File>, limits: Limits): Promise<Source[]> {
  const sources: Source[] = [];
  for (const file of files) {
    checkSize(file.name, file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    sources.push(...(await (isZip(file) ? sourcesInZip : sourcesIn)(file.name, bytes, limits)));
  }
  const repeated = sources.find(({ name }, index) => sources.findIndex((other) => other.name === name) < index);
  if (repeated) throw inputError(`two of these files would be called ${repeated.name}`, 'Open one rule set at a time.');
  return sources;
}
