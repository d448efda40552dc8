// A compiled rule set, as a program for native SWI-Prolog.
import { limitsTerm, parametersTerm } from '../../engine/engine.js';
import { type CarriedSentence, standaloneProgram } from '../../engine/standalone.js';
import { term } from '../../engine/term.js';
import { checkOptions, trueOrFalse } from '../../text/arguments.js';
import { locationOf } from '../../text/errors.js';
import { type Limits, limitsWith } from '../../text/limits.js';
import type { Sentence, Tree } from '../../tree/tree.js';
import { type Program, ruleSetModule } from '../compiler/compile.js';
import { titleOf } from '../language/checking/check.js';
import { checkedSentences } from '../../formats/library.js';
import { checkRulesArgument, runOptions } from './library.js';
import { type RuleSet, programOf } from './rule-set.js';
import { stepsOf } from './run.js';
import { parameterComment } from '../../formats/parameters.js';
import { wellShaped } from '../../tree/validate.js';
import { parametersShownBy } from '../../tree/parameters.js';

/** Where the rule set is silent, a sentence keeps the parameters of its own trees, as it does in a run. */
function* withParameters(
  sentences: Iterable<{ readonly readings: Sentence }>,
  { ruleSet: { parameters } }: Program,
): Generator<CarriedSentence> {
  for (const { readings } of sentences) {
    const own = parametersShownBy(readings, parameters);
    if (own.length === 0) yield { readings };
    else {
      for (const tree of readings) wellShaped(tree, parameters, 'under the parameters of the rule set, this tree');
      const heading = [...parameters, ...own].map(parameterComment).join('');
      yield { readings, setting: term('setting', parametersTerm(own), heading) };
    }
  }
}

/** Yields the file in pieces. */
export function emitProgram(
  program: Program,
  sentences: Iterable<{ readonly readings: Sentence }>,
  limits: Limits,
  answer?: boolean,
): Generator<string> {
  const settings = [
    term('limits', limitsTerm(limits)),
    term('heading', program.ruleSet.parameters.map(parameterComment).join('')),
    ...(answer === undefined ? [] : [term('answer', answer ? 'yes' : 'no')]),
  ];
  const titles = stepsOf(program).map((step, index) =>
    term('step_title', index + 1, step.kind === 'call' ? titleOf(step.rule, step.name.text) : 'none'),
  );
  // Compiling a body adds its sites.
  const clauses = program.clauses.map(({ head, body }) => ({ head, body }));
  const sites = program.sites
    .map(locationOf)
    .map(({ file, line, column }, index) => term('site', index, `${file.replace(/.*[\\/]/, '')}:${line}:${column}`));
  return standaloneProgram(
    ruleSetModule({ ...program, clauses }),
    [settings, titles, sites],
    withParameters(sentences, program),
  );
}

export interface EmitOptions {
  readonly limits?: Partial<Limits> | undefined;
  /** The answer to every `ask` step. Without it, the program asks at the terminal. */
  readonly ask?: boolean | undefined;
  /** `false` searches descriptions in the order written. */
  readonly plan?: boolean | undefined;
}

/** One Prolog file, with the rules and the sentences, that `swipl` runs without xbar. */
export function emit(rules: RuleSet, sentences: Iterable<Sentence | Tree>, options: EmitOptions = {}): string {
  checkRulesArgument(rules);
  checkOptions(options, { limits: runOptions.limits, ask: trueOrFalse, plan: trueOrFalse });
  const limits = limitsWith(options.limits);
  const program = programOf(rules, { plan: options.plan });
  return [
    ...emitProgram(
      program,
      checkedSentences(sentences, limits, false, program.ruleSet.parameters),
      limits,
      options.ask,
    ),
  ].join('');
}
