// A Tregex pattern, to the clauses of the module `query`. They call the relations of prolog/corpus/tregex.pl.
import {
  type Clause,
  TRUE,
  type Term,
  type Variable,
  anonymous,
  atom,
  conjunction,
  conjunctsOf,
  disjunction,
  isCallable,
  list,
  term,
  variable,
} from '../../engine/term.js';
import type { PatternName } from '../query/matches.js';
import {
  type Condition,
  type LabelTest,
  type Relation,
  type RelationName,
  type TregexNode,
  anyLabel,
} from './syntax.js';
import { type Mention, isReadOutside, keyOf, mentionsIn, readsOutside } from './variables.js';

/** The places that pass a label test, or those that the clauses mark. */
export type PlaceSet = LabelTest | { readonly kind: 'marked' };

export interface TregexQuery {
  readonly clauses: readonly Clause[];
  /** The clauses name a set by its index here. */
  readonly sets: readonly PlaceSet[];
  readonly names: readonly PatternName[];
}

/** These reach one node from many, so it pays to find out beforehand which nodes match. */
const farReaching: readonly RelationName[] = ['descendant', 'ancestor', 'after', 'before'];

const operandsOfAnd = (condition: Condition): Condition[] =>
  condition.kind === 'and' ? condition.operands.flatMap(operandsOfAnd) : [condition];

/** The goals that succeed at most once. */
const deterministic = new Set([
  ...['once', 'ignore', '\\+', 'nonvar', 'same_label', 'variable_group', 'itself', 'parent', 'nth_child', 'nth_parent'],
  ...['only_child', 'unary_parent', 'next_sister', 'previous_sister'],
]);

/** Most places fail an early test, and so never pay for the cut. */
function once(goal: Term): Term {
  const goals = conjunctsOf(goal);
  const choice = goals.findIndex((each) => !isCallable(each) || !deterministic.has(each.name));
  return choice < 0 ? goal : conjunction([...goals.slice(0, choice), term('once', conjunction(goals.slice(choice)))]);
}

class TregexCompiler {
  private readonly sets: PlaceSet[] = [];
  private readonly mentions: readonly Mention[];
  private readonly variables = new Map<string, Variable>();
  private count = 0;
  /** Goals that skip a tree without a label that every match needs. */
  private readonly guards: Term[] = [];
  /** Goals that fill the marked sets, innermost first, and the clauses that they call. */
  private readonly markings: Term[] = [];
  private readonly markers: Clause[] = [];

  constructor(
    private readonly pattern: TregexNode,
    private readonly everyWay: boolean,
  ) {
    this.mentions = mentionsIn(pattern);
  }

  compile(): TregexQuery {
    const { pattern } = this;
    const start = this.placeOf(pattern);
    const set = this.labelSet(pattern, false);
    const body = this.holdsAt(pattern, start, set, true);
    const given = new Map(this.mentions.map((mention) => [keyOf(mention), mention]));
    const variables = list([...given.values()].map((each) => term(each.kind, each.name, this.variableOf(each))));
    const match = {
      head: term('query_match', anonymous, start, variables),
      body: conjunction([
        ...this.guards,
        ...this.markings,
        term('set_place', set, start),
        this.everyWay ? body : once(body),
      ]),
    };
    const names = [...given.values()].map(({ name, kind }): PatternName => ({
      name,
      kind: kind === 'node' ? kind : 'text',
    }));
    return { clauses: [match, ...this.markers], sets: this.sets, names };
  }

  private fresh(): Variable {
    return variable(`V${++this.count}`);
  }

  private variableOf(mention: Pick<Mention, 'kind' | 'name'>): Variable {
    const known = this.variables.get(keyOf(mention)) ?? this.fresh();
    this.variables.set(keyOf(mention), known);
    return known;
  }

  private placeOf({ description, name }: TregexNode): Variable {
    const known = description.kind === 'sameNode' ? description.as : name;
    return known === undefined ? this.fresh() : this.variableOf({ kind: 'node', name: known });
  }

