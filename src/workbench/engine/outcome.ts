// What a worker's job gives. An error cannot cross to the page with its fields, so it is returned as data.
import type { Diagnostic } from '../../text/errors.js';

/** What messages name where the command would name a limit's flag. */
export const LIMITS_BUTTON = 'the Limits button';

export type Outcome<Value> = { readonly value: Value } | { readonly failure: Diagnostic };
export type JobTable = Readonly<Record<string, (...args: never[]) => unknown>>;
export type Perform = (name: string, ...args: unknown[]) => Promise<Outcome<unknown>>;
