// AND, OR and NOT as CorpusSearch has them.
//
// It makes a table of results for each call, with a boundary and two nodes in each row, and joins the tables by the
// positions of the nodes. Which node stands at a position depends on the branch taken through each OR. So a query
// becomes a list of ways without an OR, and each is a query of the one form.
import { inputError } from '../../text/errors.js';
import type { Span } from '../../text/source.js';
import type { Condition } from '../query/form.js';
import { boundaryAt } from './call-parts.js';
import { waysOfCall } from './functions.js';
import { lean } from './lean.js';
import { type Expression, type Scope, callsIn, termsIn } from './query-file/syntax.js';
import { isWrapper, namedIn, opposite } from './token.js';
import { type Way, given, holds, is, link, merged, none, renamed } from './ways.js';

const MOST_WAYS = 2000;
/** No query has so many terms that nodes beyond these could be compared. */
const MOST_NODES = 4096;

/** Two positions whose nodes must be one, or must differ. */
type Tie = readonly [first: number, second: number, isSame: boolean];

/** The ties that an AND checks when it has come to the last of these terms. A term that is tied once is struck out. */
function tiesAmong(spellings: (string | undefined)[]): Tie[] {
  const ties: Tie[] = [];
  const bare = (spelling: string): string | undefined => /^\[[^\]]*\](.*)/s.exec(spelling)?.[1];
  for (const [first, one] of spellings.entries()) {
    for (let second = first + 1; one !== undefined && second < spellings.length; second++) {
      const other = spellings[second];
      const isOneCall = second === first + 1 && first % 2 === 0;
      if (other === one) spellings[second] = undefined;
      if (other === undefined || isOneCall) continue;
      if (other === one) ties.push([first, second, true]);
      else if (second >= spellings.length - 2 && bare(one) !== undefined && bare(one) === bare(other))
        ties.push([first, second, false]);
    }
  }
  return ties;
}

const where = (way: Way, kind: 'always' | 'never'): Way => ({
  ...given(way, is(way.boundary.place as string, kind === 'always' ? isWrapper : opposite(isWrapper))),
  boundary: { ...way.boundary, isWrapper: kind },
});

/** The two results must have one boundary, unless there are ties and each of them makes two nodes one. */
function joined(left: Way, right: Way, ties: readonly Tie[]): Way[] {
  if (left.boundary.isWrapper === 'maybe')
    return [...joined(where(left, 'never'), right, ties), ...joined(where(left, 'always'), right, ties)];
  const [own, other] = [left.boundary, right.boundary];
  let way: Way = {
    conditions: [...left.conditions, ...right.conditions],
    nodes: [...left.nodes, ...right.nodes],
    boundary: own.isWrapper === 'always' ? other : own,
    order: [...left.order, ...right.order],
  };
  const binding = ties.filter(([first, second]) => way.nodes[first] && way.nodes[second]);
  const isFree = ties.length > 0 && binding.length === ties.length && ties.every(([, , isSame]) => isSame);
  if (!isFree && own.isWrapper !== 'always' && other.isWrapper !== 'always') {
    if (other.place && other.isWrapper === 'maybe')
      way = given(
        way,
        own.place ? link(own.place, { name: 'itself_or_wrapper', reach: 1 }, other.place) : is(other.place, isWrapper),
      );
    else if (own.place && other.place) way = merged(way, other.place, own.place);
    else if (own.place ?? other.place) return [];
  }
  for (const [first, second, isSame] of binding) {
    const [one, another] = [way.nodes[first] as string, way.nodes[second] as string];
    way = isSame ? merged(way, another, one) : given(way, holds('differs', [], one, another));
  }
  return [way];
}

const doubled = (way: Way): Way =>
  way.nodes.length < MOST_NODES ? { ...way, nodes: [...way.nodes, ...way.nodes] } : way;
const ranked = (way: Way, ...keys: Way['order']): Way => ({ ...way, order: [...keys, ...way.order] });

