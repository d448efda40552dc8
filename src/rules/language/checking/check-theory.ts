// Errors in the use of named patterns and relations.
import { type XbarError, inputError } from '../../../text/errors.js';
import { didYouMean } from '../../../text/wording.js';
import { comparisons, searchOperators } from '../keywords.js';
import { VALUE_READER, builtInNamed, builtInRelations } from '../relations.js';
import type { Definition, Pattern, Relation, RelationCall, Rule, RuleSetSyntax } from '../syntax.js';
import { commandsOf, formulasIn, formulasOf, patternsOf } from '../traverse.js';

const patternWords = ['anyTree', 'empty', 'position', 'subtreePosition', 'terminal', 'not', ...searchOperators];

function namesIn(patterns: readonly Pattern[]): Extract<Pattern, { kind: 'named' }>[] {
  return patterns.filter((pattern) => pattern.kind === 'named');
}

/** A rule set's own relation comes before one that is built in, so that a later release cannot change its meaning. */
export function argumentKinds(name: string, relations: readonly Relation[]): string | undefined {
  if (name === VALUE_READER) return 'vt';
  const own = relations.find((relation) => relation.name.text === name);
  return own
    ? own.parameters.map((parameter) => ('kind' in parameter ? 'p' : 't')).join('')
    : builtInRelations.get(builtInNamed(name) ?? '');
}

function callError({ name, args }: RelationCall, relations: readonly Relation[]): XbarError | undefined {
  const kinds = argumentKinds(name.text, relations);
  if (kinds === undefined) {
    const known = [
      ...relations.map((relation) => relation.name.text),
      ...builtInRelations.keys(),
      ...comparisons,
      'addValues',
      'deleteValues',
    ];
    const hint =
      didYouMean(name.text, known) ?? `Define it with relation, or ${name.text}/${args.length} in a .pl file.`;
    return inputError(`the relation ${name.text} is not defined`, hint, name.at);
  }
  if (args.map((each) => ('kind' in each ? 'p' : 't')).join('') === kinds.replaceAll('v', 'p')) return undefined;
  const usage = [...kinds].map((kind) => (kind === 't' ? 'Term' : '&variable')).join(', ');
  return inputError(`these arguments do not fit ${name.text}`, `Write ${name.text}(${usage}).`, name.at);
}

function cycleError(start: Rule, patterns: readonly Rule[]): XbarError[] {
  const used = (rule: Rule): string[] => namesIn(patternsOf(rule)).map(({ name }) => name.text);
  const reached = new Set(used(start));
  for (const name of reached)
    for (const other of patterns) if (other.name.text === name) used(other).forEach((each) => reached.add(each));
  const { text, at } = start.name;
  return reached.has(text)
    ? [inputError(`the pattern ${text} is defined in terms of itself`, 'A relation may call itself: use one.', at)]
    : [];
}

function repeated(kind: string, all: readonly Rule[]): XbarError[] {
  return all
    .filter(({ name }, index) => all.findIndex((other) => other.name.text === name.text) < index)
    .map(({ name }) => inputError(`the ${kind} ${name.text} is defined twice`, 'Rename one.', name.at));
}

export function theoryErrors({ definitions, patterns, relations }: RuleSetSyntax): XbarError[] {
  const all: Definition[] = [...definitions, ...patterns, ...relations];
  const names = patterns.map(({ name }) => name.text);
  const inCommands = all.flatMap((definition) =>
    commandsOf(definition).flatMap((command) => {
      if (
        definition.kind === 'grammar' &&
        (command.kind === 'search' || command.kind === 'relation') &&
        (command.kind === 'search' || argumentKinds(command.name.text, relations)?.includes('p'))
      ) {
        return [inputError('a grammar has no tree to search', 'Put this in a principle, and call that.', command.at)];
      }
      const stray =
        command.kind === 'transformations'
          ? undefined
          : formulasOf(command)
              .flatMap(formulasIn)
              .find(({ kind }) => kind === 'edited');
      if (stray) return [inputError('edited can stand only after transform', 'Remove the word edited.', stray.at)];
      return (command.kind === 'relation' ? callError(command, relations) : undefined) ?? [];
    }),
  );
  const undefinedPatterns = namesIn(all.flatMap(patternsOf))
    .filter(({ name }) => !names.includes(name.text))
    .map(({ name }) => {
      const hint =
        didYouMean(name.text, [...names, ...patternWords]) ??
        'A pattern is (node …), n barii, anyTree, empty, t, or a name that you define with pattern.';
      return inputError(`${name.text} is not a pattern`, hint, name.at);
    });
  return [
    ...undefinedPatterns,
    ...inCommands,
    ...repeated('pattern', patterns),
    ...repeated('relation', relations),
    ...patterns.flatMap((pattern) => cycleError(pattern, patterns)),
  ];
}
