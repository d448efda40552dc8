import { type Diagnostic, checkRules } from '../../index.js';
import { type Inputs, treeFilesOf } from './inputs.js';

/** Comparing the rules' names with those of more trees than this is too slow to do at each pause in typing. */
const MAX_COMPARED = 300;

/** What `xbar check` reports. */
export function check(inputs: Inputs): Diagnostic[] {
  const files = treeFilesOf(inputs);
  const sentences = files.flatMap((file) => file.sentences.map(({ readings }) => readings));
  return [
    ...checkRules(inputs.rules, sentences.length > MAX_COMPARED ? [] : sentences),
    ...files.flatMap(({ diagnostics }) => diagnostics),
  ].map(({ severity, message, hint, location }) => ({ severity, message, hint, location }));
}
