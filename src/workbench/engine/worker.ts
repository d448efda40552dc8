// The library, in a worker. An error cannot cross to the page with its fields, so it is returned as data.
import { expose } from 'comlink';
import { type Diagnostic, XbarError } from '../../text/errors.js';
import { explainOverflow } from '../../text/limits.js';
import { corpusJobs } from '../corpus/jobs.js';
import { sentenceJobs } from '../sentences/jobs.js';
import { systemJobs } from '../systems/jobs.js';
import { check } from './checking.js';
import { matches } from './matching.js';
import { readings } from './readings.js';
import { derive, run } from './running.js';

const jobs = { check, matches, readings, run, derive, ...sentenceJobs, ...corpusJobs, ...systemJobs };
export type Jobs = typeof jobs;
export type Outcome<Value> = { readonly value: Value } | { readonly failure: Diagnostic };

async function perform(name: keyof Jobs, ...args: unknown[]): Promise<Outcome<unknown>> {
  try {
    return { value: await (jobs[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (thrown) {
    const error = explainOverflow(thrown);
    if (!(error instanceof XbarError))
      return { failure: { severity: 'error', message: `xbar itself went wrong: ${String(error)}` } };
    const { severity, message, hint, location } = error;
    return { failure: { severity, message, hint, location } };
  }
}

export type Perform = typeof perform;
expose(perform);
