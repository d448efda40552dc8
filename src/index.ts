export { type SearchOptions, type SearchReportOptions, search, searchReport } from './corpus/library.js';
export type { Match, MatchedNode } from './corpus/query/matches.js';
export { type RewriteOptions, type Rewritten, rewrite } from './corpus/rewriting/library.js';
export type { RewriteSummary, RuleCount } from './corpus/rewriting/report.js';
export type { Unsearched } from './corpus/search.js';
export { type DrawOptions, drawTree } from './drawing/draw.js';
export { type DrawSourceOptions, drawSource } from './drawing/library.js';
export { checkAllRules as checkRules } from './sentences/check.js';
export type { JudgeOptions, Judgement } from './sentences/judging/judge.js';
export { judge, parse } from './sentences/library.js';
export type {
  Explanation,
  GrammarExplanation,
  MatchExplanation,
  RuleExplanation,
} from './rules/runtime/explaining/explanation.js';
export type { PlanExplanation } from './rules/runtime/explaining/plan-explanation.js';
export { formatRules } from './rules/language/layout/format.js';
export { type CompareOptions, type Comparison, compare } from './rules/runtime/comparing/compare.js';
export { type EmitOptions, emit } from './rules/runtime/emit.js';
export { type TestOptions, type TestResult, type TestRun, testRules } from './sentences/judging/testing.js';
export { type ReadOptions, type WriteOptions, readTrees, writeTrees } from './formats/library.js';
export { run, runEach } from './rules/runtime/library.js';
export type { SentenceResult, StepResult } from './rules/runtime/results.js';
export { type RuleSet, loadRules, packagedRules } from './rules/runtime/rule-set.js';
export type { Question, RunOptions } from './rules/runtime/run.js';
export { type Diagnostic, type Location, XbarError, formatDiagnostic } from './text/errors.js';
export type { Failure } from './text/failure.js';
export type { Limits } from './text/limits.js';
export type { Source } from './text/source.js';
export type { Feature, Level, Sentence, Terminal, Tree, TreeNode } from './tree/tree.js';
