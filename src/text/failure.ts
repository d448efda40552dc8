// An error that ends one sentence, and need not end the run.
import { type Diagnostic, XbarError } from './errors.js';
import { explainOverflow } from './limits.js';

/** The fields of an `XbarError` as plain data, which survives `JSON.stringify`. */
export interface Failure extends Diagnostic {
  readonly kind: 'input' | 'limit';
}

const fatal = new WeakSet<object>();

/** Marks an error that is no sentence's fault, so that no run goes on after it. */
export function asFatal(error: unknown): unknown {
  if (error instanceof XbarError) fatal.add(error);
  return error;
}

export const canGoOnAfter = (error: unknown): error is XbarError => error instanceof XbarError && !fatal.has(error);

export function plainError({ kind, severity, message, hint, location }: XbarError): Failure {
  return { kind, severity, message, hint, location };
}

/** Throws again whatever a run cannot go on after. */
export function failureOf(thrown: unknown): Failure {
  const error = explainOverflow(thrown);
  if (!canGoOnAfter(error)) throw error;
  return plainError(error);
}

export const isFailure = (diagnostic: Diagnostic): diagnostic is Failure => 'kind' in diagnostic;
