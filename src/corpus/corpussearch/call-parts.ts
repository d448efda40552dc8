// What the search functions are made of: the places of a call, its tests, and the ways to its boundary.
import type { Argument, Condition, LabelTest, Relation } from '../query/form.js';
import type { Call, Scope } from './query-file/syntax.js';
import { foundBy, heededIn, isWrapper, labelTest, namedIn, opposite, spelledIn } from './token.js';
import { type Boundary, type SortKey, type Way, holds, is, link, none } from './ways.js';

export const oneWay = (name: string, reach: number, ...args: Argument[]): Relation => ({ name, reach, args });
export const withConverse = (relation: Relation, converse: string, reachBack: number): Relation => ({
  ...relation,
  converse,
  reachBack,
});

export const child = withConverse(oneWay('child', 3), 'parent', 1);
export const descendant = withConverse(oneWay('descendant', 12), 'ancestor', 4);
export const sister = withConverse(oneWay('sister', 4), 'sister', 4);
export const after = withConverse(oneWay('after', 30), 'before', 40);
export const coindexed = withConverse(oneWay('coindexed', 8), 'coindexed', 8);
export const lastPlace = oneWay('last_place', 1);

export const isWord = labelTest('word', (_, isOne) => isOne);

export function boundaryAt(place: string, { nodes }: Scope): Boundary {
  const isOnly = nodes.patterns.length === 0 && !nodes.hasRoot;
  return { place, isWrapper: !nodes.hasMetaroot ? 'never' : isOnly ? 'always' : 'maybe' };
}

/** `x` and `y` are the places of its terms, and `b` is the boundary. */
export class CallParts {
  protected readonly x: string;
  protected readonly y: string;
  protected readonly b: string;
  protected readonly isX: LabelTest;
  protected readonly isY: LabelTest;
  protected readonly isThrough: LabelTest;
  protected readonly nodes: LabelTest;
  protected readonly heeded: LabelTest;
  /** Where both terms have a `!`, only the first counts. */
  protected readonly negated: 'x' | 'y' | 'neither';

  constructor(
    protected readonly call: Call,
    protected readonly scope: Scope,
    protected readonly fresh: () => string,
  ) {
    [this.x, this.y, this.b] = [fresh(), fresh(), fresh()];
    this.isX = foundBy(call.x.list, scope);
    this.isY = foundBy(call.y.list, scope);
    this.isThrough = foundBy(call.through.list, scope);
    this.nodes = namedIn(scope.nodes);
    this.heeded = heededIn(scope);
    this.negated = call.x.isNegated ? 'x' : call.y.isNegated ? 'y' : 'neither';
  }

  protected way(nodes: Way['nodes'], order: SortKey[], conditions: Condition[], boundary?: Boundary): Way[] {
    return [{ nodes, order, conditions, boundary: boundary ?? boundaryAt(this.b, this.scope) }];
  }

  /** The term's place, which passes its test, or under `!` fails it. */
  protected term(which: 'x' | 'y', negated = this.negated): Condition {
    const test = which === 'x' ? this.isX : this.isY;
    return is(this[which], negated === which ? opposite(test) : test);
  }

  protected at(place: string): Condition[] {
    const relation = withConverse(oneWay('boundary', 1, this.nodes), 'bounded', 10);
    return [is(this.b, this.nodes), link(place, relation, this.b)];
  }

  protected above(place: string, nodes = this.nodes): Condition[] {
    return [
      is(this.b, nodes),
      link(place, withConverse(oneWay('outer_boundary', 1, nodes), 'outer_bounded', 10), this.b),
    ];
  }

  protected over(one: string, other: string): Condition[] {
    const { b, nodes } = this;
    return [
      is(b, nodes),
      holds('lowest_over', [nodes], b, one, other),
      link(b, descendant, one),
      link(b, descendant, other),
    ];
  }

  protected lacks(place: string, relation: Relation, test: LabelTest): Condition {
    const other = this.fresh();
    return none(link(place, relation, other), is(other, test));
  }

  protected inWrapper(nodes: Way['nodes'], conditions: Condition[]): Way[] {
    return this.way(nodes, [], [...conditions, is(this.b, isWrapper)], { place: this.b, isWrapper: 'always' });
  }

  protected heededChild(position: number): Relation {
    return withConverse(oneWay('heeded_child', 1, position, this.heeded), 'heeded_parent', 1);
  }

  protected childAt(position: number, negated = this.negated, ...more: Condition[]): Way[] {
    const { x, y } = this;
    const conditions = [this.term('x', negated), this.term('y', negated), link(x, this.heededChild(position), y)];
    if (negated === 'x') conditions.push(none(is(x, spelledIn(this.scope.ignoredNodes)), is(y, isWord)));
    return this.way([x, y], [negated === 'x' ? y : x], [...conditions, ...more, ...this.at(x)]);
  }

  /** `x` has none of `y` in that relation, and shows the place that `shown` leads to. */
  protected without(relation: Relation, shown: Relation): Way[] {
    const { x, y } = this;
    const conditions = [this.term('x'), link(x, shown, y), this.lacks(x, relation, this.isY)];
    return this.way([x, y], [x], [...conditions, ...this.at(x)]);
  }

  /** The term without the `!` has none of the other in that relation, and is shown twice. */
  protected alone(relation: Relation, more: (place: string) => Condition[]): Way[] {
    const [which, other] = this.negated === 'x' ? (['y', this.isX] as const) : (['x', this.isY] as const);
    const place = this[which];
    return this.way([place, place], [place], [this.term(which), ...more(place), this.lacks(place, relation, other)]);
  }

  protected pair(relation: Relation, order: SortKey[], boundary: Condition[]): Way[] {
    const { x, y } = this;
    return this.way([x, y], order, [this.term('x'), this.term('y'), link(x, relation, y), ...boundary]);
  }
}
