import { checkRuleSet } from '../language/checking/check.js';
import { lint } from '../language/lint/lint.js';
import { prologWarnings } from '../language/lint/prolog.js';
import { type Declared, Vocabulary } from '../language/lint/vocabulary.js';
import { parseWithImports } from '../language/parsing/parse-imports.js';
import { type Diagnostic, inputError } from '../../text/errors.js';
import { type Source, extensionOf } from '../../text/source.js';
import type { Sentence, Tree } from '../../tree/tree.js';
import { checkedSentences } from '../../formats/library.js';

export function inFileOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const key = ({ location }: Diagnostic): [string, number, number] => [
    location?.file ?? '',
    location?.line ?? 0,
    location?.column ?? 0,
  ];
  return diagnostics.toSorted((first, second) => {
    const [[file, line, column], [otherFile, otherLine, otherColumn]] = [key(first), key(second)];
    return file === otherFile ? line - otherLine || column - otherColumn : file < otherFile ? -1 : 1;
  });
}

function emptyPrograms(files: readonly Source[]): Diagnostic[] {
  return files
    .filter(({ name }) => extensionOf(name) === 'rg')
    .map(({ name }) =>
      inputError(`${name} is empty: it has no steps`, 'List the rules to run, such as: principle NAME.'),
    );
}

/**
 * Every error and likely mistake in the files of a rule set, without running it.
 * With sentences, it also finds names that look like misspellings of theirs.
 */
export function checkRules(
  files: readonly Source[],
  sentences: Iterable<Sentence | Tree> = [],
  declared?: Declared,
): Diagnostic[] {
  const { syntax, errors, unread } = parseWithImports(files);
  const checked = checkRuleSet(syntax, unread);
  const vocabulary = new Vocabulary(declared);
  for (const { readings } of checkedSentences(sentences, undefined, false, syntax.parameters))
    for (const tree of readings) vocabulary.add(tree);
  return inFileOrder([
    ...errors,
    ...(errors.length === 0 && syntax.steps.length === 0 ? emptyPrograms(files) : []),
    ...checked.errors,
    ...checked.warnings,
    ...prologWarnings(checked, unread),
    ...lint(checked, vocabulary, errors.length === 0),
  ]);
}
