// Which `.test` files go with which rules.
import { dirname } from 'node:path';
import { noTestsHint } from '../sentences/judging/testing.js';
import { inputError } from '../text/errors.js';
import { extensionOf } from '../text/source.js';
import { listed } from '../text/wording.js';
import { STANDARD_INPUT, filesIn, kindOf, missing } from './files.js';
import { findRuleSet } from './rule-files.js';

export interface Suite {
  /** For `loadFolder`. */
  readonly rules: readonly string[];
  readonly testFiles: readonly string[];
}

const isTestFile = (path: string): boolean => extensionOf(path) === 'test' && kindOf(path) !== 'folder';

function suiteBeside(paths: readonly string[], update: boolean): Suite {
  const ruleFiles = findRuleSet(paths);
  if (update && !paths.every(kindOf)) {
    const message = `${listed(paths, 'and')} is a packaged grammar, which --update does not rewrite`;
    throw inputError(message, 'Work on a copy of its folder.');
  }
  const folders = new Set(ruleFiles.rules.map((path) => dirname(path)));
  const testFiles = [...folders].flatMap((folder) => filesIn(folder)).filter(isTestFile);
  if (testFiles.length === 0)
    throw inputError(`there are no .test files in ${listed([...folders], 'or')}`, noTestsHint);
  return { rules: paths, testFiles };
}

/** Each folder is a rule set of its own. Test files that are named go with the rules that are named, or else their folder's. */
export function suitesOf(paths: readonly string[], update: boolean): Suite[] {
  if (paths.includes(STANDARD_INPUT))
    throw inputError('tests cannot come from standard input', 'Save them in a .test file.');
  const testFiles = paths.filter(isTestFile);
  const others = paths.filter((path) => !isTestFile(path));
  for (const path of testFiles) if (!kindOf(path)) throw missing(path);
  if (others.length === 0) return testFiles.map((path) => ({ rules: [dirname(path)], testFiles: [path] }));
  if (testFiles.length > 0) return [{ rules: others, testFiles }];
  const together = others.some((path) => kindOf(path) === 'file');
  return (together ? [others] : others.map((path) => [path])).map((group) => suiteBeside(group, update));
}
