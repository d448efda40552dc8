import { XbarError } from '../text/errors.js';

/** Notes the error that `read` throws, if any, so that one pass finds them all. */
export function recording<Result>(errors: XbarError[], read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    errors.push(error);
    return undefined;
  }
}
