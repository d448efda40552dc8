// Analysis gives back exactly what generation derives. One Deriver serves all of a grammar's sentences, for speed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readGrammar } from '../../dist/formalisms/tg/grammar.js';
import { Deriver } from '../../dist/formalisms/tg/deriver.js';
import { defaultLimits } from '../../dist/text/limits.js';
import { root } from '../support/command.js';

const SLOW = 120_000;

/** Also tries a near miss of every fourth sentence. Returns the numbers of derivations and sentences. */
async function roundTrip(text: string): Promise<number[]> {
  const deriver = new Deriver(readGrammar([{ name: 'g.tg', text }]), { limits: defaultLimits, depth: 1, repeats: 3 });
  const derived = new Map<string, string[]>();
  await deriver.generate((derivation) => {
    const sentence = derivation.words.join(' ');
    derived.set(sentence, [...(derived.get(sentence) ?? []), derivation.description]);
  });
  for (const [index, sentence] of [...derived.keys()].entries()) {
    const words = sentence.split(' ');
    const nearMiss = words.filter((_, place) => place !== index % words.length);
    for (const tried of index % 4 === 0 && words.length > 1 ? [words, nearMiss] : [words]) {
      const found: string[] = [];
      await deriver.analyze(tried, (derivation) => void found.push(derivation.description));
      expect(found.sort(), `${tried.join(' ')}\n${text}`).toEqual((derived.get(tried.join(' ')) ?? []).sort());
    }
  }
  return [[...derived.values()].flat().length, derived.size];
}

const packaged = (name: string): string => readFileSync(join(root, `grammars/${name}/${name}.tg`), 'utf8');

test('rosenbaum', async () => expect(await roundTrip(packaged('rosenbaum'))).toEqual([206, 158]), SLOW);
test('relatives', async () => expect((await roundTrip(packaged('relatives')))[0]).toBe(382), SLOW);

function randomGrammar(seed: number): string {
  let state = seed * 7919;
  const below = (bound: number): number => (state = (state * 48271) % 2147483647) % bound;
  const pick = (...choices: string[]): string => choices[below(choices.length)] ?? '';
  const rules = ['R1', 'R2', 'R3'].map((name) => {
    const [left, right] = [pick('NP', 'V', 'N', '(NP V)', 'M'), pick('VP', 'NP', 'V', 'S1', 'B', '((NP))')];
    const change = pick('3 2', '(2 M) 3', '0 (3 2)', '(3 2) 0', '2 (3 2)', '(M 3) 2', left === 'M' ? '0 3' : '2 (M 3)');
    return `(${pick('OPT', 'OBLIG', 'OBLIG', 'REPEATED')} (X ${left} ${right} X) (1 ${change} 4) () ${name})`;
  });
  const binary = pick('(X SENTB S1 SENTB X) (1 0 3 0 5) ()', '(X N SENTB N X SENTB X) (1 2 0 0 5 0 7) ((2 4))');
  return `GRAMMAR ((S1 NP VP) (NP N (COMP)) (VP V (${pick('N', 'N', 'NP')})) (N A) (V B))
    TRANSFORMATIONS (${rules.join('\n')} (BINARY ${binary} JOIN))`;
}

const seeds = Array.from({ length: Number(process.env.RUNS ?? 8) }, (_, index) => index + 1);
test.each(seeds)('random grammar %i', async (seed) => void (await roundTrip(randomGrammar(seed))), SLOW);
