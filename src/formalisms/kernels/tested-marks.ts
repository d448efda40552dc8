// Which marks can matter to each class. A carrier drops the others, so that more analyses share their work.
import type { Grammar } from './grammar.js';
import type { ClassSymbol } from './notation.js';
import type { GrammarString } from './read-string.js';

/** Stands among the marks of a class whose requirements are looked at. No file can name it. */
export const GOVERNS = ' ';

const classesAt = ({ slots }: GrammarString, place: number): readonly string[] =>
  slots[place - 1]?.symbol.classes ?? [];

export const marksOf = ({ has, lacks }: Pick<ClassSymbol, 'has' | 'lacks'>): string[] => [...has, ...lacks];

export function testedMarks({ strings, references, required }: Grammar): Map<string, Set<string>> {
  const tested = new Map<string, Set<string>>();
  let grown = false;
  const add = (classes: readonly string[], marks: readonly string[]): void => {
    for (const name of classes) {
      const known = tested.get(name) ?? new Set();
      const { size } = known;
      for (const mark of marks) known.add(mark);
      tested.set(name, known);
      grown ||= known.size > size;
    }
  };
  const symbols = [
    ...strings.flatMap(({ slots }) => slots.map(({ symbol }) => symbol)),
    ...references.flatMap(({ symbol, antecedents }) => [symbol, ...antecedents]),
    ...required,
  ];
  for (const symbol of symbols) add(symbol.classes, marksOf(symbol));
  for (const string of strings)
    for (const check of string.checks)
      if (check.kind === 'takes') add(classesAt(string, check.word), [GOVERNS]);
      else if (check.kind === 'weighs') add(classesAt(string, check.place), marksOf(check.symbol));
      else for (const place of check.places) add(classesAt(string, place), check.marks);
  for (const string of strings)
    for (const { place, marks } of string.carrier?.kept ?? []) add(classesAt(string, place), marks);
  do {
    grown = false;
    for (const string of strings) {
      if (!string.carrier) continue;
      const { className, relation, sources } = string.carrier;
      const fixed = marksOf(string.carrier);
      if (className === undefined) continue;
      add([className], []);
      const passed = [...(tested.get(className) ?? [])].filter((mark) => !fixed.includes(mark));
      for (const place of sources)
        add(classesAt(string, place), relation === 'subject' ? [...passed, GOVERNS] : passed);
    }
  } while (grown);
  return tested;
}
