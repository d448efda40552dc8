// The real browser, and the real command that serves the workbench. The benchmark uses them too.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import process from 'node:process';
import { createInterface } from 'node:readline';
import { chromium, firefox } from 'playwright-core';

const onPath = (...names) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

export const executablePath = onPath('chromium', 'chromium-browser');

/** The workbench's tests use Firefox if `WORKBENCH_BROWSER` says so. Playwright 1.66 cannot drive Debian's. */
export const isFirefox = process.env.WORKBENCH_BROWSER === 'firefox';

export const launch = () =>
  isFirefox
    ? firefox.launch({ channel: 'moz-firefox', executablePath: onPath('firefox-esr', 'firefox') })
    : chromium.launch({ executablePath });

export async function startWorkbench(args = [], bin = join(import.meta.dirname, '../../dist/cli/main.js'), cwd = '.') {
  const child = spawn(process.execPath, [bin, 'workbench', '--port', '0', ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(child.stdout))
    return { url: /http:\S+/.exec(line)[0], stop: () => void child.kill() };
  throw new Error('xbar workbench printed no address');
}
