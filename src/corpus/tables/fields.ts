// The columns of a table of hits. They follow from the pattern alone, and `--by` counts by any of them.
import type { Leaf } from '../../formats/leaves.js';
import { inputError } from '../../text/errors.js';
import { didYouMean, listed } from '../../text/wording.js';
import type { Hit, PatternName } from '../query/matches.js';
import type { TreeView } from '../query/tree-views.js';

export interface Field {
  readonly name: string;
  cellOf(hit: Hit): string;
}

const formsOf = (leaves: readonly Leaf[]): string => leaves.map(({ form }) => form).join(' ');
const leavesAt = (view: TreeView, place: number): Leaf[] => view.leaves.slice(...view.spanAt(place));

const nodeParts = {
  label: (view: TreeView, place: number): string => view.treebankLabelAt(place),
  words: (view: TreeView, place: number): string => formsOf(leavesAt(view, place)),
  lemma: (view: TreeView, place: number): string => {
    const words = leavesAt(view, place).filter(({ kind }) => kind === 'word');
    return words.some(({ lemma }) => lemma !== undefined)
      ? words.map(({ form, lemma }) => lemma ?? form).join(' ')
      : '';
  },
};
type Part = keyof typeof nodeParts;
const parts = Object.keys(nodeParts) as Part[];

export const leftOf = ({ view, start }: Hit): string => formsOf(view.leaves.slice(0, view.spanAt(start)[0]));
export const rightOf = ({ view, start }: Hit): string => formsOf(view.leaves.slice(view.spanAt(start)[1]));
export const wordsOf = ({ view, start }: Hit): string => nodeParts.words(view, start);

const commonFields: readonly Field[] = [
  { name: 'file', cellOf: ({ file }) => file },
  { name: 'line', cellOf: ({ line }) => String(line) },
  { name: 'id', cellOf: ({ view }) => view.id ?? '' },
  ...parts.map((name): Field => ({ name, cellOf: ({ view, start }) => nodeParts[name](view, start) })),
  { name: 'left', cellOf: leftOf },
  { name: 'right', cellOf: rightOf },
  { name: 'reading', cellOf: ({ reading = 1 }) => String(reading) },
];

function partField(variable: string, part: Part, name = `${variable}_${part}`): Field {
  const cellOf = ({ view, bindings }: Hit): string => {
    const binding = bindings.find((each) => each.name === variable);
    if (!binding || 'text' in binding) return binding?.text ?? '';
    const text = binding.element === 'terminal' ? undefined : view.textAt(binding.place, binding.element);
    return part === 'words' && text !== undefined ? text : nodeParts[part](view, binding.place);
  };
  return { name, cellOf };
}

function fieldsOfName({ name, kind }: PatternName): Field[] {
  if (kind === 'node') return parts.map((part) => partField(name, part));
  return [partField(name, 'words', name), ...(kind === 'word' ? [partField(name, 'lemma')] : [])];
}

/** A name that is taken gets a number: `words_2`. */
export function distinctlyNamed(fields: readonly Field[], reserved: readonly string[] = []): Field[] {
  const taken = new Set(reserved);
  return fields.map((field) => {
    let { name } = field;
    for (let number = 2; taken.has(name); number++) name = `${field.name}_${number}`;
    taken.add(name);
    return { ...field, name };
  });
}

export const columnsOf = (names: readonly PatternName[]): Field[] =>
  distinctlyNamed([...commonFields, ...names.flatMap(fieldsOfName)]);

/** `by` has commas between its fields. A name alone stands for its words, and `verb.lemma` for `verb_lemma`. */
export function fieldsNamed(by: string, names: readonly PatternName[]): Field[] {
  const columns = columnsOf(names);
  const known = [
    ...columns,
    ...names.flatMap(({ name, kind }) => [
      partField(name, 'words', name),
      ...(kind === 'text' ? [] : parts.map((part) => partField(name, part))),
    ]),
  ];
  return by.split(',').map((written) => {
    const name = written
      .trim()
      .replace(/^[&=%]/, '')
      .replace(/[.:](?=(?:label|words|lemma)$)/, '_');
    const field = known.find((each) => each.name === name);
    if (field) return field;
    const all = columns.map((each) => each.name);
    const naming =
      names.length > 0 ? '' : ' To count by a part of the pattern, name it: NP=object, or n barii &object.';
    const hint = `${
      didYouMean(
        name,
        known.map((each) => each.name),
      ) ?? ''
    } The fields are ${listed(all, 'and')}.${naming}`;
    throw inputError(`there is no field "${written.trim()}" to count by`, hint.trim());
  });
}
