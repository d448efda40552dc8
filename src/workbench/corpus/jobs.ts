// What the worker does for this pane.
import { checkScript, previewRewrite } from './work/rewriting.js';
import { checkQuery, listRows, tabulate } from './work/searching.js';

export const corpusJobs = { checkQuery, listRows, tabulate, checkScript, previewRewrite };
