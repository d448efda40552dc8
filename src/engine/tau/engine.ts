import type { Limits } from '../../text/limits.js';
import { HOUSEKEEPING_STEPS, type Host, type Prover, Uncaught, limitsTerm } from '../engine.js';
import { type Module, libraryPaths, loadModule, programModules } from '../modules.js';
import { Places } from '../places.js';
import { term } from '../term.js';
import { databaseModule } from './database.js';
import { hostModule } from './host.js';
import { Machine } from './machine.js';
import { notationModule } from './notation.js';
import { storeModule } from './store.js';
import { argument, textOf } from './terms.js';
import { treeAccessModule } from './tree-access.js';

export async function startTau(ruleSet: Module, host: Host, limits: Limits): Promise<Prover> {
  let places = new Places();
  const current = (): Places => places;
  const machine = new Machine([...[...programModules, ...libraryPaths(ruleSet)].map(loadModule), ruleSet], {
    database: databaseModule(),
    store: storeModule(),
    notation: notationModule(),
    tree_access: { ...treeAccessModule(current), 'forget_trees/0': () => Boolean((places = new Places())) },
    read_write_structures: hostModule(host, current),
  });

  const running = (): string[] => {
    const [rule, grammar] = [machine.register('rule'), machine.register('grammar')];
    return rule && grammar ? [textOf(rule), textOf(argument(grammar, 0))].filter((title) => title !== 'none') : [];
  };

  await machine.solve('sys_db', term('start_run', limitsTerm(limits)), HOUSEKEEPING_STEPS);
  return {
    solve: (module, goal, maxSteps) =>
      machine.solve(module, goal, maxSteps).catch((error: unknown) => {
        throw error instanceof Uncaught ? new Uncaught(error.ball, running()) : error;
      }),
  };
}
