// A session with one compiled description loaded, which searches a tree at a time. See prolog/corpus/searching.pl.
import type { Program } from '../../rules/compiler/compile.js';
import type { Element } from '../../rules/compiler/descriptions/description-variables.js';
import { type Clause, term } from '../../engine/term.js';
import type { Limits } from '../../text/limits.js';
import type { Tree } from '../../tree/tree.js';
import { HOUSEKEEPING_STEPS, limitsTerm } from '../../engine/engine.js';
import type { Task } from '../../engine/faults.js';
import { moduleName } from '../../engine/modules.js';
import { Places } from '../../engine/places.js';
import type { Binding, Found } from '../query/matches.js';
import { Session } from '../../engine/session.js';
import {
  type Natives,
  type Value,
  argument,
  integerOf,
  isVariable,
  itemsOf,
  textOf,
  treeAccessModule,
} from '../../engine/natives.js';

export type TreeSearch<Searched> = (tree: Searched, task: Task) => Found[];

function bindingsOf(entry: Value, root: number): Binding[] {
  const name = textOf(argument(entry, 0));
  const value = argument(entry, 2);
  if (isVariable(value)) return [];
  return [{ name, element: textOf(argument(value, 0)) as Element, place: integerOf(argument(value, 1)) - root }];
}

class Query {
  readonly session: Session;
  private root = 0;
  private found: Found[] = [];

  constructor(clauses: readonly Clause[], modules: readonly string[], natives: Readonly<Record<string, Natives>>) {
    const imports = [...modules.map(moduleName), ...Object.keys(natives)];
    const query = { name: 'query', exports: ['query_match/3'], imports, clauses };
    const results: Natives = {
      'write_match/2': (start, variables) => {
        const bindings = itemsOf(variables).flatMap((entry) => bindingsOf(entry, this.root));
        return this.found.push({ start: integerOf(start) - this.root, bindings }) > 0;
      },
    };
    this.session = Session.load([...modules, query, 'corpus/searching'], {
      ...natives,
      search_results: results,
    });
  }

  search(root: number, task: Task): Found[] {
    [this.root, this.found] = [root, []];
    this.session.askNow('searching', term('search_tree', root), task);
    return this.found;
  }
}

/** What a variables field and a description call. */
const descriptionModules = ['general_predicates', 'sys_db', 'sys_elements', 'vars_field', 'sd_field', 'scc_field'];

export function startDescriptionSearch({ clauses }: Program, limits: Limits): TreeSearch<Tree> {
  let places = new Places();
  const query = new Query(clauses, descriptionModules, {
    // A search has no other sentence to read.
    read_write_structures: { 'sentence_readings/2': () => false },
    tree_access: treeAccessModule(() => places),
  });
  query.session.askNow('sys_db', term('start_run', limitsTerm(limits)), {
    limits,
    steps: HOUSEKEEPING_STEPS,
    culprit: 'the search',
  });
  return (tree, task) => {
    places = new Places();
    return query.search(places.open(tree), task);
  };
}
