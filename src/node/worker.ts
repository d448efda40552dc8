// One worker thread of `xbar run --jobs`. See jobs.ts.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { LocatedSentence } from '../formats/reading.js';
import type { SentenceResult } from '../rules/runtime/results.js';
import { loadRules, programOf } from '../rules/runtime/rule-set.js';
import { Run } from '../rules/runtime/run.js';
import { Sentences } from '../rules/runtime/sentences.js';
import { XbarError } from '../text/errors.js';
import { explainOverflow } from '../text/limits.js';
import type { Batch, Reply, WorkerSetup } from './jobs.js';
import { rendered } from './results.js';

const port = parentPort as MessagePort;
const { sources, options, format } = workerData as WorkerSetup;
const batches = on(port, 'message') as AsyncIterable<[Batch]>;
const sentences = new Sentences([]);
const run = await Run.start(programOf(loadRules(sources), options), sentences, options);

async function replyTo({ firstId, json }: Batch): Promise<Reply> {
  const results: (SentenceResult | string)[] = [];
  try {
    for (const [index, sentence] of (JSON.parse(json) as LocatedSentence[]).entries()) {
      sentences.put(firstId + index, sentence);
      results.push(rendered(await run.sentence(firstId + index, sentence), format));
    }
    return { results };
  } catch (thrown) {
    const error = explainOverflow(thrown) as Error;
    return { results, error: { ...(error instanceof XbarError && error), message: error.message } };
  }
}

for await (const [batch] of batches) port.postMessage(await replyTo(batch));
