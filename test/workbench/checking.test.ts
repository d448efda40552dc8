// What is checked of a corpus that is too large to read at each pause in typing.
import { expect, test } from 'vitest';
import { defaultLimits } from '../../src/text/limits.js';
import { check } from '../../src/workbench/engine/checking.js';

test.each([
  ['a.mrg', '(S (NP owls)\n   (VP hoot))\n', 'hoot))', 'hoot)))', 2],
  ['a.is', '(node n bari,\n (node n bar, terminal owls), empty).\n', 'terminal', 'termnal', 2],
  ['a.conllu', '# sent_id = 1\n1\towls\towl\tNOUN\tNNS\t_\t0\troot\t_\t_\n\n', '\t0\t', '\t7\t', 2],
])('a mistake typed in the middle of a large %s is found at its line', (name, tree, right, wrong, line) => {
  const count = Math.ceil(600_000 / tree.length);
  const errorsWith = (middle: string) =>
    check({
      rules: [],
      trees: [{ name, text: tree.repeat(count) + middle + tree.repeat(count) }],
      limits: defaultLimits,
    })
      .filter(({ location }) => location?.file === name)
      .map(({ location }) => location?.line);
  const above = count * (tree.split('\n').length - 1);
  expect([tree, tree.replace('owls', 'bats'), tree.replace(right, wrong), tree].map(errorsWith)).toEqual([
    [],
    [],
    [above + line],
    [],
  ]);
});
