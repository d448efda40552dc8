// A plan: the goals of a query in the order in which they run, and the Prolog that it comes to.
import {
  type Term,
  anonymous,
  conjunction,
  disjunction,
  ifThenElse,
  integer,
  list,
  subtermsOf,
  term,
  variable,
} from '../../../engine/term.js';
import type { ClauseContext } from '../context.js';
import type { Link } from './links.js';
import { type Part, nameOf } from './parts.js';

export type Step =
  /** Offers places. It is `single` if there is at most one. */
  | {
      readonly kind: 'find';
      readonly part: Part & { readonly kind: 'place' };
      readonly labels: Term;
      readonly bounds: readonly Link[];
      readonly single: boolean;
      readonly reversed: boolean;
    }
  | { readonly kind: 'children'; readonly parent: string; readonly left?: string; readonly right?: string }
  | { readonly kind: 'test'; readonly part: Part & { readonly kind: 'goal' | 'link' } }
  /** `check` binds nothing: it only fails early where a later step would. */
  | { readonly kind: 'not' | 'once' | 'check'; readonly body: Plan }
  | { readonly kind: 'or'; readonly branches: readonly Plan[] }
  /** Counts the places of each candidate in the tree at hand, and runs the branch of the rarest. */
  | { readonly kind: 'rarest'; readonly candidates: readonly Term[]; readonly branches: readonly Plan[] }
  | { readonly kind: 'sorted'; readonly row: readonly string[]; readonly body: Plan };

export type Plan = readonly Step[];

const boundsTerm = (bounds: readonly Link[]): Term =>
  list(bounds.map(({ relation, other }) => term(relation, variable(other))));

function labelsText(labels: Term): string {
  const text = (part: Term): string => {
    const args = subtermsOf(part).map(text);
    if (part.type === 'list') return `[${args.join(',')}]`;
    if (part.type !== 'compound') return nameOf(part);
    if (part.name === 'feature') return `[${args.join('')}]`;
    if (part.name === '=') return args.join('=');
    if (part.name === 'word' || part.name === 'spelt') return `word ${args.join('')}`;
    return ['label', 'level'].includes(part.name) ? args.join(' ') : [part.name, ...args].join('');
  };
  return labels.type === 'list' ? labels.items.map(text).join(' | ') : 'anyTree';
}

const headings = {
  not: 'there is no way to',
  once: 'take the first way to',
  check: 'look ahead, whether there is a way to',
  or: 'try each of',
  rarest: 'start from the rarest in this tree of',
  sorted: 'sort into the order written all the ways to',
};

export class PlanWriter {
  constructor(
    private readonly root: Term,
    /** What users call the Prolog variables. */
    private readonly names: ReadonlyMap<string, string>,
    private readonly context: ClauseContext,
  ) {}

  goal(plan: Plan, depth = 0): Term {
    return conjunction(plan.map((step) => conjunction([this.mark(step, depth), this.stepGoal(step, depth + 1)])));
  }

  /** Only its first solution is asked for, so a `once` at its end adds nothing. */
  private committed(plan: Plan, depth: number): Term {
    const last = plan.at(-1);
    return last?.kind === 'once' ? this.committed([...plan.slice(0, -1), ...last.body], depth) : this.goal(plan, depth);
  }

  private stepGoal(step: Step, depth: number): Term {
    const { root, context } = this;
    const slot = (name: string | undefined): Term => (name ? variable(name) : anonymous);
    switch (step.kind) {
      case 'find': {
        const { labels, bounds, reversed } = step;
        const [place, [first, second]] = [variable(step.part.place), bounds];
        if (!first || (!second && first.relation === 'in'))
          return term('place_below', first ? variable(first.other) : root, labels, place);
        return term(reversed ? 'nearest_within' : 'place_within', labels, boundsTerm(bounds), place);
      }
      case 'children':
        return term('place_children', variable(step.parent), slot(step.left), slot(step.right));
      case 'test': {
        const { part } = step;
        return part.kind === 'goal'
          ? part.goal
          : term('place_within', 'any', boundsTerm([part.link]), slot(part.link.place));
      }
      case 'once':
        return term('once', this.committed(step.body, depth));
      case 'not':
        return term('\\+', this.committed(step.body, depth));
      case 'check':
        return term('\\+', term('\\+', this.committed(step.body, depth)));
      case 'or':
        return disjunction(this.branches(step.branches, depth));
      case 'rarest': {
        const number = context.fresh('Rarest');
        const chosen = this.branches(step.branches, depth).reduceRight((rest, branch, index) =>
          ifThenElse(term('=', number, integer(index + 1)), branch, rest),
        );
        return conjunction([term('rarest', root, list(step.candidates), number), chosen]);
      }
      case 'sorted': {
        const [row, rows] = [term('row', ...step.row.map(variable)), context.fresh('Rows')];
        return conjunction([term('findall', row, this.goal(step.body, depth), rows), term('in_order', rows, row)]);
      }
    }
  }

  private branches(plans: readonly Plan[], depth: number): Term[] {
    return plans.map((plan, index) =>
      conjunction([this.context.planMark(() => `way ${index + 1}`, depth), this.goal(plan, depth + 1)]),
    );
  }

  private mark(step: Step, depth: number): Term {
    return this.context.planMark(() => this.text(step), depth, 'part' in step ? step.part.at : undefined);
  }

  private text(step: Step): string {
    const name = (place: string): string => this.names.get(place) ?? place.toLowerCase();
    const bound = ({ relation, other }: Link): string => `${relation} ${name(other)}`;
    if (step.kind === 'children') return `go to the children of ${name(step.parent)}`;
    if (step.kind === 'find')
      return `find ${name(step.part.place)}: ${[labelsText(step.labels), ...step.bounds.map(bound)].join(', ')}`;
    if (step.kind !== 'test') return headings[step.kind];
    const { part } = step;
    if (part.kind === 'link') return `test ${name(part.link.place)} ${bound(part.link)}`;
    return `${part.at ? 'test' : 'note'} ${part.uses.map(name).join(', ')}`.trim();
  }
}
