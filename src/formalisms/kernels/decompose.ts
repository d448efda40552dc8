// Runs the analysis of prolog/formalisms/kernels on one sentence, and collects its readings.
import { Session } from '../../engine/session.js';
import {
  type Natives,
  type Value,
  argument,
  integerOf,
  itemsOf,
  textOf,
  unify,
  valueOf,
} from '../../engine/natives.js';
import { atom, term } from '../../engine/term.js';
import { warning } from '../../text/errors.js';
import { type Limits, limitError } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { compiled, factsOf } from './compile.js';
import { dataOf } from './data.js';
import { deadEnd } from './dead-end.js';
import type { Grammar } from './grammar.js';
import type { GrammarString } from './read-string.js';
import { traceLine } from './trace.js';
import type { DecomposeOptions, Reading, Reference } from './types.js';
import { type Finished, KernelWriter } from './write-kernels.js';

interface Found extends Required<Reading> {
  references: readonly Reference[];
  /** By these, readings of one weight sort as the paper's search finds them. */
  readonly choices: readonly number[];
}

const modules = ['kinds', 'co_occurrence', 'forest', 'references', 'readings', 'decomposition'];
const integersOf = (list: Value): number[] => itemsOf(list).map(integerOf);

function inOrder(one: Found, other: Found): number {
  const place = one.choices.findIndex((choice, index) => choice !== other.choices[index]);
  return one.weight - other.weight || (one.choices[place] ?? 0) - (other.choices[place] ?? 0);
}

/** The likeliest first, and equals in the order of the search. Analyses that write the same kernels are one reading. */
export async function readingsOf(
  sentence: Line,
  grammar: Grammar,
  limits: Limits,
  { trace, onWarning, all, top }: Omit<DecomposeOptions, 'limits'> = {},
): Promise<Reading[]> {
  const data = dataOf(sentence, grammar, limits);
  const likely = all || top !== undefined ? undefined : grammar.likely;
  const most = top ?? likely?.most ?? Infinity;
  const { strings } = compiled(grammar);
  const stringAt = (address: Value): GrammarString => strings.get(integerOf(address)) as GrammarString;
  const finished = new Map<number, Finished>();
  const readings = new Map<string, Found>();
  let latest: { found: Found; writer: KernelWriter } | undefined;
  const output: Natives = {
    'write_finished/4': (id, address, matched, children) => {
      const string = stringAt(address);
      finished.set(integerOf(id), { string, matched: integersOf(matched), children: integersOf(children) });
      return true;
    },
    'write_step/4': (event, level, address, item) => {
      const step = { event: textOf(event), level: integerOf(level), string: stringAt(address), item: integerOf(item) };
      trace?.(traceLine(step, data, finished));
      return true;
    },
    'write_reading/4': (root, weight, choices, isNew) => {
      const writer = new KernelWriter(data, finished);
      const kernels = writer.kernels(integerOf(root));
      // A grammar that gives only likely readings has no room for two that differ only in their labels.
      const key = JSON.stringify(grammar.likely ? kernels.map(({ kernel }) => kernel) : kernels);
      const known = readings.get(key);
      const guesses = writer.guesses();
      const found = { kernels, references: [], guesses, weight: integerOf(weight), choices: integersOf(choices) };
      if (known && inOrder(known, found) < 0) return unify(isNew, valueOf(atom('false')));
      // Without weights every reading is found in the first round, and any of them may come first.
      if (!known && readings.size === most && grammar.likely) {
        const hint = 'Ask for more with --top or --all.';
        if (likely) onWarning?.(warning(`there are more than ${counted(most, 'likely reading')}`, hint));
        return false;
      }
      readings.set(key, found);
      latest = { found, writer };
      if (readings.size > limits.readings) throw limitError('readings', limits, 'this sentence');
      return unify(isNew, valueOf(atom('true')));
    },
    'write_references/1': (pairs) => {
      const { found, writer } = latest as NonNullable<typeof latest>;
      found.references = itemsOf(pairs).map((pair) => ({
        word: writer.noun(integerOf(argument(pair, 0))),
        antecedents: integersOf(argument(pair, 1)).map((id) => writer.noun(id)),
      }));
      return true;
    },
    'write_dead_end/3': (positions, pairs, stopped) => {
      const beginnings = itemsOf(pairs).map((pair) => ({
        className: textOf(argument(pair, 0)),
        end: integerOf(argument(pair, 1)),
      }));
      const refusals = itemsOf(stopped).map((refusal) => ({
        string: stringAt(argument(refusal, 0)),
        check: textOf(argument(refusal, 1)),
        firstEnd: integerOf(argument(refusal, 2)),
        position: integerOf(argument(refusal, 3)),
      }));
      onWarning?.(deadEnd({ positions: integersOf(positions), beginnings, refusals }, data));
      return true;
    },
  };
  const loaded = [factsOf(grammar, data), ...modules.map((name) => `formalisms/kernels/${name}`)];
  const session = Session.load(loaded, { kernel_output: output });
  // A lexicon gives each word so many entries that the paper's plain backtracking would not end.
  const memory = trace && !grammar.dictionary.guesses ? 'forgetful' : 'remembering';
  const search = term('search', memory, trace ? 0 : 'untraced');
  const goal = term('decompose', search, data.words.length + 2, likely ? term('within', likely.margin) : 'any');
  const advice = all
    ? 'Ask for the likeliest readings only, with --top.'
    : 'Shorten it, or look for a string whose carrier can begin the same string again.';
  await session.ask('decomposition', goal, { limits, culprit: 'this sentence', advice });
  return [...readings.values()]
    .sort(inOrder)
    .slice(0, most)
    .map(({ kernels, references, guesses, weight }) => ({ kernels, references, guesses, weight }));
}
