// An explanation, in words.
import { titleOf } from '../../language/checking/check.js';
import { excerpt } from '../../../text/errors.js';
import { printable } from '../../../text/terminal.js';
import { counted } from '../../../text/wording.js';
import { type Tree, placesOf } from '../../../tree/tree.js';
import type { Binding, Explanation, GrammarExplanation, MatchExplanation, RuleExplanation } from './explanation.js';
import { type Happening, happeningsOf } from './explanation.js';
import { CLASH, type Reason, grammarReasons, matchReasons, mismatchReasons, shortened } from './reasons.js';
import { briefText, placeText, wordsText } from './tree-words.js';

/** The lines that show a tree under a heading. */
export type ShowTree = (heading: string, tree: Tree) => string[];

const MAX_MATCHES = 5;
/** A recursive grammar would otherwise walk off the right of the screen. */
const MAX_INDENT = 6;

const indented = (lines: readonly string[], levels = 1): string[] => lines.map((line) => '  '.repeat(levels) + line);

function reasonLines({ location, message, values }: Reason): string[] {
  return [
    `${printable(location.file)}:${location.line}:${location.column}: ${message}`,
    ...excerpt(location),
    ...indented(values),
  ];
}

function bindingLine({ name, type, place, value }: Binding, tree: Tree): string {
  const subtree = type === 'subtree' ? placesOf(tree)[place] : undefined;
  return `&${printable(name)} = ${subtree ? briefText(subtree) : shortened(value)} (place ${place})`;
}

function matchLines(match: MatchExplanation, { tree, kind }: RuleExplanation, show: ShowTree): string[] {
  const { place, bindings, outcome, results } = match;
  const barren = kind === 'transformation' && outcome === 'succeeded' && results.length === 0;
  const details = [
    ...bindings.map((binding) => bindingLine(binding, tree)),
    ...matchReasons(match, tree).flatMap(reasonLines),
    ...results.flatMap((result) => show('result', result)),
  ];
  return [`match at ${placeText(tree, place)}: ${barren ? 'no result' : outcome}`, ...indented(details)];
}

function keptLines({ kept, succeeded }: RuleExplanation, show: ShowTree): string[] {
  if (!kept || !succeeded) return [];
  return kept.clash ? [CLASH] : show(`${kept.mode} keeps`, kept.tree);
}

function ruleLines(rule: RuleExplanation, show: ShowTree): string[] {
  const { kind, name, tree, succeeded, matches } = rule;
  // The matches that decided the verdict come first.
  const decides = ({ outcome }: MatchExplanation): boolean => outcome === (succeeded ? 'succeeded' : 'rejected');
  const shown =
    matches.length > MAX_MATCHES
      ? [...matches.filter(decides), ...matches.filter((match) => !decides(match))]
      : matches;
  const details = [
    ...mismatchReasons(rule).flatMap(reasonLines),
    ...shown.slice(0, MAX_MATCHES).flatMap((match) => matchLines(match, rule, show)),
    ...(matches.length > MAX_MATCHES
      ? [`and ${counted(matches.length - MAX_MATCHES, 'more match', 'more matches')} (--format json has all)`]
      : []),
    ...keptLines(rule, show),
  ];
  return [`${titleOf(kind, name)} on "${wordsText(tree)}": ${succeeded ? 'yes' : 'no'}`, ...indented(details)];
}

function grammarLines(grammar: GrammarExplanation): string[] {
  const { name, succeeded } = grammar;
  return [
    `${titleOf('grammar', name)}: ${succeeded ? 'yes' : 'no'}`,
    ...indented(grammarReasons(grammar).flatMap(reasonLines)),
  ];
}

function linesOf(entry: Happening, show: ShowTree): string[] {
  if ('after' in entry) return [`${titleOf(entry.kind, entry.name)}: declined`];
  return entry.kind === 'grammar' ? grammarLines(entry) : ruleLines(entry, show);
}

export function explanationLines(explanation: Explanation, show: ShowTree): string[] {
  if (explanation.length === 0) return ['why: the rule was applied to no tree'];
  const lines = happeningsOf(explanation).flatMap((entry) =>
    indented(linesOf(entry, show), Math.min(entry.depth, MAX_INDENT)),
  );
  return ['why:', ...indented(lines)];
}
