// The exceptions of the Prolog modules, as errors for people.
import type { Program } from '../compiler/compile.js';
import type { Uncaught } from '../../engine/engine.js';
import { briefText, errorOf, faultText, limitOf, nameOf } from '../../engine/faults.js';
import { undefinedRule } from '../language/checking/check.js';
import { reachedGoal } from '../language/checking/check-goals.js';
import type { RuleKind } from '../language/syntax.js';
import { type Term, operandsOf, subtermsOf } from '../../engine/term.js';
import * as faults from '../language/checking/variable-errors.js';
import { XbarError, inputError } from '../../text/errors.js';
import { type LimitName, type Limits } from '../../text/limits.js';
import type { Span } from '../../text/source.js';

function goalFault(fault: Term | undefined, program: Program, at: Span | undefined): XbarError {
  const [first, second] = fault ? subtermsOf(fault) : [];
  const hint = 'Check the values that reach it, here or in the .pl clauses that it calls.';
  if (nameOf(fault) === 'thrown') {
    const [inner] = (first && operandsOf(first, 'error')) ?? [];
    if (inner) return goalFault(inner, program, at);
    return inputError(`this goal threw ${briefText(first)}, which nothing catches`, hint, at);
  }
  const [name, arity] = (nameOf(first) === 'procedure' && second && operandsOf(second, '/')) || [];
  if (name) return reachedGoal(briefText(name), Number(briefText(arity)), program.ruleSet, at);
  if (nameOf(fault) === 'halted')
    return inputError('this goal calls halt', 'A rule cannot end the process. Use fail.', at);
  return inputError(`this goal ${faultText(fault)}`, hint, at);
}

const expectedValues: Readonly<Record<string, readonly [kind: string, example: string]>> = {
  features: ['a list of features', '[+pl, count, case=nom], whose values are names'],
  node: ['a node', 'node(n, bar, [+pl])'],
  subtree: ['a tree', 'head(node(n, bar, []), terminal(owl, []), []), or build one: (node n bar, terminal Word)'],
};

function ruleFault(site: Term | undefined, fault: Term | undefined, program: Program): XbarError {
  const spanOf = (number: Term | undefined): Span | undefined => program.sites[Number(briefText(number))];
  const at = spanOf(site);
  const written = at?.line.text.slice(at.start, at.end) ?? '';
  const [first, second, third] = fault ? subtermsOf(fault) : [];
  const name = briefText(first);
  switch (nameOf(fault)) {
    case 'undeclared':
      return faults.undeclared(name, at);
    case 'declared_twice':
      return faults.declaredTwice(name, at);
    case 'wrong_type':
      return faults.wrongType(name, [briefText(second)], [briefText(third)], at);
    case 'no_place':
      return faults.noPlace(name, at);
    case 'mixed_sets':
      return faults.mixedSets((first ? subtermsOf(first) : []).map(briefText), at);
    case 'unbound':
      return faults.unboundName(written, at);
    case 'taken': {
      const hint = `Choose another name, or run removeGrammarVariable ${name} first.`;
      return inputError(
        `${name} is a grammar variable of ${briefText(second)}, so it cannot be declared here`,
        hint,
        at,
      );
    }
    case 'cycle':
      return inputError(
        `the variable ${name} is defined in terms of itself`,
        `Remove the &${name} on line ${spanOf(second)?.line.number}.`,
        at,
      );
    case 'undefined_rule':
      return undefinedRule(name as RuleKind, briefText(second), program.ruleSet.definitions, at);
    case 'not_a_name':
      return inputError(
        `${written} must be a name here, but it is a list or a compound term`,
        'Give it a word or a number.',
        at,
      );
    case 'not_a_value':
      return inputError(
        `${written} must be ${expectedValues[name]?.[0]} here`,
        `Give it a term such as ${expectedValues[name]?.[1]}.`,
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

const advice: Readonly<Partial<Record<LimitName | 'memory', string>>> = {
  recursion: 'A grammar that calls itself must change the working set (setStructures) until a rule fails.',
  steps: 'If it should end, narrow its description, or check that its own results stop matching.',
  results: 'aFirstTree makes a rule apply at one place only.',
  treeSize: 'Check that its own results stop matching.',
  treeDepth: 'Check that its own results stop matching.',
};

/** `where` is the sentence, as a message names it: "sentence 3". */
export function errorFor(uncaught: Uncaught, program: Program, limits: Limits, where: string): XbarError {
  const { ball, running } = uncaught;
  const [first, second] = subtermsOf(ball);
  const at = program.titles.get(running[0] ?? '')?.name.at;
  // A goal that was waiting for a variable may run outside the command that left it.
  if (nameOf(ball) === 'rule_error' || (nameOf(ball) === 'error' && program.needsLibrary)) {
    const { kind, message, hint, location } =
      nameOf(ball) === 'error' ? goalFault(first, program, at) : ruleFault(first, second, program);
    return new XbarError(kind, `${message}, on ${where}`, hint, location);
  }
  const culprit = `on ${where}, ${running.join(' in ') || 'the program'}`;
  return errorOf(uncaught, { limits, culprit, at, advice: advice[limitOf(uncaught) ?? 'memory'] });
}
