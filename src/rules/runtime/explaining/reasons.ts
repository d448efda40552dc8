// Why a part of an explanation failed, in words that any front end can show.
import type { Location } from '../../../text/errors.js';
import { printable } from '../../../text/terminal.js';
import type { Tree } from '../../../tree/tree.js';
import type { Dropped, GrammarExplanation, MatchExplanation, RuleExplanation, Stop } from './explanation.js';
import { placeText } from './tree-words.js';

export interface Reason {
  /** The part of a rule that the message calls "this". */
  readonly location: Location;
  readonly message: string;
  /** A line for each variable there. */
  readonly values: readonly string[];
}

export const CLASH = 'together the changes are ill-shaped, so none is made';

const MAX_VALUE_LENGTH = 160;

export const shortened = (value: string): string =>
  value.length > MAX_VALUE_LENGTH ? `${value.slice(0, MAX_VALUE_LENGTH)}…` : value;

export function mismatchReasons({ tree, matches, mismatch }: RuleExplanation): Reason[] {
  if (!mismatch) return [];
  const { location, place, expected } = mismatch;
  const where = placeText(tree, place, true);
  const reasons = {
    here: `this does not match ${where}`,
    below: `nothing matches this ${place === 0 ? 'anywhere in the tree' : `at or below ${where}`}`,
    above: `nothing matches this above ${where}`,
    absent: `this must not be found, but it is, from ${where}`,
  };
  const subject = matches.length === 0 ? 'no match. The description' : 'only anyTree matched. The rest';
  return [{ location, message: `${subject} got this far, and ${reasons[expected]}`, values: [] }];
}

function stopReasons(stop: Stop | undefined, message: string): Reason[] {
  if (!stop) return [];
  const values = stop.values.map(
    ({ name, value }) => `where &${printable(name)} is ${shortened(value) || '(no values)'}`,
  );
  return [{ location: stop.location, message, values }];
}

function droppedReason({ location, place, rule, found }: Dropped, tree: Tree): Reason {
  const what = place === undefined ? 'a value' : `a result for ${placeText(tree, place)},`;
  const instead = found === 'terminal' ? '' : `, not a ${found === 'bar' ? 'head' : found}`;
  return { location, message: `${what} is dropped as ill-shaped: ${rule}${instead}`, values: [] };
}

export function matchReasons({ outcome, stop, unmet, dropped }: MatchExplanation, tree: Tree): Reason[] {
  const rejection = unmet ? 'this must hold, and does not' : 'this rejects the tree';
  const distinctDrops = new Map(dropped.map((each) => [JSON.stringify(each), each])).values();
  return [
    ...stopReasons(stop, outcome === 'rejected' ? rejection : 'the commands got this far, and this failed'),
    ...[...distinctDrops].map((each) => droppedReason(each, tree)),
  ];
}

export function grammarReasons({ stop }: GrammarExplanation): Reason[] {
  return stopReasons(stop, 'it got this far, and this failed');
}
