// Variables and rules that nothing uses, and the misspellings that often cause them.
import { type Diagnostic, warning } from '../../../text/errors.js';
import { likelyMeant } from '../../../text/wording.js';
import { type CheckedRuleSet, titleOf } from '../checking/check.js';
import type { Command, Definition, NameFormula, VariableUse } from '../syntax.js';
import { commandsOf, declarationsOf, formulasIn, formulasOf, occurrencesIn, patternsIn, usesIn } from '../traverse.js';
import { isImported } from '../imports.js';

function namesUsedBy(command: Command): string[] {
  const matched = command.kind === 'search' ? occurrencesIn(command.pattern) : [];
  if (matched.length > 0)
    return [
      ...usesIn(formulasOf(command)),
      ...matched.filter(({ remembered }) => !remembered).map(({ variable }) => variable),
    ].map(({ name }) => name);
  return command.kind === 'variableCommand' ? [command.name.text] : usesIn(formulasOf(command)).map(({ name }) => name);
}

/** The bare words that stand where a variable could. */
function bareWordsOf(definition: Definition): NameFormula[] {
  const patterns = definition.kind === 'grammar' ? [] : patternsIn(definition.description);
  const inPatterns = patterns.flatMap((pattern) => (pattern.kind === 'head' ? [pattern.terminal.base] : []));
  const inCommands = commandsOf(definition).flatMap((command) =>
    command.kind === 'comment' ? [] : formulasOf(command).flatMap(formulasIn),
  );
  return [...inPatterns, ...inCommands].filter(
    (formula): formula is NameFormula => formula.kind === 'name' && formula.name.form === 'bare',
  );
}

export function variableWarnings(definition: Definition, { shareable }: CheckedRuleSet): Diagnostic[] {
  const occurrences = definition.kind === 'grammar' ? [] : occurrencesIn(definition.description);
  const used = [
    ...commandsOf(definition).flatMap(namesUsedBy),
    ...occurrences.flatMap(({ variable, remembered }) => (remembered ? [] : [variable.name])),
  ];
  const declared = [...declarationsOf(definition), ...occurrences.filter(({ remembered }) => remembered)].map(
    ({ variable }) => variable,
  );
  const unused = declared.filter(({ name }) => !used.includes(name) && !shareable.has(name));
  // A description declares any name that it meets, so a misspelt one quietly matches everything.
  const strays = occurrences
    .map(({ variable }) => variable)
    .filter(({ name }) => !declared.some((other) => other.name === name) && !shareable.has(name));
  const words = bareWordsOf(definition);
  const meantBy = ({ name }: VariableUse): VariableUse | undefined =>
    strays.find(
      (stray) =>
        stray.name ===
        likelyMeant(
          name,
          strays.map((each) => each.name),
        ),
    );

  return unused.map((variable) => {
    const { name, at } = variable;
    const stray =
      definition.kind !== 'grammar' && definition.declarations.some((each) => each.variable === variable)
        ? meantBy(variable)
        : undefined;
    if (stray)
      return warning(
        `&${stray.name} is a new variable, so it matches anything, and ${name} is never used`,
        `Did you mean &${name}?`,
        stray.at,
      );
    const word = words.find((each) => each.name.text === name);
    if (word)
      return warning(
        `${name} is a plain name here, and the variable ${name} is never used`,
        `Did you mean &${name}?`,
        word.at,
      );
    return warning(`the variable ${name} is never used`, `Remove it, or use it as &${name}.`, at);
  });
}

export function callsOf(definition: Definition): string[] {
  return commandsOf(definition).flatMap((command) =>
    command.kind === 'call' ? [titleOf(command.rule, command.name.text)] : [],
  );
}

/** The titles of some rules and grammars, and of all that they lead to. */
export function reachable(titles: readonly string[], definitions: readonly Definition[]): Set<string> {
  const byTitle = new Map(
    definitions.map((definition) => [titleOf(definition.kind, definition.name.text), definition]),
  );
  const reached = new Set(titles);
  for (const title of reached) {
    const definition = byTitle.get(title);
    for (const called of definition ? callsOf(definition) : []) reached.add(called);
  }
  return reached;
}

export function unusedRules({ definitions, steps, imports }: CheckedRuleSet): Diagnostic[] {
  const callsByVariable = definitions
    .flatMap(commandsOf)
    .some((command) => command.kind === 'call' && command.name.form === 'prolog');
  if (steps.length === 0 || callsByVariable) return [];
  const reached = reachable(
    steps.flatMap((step) => (step.kind === 'call' ? [titleOf(step.rule, step.name.text)] : [])),
    definitions,
  );
  // A call of a rule that is not defined is an error already, and was probably meant for the one that looks unused.
  const defined = new Set(definitions.map(({ kind, name }) => titleOf(kind, name.text)));
  if ([...reached].some((title) => !defined.has(title))) return [];
  return definitions
    .filter(({ kind, name }) => !reached.has(titleOf(kind, name.text)) && !isImported(name, imports))
    .map(({ kind, name }) =>
      warning(
        `${titleOf(kind, name.text)} is never used`,
        'Call it from the program or from a grammar, or remove it.',
        name.at,
      ),
    );
}
