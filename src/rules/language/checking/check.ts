// Finds the errors in a parsed rule set, without running it.
import { nameText } from '../../../formats/write-is.js';
import { type Diagnostic, type XbarError, inputError, warning } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { likelyMeant } from '../../../text/wording.js';
import { goalErrors } from './check-goals.js';
import { type Findings, VariableChecker } from './check-variables.js';
import { predicatesOf } from '../helpers/asserted.js';
import { keywordOf, valueTypes } from '../keywords.js';
import { shareableVariables } from './scope.js';
import type { Command, Definition, Name, Relation, RuleKind, RuleSetSyntax, VariableUse } from '../syntax.js';
import { type Term, subtermsOf, variablesOf } from '../../../engine/term.js';
import { commandsOf, formulasOf, namesIn, namesInFeatures, namesOfPattern, patternsOf } from '../traverse.js';
import type { TypesOf } from './typing.js';
import { Unread } from '../parsing/unread.js';
import { unboundName } from './variable-errors.js';
import { withValuesPassed } from './passed-values.js';
import { theoryErrors } from './check-theory.js';

export interface CheckedRuleSet extends RuleSetSyntax {
  /** The names that can become grammar variables. */
  readonly shareable: ReadonlySet<string>;
  /** The predicates of the `.pl` files, as `name/arity`. */
  readonly predicates: ReadonlySet<string>;
  readonly typesOf: TypesOf;
  /** For a variable in a pattern: whether something before it may have declared it. */
  readonly isKnown: (use: VariableUse) => boolean;
  readonly errors: readonly XbarError[];
  readonly warnings: readonly Diagnostic[];
}

/** What messages and compiled clauses call a rule or grammar: `principle 'Case filter'`. */
export function titleOf(kind: RuleKind, name: string): string {
  return `${kind} ${nameText(name)}`;
}

export function undefinedRule(kind: RuleKind, name: string, definitions: readonly Definition[], at?: Span): XbarError {
  const names = definitions.map((definition) => definition.name.text);
  const meantName = names.includes(name) ? name : likelyMeant(name, names);
  const candidates = definitions.filter((definition) => definition.name.text === meantName);
  const meant = candidates.find((definition) => definition.kind === kind) ?? candidates[0];
  const extension = kind === 'grammar' ? '.gr' : '.rl';
  const absent = definitions.length === 0 ? 'The rule files are empty or missing. ' : '';
  const hint = meant
    ? `Did you mean ${titleOf(meant.kind, meant.name.text)}?`
    : `${absent}Define it in a ${extension} file.`;
  return inputError(`${titleOf(kind, name)} is not defined`, hint, at);
}

function misplaced(command: Command, kind: RuleKind): XbarError | undefined {
  if (command.kind === 'transformations' && kind !== 'transformation') {
    return inputError(
      `a ${kind} cannot have transformations`,
      'Put them in a rule that starts with transformation.',
      command.at,
    );
  }
  const changesState =
    command.kind === 'call' ||
    command.kind === 'setCommand' ||
    (command.kind === 'numberCommand' &&
      command.command !== 'getInputTreeId' &&
      command.command !== 'acceptance_level');
  if (!changesState || kind === 'grammar') return undefined;
  return inputError(
    `this command belongs in a grammar, not in a ${kind}`,
    'Move it to a grammar in a .gr file.',
    command.at,
  );
}

/** The Prolog terms of a command, in which Prolog variables get their values. */
function termsOf(command: Command): Term[] {
  if (command.kind === 'prolog') return [command.goal];
  if (command.kind === 'findall') return [command.template, command.results];
  if (command.kind === 'newAnaphor') return [command.result];
  if (command.kind === 'relation') return command.args.flatMap((each) => ('kind' in each ? [] : [each]));
  return command.kind === 'numberCommand' ? [command.number] : [];
}

function namesOf(command: Command): Name[] {
  if (command.kind === 'call' || command.kind === 'variableCommand') return [command.name];
  return [...namesIn(formulasOf(command)), ...(command.kind === 'compareFeature' ? namesInFeatures(command.key) : [])];
}

