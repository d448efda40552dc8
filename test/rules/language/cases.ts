// Reads the cases in this folder. README.md describes their format.
import { readFileSync, readdirSync } from 'node:fs';
import type { Limits, Source } from '../../../src/index.js';

export interface ExpectedStep {
  readonly comments: readonly string[];
  readonly succeeded: boolean;
  /** As `.os` prints them, on one line. A step that leaves them out is checked without them. */
  readonly trees?: string;
}

export type Expected =
  | { readonly kind: 'steps'; readonly steps: readonly ExpectedStep[] }
  | { readonly kind: 'os'; readonly text: string }
  | { readonly kind: 'input' | 'limit'; readonly place?: string; readonly mentions: readonly string[] };

export interface Case {
  /** The file of cases, without its extension. */
  readonly topic: string;
  readonly title: string;
  /** The rule files, named `x.rl`, `x.gr`, `x.rg` and `x.pl`. */
  readonly files: readonly Source[];
  readonly trees: Source;
  readonly options: { readonly ask?: boolean; readonly limits?: Partial<Limits> };
  readonly expected: Expected;
}

type Field = readonly [key: string, text: string];

const ruleKeys = ['rl', 'gr', 'rg', 'pl'];
const keys = [...ruleKeys, 'is', 'do', 'ask', 'max', 'say', 'yes', 'no', 'os', 'error', 'limit'];

/** A field is a key at the start of a line, the rest of that line, and the indented lines below. */
function fieldsOf(text: string): Field[] {
  return text.split(/\n(?! )/).flatMap((block): Field[] => {
    const [, key, rest = ''] = /^([^\s#]\S*) *(.*)$/s.exec(block) ?? [];
    return key === undefined ? [] : [[key, rest.replace(/\n +/g, '\n').trimEnd()]];
  });
}

function textsOf(fields: readonly Field[], wanted: string): string[] {
  return fields.filter(([key]) => key === wanted).map(([, text]) => text);
}

function stepsOf(fields: readonly Field[]): ExpectedStep[] {
  const steps: ExpectedStep[] = [];
  let comments: string[] = [];
  for (const [key, text] of fields) {
    if (key === 'say' && text !== '') comments.push(...text.split(/ \| |\n/));
    if (key !== 'yes' && key !== 'no') continue;
    steps.push({ comments, succeeded: key === 'yes', ...(text && { trees: text.replaceAll('\n', ' ') }) });
    comments = [];
  }
  if (comments.length > 0) throw new Error('its last comments have no verdict');
  return steps;
}

function expectedOf(fields: readonly Field[]): Expected {
  const steps = stepsOf(fields);
  const all: Expected[] = steps.length > 0 ? [{ kind: 'steps', steps }] : [];
  for (const [key, text] of fields) {
    if (key === 'os') all.push({ kind: 'os', text: `${text.replaceAll(',\n', ',\n ')}\n` });
    if (key !== 'error' && key !== 'limit') continue;
    const [, place, rest = ''] = /^(x\.\w+:\d+)? *(.*)$/.exec(text) ?? [];
    if (text === '') throw new Error(`its ${key} has neither a place nor a word`);
    all.push({ kind: key === 'error' ? 'input' : key, place, mentions: rest.split(' ').filter(Boolean) });
  }
  if (all.length !== 1) throw new Error('it must expect verdicts, or os, or an error, or a limit');
  return all[0]!;
}

function filesOf(fields: readonly Field[]): Source[] {
  const texts = new Map(fields);
  if (texts.has('do')) texts.set('rl', `principle p. sd anyTree. scc ${texts.get('do')}.`);
  const defined =
    texts.get('gr')?.match(/^grammar \w+(?=\. )/) ?? texts.get('rl')?.match(/^(principle|transformation) \w+/gm);
  if (!texts.has('rg')) texts.set('rg', (defined ?? []).map((title) => `${title}.`).join('\n'));
  return ruleKeys.flatMap((key) => (texts.has(key) ? [{ name: `x.${key}`, text: `${texts.get(key)}\n` }] : []));
}

function caseOf(topic: string, title: string, fields: readonly Field[]): Case {
  try {
    const unknown = fields.find(([key]) => !keys.includes(key));
    if (unknown) throw new Error(`${unknown[0]} is not a key`);
    const [ask] = textsOf(fields, 'ask');
    const limits = textsOf(fields, 'max').map((text) => text.split(' '));
    return {
      topic,
      title,
      files: filesOf(fields),
      trees: { name: 'x.is', text: `${textsOf(fields, 'is').at(-1) ?? '(node n bar, terminal a).'}\n` },
      options: {
        ...(ask && { ask: ask === 'yes' }),
        limits: Object.fromEntries(limits.map(([name, value]) => [name, Number(value)])),
      },
      expected: expectedOf(fields),
    };
  } catch (cause) {
    throw new Error(`${topic}: the case "${title}" is faulty`, { cause });
  }
}

/** Replaces each `$NAME` that has a value. */
function filled(text: string, values: ReadonlyMap<string, string>): string {
  return text.replace(/\$(\d|[A-Z]+)/g, (whole, name: string) => values.get(name) ?? whole);
}

export function parseCases(topic: string, text: string): Case[] {
  const [preamble = '', ...blocks] = text.split(/^== /m);
  const names = new Map<string, string>();
  for (const definition of textsOf(fieldsOf(preamble), 'let')) {
    const [name = '', ...words] = definition.split(/\s+/);
    names.set(name, filled(words.join(' '), names));
  }
  const shared = fieldsOf(filled(preamble, names)).filter(([key]) => key !== 'let');
  return blocks.flatMap((block) => {
    const [title = '', ...lines] = filled(block, names).split('\n');
    const fields = fieldsOf(lines.join('\n'));
    const rows = textsOf(fields, 'for').map((row) => row.split(/\s*=>\s*/));
    const words = textsOf(fields, 'each').flatMap((list) => list.split(/\s+/));
    const template = fields.filter(([key]) => key !== 'for' && key !== 'each');
    return (rows.length > 0 ? rows : [[]]).flatMap((row) =>
      (words.length > 0 ? words : ['']).map((word) => {
        const values = new Map([word, ...row].map((value, index) => [String(index), value]));
        const fill = (part: string): string => filled(filled(part, values), values);
        const own = template.flatMap(([key, rest]) => fieldsOf(fill(`${key} ${rest.replaceAll('\n', '\n ')}`)));
        return caseOf(topic, [title, row.join(' => '), word].filter(Boolean).join(': '), [...shared, ...own]);
      }),
    );
  });
}

const folder = new URL('.', import.meta.url);

export const cases: readonly Case[] = readdirSync(folder)
  .filter((name) => name.endsWith('.txt'))
  .sort()
  .flatMap((name) => parseCases(name.replace('.txt', ''), readFileSync(new URL(name, folder), 'utf8')));
