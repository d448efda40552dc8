// What a rule's commands can do, which decides how many of its matches must be found.
import type { CheckedRuleSet } from '../language/checking/check.js';
import type { Command, Rule, VariableUse } from '../language/syntax.js';
import type { ClauseContext } from './context.js';
import {
  commandsIn,
  commandsOf,
  declarationsOf,
  formulasOf,
  occurrencesIn,
  searchedPatterns,
  usesIn,
} from '../language/traverse.js';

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

const relationCommands = new WeakMap<CheckedRuleSet, readonly Command[]>();

/** A rule's commands, and those with an effect of any relation that it might call. */
function commandsReached(rule: Rule, ruleSet: CheckedRuleSet): Command[] {
  const own = commandsOf(rule);
  if (!own.some(({ kind }) => kind === 'relation')) return own;
  const hasEffect = (command: Command): boolean =>
    command.kind === 'incorrect' || changedVariable(command) !== undefined;
  const others = relationCommands.get(ruleSet) ?? ruleSet.relations.flatMap(commandsOf).filter(hasEffect);
  relationCommands.set(ruleSet, others);
  return [...own, ...others];
}

/** Whether a match can be seen before any command has run: in a grammar variable, or by `varExists` in a grammar. */
export function showsEveryMatch(rule: Rule, ruleSet: CheckedRuleSet): boolean {
  const namesOf = (declared: readonly { readonly variable: VariableUse }[]): string[] =>
    declared.map(({ variable }) => variable.name);
  const matched = occurrencesIn(rule.description);
  const locals = namesOf([...declarationsOf(rule), ...matched, ...searchedPatterns(rule).flatMap(occurrencesIn)]);
  // A grammar variable that is removed becomes a local one.
  const removes = (command: Command): boolean =>
    command.kind === 'variableCommand' && command.command === 'removeGrammarVariable';
  const asks = (command: Command): boolean =>
    command.kind === 'variableCommand' &&
    command.command === 'varExists' &&
    (command.name.form === 'prolog' ||
      locals.includes(command.name.text) ||
      commandsReached(rule, ruleSet).some(removes));
  return (
    namesOf([...rule.declarations, ...matched]).some((name) => ruleSet.shareable.has(name)) ||
    ruleSet.definitions.some((definition) => definition.kind === 'grammar' && commandsOf(definition).some(asks))
  );
}

/** Whether the variables of a match can be seen after it. */
export function outlivesMatch(rule: Rule, ruleSet: CheckedRuleSet): boolean {
  const changed = commandsReached(rule, ruleSet).map(changedVariable);
  return (
    changed.some((name) => name === true || (name !== undefined && ruleSet.shareable.has(name))) ||
    showsEveryMatch(rule, ruleSet)
  );
}

export function mayReject(rule: Rule, ruleSet: CheckedRuleSet): boolean {
  return commandsReached(rule, ruleSet).some(({ kind }) => kind === 'incorrect');
}

/** The variables that stand directly in some commands, once for each time. */
export function namesMentioned(commands: readonly Command[]): string[] {
  return commands.flatMap((command) => [
    ...usesIn(formulasOf(command)).map(({ name }) => name),
    ...(command.kind === 'search' ? occurrencesIn(command.pattern).map(({ variable }) => variable.name) : []),
    ...(command.kind === 'declare' ? [command.variable.name] : []),
  ]);
}

/** Whether nothing but these commands can tell if `&name` is declared. A Prolog variable's name has no `&`. */
export function isPrivateTo(name: string, commands: readonly Command[], { rule, ruleSet }: ClauseContext): boolean {
  if (!rule || !name.startsWith('&') || outlivesMatch(rule, ruleSet)) return false;
  const all = commandsOf(rule);
  const mentions = (among: readonly Command[]): number =>
    namesMentioned(among).filter((each) => `&${each}` === name).length;
  return (
    !all.some(({ kind }) => kind === 'variableCommand') && mentions(all) === mentions(commands.flatMap(commandsIn))
  );
}

/** Whether a transformation may be applied with `repeatedly`. */
export function isRepeated({ kind, name }: Rule, { definitions, steps }: CheckedRuleSet): boolean {
  const repeats = (command: Command): boolean =>
    command.kind === 'call' &&
    command.mode === 'repeatedly' &&
    (command.name.form === 'prolog' || command.name.text === name.text);
  return kind === 'transformation' && [...steps, ...definitions.flatMap(commandsOf)].some(repeats);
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
 * changes nothing. `certain` names the variables that every match of the description declares, and
 * `condition` is one among the commands that is known to be quiet.
 */
export function isQuiet(rule: Rule, certain: Iterable<string>, ruleSet: CheckedRuleSet, condition?: Command): boolean {
  const known = commandsIn(condition);
  const isUnknown = (command: Command): boolean => !known.includes(command);
  if (outlivesMatch(rule, ruleSet) || !commandsOf(rule).filter(isUnknown).every(leavesNoMark)) return false;

  const declared = new Set<string>();
  const usesDeclared = (command: Command): boolean => {
    const inner = commandsIn(command).filter(isUnknown);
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

/** For a rule that rejects no tree, and is quiet but for the fresh anaphors that it starts by taking: how many. */
export function freshNamesOf(
  rule: Rule,
  certain: Iterable<string>,
  ruleSet: CheckedRuleSet,
  condition?: Command,
): number | undefined {
  const commands = outermost(rule.commands);
  const taken = new Set<string>();
  for (const command of commands) {
    const result = command.kind === 'newAnaphor' && !command.avoiding ? command.result : undefined;
    if (result?.type !== 'variable' || taken.has(result.name)) break;
    taken.add(result.name);
  }
  const parts = commands.slice(taken.size);
  const rest: Rule = { ...rule, commands: parts[0] && { kind: 'control', connective: ',', parts, at: parts[0].at } };
  return isQuiet(rest, certain, ruleSet, condition) && !mayReject(rule, ruleSet) ? taken.size : undefined;
}

export function mannerOf(rule: Rule, quiet: boolean, ruleSet: CheckedRuleSet): Manner {
  if (outlivesMatch(rule, ruleSet)) return 'careful';
  if (mayReject(rule, ruleSet)) return quiet ? 'rejecting' : 'careful';
  return quiet && rule.kind === 'principle' ? 'first' : 'every';
}
