// The exit statuses.
import type { XbarError } from '../../text/errors.js';

export const FOUND_DIFFERENCE = 1;
export const BAD_INPUT = 2;
export const LIMIT_REACHED = 3;
export const OUR_FAULT = 70;

export const statusOf = ({ kind }: XbarError): number => (kind === 'limit' ? LIMIT_REACHED : BAD_INPUT);

/** For an error that the command goes on after. Bad input outranks a limit. */
export function noteFailure(error: XbarError): void {
  if (process.exitCode !== BAD_INPUT) process.exitCode = statusOf(error);
}
