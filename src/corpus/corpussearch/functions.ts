// The search functions, as ways in which each can hold. The nodes that a negated term shows are CorpusSearch's choice.
import type { Condition, LabelTest } from '../query/form.js';
import {
  CallParts,
  after,
  child,
  coindexed,
  descendant,
  isWord,
  lastPlace,
  oneWay,
  sister,
  withConverse,
} from './call-parts.js';
import type { Call, FunctionName, Scope, Term } from './query-file/syntax.js';
import { foundBy, indexIn, isRoot, isWrapper, labelTest, opposite, spelledIn } from './token.js';
import { type Way, holds, is, link, merged, none } from './ways.js';

const isIndexed = labelTest('indexed', (label) => indexIn(label) !== undefined);
const isId = labelTest('ID', (label, isOne) => label === 'ID' && !isOne);

export const columnsIn = (coding: string): string[] => coding.replace(/:$/, '').split(':');

const counted = (
  { comparison, number }: Call,
  [equal, unequal]: [string, string],
  among: LabelTest,
  place: string,
): Condition =>
  comparison === '=' ? holds(equal, [number, among], place) : holds(unequal, [comparison, number, among], place);

class Translation extends CallParts implements Record<FunctionName, () => Way[]> {
  exists(): Way[] {
    const { x, b } = this;
    if (this.negated === 'neither') return this.way([x, x], [x], [this.term('x'), ...this.at(x)]);
    return this.way([x, x], [b], [is(b, this.nodes), link(b, lastPlace, x), this.lacks(b, descendant, this.isX)]);
  }

  isRoot(): Way[] {
    return this.inWrapper([this.x, this.x], [this.term('x'), is(this.x, isRoot)]);
  }

  inID(): Way[] {
    const { x, y } = this;
    const test = spelledIn(this.call.x.list);
    const text = is(y, this.negated === 'x' ? opposite(test) : test);
    return this.inWrapper([x, y], [is(x, isId), link(x, child, y), text, this.lacks(x, after, isId)]);
  }

  iDominates(): Way[] {
    return this.negated === 'y'
      ? this.without(child, this.heededChild(-1))
      : this.pair(child, [this.y], this.at(this.x));
  }

  iDomsFirst(): Way[] {
    return this.childAt(1);
  }

  iDomsLast(): Way[] {
    return this.childAt(-1);
  }

  iDomsOnly(): Way[] {
    return this.childAt(1, this.negated, holds('child_count', [1, this.heeded], this.x));
  }

  iDomsNumber(): Way[] {
    return this.childAt(this.call.number, this.call.y.isNegated ? 'y' : 'neither');
  }

  dominates(): Way[] {
    if (this.negated === 'x') return this.alone(oneWay('ancestor', 4), (place) => this.at(place));
    if (this.negated === 'y') return this.without(descendant, lastPlace);
    return this.pair(descendant, [this.y, { descending: this.x }], this.at(this.x));
  }

  dominatesT(): Way[] {
    const { x, y } = this;
    const [moved, trace, below] = [this.fresh(), this.fresh(), this.fresh()];
    const route = (from: string, to: string): Condition[] => [
      link(from, oneWay('antecedent', 8), moved),
      link(moved, descendant, to),
    ];
    if (this.negated === 'neither') {
      const conditions = [this.term('x'), this.term('y'), ...route(x, y), ...this.at(x)];
      return [...this.dominates(), ...this.way([x, y], [x, -Infinity, y], conditions)];
    }
    const excluded =
      this.negated === 'x'
        ? none(is(trace, this.isX), ...route(trace, y))
        : none(is(below, this.isY), ...route(x, below));
    return this.dominates().map((way) => ({ ...way, conditions: [...way.conditions, excluded] }));
  }

  precedes(): Way[] {
    const { x, y } = this;
    if (this.negated === 'neither') return this.pair(after, [x, y], this.over(x, y));
    const top = this.fresh();
    const conditions =
      this.negated === 'x'
        ? [this.term('y'), link(y, oneWay('place_before', 1), x), this.lacks(y, oneWay('before', 40), this.isX)]
        : [this.term('x'), is(top, isWrapper), link(top, lastPlace, y), this.lacks(x, after, this.isY)];
    return this.way([x, y], [this.negated === 'x' ? y : x], [...conditions, ...this.over(x, y)]);
  }

  iPrecedes(): Way[] {
    const { x, y, heeded } = this;
    if (this.negated === 'neither') return this.pair(oneWay('follows_at_once', 3, heeded), [x, y], this.over(x, y));
    const top = this.fresh();
    const [which, test, name, side] =
      this.negated === 'x'
        ? (['y', this.isX, 'previous_heeded', -1] as const)
        : (['x', this.isY, 'next_heeded', 1] as const);
    const place = this[which];
    const lack = this.lacks(top, oneWay('heeded_edge', 3, side, heeded), test);
    const conditions = [this.term(which), link(place, oneWay(name, 1, heeded), top), lack, ...this.above(top)];
    return this.way([place, place], [place], conditions);
  }

  hasSister(): Way[] {
    if (this.negated !== 'neither') return this.alone(sister, (place) => this.above(place));
    return this.pair(sister, [this.x, this.y], this.above(this.x));
  }

  hasLabel(): Way[] {
    const { x, isY } = this;
    return this.way([x, x], [x], [this.term('x'), is(x, this.negated === 'y' ? opposite(isY) : isY), ...this.at(x)]);
  }

