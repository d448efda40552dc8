// Faults with variables. The checker finds most of them, and the run the rest, in the same words.
import { type XbarError, inputError } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { didYouMean, listed, withArticle } from '../../../text/wording.js';

export function undeclared(name: string, at?: Span, known: Iterable<string> = []): XbarError {
  const hint = didYouMean(name, known, '&') ?? `Declare it first, or test for it with varExists(${name}).`;
  return inputError(`the variable ${name} is not declared here`, hint, at);
}

export function declaredTwice(name: string, at?: Span): XbarError {
  return inputError(
    `the variable ${name} is declared twice`,
    `Choose another name, or change it with &${name} set.`,
    at,
  );
}

export function wrongType(name: string, actual: readonly string[], wanted: readonly string[], at?: Span): XbarError {
  const [is, needed] = [actual, wanted].map((types) => withArticle(listed(types, 'or')));
  return inputError(`${name} is ${is} variable, but ${needed} variable is needed here`, 'Use another variable.', at);
}

export function noPlace(name: string, at?: Span): XbarError {
  const hint = `A place is needed here. Mark it in this rule's description with :sdVar ${name}.`;
  return inputError(`the variable ${name} has no remembered place in this match`, hint, at);
}

export function unboundName(name: string, at?: Span): XbarError {
  const hint = `In commands, a capitalised word is a Prolog variable. For the name, write '${name}'.`;
  return inputError(`the Prolog variable ${name} has no value here`, hint, at);
}

export function mixedSets(names: readonly string[], at?: Span): XbarError {
  const hint = 'Nodes and feature sets have features; terminals, subtrees and bare names have anaphors.';
  return inputError(
    `the comparison${names.length > 0 ? ` of ${listed(names, 'and')}` : ''} mixes features with anaphors`,
    hint,
    at,
  );
}
