// xbar/formalisms: the four older systems, a namespace each. docs/formalisms.md is their reference.
export * as dg from './dg/library.js';
export * as junction from './junction/library.js';
export * as kernels from './kernels/library.js';
export * as tg from './tg/library.js';
export type { GrammarFiles, Input, LimitOptions, PictureFormat } from './common.js';
