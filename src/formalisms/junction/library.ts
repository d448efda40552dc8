// The namespace junction of xbar/formalisms: Melby's junction grammar. Every export is public.
export { check, draw, generate, join, read, rules, split, write } from './statements/library.js';
export { load, vocabulary } from './grammar/library.js';
export { analyze, synthesize, transfer, translate } from './translation/library.js';
export type * from './types.js';
