// A clause is linked when it is first tried, so a misspelt call on a rare path would otherwise go unseen.
import { expect, test, vi } from 'vitest';
import { Linker } from '../../src/engine/tau/link.js';
import { dg, junction, kernels, tg } from '../../src/formalisms/index.js';
import { loadRules, packagedRules, parse, readTrees, run, search } from '../../src/index.js';

const owls = '(S (NP (N owls)) (VP (V hunt)))';
const withLibrary = [
  { name: 'a.rl', text: 'principle p. sd anyTree. scc G = true, G.' },
  { name: 'a.rg', text: 'principle p.' },
];

test.each(
  Object.entries({
    'rules and the library of helpers': () => run(loadRules(withLibrary), readTrees(owls)),
    'a Tregex search': () => search('NP', owls, { tregex: true }),
    'the chart': () => parse(packagedRules('greek'), 'Μου το έδωσε.'),
    tg: () => tg.analyze(tg.load('rosenbaum'), 'the dogs like the cats'),
    kernels: () => kernels.decompose(kernels.load(), 'The man smiled'),
    dg: () => dg.trees(dg.load({ name: 'a.spg', text: 'S -> NP VP; VP -> V [NP]; NP -> D N' }), 'D N V'),
    junction: () => junction.translate(junction.load(), 'He sleeps', { to: 'de' }),
  }),
)('every call in the modules of %s has a definition', async (_, start) => {
  const spy = vi.spyOn(Linker.prototype, 'clausesOf');
  await start();
  const linkers = new Set(spy.mock.contexts as Linker[]);
  spy.mockRestore();
  expect(linkers.size).toBeGreaterThan(0);
  for (const linker of linkers) {
    for (const name of linker['unopened'].keys()) linker['open'](name);
    for (const indicator of linker['definitions'].keys())
      for (const { body } of linker.clausesOf(indicator)) expect(body).not.toThrow();
  }
});
