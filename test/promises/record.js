// Records what a release gives: node test/promises/record.js BUILT_CHECKOUT test/promises/v1
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { chromium } from 'playwright-core';
import { executablePath } from '../support/browser.js';
import { withoutDigests } from './compare.js';
import { casesOf, helpOf, libraryResults, outcomeOf, routeAnswers, shell, typeErrors, withServer } from './observe.js';
import { storedWork } from './page.js';

if (process.argv.length !== 4) throw new Error('Give a built checkout, and the folder of its version.');
const [checkout, version] = process.argv.slice(2).map((path) => resolve(path));

/** Indents what is long, so that a small tree or a short list takes one line. */
function laidOut(value, indent = '') {
  const flat = JSON.stringify(value);
  if (flat.length <= 200 || typeof value !== 'object' || 'node' in value) return flat;
  const entries = Object.entries(JSON.parse(flat)).map(
    ([key, item]) =>
      `${indent} ${Array.isArray(value) ? '' : `${JSON.stringify(key)}: `}${laidOut(item, `${indent} `)}`,
  );
  return `${flat[0]}\n${entries.join(',\n')}\n${indent}${flat.at(-1)}`;
}

function save(name, value) {
  mkdirSync(join(version, 'recorded'), { recursive: true });
  writeFileSync(join(version, 'recorded', `${name}.json`), `${laidOut(value)}\n`);
}

function helpsFrom(command) {
  const help = helpOf(checkout, command);
  return [
    [command, help],
    ...help.commands.filter((name) => name !== 'help').flatMap((name) => helpsFrom(`${command} ${name}`)),
  ];
}

// These two stored files are the release's own output.
const written = 'xbar run textbook --format os > textbook.os && xbar convert trees/all.is --to json > all.json';
const { stderr, status } = shell(checkout, written, join(version, 'files'));
if (status !== 0) throw new Error(stderr);

const errors = await typeErrors(checkout, version);
if (errors) throw new Error(errors);
save('library', await libraryResults(checkout, version));
save('routes', withoutDigests(await routeAnswers(checkout, version)));

const browser = await chromium.launch({ executablePath });
save('page', await withServer(checkout, version, (url, folder) => storedWork(browser, url, folder)));
await browser.close();

const outcomes = {};
for (const each of casesOf(version)) {
  const { stderr, ...outcome } = await outcomeOf(checkout, version, each);
  outcomes[each.command] = outcome;
  // A mistake in a case would otherwise be kept as a promise.
  if (outcome.status !== 0)
    process.stdout.write(`status ${outcome.status}: ${each.command}\n  ${stderr.split('\n')[0]}\n`);
}
save('commands', outcomes);
save('help', Object.fromEntries(helpsFrom('xbar')));