function parametersOf(definition: Definition | Relation): Term[] {
  return 'parameters' in definition ? definition.parameters.flatMap((each) => ('kind' in each ? [] : [each])) : [];
}

function unboundNames(definition: Definition | Relation): XbarError[] {
  const commands = commandsOf(definition);
  const parameters = parametersOf(definition);
  const bindable = new Set([
    ...[...commands.flatMap(termsOf), ...parameters].flatMap((term) => variablesOf(term).map(({ name }) => name)),
    ...patternsOf(definition)
      .flatMap(namesOfPattern)
      .map(({ text }) => text),
  ]);
  return commands
    .flatMap(namesOf)
    .filter(({ text, form }) => form === 'prolog' && !bindable.has(text))
    .map(({ text, at }) => unboundName(text, at));
}

function keywordsPosingAsVariables(term: Term): Diagnostic[] {
  if (term.type !== 'atom' || !term.at) return subtermsOf(term).flatMap(keywordsPosingAsVariables);
  const { name, at } = term;
  const bare = at.line.text.startsWith(name, at.start);
  if (!bare || !/^[A-Z]/.test(name) || !keywordOf({ ...at, kind: 'word', text: name })) return [];
  return [
    warning(
      `${name} is a keyword, so it is a name here and not a Prolog variable`,
      `For a variable, write ${name}1.`,
      at,
    ),
  ];
}

function repeatedDefinitions(definitions: readonly Definition[]): XbarError[] {
  const first = new Map<string, Span>();
  return definitions.flatMap(({ kind, name }) => {
    const title = titleOf(kind, name.text);
    const earlier = first.get(title);
    first.set(title, earlier ?? name.at);
    if (!earlier) return [];
    return inputError(
      `${title} is defined twice`,
      `Rename one. The first is at ${earlier.line.file}:${earlier.line.number}.`,
      name.at,
    );
  });
}

export function checkRuleSet(written: RuleSetSyntax, unread = new Unread()): CheckedRuleSet {
  const predicates = predicatesOf(written.helpers);
  const syntax = withValuesPassed(written, predicates);
  const { definitions, steps } = syntax;
  const shareable = shareableVariables(syntax);
  for (const name of unread.variables)
    if (shareable.has(name) || unread.grammarVariables.has(name)) shareable.set(name, [...valueTypes]);
  const titles = new Set(definitions.map(({ kind, name }) => titleOf(kind, name.text)));
  const undefinedCall = (command: Command): XbarError[] =>
    command.kind === 'call' &&
    command.name.form !== 'prolog' &&
    !unread.rules.has(command.name.text) &&
    !titles.has(titleOf(command.rule, command.name.text))
      ? [undefinedRule(command.rule, command.name.text, definitions, command.name.at)]
      : [];

  const findings: Findings = {
    errors: [...repeatedDefinitions(definitions), ...theoryErrors(syntax)],
    relations: syntax.relations,
    types: new Map(),
  };
  for (const definition of [...definitions, ...syntax.patterns, ...syntax.relations]) {
    new VariableChecker(definition, shareable, findings).check();
    const commands = commandsOf(definition);
    findings.errors.push(
      ...commands.flatMap((command) => misplaced(command, definition.kind) ?? undefinedCall(command)),
      ...commands.flatMap((command) => (command.kind === 'prolog' ? goalErrors(command.goal, predicates, unread) : [])),
      ...unboundNames(definition),
    );
  }
  return {
    ...syntax,
    shareable: new Set(shareable.keys()),
    predicates,
    isKnown: (use) => findings.types.has(use),
    typesOf: (use) => findings.types.get(use) ?? valueTypes,
    errors: [...findings.errors, ...steps.flatMap(undefinedCall)],
    warnings: [...definitions, ...syntax.relations]
      .flatMap((definition) => [...parametersOf(definition), ...commandsOf(definition).flatMap(termsOf)])
      .flatMap(keywordsPosingAsVariables),
  };
}
