// The exit statuses.
import type { Failure } from '../../text/failure.js';

export const FOUND_DIFFERENCE = 1;
export const BAD_INPUT = 2;
export const LIMIT_REACHED = 3;
export const OUR_FAULT = 70;

export const statusOf = ({ kind }: Failure): number => (kind === 'limit' ? LIMIT_REACHED : BAD_INPUT);

/** For an error that the command goes on after. Bad input outranks a limit. */
export function noteFailure(error: Failure): void {
  if (process.exitCode !== BAD_INPUT) process.exitCode = statusOf(error);
}
