import { expect, test } from 'vitest';
import { stepsOf } from '../support/rules.js';

test('a look-up that misses in a long table tries only the clauses that take any first argument', async () => {
  const facts = Array.from({ length: 2000 }, (_, index) => `word(w${index}, noun).\n`).join('');
  const goals =
    "forall(between(1, 2000, I), \\+ word(I, _)), forall(member(W, [zz, w7, other, '']), (word(W, C), comment C))";
  const files = {
    'a.pl': `${facts}word(X, any) :- X == zz.\nword(other, adjective).\nword('', nothing).`,
    'a.rl': `principle p. sd anyTree. scc ${goals}.`,
    'a.rg': 'principle p.',
    'a.is': 't.',
  };
  const [step] = await stepsOf(files, { limits: { steps: 30_000 } });
  expect(step?.comments).toEqual(['any', 'noun', 'adjective', 'nothing']);
});
