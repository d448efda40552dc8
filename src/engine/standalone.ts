// One Prolog file that runs a rule set on native SWI-Prolog.
import type { Sentence } from '../tree/tree.js';
import { type Module, libraryPaths, moduleName, moduleText } from './modules.js';
import { clauseText } from './swi/clause-text.js';
import { ruleSetText, swiModules } from './swi/sources.js';
import { notationText } from './swi/tree-text.js';
import { type Callable, TRUE, term } from './term.js';

export const emittedHeading =
  '% A rule set compiled by xbar, with the modules that run it and the sentences to run it on.';

const preamble = `${emittedHeading}
%
%     swipl THIS.pl            prints the results in the .os form
%     swipl THIS.pl FILE.is    does so for other sentences, as xbar convert --to is writes them
%
% The rules and the sentences are at the end, in the module rule_set.

:- encoding(utf8).
:- initialization(main, main).

% A file holds one module, so each is loaded from this stream as a file of its own, up to its end_of_file.
% All of them export to the module user, through which they see one another.
load_module_below(Name) :-
    prolog_load_context(stream, Stream),
    load_files(Name, [stream(Stream), encoding(utf8)]).
`;

function opening(name: string, text: string): string {
  const withoutImports = text.replace(/^:- use_module\(\w+\)\.\n/gm, '');
  return `\n%${'='.repeat(79)}\n:- load_module_below(${moduleName(name)}).\n\n${withoutImports}`;
}

const END = '\nend_of_file.\n';
const factsText = (facts: readonly Callable[]): string =>
  `\n${facts.map((head) => `${clauseText({ head, body: TRUE })}\n`).join('')}`;

export interface CarriedSentence {
  readonly readings: Sentence;
  /** Only if its trees have parameters of their own. */
  readonly setting?: Callable;
}

/** Yields the file in pieces, so that a corpus need not fit in memory. prolog/engine/swi/standalone.pl lists the facts. */
export function* standaloneProgram(
  ruleSet: Module,
  facts: readonly (readonly Callable[])[],
  sentences: Iterable<CarriedSentence>,
): Generator<string> {
  yield preamble;
  for (const path of [...swiModules, ...libraryPaths(ruleSet), 'read_files', 'engine/swi/standalone'])
    yield opening(path, moduleText(path)) + END;
  yield opening('rule_set', ruleSetText(ruleSet, ['answer/1', 'site/2', 'own_setting/2']));
  yield* facts.map(factsText);
  let id = 0;
  for (const { readings, setting } of sentences) {
    yield `\nsentence(${++id}, [${readings.map(notationText).join(',\n    ')}]).`;
    if (setting) yield factsText([term('own_setting', id, setting)]);
  }
  yield `\n${END}`;
}
