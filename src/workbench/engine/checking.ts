import { type Diagnostic, checkRules } from '../../index.js';
import { type Inputs, readTreeFile } from './inputs.js';

/** Comparing the rules' names with those of more trees than this is too slow to do at each pause in typing. */
const MAX_COMPARED = 300;

/** What `xbar check` reports. */
export function check({ rules, trees, limits }: Inputs): Diagnostic[] {
  const files = trees.map((source) => readTreeFile(source, limits));
  const sentences = files.flatMap((file) => file.sentences.map(({ readings }) => readings));
  return [
    ...checkRules(rules, sentences.length > MAX_COMPARED ? [] : sentences),
    ...files.flatMap(({ diagnostics }) => diagnostics),
  ].map(({ severity, message, hint, location }) => ({ severity, message, hint, location }));
}
