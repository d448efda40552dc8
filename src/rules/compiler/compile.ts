// A checked rule set, to the clauses of the Prolog module rule_set.
import { type CheckedRuleSet, titleOf } from '../language/checking/check.js';
import type { Command, Definition } from '../language/syntax.js';
import { type Module, ruleSetImports } from '../../engine/modules.js';
import { type Clause, FAIL, TRUE, type Term, conjunction, ifThenElse, term } from '../../engine/term.js';
import { libraryModules } from '../language/safe-goals.js';
import { commandsOf } from '../language/traverse.js';
import type { Span } from '../../text/source.js';
import { commandsGoal } from './commands.js';
import { ClauseContext, Compilation, type CompileOptions, type PlanLine } from './context.js';
import { helperClauses, libraryClauses } from './helpers.js';
import { relationClause, ruleClauses } from './rules.js';
import { parametersTerm } from '../../engine/engine.js';

export interface Program {
  readonly ruleSet: CheckedRuleSet;
  /** Each rule and grammar, by the name that the clauses give it. */
  readonly titles: ReadonlyMap<string, Definition>;
  readonly explains: boolean;
  /** Only if the plan is to be explained. */
  readonly planLines: readonly PlanLine[] | undefined;
  readonly clauses: readonly Clause[];
  /** The places in rule files that the clauses name by number. Those of a deferred body come when it is read. */
  readonly sites: readonly Span[];
  /** Whether a sentence's run can look at, or change, another sentence. */
  readonly readsOtherSentences: boolean;
  /** Whether grammar variables, or what helpers assert, can pass from one sentence to the next. */
  readonly keepsState: boolean;
  readonly needsLibrary: boolean;
}

/** The predicates of rule_set that the modules call. One that a rule set does not need has no clauses. */
const entryPoints = [
  'program_step/1',
  'parameters/1',
  'step_needs/2',
  'rule_manner/2',
  'rule_variables/1',
  'rule_match/3',
  'rule_commands/1',
  'rule_rounds/2',
  'rule_match_within/5',
  'grammar_body/1',
  'before_sentence/0',
  'before_step/0',
];

/** The same, for the modules of prolog/rules/helpers. */
const libraryEntryPoints = [
  ...['safe_predicate/2', 'safe_call/1', 'helper_predicate/3', 'private_predicate/4', 'source_clause/2'],
  ...['tabled_clause/1', 'helper_flag/2', 'helper_operator/3', 'helper_directive/2', 'run_directive/1'],
];

export function ruleSetModule({ clauses, needsLibrary }: Program): Module {
  if (needsLibrary)
    return {
      name: 'rule_set',
      exports: [...entryPoints, ...libraryEntryPoints],
      imports: [...ruleSetImports, ...libraryModules],
      clauses,
    };
  return { name: 'rule_set', exports: entryPoints, imports: ruleSetImports, clauses };
}

function readsOtherSentences(command: Command): boolean {
  if (command.kind === 'setCommand') return command.command.startsWith('get');
  if (command.kind === 'numberCommand')
    return command.command !== 'getInputTreeId' && command.command !== 'acceptance_level';
  return (command.kind === 'declare' || command.kind === 'change') && command.values.kind !== 'formulas';
}

function definitionClauses(definition: Definition, compilation: Compilation): Clause[] {
  if (definition.kind !== 'grammar') return ruleClauses(definition, compilation);
  const body = commandsGoal(definition.body, 'grammar', new ClauseContext(compilation));
  const title = titleOf('grammar', definition.name.text);
  const ended = (verdict: string): Term => term('explain', term('grammar_ended', verdict));
  const explained = conjunction([
    term('explain', term('grammar', title)),
    ifThenElse(body, ended('yes'), conjunction([ended('no'), FAIL])),
  ]);
  return [{ head: term('grammar_body', title), body: compilation.explains ? explained : body }];
}

function stepGoal(step: Command, compilation: Compilation): Term {
  const goal = commandsGoal(step, 'grammar', new ClauseContext(compilation));
  if (!compilation.planLines) return goal;
  // Steps are counted from one mark to the next. This mark is of no line.
  const mark = term('plan_reached', -1);
  return conjunction([mark, ifThenElse(goal, mark, conjunction([mark, FAIL]))]);
}

export function compile(ruleSet: CheckedRuleSet, options: CompileOptions): Program {
  const compilation = new Compilation(ruleSet, options);
  const { definitions, steps } = ruleSet;
  const commands = [...definitions, ...ruleSet.relations].flatMap(commandsOf);
  const callsByVariable = commands.some((command) => command.kind === 'call' && command.name.form === 'prolog');
  const clauses = [
    { head: term('parameters', parametersTerm(ruleSet.parameters)), body: TRUE },
    ...steps.map((step, index) => ({
      head: term('program_step', index + 1),
      body: stepGoal(step, compilation),
    })),
    ...definitions.flatMap((definition) => definitionClauses(definition, compilation)),
    ...(callsByVariable ? definitions : []).map(({ kind, name }) => ({
      head: term('rule_named', kind, name.text, titleOf(kind, name.text)),
      body: TRUE,
    })),
    // Compiling a relation may add to the set, and the iterator then comes to those too.
    ...Array.from(compilation.calledRelations, (relation) => relationClause(relation, compilation)),
    ...helperClauses(compilation),
  ];
  const library = compilation.needsLibrary ? libraryClauses(compilation) : [];
  return {
    ruleSet,
    titles: new Map(definitions.map((definition) => [titleOf(definition.kind, definition.name.text), definition])),
    explains: compilation.explains,
    planLines: compilation.planLines,
    clauses: [...clauses, ...library],
    needsLibrary: compilation.needsLibrary,
    keepsState: compilation.keepsState || ruleSet.shareable.size > 0,
    sites: compilation.sites,
    readsOtherSentences: commands.some(readsOtherSentences),
  };
}
