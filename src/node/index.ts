export {
  type JudgeEachOptions,
  type RunFilesOptions,
  type SearchFilesOptions,
  type SearchFilesReportOptions,
  judgeEach,
  runFiles,
  searchFiles,
  searchFilesReport,
  streamTrees,
} from './library.js';
export { type InitOptions, initFolder } from './init.js';
export { type RewriteFilesOptions, rewriteFiles } from './rewriting.js';
export { type FolderOptions, loadFolder } from './rule-files.js';
export type { FileOptions } from './tree-files.js';
