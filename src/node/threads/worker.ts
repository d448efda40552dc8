// One worker thread. It sets up the work that it is ordered to do, and answers each task. See pool.ts.
import { Tinypool } from 'tinypool';
import type { Source } from '../../text/source.js';
import type { JudgeSetup, Lines } from '../judging.js';
import type { RunSetup } from '../running.js';
import type { SearchSetup } from '../searching.js';
import type { Batch } from './batches.js';
import type { Task } from './pool.js';
import { replyTo } from './tree-work.js';

export type Order =
  | { readonly kind: 'run'; readonly sources: readonly Source[]; readonly setup: RunSetup }
  | { readonly kind: 'judge'; readonly sources: readonly Source[]; readonly setup: JudgeSetup }
  | { readonly kind: 'search'; readonly setup: SearchSetup };

async function handlerFor(order: Order): Promise<(task: Task<Batch & Lines>) => Promise<unknown>> {
  if (order.kind === 'search') {
    const work = await (await import('../searching.js')).searchWork(order.setup);
    return (task) => replyTo(work, task);
  }
  const rules = (await import('../../rules/runtime/rule-set.js')).loadRules(order.sources);
  if (order.kind === 'judge') return (await import('../judging.js')).judgeHandler(rules, order.setup);
  const work = (await import('../running.js')).runWork(rules, order.setup);
  return (task) => replyTo(work, task);
}

// Not awaited here: in a bundle, the modules that it loads may be waiting for this one.
const handler = handlerFor(Tinypool.workerData as Order);

export default async (task: Task<Batch & Lines>): Promise<unknown> => (await handler)(task);
