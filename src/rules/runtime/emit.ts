// A compiled rule set, as a program for native SWI-Prolog.
import { limitsTerm } from '../../engine/engine.js';
import { standaloneProgram } from '../../engine/standalone.js';
import { term } from '../../engine/term.js';
import { locationOf } from '../../text/errors.js';
import type { Limits } from '../../text/limits.js';
import type { Sentence } from '../../tree/tree.js';
import { type Program, ruleSetModule } from '../compiler/compile.js';
import { titleOf } from '../language/checking/check.js';

/** Yields the file in pieces. */
export function emitProgram(
  program: Program,
  sentences: Iterable<{ readonly readings: Sentence }>,
  limits: Limits,
  answer?: 'yes' | 'no',
): Generator<string> {
  const settings = [term('limits', limitsTerm(limits)), ...(answer ? [term('answer', answer)] : [])];
  const titles = program.ruleSet.steps.map((step, index) =>
    term('step_title', index + 1, step.kind === 'call' ? titleOf(step.rule, step.name.text) : 'none'),
  );
  const sites = program.sites
    .map(locationOf)
    .map(({ file, line, column }, index) => term('site', index, `${file.replace(/.*[\\/]/, '')}:${line}:${column}`));
  return standaloneProgram(ruleSetModule(program), [settings, titles, sites], sentences);
}
