import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadGrammar } from '../../src/formalisms/kernels/grammar.js';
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
