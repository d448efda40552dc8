// What a rule's commands can do, which decides how many of its matches must be found.
import type { CheckedRuleSet } from '../language/checking/check.js';
import type { Command, Rule } from '../language/syntax.js';
import { commandsIn, commandsOf, formulasOf, occurrencesIn, usesIn } from '../language/traverse.js';

/** See run_matches/3 in prolog/execute_rules.pl. */
export type Manner = 'first' | 'every' | 'rejecting' | 'careful';

/** The name of the variable that a command declares or changes, or `true` if a Prolog variable names it. */
export function changedVariable(command: Command): string | true | undefined {
  if (command.kind === 'declare' || command.kind === 'change') return command.variable.name;
  if (command.kind === 'newAnaphor') return command.avoiding?.name;
  if (command.kind !== 'variableCommand' || command.command === 'varExists' || command.command === 'grammarVar')
    return undefined;
  return command.name.form === 'prolog' || command.name.text;
}

/** A rule's commands, and those of any relation that it might call. */
function commandsReached(rule: Rule, { relations }: CheckedRuleSet): Command[] {
  const own = commandsOf(rule);
  return own.some(({ kind }) => kind === 'relation') ? [...own, ...relations.flatMap(commandsOf)] : own;
}

/** Whether the variables of a match can be seen after it: as grammar variables, or by `varExists` in a grammar. */
export function outlivesMatch(rule: Rule, ruleSet: CheckedRuleSet): boolean {
  const { shareable, definitions } = ruleSet;
  const changed = [
    ...commandsReached(rule, ruleSet).map(changedVariable),
    ...occurrencesIn(rule.description).map(({ variable }) => variable.name),
  ];
  const asks = (command: Command): boolean => command.kind === 'variableCommand' && command.command === 'varExists';
  return (
    changed.some((name) => name === true || (name !== undefined && shareable.has(name))) ||
    definitions.some((definition) => definition.kind === 'grammar' && commandsOf(definition).some(asks))
  );
}

/** The commands that run one after another. */
export function outermost(command: Command | undefined): Command[] {
  if (!command) return [];
  return command.kind === 'control' && command.connective === ',' ? command.parts.flatMap(outermost) : [command];
}

function leavesNoMark(command: Command): boolean {
  if (command.kind === 'prolog')
    return command.goal.type === 'atom' && ['true', 'fail', 'false'].includes(command.goal.name);
  if (command.kind === 'change') return command.operator !== 'addValues' && command.values.kind === 'formulas';
  return ['control', 'declare', 'compare', 'compareFeature', 'transformations', 'incorrect'].includes(command.kind);
}

/**
 * A quiet rule's commands print nothing, keep nothing and cannot go wrong, so running them again on the same values
 * changes nothing. `certain` names the variables that every match of the description declares.
 */
export function isQuiet(rule: Rule, certain: ReadonlySet<string>, ruleSet: CheckedRuleSet): boolean {
  if (outlivesMatch(rule, ruleSet) || !commandsOf(rule).every(leavesNoMark)) return false;

  const declared = new Set<string>();
  const usesDeclared = (command: Command): boolean => {
    const inner = commandsIn(command);
    const safe = inner.every(
      (each) =>
        usesIn(formulasOf(each)).every(({ name }) => declared.has(name)) &&
        (each === command || each.kind !== 'declare'),
    );
    if (command.kind === 'declare') declared.add(command.variable.name);
    return safe;
  };
  if (!rule.declarations.every(usesDeclared)) return false;
  for (const name of certain) declared.add(name);
  return outermost(rule.commands).every(usesDeclared);
}

export function mannerOf(rule: Rule, quiet: boolean, ruleSet: CheckedRuleSet): Manner {
  if (outlivesMatch(rule, ruleSet)) return 'careful';
  if (commandsReached(rule, ruleSet).some(({ kind }) => kind === 'incorrect')) return quiet ? 'rejecting' : 'careful';
  return quiet && rule.kind === 'principle' ? 'first' : 'every';
}