  cCommands(): Way[] {
    const commanded = oneWay('commanded', 12);
    if (this.negated !== 'neither')
      return this.alone(commanded, (place) => [holds('can_command', [], place), ...this.above(place)]);
    return this.pair(commanded, [this.x, this.y], this.over(this.x, this.y));
  }

  sameIndex(): Way[] {
    const { x, y, b, nodes } = this;
    const pair = (...more: Condition[]): Way[] =>
      this.pair(coindexed, [x, y], [is(x, isIndexed), is(y, isIndexed), ...more]);
    const outside = pair(holds('unbounded', [nodes], x, y)).map((way): Way => ({
      ...way,
      boundary: { place: undefined, isWrapper: 'never' },
    }));
    return [...pair(is(b, nodes), holds('lowest_with', [nodes], b, x, y)), ...outside];
  }

  iDomsTotal(): Way[] {
    const { x, call } = this;
    const count = counted(call, ['child_count', 'has_children'], this.heeded, x);
    return this.way([x, x], [x], [is(x, this.isX), count, ...this.at(x)]);
  }

  domsWords(): Way[] {
    const { x, call } = this;
    const count = counted(call, ['word_count', 'has_words'], opposite(spelledIn(this.scope.ignoredWords)), x);
    return this.way([x, undefined], [x], [is(x, this.isX), count, ...this.at(x)]);
  }

  neighborhood(): Way[] {
    const { x, y, heeded, call } = this;
    const leaf = this.fresh();
    const near = (direction: number): Condition[] => [
      link(x, oneWay('near_leaf', 6, direction, call.number, heeded), leaf),
      link(leaf, oneWay('itself_or_child', 1), y),
      is(y, this.isY),
    ];
    const isX = is(x, this.isX);
    if (call.y.isNegated)
      return this.way(
        [x, x],
        [x],
        [isX, holds('has_leaves_after', [call.number, heeded], x), none(...near(1)), ...this.at(x)],
      );
    return [
      ...this.way([x, y], [x, 0, leaf, y], [isX, ...near(1), ...this.over(x, y)]),
      ...this.way([x, y], [x, 1, { descending: leaf }, y], [isX, ...near(-1), ...this.over(x, y)]),
    ];
  }

  column(): Way[] {
    const { x, y, nodes } = this;
    const { number, y: code } = this.call;
    const hasCode = labelTest(
      `column ${number} ${code.isNegated} ${code.list.text}`,
      (label) => code.list.has(columnsIn(label)[number - 1] ?? '_') !== code.isNegated,
    );
    const outer: LabelTest = {
      key: 'boundary or wrapper',
      passes: (text, isOne) => nodes.passes(text, isOne) || isWrapper.passes(text, isOne),
    };
    const first = withConverse(oneWay('nth_child', 1, 1), 'nth_parent', 1);
    const conditions = [is(x, spelledIn(this.call.x.list)), link(x, first, y), is(y, hasCode), ...this.above(x, outer)];
    return this.way([x, y], [x], conditions, { place: this.b, isWrapper: 'maybe' });
  }

  iDomsMod(): Way[] {
    const below = withConverse(oneWay('below_through', 4, this.isThrough), 'above_through', 2);
    if (this.negated === 'y') return this.without(below, oneWay('last_through', 1, this.isThrough));
    return this.pair(below, [this.y, { descending: this.x }], this.at(this.x));
  }

  iDomsViaTrace(): Way[] {
    const { x, y, isY } = this;
    const [trace, moved, earlier] = [this.fresh(), this.fresh(), this.fresh()];
    const route = [
      is(trace, this.isThrough),
      is(trace, isIndexed),
      link(trace, coindexed, moved),
      is(moved, isIndexed),
    ];
    const start = [...route, ...this.at(trace)];
    if (this.negated === 'x')
      return this.way(
        [trace, y],
        [y, trace],
        [...start, is(trace, opposite(this.isX)), link(moved, child, y), is(y, isY)],
      );
    start.push(is(x, this.isX), link(x, child, trace));
    const order = [x, trace, moved, y];
    if (this.negated === 'neither') return this.way([x, y], order, [...start, link(moved, child, y), is(y, isY)]);
    const [last, found] = [link(moved, oneWay('nth_child', 1, -1), y), this.fresh()];
    const stop = (...what: Condition[]): Condition =>
      none(link(trace, coindexed, earlier), holds('is_earlier', [], earlier, moved), ...what);
    const wordBefore = this.fresh();
    return this.way([x, y], order, [
      ...start,
      last,
      this.lacks(moved, child, isY),
      stop(link(earlier, child, found), is(found, isY)),
      none(link(trace, coindexed, wordBefore), holds('is_earlier', [], wordBefore, moved), is(wordBefore, isWord)),
    ]);
  }
}

/** A node that is itself a boundary needs no search for one. */
function shortened(way: Way, x: Term, scope: Scope): Way {
  const [place, own] = [way.nodes[0], foundBy(x.list, scope).key];
  const step = way.conditions.find(
    (each) => each.kind === 'related' && each.relation.name === 'boundary' && each.from === place,
  );
  const isTested = way.conditions.some(
    (each) => each.kind === 'place' && each.place === place && each.test?.key === own,
  );
  if (!step || !isTested || !scope.nodes.includes(x.list)) return way;
  const conditions = way.conditions.filter(
    (each) => each !== step && (each.kind !== 'place' || each.place !== way.boundary.place),
  );
  return merged({ ...way, conditions }, way.boundary.place as string, place as string);
}

export const waysOfCall = (call: Call, scope: Scope, fresh: () => string): Way[] =>
  new Translation(call, scope, fresh)[call.name]().map((way) => shortened(way, call.x, scope));
