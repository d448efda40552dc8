// The packaged rule sets are what people copy from, so our own tools must find nothing in them.
import { expect, test } from 'vitest';
import { checkRules } from '../../src/index.js';
import { xbar } from '../support/command.js';
import { exercisedNames, packaged, packagedNames, sourcesFor, treesIn } from '../support/rules.js';

test.each(packagedNames)('%s has examples, and passes check --strict', (name) => {
  expect(packaged(name)[`${name}.test`]).toMatch(/==> yes[^]*==> (no|principle .*: no)/);
  expect(checkRules(sourcesFor(name), treesIn(packaged(name)))).toEqual([]);
  expect(xbar(['check', name, '--strict'])).toMatchObject({ status: 0, stderr: '' });
});

test('their examples pass', () => {
  const stdout = expect.stringMatching(/^\d\d+ passed, 0 failed\n$/);
  expect(xbar(['test', ...exercisedNames])).toEqual({ status: 0, stdout, stderr: '' });
});

test('they are laid out as fmt would', () => {
  expect(xbar(['fmt', '--check', ...packagedNames])).toEqual({ status: 0, stdout: '', stderr: '' });
});
