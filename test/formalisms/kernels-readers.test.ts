import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadGrammar } from '../../src/formalisms/kernels/grammar.js';
import { kernels } from '../../src/formalisms/index.js';
import { wordsOf } from '../../src/formalisms/kernels/words.js';
import { XbarError } from '../../src/text/errors.js';
import { root } from '../support/command.js';

const text = ['strings', 'dict']
  .map((extension) => readFileSync(join(root, `grammars/story-teller/story-teller.${extension}`), 'utf8'))
  .join('\n');

test('a damaged grammar is read, or refused with advice', () => {
  const insertion = fc.constantFrom('', ...'{}[]()$"<>:;|?/+%\n\t 9'.split(''));
  const property = fc.property(fc.nat(text.length), fc.nat(6), insertion, (start, length, inserted) => {
    try {
      loadGrammar([{ name: 'damaged', text: text.slice(0, start) + inserted + text.slice(start + length) }]);
    } catch (error) {
      expect(error).toBeInstanceOf(XbarError);
      expect((error as XbarError).hint).toBeTruthy();
    }
  });
  fc.assert(property, { seed: 1967, numRuns: 500 });
});

test('the words of a sentence keep all its letters and digits, in their places', () => {
  const pieces = fc.constantFrom(...`a dog U.S. J. 3.5 1,000 n't 's s' ' " . , - -- ... ( % é 犬 /`.split(' '), ' ');
  const property = fc.property(fc.array(pieces, { maxLength: 12 }), fc.boolean(), (parts, guesses) => {
    const line = { file: 'sentence', number: 1, text: parts.join('') };
    const words = wordsOf(line, { knows: () => false, guesses });
    const letters = (typed: string): string => typed.replace(/[^\p{L}\p{N}]/gu, '');
    expect(letters(words.map(({ at }) => line.text.slice(at.start, at.end)).join(''))).toBe(letters(line.text));
  });
  fc.assert(property, { seed: 1967, numRuns: 500 });
});

test("sharing work gives the readings of the paper's plain backtracking", async () => {
  const grammar = kernels.load('story-teller');
  const modifiers = fc.array(fc.constantFrom('good', 'story'), { maxLength: 3 });
  const property = fc.asyncProperty(modifiers, fc.constantFrom('teller', 'story'), async (words, noun) => {
    const sentence = ['John is a', ...words, noun].join(' ');
    const traced = await kernels.decompose(grammar, sentence, { trace: () => undefined });
    expect(await kernels.decompose(grammar, sentence)).toEqual(traced);
  });
  await fc.assert(property, { seed: 1967, numRuns: 15 });
});
