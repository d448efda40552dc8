// A rule set with the packaged files that it imports.
import { packagedFiles } from '../../../text/packaged.js';
import { type Source, extensionOf } from '../../../text/source.js';
import { importErrors, isImportedBy } from '../imports.js';
import { isOneOf } from '../keywords.js';
import { type Parsed, parseRuleSet, ruleFileExtensions } from './parse.js';
import type { StatedParameter } from '../syntax.js';

/** Without reading the rules of the many sets that have none. */
export function parametersIn(files: readonly Source[]): readonly StatedParameter[] {
  const rules = files.filter(({ name }) => ['rl', 'gr'].includes(extensionOf(name)));
  return rules.some(({ text }) => /\b(?:parameter\s+(?:head|specifier)|import)\b/i.test(text))
    ? parseWithImports(rules).syntax.parameters
    : [];
}

/** An import that none of the given files answers is looked for among the packaged grammars. */
export function parseWithImports(given: readonly Source[]): Parsed {
  const packaged = new Map<string, Source>();
  for (;;) {
    const files = [...given, ...packaged.values()];
    const parsed = parseRuleSet(files);
    const known = packaged.size;
    for (const { text: path } of parsed.syntax.imports) {
      if (given.some(({ name }) => isImportedBy(path, name))) continue;
      for (const file of packagedFiles(path.split('/')[0] ?? ''))
        if (isOneOf(ruleFileExtensions, extensionOf(file.name)) && isImportedBy(path, file.name))
          packaged.set(file.name, file);
    }
    if (packaged.size === known)
      return { ...parsed, errors: [...parsed.errors, ...importErrors(parsed.syntax.imports, files)] };
  }
}
