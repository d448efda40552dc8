// `.pl` files. They are parsed as data and never consulted, so that no directive runs.
import { inputError } from '../../../text/errors.js';
import { isOneOf } from '../keywords.js';
import { parseSentenceOfProlog } from './parse-terms.js';
import {
  type Clause,
  FAIL,
  TRUE,
  type Term,
  anonymous,
  conjunctsOf,
  isCallable,
  operandsOf,
  term,
} from '../../../engine/term.js';
import type { Tokens } from './tokens.js';

/** A `dynamic` predicate exists without clauses, so that calling it fails. */
function emptyPredicates(indicators: Term): Clause[] {
  return (indicators.type === 'list' ? indicators.items : conjunctsOf(indicators)).map((indicator) => {
    const [name, arity] = operandsOf(indicator, '/') ?? [];
    if (name?.type !== 'atom' || arity?.type !== 'number' || arity.float || arity.value < 0 || arity.value > 255) {
      throw inputError('expected a predicate, such as past/2', 'Write its name, a slash and its arity.', indicator.at);
    }
    return { head: { ...term(name.name, ...Array<Term>(arity.value).fill(anonymous)), at: name.at }, body: FAIL };
  });
}

function directiveClauses(directive: Term): Clause[] {
  if (directive.type === 'compound') {
    const [first] = directive.args;
    if (directive.name === 'dynamic') return directive.args.flatMap(emptyPredicates);
    const loadsLists = directive.name === 'use_module' && first?.type === 'compound' && first.name === 'library';
    if (loadsLists || isOneOf(['discontiguous', 'encoding', 'module'], directive.name)) return [];
  }
  const name = isCallable(directive) ? ` ${directive.name}` : '';
  throw inputError(
    `the directive${name} is not allowed`,
    'A .pl file only defines clauses. Remove this line.',
    directive.at,
  );
}

/** Reads one clause, or one directive and the clauses that stand for it. */
export function parseClause(input: Tokens): Clause[] {
  const read = parseSentenceOfProlog(input);
  if (read.type === 'compound' && isOneOf([':-', '?-'], read.name) && read.args.length === 1) {
    return read.args.flatMap(directiveClauses);
  }
  if (operandsOf(read, '-->')) {
    throw inputError('grammar rules with --> are not supported', 'Write a clause with two list arguments.', read.at);
  }
  const [head, body] = operandsOf(read, ':-') ?? [read, TRUE];
  if (!isCallable(head) || operandsOf(head, ':')) {
    throw inputError(
      'this cannot be the head of a clause',
      'Start it with a name in lower case, or in quotes.',
      head.at,
    );
  }
  return [{ head, body }];
}
