import { type Program, entryPoints } from '../../rules/compiler/compile.js';
import { type Callable, term } from '../term.js';
import type { Limits } from '../../text/limits.js';
import { type Engine, type Host, Uncaught, limitsTerm } from '../engine.js';
import { loadModule, programModules, ruleSetImports } from '../modules.js';
import { Places } from '../places.js';
import { hostModule } from './host.js';
import { Machine } from './machine.js';
import { storeModule } from './store.js';
import { argument, textOf } from './terms.js';
import { treeAccessModule } from './tree-access.js';

/** Enough for the queries that run no rule. */
const HOUSEKEEPING_STEPS = 1e9;

export async function startTau(program: Program, host: Host, limits: Limits): Promise<Engine> {
  let places = new Places();
  const current = (): Places => places;
  const ruleSet = {
    name: 'rule_set',
    exports: entryPoints,
    imports: ruleSetImports,
    clauses: program.clauses,
  };
  const machine = new Machine([...programModules.map(loadModule), ruleSet], {
    store: storeModule(),
    tree_access: { ...treeAccessModule(current), 'forget_trees/0': () => Boolean((places = new Places())) },
    read_write_structures: hostModule(host, current),
  });

  const running = (): string[] => {
    const [rule, grammar] = [machine.register('rule'), machine.register('grammar')];
    return rule && grammar ? [textOf(rule), textOf(argument(grammar, 0))].filter((title) => title !== 'none') : [];
  };
  const solve = async (module: string, goal: Callable, maxSteps: number): Promise<void> => {
    try {
      await machine.solve(module, goal, maxSteps);
    } catch (error) {
      if (error instanceof Uncaught) throw new Uncaught(error.ball, running());
      throw error instanceof RangeError ? new Uncaught(term('limit_reached', 'memory'), running()) : error;
    }
  };

  await solve('sys_db', term('start_run', limitsTerm(limits)), HOUSEKEEPING_STEPS);
  return {
    openSentence: (id) => solve('main_module', term('open_sentence', id), HOUSEKEEPING_STEPS),
    runStep: (number) => solve('main_module', term('run_step', number), limits.steps),
  };
}
