// Time of one analysis of each of Petrick's five sentences, once Node has compiled the code.
import { readFileSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { URL } from 'node:url';
import { readGrammar } from '../../dist/formalisms/tg/grammar.js';
import { Deriver } from '../../dist/formalisms/tg/deriver.js';
import { defaultLimits } from '../../dist/text/limits.js';

const RUNS = 9;

export const sentences = [
  'THE DOGS LIKE THE CATS',
  'IT APPEARS THAT THE DOGS LIKE THE CATS',
  'THE DOGS APPEARS TO LIKE THE CATS',
  'IT APPEARS THAT THE CATS BE ED LIKE BY THE DOGS',
  'THE CATS APPEARS TO BE ED LIKE BY THE DOGS',
];

/** Each run has a session of its own, so that none finds its answer in the tables of the last. */
export async function warmMilliseconds(sentence) {
  const text = readFileSync(new URL('../../grammars/rosenbaum/rosenbaum.tg', import.meta.url), 'utf8');
  const grammar = readGrammar([{ name: 'rosenbaum.tg', text }]);
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const deriver = new Deriver(grammar, { limits: defaultLimits, depth: 5, repeats: 10 });
    deriver.prepare();
    const start = performance.now();
    await deriver.analyze(sentence.split(' '), () => undefined);
    times.push(performance.now() - start);
  }
  return times.sort((left, right) => left - right)[RUNS >> 1];
}
