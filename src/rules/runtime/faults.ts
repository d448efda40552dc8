// The exceptions of the Prolog modules, as errors for people.
import type { Program } from '../compiler/compile.js';
import type { Uncaught } from '../../engine/engine.js';
import { undefinedRule } from '../language/checking/check.js';
import { refusedGoal } from '../language/checking/check-goals.js';
import type { RuleKind } from '../language/syntax.js';
import { type Term, isCallable, numberText, operandsOf, subtermsOf } from '../../engine/term.js';
import * as faults from '../language/checking/variable-errors.js';
import { XbarError, inputError, locationOf } from '../../text/errors.js';
import { type LimitName, type Limits, limitError } from '../../text/limits.js';
import type { Span } from '../../text/source.js';
import { withArticle } from '../../text/wording.js';

function textOf(term: Term | undefined): string {
  if (term?.type === 'number') return numberText(term.value, term.float);
  if (term?.type === 'atom') return term.name;
  return term?.type === 'list' ? 'a list' : term?.type === 'compound' ? `${term.name}(…)` : 'a variable';
}

const nameOf = (term: Term | undefined): string => (term && isCallable(term) ? term.name : '');

const arithmeticFaults: Readonly<Record<string, string>> = {
  zero_divisor: 'divides by zero',
  int_overflow: 'gives an integer too large to be exact',
  float_overflow: 'gives a number that is too large',
};

function goalFault(fault: Term | undefined, program: Program, at: Span | undefined): XbarError {
  const [first, second] = fault ? subtermsOf(fault) : [];
  const hint = 'Check the values that reach it, here or in the .pl clauses that it calls.';
  switch (nameOf(fault)) {
    case 'refused':
      return refusedGoal(textOf(first), Number(textOf(second)), program.ruleSet.predicates, at);
    case 'instantiation_error':
      return inputError('this goal needs the value of a Prolog variable that has none', hint, at);
    case 'evaluation_error':
      return inputError(`this goal ${arithmeticFaults[nameOf(first)] ?? 'has no defined value'}`, hint, at);
    case 'type_error': {
      const [name] = (second && operandsOf(second, '/')) ?? [second];
      const needed = nameOf(first) === 'evaluable' ? 'number' : nameOf(first).replaceAll('_', ' ');
      return inputError(`this goal needs ${withArticle(needed)}, but got ${textOf(name)}`, hint, at);
    }
    default:
      return inputError('this goal got an argument that it cannot take', hint, at);
  }
}

function ruleFault(site: Term | undefined, fault: Term | undefined, program: Program): XbarError {
  const spanOf = (number: Term | undefined): Span | undefined => program.sites[Number(textOf(number))];
  const at = spanOf(site);
  const written = at?.line.text.slice(at.start, at.end) ?? '';
  const [first, second, third] = fault ? subtermsOf(fault) : [];
  const name = textOf(first);
  switch (nameOf(fault)) {
    case 'undeclared':
      return faults.undeclared(name, at);
    case 'declared_twice':
      return faults.declaredTwice(name, at);
    case 'wrong_type':
      return faults.wrongType(name, [textOf(second)], [textOf(third)], at);
    case 'no_place':
      return faults.noPlace(name, at);
    case 'mixed_sets':
      return faults.mixedSets((first ? subtermsOf(first) : []).map(textOf), at);
    case 'unbound':
      return faults.unboundName(written, at);
    case 'taken': {
      const hint = `Choose another name, or run removeGrammarVariable ${name} first.`;
      return inputError(`${name} is a grammar variable of ${textOf(second)}, so it cannot be declared here`, hint, at);
    }
    case 'cycle':
      return inputError(
        `the variable ${name} is defined in terms of itself`,
        `Remove the &${name} on line ${spanOf(second)?.line.number}.`,
        at,
      );
    case 'undefined_rule':
      return undefinedRule(name as RuleKind, textOf(second), program.ruleSet.definitions, at);
    case 'not_a_name':
      return inputError(
        `${written} must be a name here, but it is a list or a compound term`,
        'Give it a word or a number.',
        at,
      );
    case 'not_a_level':
      return inputError(`${written} is ${name}, which is not a level`, 'Give it bar, bari or barii.', at);
    case 'not_a_whole_number':
      return inputError('a whole number is needed here', 'Compute it first: N is M + 1.', at);
    default:
      return goalFault(first, program, at);
  }
}

const advice: Readonly<Partial<Record<LimitName, string>>> = {
  recursion: 'A grammar that calls itself must change the working set (setStructures) until a rule fails.',
  steps: 'If it should end, narrow its description, or check that its own results stop matching.',
  results: 'aFirstTree makes a rule apply at one place only.',
  treeSize: 'Check that its own results stop matching.',
  treeDepth: 'Check that its own results stop matching.',
};

/** `where` is the sentence, as a message names it: "sentence 3". */
export function errorFor({ ball, running }: Uncaught, program: Program, limits: Limits, where: string): XbarError {
  const [first, second] = subtermsOf(ball);
  if (nameOf(ball) === 'rule_error') {
    const { kind, message, hint, location } = ruleFault(first, second, program);
    return new XbarError(kind, `${message}, on ${where}`, hint, location);
  }
  if (nameOf(ball) !== 'limit_reached') throw new Error(`the Prolog modules raised ${JSON.stringify(ball)}`);
  const at = program.titles.get(running[0] ?? '')?.name.at;
  const culprit = `on ${where}, ${running.join(' in ') || 'the program'}`;
  const limit = textOf(first) as LimitName | 'memory';
  if (limit !== 'memory') return limitError(limit, limits, culprit, at, advice[limit]);
  return new XbarError(
    'limit',
    `${culprit} built a term too large or too deep to hold`,
    'Check that its recursion ends.',
    at && locationOf(at),
  );
}
