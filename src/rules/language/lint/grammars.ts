// Grammars that forget to pass a transformation's results on.
import { type Diagnostic, warning } from '../../../text/errors.js';
import { type CheckedRuleSet, titleOf } from '../checking/check.js';
import type { Command, Grammar } from '../syntax.js';
import { commandsOf } from '../traverse.js';
import { reachable } from './unused.js';

function changesWorkingSet(command: Command): boolean {
  if (command.kind === 'numberCommand')
    return command.command !== 'getInputTreeId' && command.command !== 'acceptance_level';
  return command.kind === 'setCommand' && command.command !== 'restoreStructure' && command.command !== 'dropRenamings';
}

function endlessRecursion(grammar: Grammar, { definitions, shareable }: CheckedRuleSet): Diagnostic[] {
  const own = titleOf('grammar', grammar.name.text);
  const commands = commandsOf(grammar);
  const reachedBy = (command: Command): Set<string> =>
    reachable(command.kind === 'call' ? [titleOf(command.rule, command.name.text)] : [], definitions);
  const index = commands.findIndex((command) => reachedBy(command).has(own));
  const call = commands[index];
  if (!call) return [];
  const others = new Set(commands.slice(0, index + 1).flatMap((command) => [...reachedBy(command)]));
  others.delete(own);
  const onTheWay = [
    ...commands.slice(0, index),
    ...definitions.filter(({ kind, name }) => others.has(titleOf(kind, name.text))).flatMap(commandsOf),
  ];
  const changesGrammarVariable = (command: Command): boolean =>
    command.kind === 'change' && shareable.has(command.variable.name);
  if (onTheWay.some(changesWorkingSet) || onTheWay.some(changesGrammarVariable)) return [];
  const hint = 'Every round sees the same trees, so it may never end. Put setStructures after the transformation.';
  return [warning(`${own} calls itself without changing its working set`, hint, call.at)];
}

/** Whether this calls a grammar that uses the last rule's results before it calls anything itself. */
function takesResults(call: Extract<Command, { kind: 'call' }>, { definitions }: CheckedRuleSet): boolean {
  if (call.rule !== 'grammar') return false;
  const called = definitions.find(({ kind, name }) => kind === 'grammar' && name.text === call.name.text);
  const first = called && commandsOf(called).find((command) => command.kind === 'call' || changesWorkingSet(command));
  return first?.kind !== 'call';
}

function discardedResults(grammar: Grammar, ruleSet: CheckedRuleSet): Diagnostic[] {
  return commandsOf(grammar).flatMap((command) => {
    const parts = command.kind === 'control' && command.connective === ',' ? command.parts : [];
    return parts.flatMap((part, index) => {
      const next = parts[index + 1];
      if (part.kind !== 'call' || part.rule !== 'transformation' || next?.kind !== 'call') return [];
      if (takesResults(next, ruleSet)) return [];
      const message = `${titleOf(next.rule, next.name.text)} does not see the results of ${titleOf(part.rule, part.name.text)}`;
      return [warning(message, 'Put setStructures between them, unless both are meant for the same trees.', next.at)];
    });
  });
}

export function grammarWarnings(grammar: Grammar, ruleSet: CheckedRuleSet): Diagnostic[] {
  const endless = endlessRecursion(grammar, ruleSet);
  const isNew = ({ location }: Diagnostic): boolean =>
    !endless.some((other) => JSON.stringify(other.location) === JSON.stringify(location));
  return [...endless, ...discardedResults(grammar, ruleSet).filter(isNew)];
}
