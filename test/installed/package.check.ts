import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { startWorkbench } from '../support/browser.js';
import { folder, root } from '../support/command.js';
import { eventually, open } from '../support/workbench.js';

const sh = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const tour = /^## A tour$[^]*?^```text.*\n([^]*?)^```$[^]*?^```js\n([^]*?)^```$/m;
const [, treebank = '', script = ''] = tour.exec(readFileSync(join(root, 'docs/library.md'), 'utf8')) ?? [];

const sources = {
  'npm pack': () => {
    const destination = folder();
    return join(destination, sh(root, 'npm', 'pack', '--pack-destination', destination).trim().split('\n').at(-1)!);
  },
  'a git URL': () => `git+${pathToFileURL(root)}`,
};

test.each(Object.entries(sources))('installed in an empty folder from %s', async (_, source) => {
  const cwd = folder({
    'package.json': '{ "type": "module" }',
    'corpus/owls.mrg': treebank,
    'use.ts': script,
  });
  sh(cwd, 'npm', 'install', source());
  expect(sh(cwd, 'npx', 'xbar', 'run', 'passive')).toContain('the bones were eaten by the dog');
  expect(sh(cwd, 'npx', 'xbar', 'compare', 'passive')).toContain('agree on 3 sentences');
  const { url, stop } = await startWorkbench([], join(cwd, 'node_modules/.bin/xbar'), cwd);
  onTestFinished(stop);
  const { press, text } = await open(url);
  await press('Run');
  await eventually(() => text('#run-status')).toBe('3 sentences: 1 yes, 2 no');
  sh(
    cwd,
    process.execPath,
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'use.ts',
  );
  const printed = [...script.matchAll(/\/\/ prints: (.*)$/gm)].map(([, line]) => `${line}\n`);
  expect(printed.length).toBeGreaterThan(8);
  expect(sh(cwd, process.execPath, 'use.js')).toBe(printed.join(''));
});
