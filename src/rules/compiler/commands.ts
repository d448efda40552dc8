// The commands of a rule, or the body of a grammar, to one Prolog goal.
import { titleOf } from '../language/checking/check.js';
import type { Command, CommentPart, RuleCall, RuleKind, VariableCommand } from '../language/syntax.js';
import {
  FAIL,
  TRUE,
  type Term,
  atom,
  conjunction,
  disjunction,
  ifThenElse,
  list,
  operandsOf,
  term,
} from '../../engine/term.js';
import { changeGoal, declarationGoal, numberTerm, transformationsGoal } from './changes.js';
import { commandCheckpoint, failsAsOne } from './checkpoints.js';
import { comparisonGoal, featureComparisonGoal } from './comparisons.js';
import type { ClauseContext } from './context.js';
import { changedVariable } from './effects.js';
import { nameTerm } from './formulas.js';
import { commandGoal, withClauseVariables } from './goals.js';
import { plannedCommands } from './planning/runs.js';
import { offendGoal, relationGoal, searchGoal } from './searches.js';

type Control = Extract<Command, { kind: 'control' }>;

/** `(If -> Then ; Else)` is a `;` whose left part was written with `->`. */
function prologDisjunction(parts: readonly Command[], goals: readonly Term[]): Term {
  return goals.reduceRight((rest, goal, index) => {
    const part = parts[index];
    const isArrow = part?.kind === 'control' && part.connective === '->' && operandsOf(goal, '->');
    return isArrow ? term(';', goal, rest) : disjunction([goal, rest]);
  });
}

function controlGoal({ connective, parts }: Control, within: RuleKind, context: ClauseContext, watched: boolean): Term {
  const hasCondition = connective.startsWith('ifThen');
  // What follows `must` is a condition too, but its failing is just what an explanation has to show.
  const explainsDemand = context.compilation.explains && parts[2]?.kind === 'offend';
  const compiled = (part: Command, index: number): Term =>
    explainsDemand && index === 0
      ? conjunction([term('explain', 'demand'), commandsGoal(part, within, context)])
      : commandsGoal(part, within, context, watched && !(hasCondition && index === 0));
  const apart = (part: Command, index: number): Term => context.aside(() => compiled(part, index));
  const goals = [',', 'and', 'once', '->'].includes(connective)
    ? parts.map(compiled)
    : connective === 'or' || connective === ';'
      ? parts.map(apart)
      : [...context.aside(() => parts.slice(0, 2).map(compiled)), ...parts.slice(2).map((part) => apart(part, 2))];
  const [first = TRUE, second = TRUE, third = TRUE] = goals;
  const onceInRule = (goal: Term): Term => (within === 'grammar' ? goal : term('once', goal));
  switch (connective) {
    case ',':
      return conjunction(goals);
    case ';':
      return prologDisjunction(parts, goals);
    case 'and':
      return onceInRule(conjunction(goals));
    case 'or':
      return onceInRule(disjunction(goals));
    case 'not':
      return term('\\+', first);
    case 'ifThen':
    case 'ifThenElse':
      return onceInRule(ifThenElse(first, second, third));
    default:
      return term(connective, ...goals);
  }
}

function callGoal({ rule, name, ask, mode }: RuleCall, context: ClauseContext): Term {
  let title: Term = atom(titleOf(rule, name.text));
  if (name.form === 'prolog') {
    title = context.fresh('Rule');
    const named = term('rule_named', rule, nameTerm(name, context), title);
    context.before(
      ifThenElse(
        named,
        TRUE,
        term('rule_error', context.site(name.at), term('undefined_rule', rule, nameTerm(name, context))),
      ),
    );
  }
  const { explains } = context.compilation;
  const call = mode
    ? conjunction([explains ? atom('explain_kept_trees') : TRUE, term('apply_throughout', mode, title)])
    : rule === 'grammar'
      ? term('apply_grammar', title)
      : term('apply_rule', rule, title);
  return ask
    ? ifThenElse(term('confirmed', title), call, explains ? term('explain', term('declined', title)) : TRUE)
    : call;
}

const variablePredicates = {
  addGrammarVariable: 'mark_variable',
  removeGrammarVariable: 'unmark_variable',
  varExists: 'var_exists',
  grammarVar: 'is_marked',
} as const;

