// The first comment of CorpusSearch's output, which records the search.
import type { QueryFile } from '../query-file/syntax.js';

/** As Java writes it: `Fri Dec 25 19:36:50 UTC 2026`. */
function dateText(): string {
  const [weekday, day, month, year, time] = new Date().toUTCString().replace(',', '').split(' ');
  return `${weekday} ${month} ${day} ${time} UTC ${year}`;
}

function queryText(words: readonly string[], margin: number): string {
  let [text, length, before] = ['', 0, ''];
  for (const word of words) {
    if (/^(?:AND|X?OR)$/.test(word)) [text, length] = [`${text}\n  `, 2];
    length += word.length;
    if (length > margin) [text, length] = [`${text}\n  `, 2];
    const isSpaced = /^[()]/.test(word) ? /(?:AND|OR)$/.test(before) : !/^\(|\)$/.test(before);
    text += isSpaced ? ` ${word} ` : `${word} `;
    [length, before] = [length + Number(isSpaced), word];
  }
  return `${text}\n`;
}

function codingText(query: string): string {
  let [text, isInColumn] = ['', false];
  for (const [, piece = '', end] of query.replaceAll('} ', '}').matchAll(/([^{}: ]*)([{}: ])/g)) {
    if (end === '{' || end === '}') isInColumn = end === '{';
    if (end === '}') text += '\n}\n';
    else text += end === ':' && isInColumn ? `\n    ${piece}:` : piece + end;
  }
  return text;
}

function inputLines(files: readonly string[]): string {
  const [first] = files;
  if (first === undefined || first.endsWith('.psd')) return '';
  return files.length === 1
    ? `input file:       ${first}\n`
    : `input files:      ${first}\nthrough:          ${files.at(-1)}\n${files.length} files.\n`;
}

/** The name that CorpusSearch would give the output. */
export const outputName = ({ name }: QueryFile, extension: string): string =>
  `${name.replace(/\.[^./\\]*$/, '')}.${extension}`;

export function prefaceOf(file: QueryFile, files: readonly string[], isComplement: boolean): string {
  const { name, job, scope, printing, preferencesName, definitionsName } = file;
  if (job.kind === 'print_only') return '';
  const { remark, margin } = printing;
  const words = [...job.text.split(' '), ...(definitionsName === undefined ? [] : [''])];
  const text = [
    `PREFACE:  \nSearched by xbar\nDate:  ${dateText()}\n\ncommand file:     ${name}\n`,
    preferencesName === undefined ? '' : `preference file:  ${preferencesName}\n`,
    inputLines(files),
    `output file:      ${outputName(file, job.kind === 'coding' ? 'cod' : 'out')}\n\n`,
    remark ? `remark:  ${remark.map((line) => `${line}\n`).join('  ')}\n` : '',
    definitionsName === undefined ? '' : `definition file:  ${definitionsName}\n`,
    job.kind === 'coding'
      ? `node: ${scope.nodes.text}\ncoding_query:  \n${codingText(job.text)}`
      : `node:   ${scope.nodes.text}\nquery:  ${queryText(words, margin)}`,
    isComplement ? '\nCOMPLEMENT FILE.\n' : '',
  ].join('');
  return `/*\n${text}*/\n${job.kind === 'coding' ? '\n' : ''}`;
}
