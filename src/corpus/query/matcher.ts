// Some queries, compiled and loaded into one session, which matches them all on a tree at a time.
import type { Task } from '../../engine/faults.js';
import { moduleName } from '../../engine/modules.js';
import { type Natives, isVariable, itemsOf, textOf } from '../../engine/natives.js';
import { Session } from '../../engine/session.js';
import { type Term, atom, conjunction, list, term } from '../../engine/term.js';
import type { FlatTree } from '../../formats/flat/tree.js';
import { PlaceAccess, numberOf } from './access.js';
import type { Demand, Query } from './form.js';
import type { Binding, Found } from './matches.js';
import { Planner } from './planner.js';
import { Resources } from './resources.js';

/** The relations that a language adds to those of prolog/corpus/relations.pl. */
export interface Vocabulary {
  /** Paths in prolog/. */
  readonly modules: readonly string[];
  /** What they need of a tree besides `place_access`, as modules in JavaScript. */
  natives?(access: PlaceAccess): Readonly<Record<string, Natives>>;
}

export interface Matches {
  count: number;
  /** Empty if only a number was demanded. */
  readonly found: Found[];
}

const MATCH_TREE = atom('match_tree');
/** With more, a failure late in a query would be met after too many ways, unless the starts are found first. */
const FEW_NAMES = 4;

/** First the planner finds the starts in whatever order is cheapest. Only from those are the ways sought as written. */
function goalOf(query: Query, index: number, starts: number, demand: Demand, resources: Resources): Term {
  const planner = new Planner(query, resources);
  if (demand === 'count') return planner.marking(starts);
  const start = planner.termOf(query.start);
  const values = list(query.names.map(({ variable }) => planner.termOf(variable)));
  const note = demand === 'ways' ? term('count_match', index) : term('write_match', index, start, values);
  if (demand === 'all' && query.isUnordered && query.names.length <= FEW_NAMES)
    return term('forall', planner.everyWay(), note);
  const marking = planner.marking(starts);
  const everyWay = demand === 'all' || demand === 'ways';
  const ways = everyWay
    ? planner.ways('all')
    : query.names.length > 0
      ? term('once', planner.ways('first'))
      : undefined;
  const matches = conjunction([term('set_place', starts, start), ...(ways ? [ways] : [])]);
  return conjunction([marking, term('forall', demand === 'one' ? term('once', matches) : matches, note)]);
}

export class Matcher {
  private readonly access: PlaceAccess;
  private readonly session: Session;
  private readonly starts: readonly number[];
  private matches: Matches[] = [];

  constructor(
    queries: readonly Query[],
    private readonly demand: Demand,
    vocabulary: Vocabulary,
  ) {
    const resources = new Resources();
    this.starts = queries.map(() => resources.markedSet());
    const heads = queries.map((query, index) => {
      const head = atom(`query_${index}`);
      resources.clauses.push({ head, body: goalOf(query, index, this.starts[index] as number, demand, resources) });
      return head;
    });
    this.access = new PlaceAccess(resources);
    const results: Natives = {
      'count_match/1': (index) => ++(this.matches[numberOf(index)] as Matches).count > 0,
      'write_match/3': (index, start, values) => {
        const { names } = queries[numberOf(index)] as Query;
        const bindings: Binding[] = [];
        let position = 0;
        for (const value of itemsOf(values)) {
          const { name, kind } = names[position++] as Query['names'][number];
          if (isVariable(value)) continue;
          bindings.push(
            kind === 'text' ? { name, text: textOf(value) } : { name, element: 'subtree', place: numberOf(value) },
          );
        }
        const matches = this.matches[numberOf(index)] as Matches;
        return (matches.count = matches.found.push({ start: numberOf(start), bindings })) > 0;
      },
    };
    const natives = {
      place_access: this.access.natives,
      ...vocabulary.natives?.(this.access),
      search_results: results,
    };
    const modules = ['corpus/relations', ...vocabulary.modules];
    const clauses = [{ head: MATCH_TREE, body: conjunction(heads) }, ...resources.clauses];
    const imports = [...modules.map(moduleName), ...Object.keys(natives)];
    this.session = Session.load([...modules, { name: 'query', exports: ['match_tree/0'], imports, clauses }], natives);
  }

  /** The matches of each query. */
  match(tree: FlatTree, task: Task): Matches[] {
    const { access, starts } = this;
    const matches = (this.matches = starts.map((): Matches => ({ count: 0, found: [] })));
    access.open(tree);
    this.session.askNow('query', MATCH_TREE, task);
    if (this.demand === 'count')
      for (let index = 0; index < starts.length; index++)
        (matches[index] as Matches).count = access.setAt(starts[index] as number).count;
    return matches;
  }
}
