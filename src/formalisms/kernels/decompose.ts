// Runs the analysis of prolog/formalisms/kernels on one sentence, and collects its readings.
import { Session } from '../../engine/session.js';
import { type Natives, type Value, argument, integerOf, itemsOf, textOf } from '../../engine/natives.js';
import { term } from '../../engine/term.js';
import { type Limits, limitError } from '../../text/limits.js';
import type { Line } from '../../text/source.js';
import { addressesOf, factsOf } from './compile.js';
import { dataOf } from './data.js';
import type { Grammar } from './grammar.js';
import type { GrammarString } from './read-string.js';
import { traceLine } from './trace.js';
import type { Reading } from './types.js';
import { type Finished, KernelWriter } from './write-kernels.js';

const modules = ['items', 'co_occurrence', 'references', 'decomposition'];
const integersOf = (list: Value): number[] => itemsOf(list).map(integerOf);

/** Every reading, in the order of the search. Analyses that write the same kernels are one reading. */
export async function readingsOf(
  sentence: Line,
  grammar: Grammar,
  limits: Limits,
  trace?: (line: string) => void,
): Promise<Reading[]> {
  const data = dataOf(sentence, grammar, limits);
  const strings = new Map([...addressesOf(grammar)].map(([string, address]) => [address, string]));
  const stringAt = (address: Value): GrammarString => strings.get(integerOf(address)) as GrammarString;
  const finished = new Map<number, Finished>();
  const readings = new Map<string, Reading>();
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
    'write_reading/2': (root, pairs) => {
      const writer = new KernelWriter(data, finished);
      const kernels = writer.kernels(integerOf(root));
      const references = itemsOf(pairs).map((pair) => ({
        word: writer.noun(integerOf(argument(pair, 0))),
        antecedents: integersOf(argument(pair, 1)).map((id) => writer.noun(id)),
      }));
      const key = JSON.stringify(kernels);
      if (!readings.has(key)) readings.set(key, { kernels, references });
      trace?.(`reading ${[...readings.keys()].indexOf(key) + 1} is complete`);
      if (readings.size > limits.readings) throw limitError('readings', limits, 'this sentence');
      return true;
    },
  };
  const loaded = [factsOf(grammar, data), ...modules.map((name) => `formalisms/kernels/${name}`)];
  const session = Session.load(loaded, { kernel_output: output });
  const goal = term('decompose', trace ? 'traced' : 'remembered', data.words.length, data.entries.length);
  const advice = 'Shorten it, or look for a string whose carrier can begin the same string again.';
  await session.ask('decomposition', goal, { limits, culprit: 'this sentence', advice });
  return [...readings.values()];
}