  /** Here and below, a part is `required` if no match can do without it. */
  private labelSet({ description }: TregexNode, required: boolean): number {
    const test = description.kind === 'label' ? description.test : anyLabel;
    const set = this.sets.push(test) - 1;
    if (required && test.kind !== 'any') this.guards.push(term('set_occurs', set));
    return set;
  }

  /** What is left to prove of a place that is in the node's label set. */
  private holdsAt({ description, conditions }: TregexNode, place: Term, set: number, required: boolean): Term {
    const goals: Term[] = [];
    if (description.kind === 'sameLabel') {
      const named = this.variableOf({ kind: 'node', name: description.as });
      goals.push(term('same_label', description.basic ? 'basic' : 'whole', named, place));
    }
    for (const { group, variable: name } of description.kind === 'label' ? description.groups : [])
      goals.push(term('variable_group', place, set, group, this.variableOf({ kind: 'group', name })));
    return conjunction([...goals, this.all(conditions, place, required)]);
  }

  /** A condition without variables goes first, so that no choice is retried for its sake. */
  private all(conditions: readonly Condition[], place: Term, required: boolean): Term {
    const conjuncts = conditions.flatMap(operandsOfAnd);
    const isPlain = (condition: Condition): boolean => mentionsIn(condition).length === 0;
    const ordered = [...conjuncts.filter(isPlain), ...conjuncts.filter((condition) => !isPlain(condition))];
    return conjunction(
      ordered.map((condition) => {
        const goal = this.condition(condition, place, required);
        return this.everyWay || isReadOutside(mentionsIn(condition), this.mentions) ? goal : once(goal);
      }),
    );
  }

  private condition(condition: Condition, place: Term, required: boolean): Term {
    switch (condition.kind) {
      case 'related':
        return this.related(condition.relation, condition.node, place, required);
      case 'and':
        return this.all(condition.operands, place, required);
      case 'or':
        return disjunction(condition.operands.map((operand) => this.all([operand], place, false)));
      case 'not':
        return term('\\+', this.condition(condition.operand, place, false));
      case 'optional':
        if (this.everyWay) {
          const goal = this.condition(condition.operand, place, false);
          return disjunction([goal, term('\\+', goal)]);
        }
        return mentionsIn(condition).some(({ gives }) => gives)
          ? term('ignore', this.condition(condition.operand, place, false))
          : TRUE;
    }
  }

  private related({ name, position }: Relation, node: TregexNode, from: Term, required: boolean): Term {
    const place = this.placeOf(node);
    const labelled = this.labelSet(node, required);
    const body = this.holdsAt(node, place, labelled, required);
    const among = (set: number): Term => term(name, ...(position === undefined ? [] : [position]), from, set, place);
    // A name that only another branch gives has no node, and must not take one here.
    if (node.description.kind === 'sameNode') return conjunction([term('nonvar', place), among(labelled), body]);
    const mentions = mentionsIn(node);
    if (node.conditions.length === 0 || !farReaching.includes(name) || readsOutside(mentions, this.mentions))
      return conjunction([among(labelled), body]);
    // The body runs again only to give its variables their values, or to count its ways.
    return conjunction([
      among(this.markedSet(labelled, place, body, required)),
      this.everyWay || mentions.length > 0 ? body : TRUE,
    ]);
  }

  /** The places of a label set at which a goal holds, found once for each tree. */
  private markedSet(labelled: number, place: Term, goal: Term, required: boolean): number {
    const set = this.sets.push({ kind: 'marked' }) - 1;
    const head = atom(`mark_${set}`);
    const matching = conjunction([term('set_place', labelled, place), once(goal)]);
    this.markers.push({ head, body: term('forall', matching, term('mark', place, set)) });
    this.markings.push(head, required ? term('set_occurs', set) : TRUE);
    return set;
  }
}

export function compileTregex(pattern: TregexNode, everyWay: boolean): TregexQuery {
  return new TregexCompiler(pattern, everyWay).compile();
}
