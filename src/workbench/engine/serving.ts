// A worker's side of a job.
import { expose } from 'comlink';
import { XbarError } from '../../text/errors.js';
import { explainOverflow, raiseLimitsWith } from '../../text/limits.js';
import { type JobTable, LIMITS_BUTTON, type Outcome } from './outcome.js';

export function serve(jobs: JobTable): void {
  raiseLimitsWith(LIMITS_BUTTON);
  expose(async (name: string, ...args: never[]): Promise<Outcome<unknown>> => {
    try {
      return { value: await jobs[name]?.(...args) };
    } catch (thrown) {
      const error = explainOverflow(thrown);
      if (!(error instanceof XbarError))
        return { failure: { severity: 'error', message: `xbar itself went wrong: ${String(error)}` } };
      const { severity, message, hint, location } = error;
      return { failure: { severity, message, hint, location } };
    }
  });
}
