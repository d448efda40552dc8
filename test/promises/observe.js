// What a built checkout's command, library and server give. The recorder and the tests ask through these same functions.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import process from 'node:process';
import { URL, fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { startWorkbench } from '../support/browser.js';

export const binOf = (checkout) => join(checkout, 'dist/cli/main.js');
const toolAt = (path) => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));

export function textsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name), 'utf8')]),
  );
}

/** Gives `action` a copy of a version's files, to change as it likes. */
export async function inCopy(version, action) {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), 'xbar-promises-')));
  try {
    cpSync(join(version, 'files'), copy, { recursive: true });
    return await action(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

export function casesOf(version) {
  const lines = readFileSync(join(version, 'commands.txt'), 'utf8').split('\n');
  return lines
    .filter((line) => /^[^#]/.test(line))
    .map((line) => {
      const [, kind, star, command] = /^(exact|json|status)(\*?) +(.+)$/.exec(line);
      return { kind, quick: star !== '', command };
    });
}

export function shell(checkout, command, cwd) {
  const env = { ...process.env, NO_COLOR: '1', LC_ALL: 'C.UTF-8', NODE: process.execPath, XBAR: binOf(checkout) };
  return spawnSync('bash', ['-c', `xbar() { "$NODE" "$XBAR" "$@"; }; set -o pipefail; ${command}`], {
    cwd,
    env,
    input: '',
    encoding: 'utf8',
  });
}

/** Several documents may follow one another, each starting a line. */
function jsonValues(text) {
  const values = [];
  let pending = '';
  for (const line of text.split('\n')) {
    pending += line;
    try {
      values.push(JSON.parse(pending));
      pending = '';
    } catch {
      // The document goes on.
    }
  }
  return pending.trim() === '' ? values : [...values, { notJson: pending }];
}

export function outcomeOf(checkout, version, { kind, command }) {
  return inCopy(version, (copy) => {
    const { status, stdout, stderr } = shell(checkout, command, copy);
    return {
      status,
      stderr,
      output: kind === 'exact' ? stdout.split('\n') : kind === 'json' ? jsonValues(stdout) : null,
    };
  });
}

/** From --help: a command's subcommands, and each flag with its values. */
export function helpOf(checkout, command) {
  const { stdout } = shell(checkout, `${command} --help`);
  const entries = stdout.replace(/\n {3,}(?![ -])/g, ' ').split('\n');
  const commandLines = /^Commands:\n((?: .*\n)*)/m.exec(stdout)?.[1] ?? '';
  const flags = entries.flatMap((entry) => {
    const [, names, value = ''] = /^ +(-[\w-]+(?:, --[\w-]+)?)(?: ([<[]\S+))?/.exec(entry) ?? [];
    const takes = value.replace(/[\w|-]+/, 'value');
    const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(entry)?.[1].match(/[^", ]+/g) ?? [];
    const byDefault = /default: ("[^"]*"|\d+)\)/.exec(entry)?.[1];
    return (names?.split(', ') ?? []).map((name) => [
      name,
      { takes, choices, byDefault: byDefault && JSON.parse(byDefault) },
    ]);
  });
  return {
    commands: (commandLines.match(/(?<=^ {2})[\w|-]+/gm) ?? []).flatMap((names) => names.split('|')),
    flags: Object.fromEntries(flags),
  };
}

/** Runs `action` in a project that has the checkout installed as xbar, and the version's program. */
function inProject(checkout, version, action) {
  return inCopy(version, (project) => {
    writeFileSync(join(project, 'files.json'), JSON.stringify(textsIn(project)));
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    cpSync(join(version, 'program.ts'), join(project, 'program.ts'));
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(checkout, join(project, 'node_modules/xbar'));
    return action(project, (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' }));
  });
}

export function typeErrors(checkout, version) {
  const flags = '--noEmit --strict --exactOptionalPropertyTypes --target es2023 --lib es2023 --module nodenext';
  return inProject(checkout, version, (_, node) => {
    const { stdout, stderr } = node(toolAt('typescript/bin/tsc'), ...flags.split(' '), 'program.ts');
    return stdout + stderr;
  });
}

export function libraryResults(checkout, version) {
  const main = `import { readFileSync } from 'node:fs';
    import { results } from './program.js';
    console.log(JSON.stringify(await results(JSON.parse(readFileSync('files.json', 'utf8')))));`;
  return inProject(checkout, version, (project, node) => {
    buildSync({ entryPoints: [join(project, 'program.ts')], outdir: project });
    writeFileSync(join(project, 'main.js'), main);
    const { status, stdout, stderr } = node('main.js');
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  });
}

/** Serves the folder `page` of a copy of the files. */
export function withServer(checkout, version, action) {
  return inCopy(version, async (copy) => {
    const folder = join(copy, 'page');
    const { url, stop } = await startWorkbench([folder], binOf(checkout));
    try {
      return await action(url, folder);
    } finally {
      stop();
    }
  });
}

export function routeAnswers(checkout, version) {
  return withServer(checkout, version, async (url, folder) => {
    async function ask(method, path, sent) {
      const response = await globalThis.fetch(url + path, { method, body: JSON.stringify(sent) });
      const type = response.headers.get('content-type').split(';')[0];
      return { status: response.status, type, body: type === 'application/json' ? await response.json() : null };
    }
    const listing = await ask('GET', 'folder.json');
    const read = listing.body.folder.files.find(({ name }) => name === 'all.gr');
    const gallery = await ask('GET', 'gallery.json');
    const passive = await ask('GET', 'gallery/passive.json');
    return {
      'GET /': await ask('GET', ''),
      'HEAD /index.html': await ask('HEAD', 'index.html'),
      'GET /folder.json': listing,
      'GET /gallery.json': { ...gallery, body: Object.fromEntries(gallery.body.map((name) => [name, true])) },
      'GET /gallery/passive.json': {
        ...passive,
        body: passive.body.some(({ name, text }) => name.endsWith('.rl') && text !== ''),
      },
      'GET of no page': await ask('GET', 'no-such-page'),
      'PUT of a new file': await ask('PUT', 'files/new.rl', { text: '% new' }),
      'PUT over the version that was read': await ask('PUT', 'files/all.gr', {
        text: '% first',
        version: read.version,
      }),
      'PUT over another version': await ask('PUT', 'files/all.gr', { text: '% second', version: read.version }),
      'PUT without a text': await ask('PUT', 'files/new.rl', {}),
      'PUT of another kind of file': await ask('PUT', 'files/paper.pdf', { text: '' }),
      'the folder afterwards': textsIn(folder),
    };
  });
}
