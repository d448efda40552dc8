// From a term that is no directive to a clause, and the slips that show only here.
import type { DoubleQuotes } from '../../../engine/syntax/literals.js';
import {
  type Callable,
  TRUE,
  type Term,
  argumentsOf,
  indicatorOf,
  isCallable,
  operandsOf,
  variablesOf,
} from '../../../engine/term.js';
import { type XbarError, inputError, warning } from '../../../text/errors.js';
import type { Token } from '../../../text/lexer.js';
import { coreGoals } from '../safe-goals.js';
import { unqualified } from './forms.js';
import { grammarClause, matchingClause } from './grammar-rules.js';
import type { Program } from './program.js';

/** A term with its first token and its full stop. */
export interface Written {
  readonly read: Term;
  readonly first: Token;
  readonly stop: Token;
}

const ruleParts = (read: Term): readonly [Term, Term] | undefined => operandsOf(read, ':-') ?? operandsOf(read, '-->');

/** Whether a term without a body is laid out as the rest of the rule above it. */
function looksLikeRest({ read, first }: Written, above: Written): boolean {
  if (ruleParts(read) || !ruleParts(above.read)) return false;
  return first.line.number === above.stop.line.number + 1 && first.start > above.first.start;
}

function sharesVariables(read: Term, other: Term): boolean {
  const names = new Set(variablesOf(other).map(({ name }) => name));
  return variablesOf(read).some(({ name }) => name !== '_' && names.has(name));
}

const commaHint = ({ first }: Written): string =>
  `If line ${first.line.number} goes on with this clause, write a comma in place of the full stop.`;

/** Goals joined by commas are either the rest of the rule above, or facts that lack their full stops. */
function commaError(written: Written, above: Written | undefined, head: Term): XbarError {
  const { read, first } = written;
  const followsRule = above && ruleParts(above.read) && !ruleParts(read);
  if (followsRule && (first.start > above.first.start || sharesVariables(read, above.read))) {
    const hint = 'Write a comma in its place: a comma parts goals, and a full stop ends the clause.';
    return inputError('this full stop ends the clause, but more of its goals follow', hint, above.stop);
  }
  const hint = followsRule
    ? `If they are goals, end line ${above.stop.line.number} with a comma. If they are facts, end each with a full stop.`
    : 'End each fact with a full stop, not a comma. If the first is the head of a rule, put :- after it.';
  return inputError('a clause cannot start with several terms joined by commas', hint, head.at);
}

function callableHead(head: Term): Callable {
  if (isCallable(head)) return head;
  throw inputError('this cannot be the head of a clause', 'Start it with a name in lower case, or in quotes.', head.at);
}

export interface Setting {
  readonly module: string;
  readonly doubleQuotes: DoubleQuotes;
  /** False where the files have declared `=>` for a use of their own. */
  readonly hasMatchingRules: boolean;
}

export function addClause(program: Program, written: Written, above: Written | undefined, setting: Setting): void {
  const { module: caller, plain: read } = unqualified(written.read, setting.module);
  const isGrammarRule = operandsOf(read, '-->') !== undefined;
  // Written as '=>'(A, B), it is a fact like any other.
  const matching = setting.hasMatchingRules && written.first.text !== '=>' ? operandsOf(read, '=>') : undefined;
  const [left, body] = ruleParts(read) ?? matching ?? [read, TRUE];
  const [qualified, beside] = (isGrammarRule || matching ? operandsOf(left, ',') : undefined) ?? [left];
  const { module, plain } = unqualified(qualified, caller);
  if (operandsOf(plain, ',')) throw commaError(written, above, plain);
  const isRest = above !== undefined && looksLikeRest(written, above);
  if (isRest && !isCallable(plain)) throw commaError(written, above, plain);
  const head = callableHead(plain);
  const clause = isGrammarRule
    ? grammarClause(head, beside, body, setting.doubleQuotes)
    : matching
      ? matchingClause(head, beside ?? TRUE, body)
      : { head, body };
  const indicator = indicatorOf(clause.head);
  const isCore = coreGoals.has(indicator) || operandsOf(head, ':') !== undefined;
  if (isRest && (isCore || argumentsOf(head).length === 0 || sharesVariables(read, above.read))) {
    const message = `this full stop ends the clause, so the line after it is a clause for ${indicator}`;
    program.notes.push(warning(message, commaHint(written), above.stop));
  } else if (isCore) {
    const hint =
      indicator === '->/2'
        ? 'A grammar rule is written with -->.'
        : "Prolog's own is used. Remove the clause, or give yours another name.";
    program.notes.push(warning(`${indicator} is part of Prolog, so this clause is left out`, hint, head.at));
  }
  if (isCore) return;
  program.clauses.push({ ...clause, module, caller });
  if (isGrammarRule) program.nonterminals.push({ module, head });
}