function variableCommandGoal({ command, name }: VariableCommand, context: ClauseContext): Term {
  const text = nameTerm(name, context);
  return command === 'deleteDuplicates'
    ? term('delete_duplicates', text, context.site(name.at))
    : term(variablePredicates[command], text);
}

function commentPartTerm(part: CommentPart, context: ClauseContext): Term {
  if (part.kind === 'newline') return atom('newline');
  if (part.kind === 'variable') return term('variable', part.name, context.site(part.at));
  const { text, form, at } = part.name;
  return form === 'prolog' ? term('value', context.prologVariable(text), context.site(at)) : term('text', text);
}

function numberCommandGoal(
  { command, number, at }: Extract<Command, { kind: 'numberCommand' }>,
  context: ClauseContext,
): Term {
  if (command === 'getInputTreeId') return term('cursor', withClauseVariables(number, context));
  if (command === 'acceptance_level') return term(command, withClauseVariables(number, context));
  const id = numberTerm(number, at, context);
  return command === 'getParticularStructure' ? term('move_cursor', id) : term('change_readings', command, id);
}

function singleGoal(command: Command, within: RuleKind, context: ClauseContext, watched: boolean): Term {
  const written = (original: Term): Term => withClauseVariables(original, context);
  switch (command.kind) {
    case 'control':
      return controlGoal(command, within, context, watched);
    case 'findall':
      return term(
        'findall',
        written(command.template),
        context.aside(() => commandsGoal(command.goal, within, context, false)),
        written(command.results),
      );
    case 'prolog':
      return commandGoal(command.goal, () => context.site(command.at), context);
    case 'declare': {
      const mark = within === 'grammar' ? term('mark_variable', command.variable.name) : TRUE;
      return conjunction([mark, declarationGoal(command, context)]);
    }
    case 'change':
      return changeGoal(command, context);
    case 'transformations':
      return transformationsGoal(command.replacements, command.at, context);
    case 'compare':
      return comparisonGoal(command, context);
    case 'compareFeature':
      return featureComparisonGoal(command, context);
    case 'comment':
      return term('comment', list(command.parts.map((part) => commentPartTerm(part, context))));
    case 'newAnaphor':
      return term(
        'new_anaphor',
        written(command.result),
        ...(command.avoiding ? [context.reference(command.avoiding, 'anaphor')] : []),
      );
    case 'incorrect':
      if (within === 'grammar') return FAIL;
      if (context.compilation.explains) context.before(term('explain', term('rejected', context.site(command.at))));
      return atom('reject_tree');
    case 'call':
      return callGoal(command, context);
    case 'variableCommand':
      return variableCommandGoal(command, context);
    case 'setCommand':
      return command.command === 'dropRenamings' ? atom('drop_renamings') : term('change_working_set', command.command);
    case 'search':
      return searchGoal(command, context);
    case 'relation':
      return relationGoal(command, context);
    case 'offend':
      return offendGoal(command, context);
    case 'numberCommand':
      return numberCommandGoal(command, context);
  }
}

function plainGoal(command: Command, within: RuleKind, context: ClauseContext, watched: boolean): Term {
  const checkpoint = watched && context.compilation.explains ? commandCheckpoint(command, context) : TRUE;
  const goal = context.withPrelude(() => singleGoal(command, within, context, watched && !failsAsOne(command)));
  const changed = changedVariable(command);
  if (changed !== undefined) context.noteChange(changed);
  const settles = within === 'grammar' && changed !== undefined;
  return conjunction([checkpoint, goal, settles ? atom('settle_variables') : TRUE]);
}

function wholeGoal(
  command: Command,
  within: RuleKind,
  context: ClauseContext,
  watched: boolean,
  onlyFirst: boolean,
): Term {
  const plain = (each: Command): Term => plainGoal(each, within, context, watched);
  return context.compilation.plans && context.rule
    ? plannedCommands(command, plain, context, onlyFirst)
    : plain(command);
}

/** `watched` is false inside a condition: its failing is no failure of the commands. */
export function commandsGoal(command: Command, within: RuleKind, context: ClauseContext, watched = true): Term {
  return wholeGoal(command, within, context, watched, false);
}

/** The same, where only the first solution is used, and nothing looks at the variables afterwards. */
export function firstSolutionGoal(command: Command, within: RuleKind, context: ClauseContext, watched = true): Term {
  return wholeGoal(command, within, context, watched, true);
}