/** The parts whose results CorpusSearch keeps, in the order in which it finds them. */
function recordedIn(expression: Expression): Expression[] {
  if (expression.kind === 'call') return [expression];
  if (expression.kind === 'not') return [...recordedIn(expression.operand), expression];
  return expression.operands.flatMap(recordedIn);
}

const isChoiceOfCalls = (expression: Expression): boolean =>
  expression.kind === 'call' || (expression.kind === 'or' && expression.operands.every(isChoiceOfCalls));

function checked(ways: Way[], at: Span): Way[] {
  if (ways.length <= MOST_WAYS) return ways;
  const hint = 'Join labels with | in place of OR, or search the output of one query with another.';
  throw inputError(`the alternatives here combine in over ${MOST_WAYS} ways`, hint, at);
}

class Logic {
  private count = 0;

  constructor(private readonly scope: Scope) {}

  private readonly fresh = (): string => `p${this.count++}`;

  waysOf(expression: Expression): Way[] {
    if (expression.kind === 'call') return waysOfCall(expression, this.scope, this.fresh);
    if (expression.kind === 'not') return this.negation(expression.operand);
    const [first, ...others] = expression.operands as [Expression, ...Expression[]];
    const spellingsIn = (operand: Expression): string[] => termsIn(operand).map(({ spelling }) => spelling);
    const spellings: (string | undefined)[] = spellingsIn(first);
    let ways = this.waysOf(first);
    for (const operand of others) {
      const added = this.waysOf(operand);
      if (expression.kind === 'or')
        ways = [ways, added].flatMap((each, rank) => each.map((way) => ranked(doubled(way), rank)));
      else {
        spellings.push(...spellingsIn(operand));
        const ties = tiesAmong(spellings);
        ways = ways.flatMap((left) => added.flatMap((right) => joined(left, right, ties)));
      }
      checked(ways, expression.at);
    }
    return ways;
  }

  /** No two of them share any other place, so that each may stand in a `not` of its own. */
  private waysAt(expression: Expression, boundary: string): Way[] {
    return this.waysOf(expression).flatMap((way) => {
      const names = new Map([[way.boundary.place, boundary]]);
      const name = (place: string): string => names.get(place) ?? (names.set(place, this.fresh()).get(place) as string);
      return way.boundary.place ? renamed(lean(way), name) : [];
    });
  }

  /** Each boundary node that has no result. Over several calls, it shows the nodes of those that do hold there. */
  private negation(operand: Expression): Way[] {
    const place = this.fresh();
    const lacking = (expression: Expression): Condition[] =>
      this.waysAt(expression, place).map(({ conditions }) => none(...conditions));
    const count = callsIn(operand).length;
    // From the third call on, CorpusSearch doubles its rows, so that later terms are compared with nothing.
    const width = Math.min(MOST_NODES, 2 * count * 2 ** Math.max(0, count - 2));
    const padded = (nodes: Way['nodes']): Way['nodes'] =>
      Array.from({ length: Math.max(width, nodes.length) }, (_, index) => nodes[index]);
    const bare: Way = {
      conditions: [is(place, namedIn(this.scope.nodes)), ...lacking(operand)],
      nodes: padded([]),
      boundary: boundaryAt(place, this.scope),
      order: [place],
    };
    if (count === 1 || isChoiceOfCalls(operand)) return [bare];
    const parts = recordedIn(operand).slice(-count);
    const shown = parts.flatMap((part, rank) =>
      this.waysAt(part, place).map((way): Way => ({
        ...given(bare, ...way.conditions),
        nodes: padded(doubled(way).nodes),
        order: [place, rank, ...way.order],
      })),
    );
    return [{ ...given(bare, ...parts.slice(0, 2).flatMap(lacking)), order: [place, 0] }, ...shown];
  }
}

export const waysOf = (expression: Expression, scope: Scope): Way[] => new Logic(scope).waysOf(expression).map(lean);
