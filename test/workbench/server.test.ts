import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, xbar } from '../support/command.js';
import { serve } from '../support/workbench.js';

/** Unlike fetch, this sends the path and the headers as they are given. */
function ask(url: string, path: string, { body = undefined as unknown, headers = {} } = {}) {
  return new Promise<{ status: number; text: string }>((resolve, reject) => {
    const options = { path, headers, method: body === undefined ? 'GET' : 'PUT' };
    const sent = request(url, options, async (response) =>
      resolve({ status: response.statusCode!, text: Buffer.concat(await response.toArray()).toString() }),
    );
    sent.on('error', reject).end(body === undefined ? undefined : JSON.stringify(body));
  });
}

async function served(files: Record<string, string | Buffer> = {}, ...flags: string[]) {
  const root = folder({
    'mine/a.rl': 'principle p. sd t.\n',
    'mine/notes.txt': 'private',
    'outside.rl': 'private',
    ...files,
  });
  const url = await serve(join(root, 'mine'), ...flags);
  const listing = async () => JSON.parse((await ask(url, '/folder.json')).text).folder;
  return { root, url, listing, read: (name: string) => readFileSync(join(root, name), 'utf8') };
}

test('it prints a loopback address, and lists only the files of the rule set', async () => {
  const { url, listing } = await served({
    'mine/.hidden.rl': 'private',
    'mine/inner/b.rl': 'private',
    'mine/B.IS': 't.',
  });
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect((await listing()).files).toMatchObject([
    { name: 'B.IS', text: 't.' },
    { name: 'a.rl', text: 'principle p. sd t.\n' },
  ]);
});

test('nothing outside the rule set is read or written', async () => {
  const { root, url, listing, read } = await served();
  symlinkSync(join(root, 'outside.rl'), join(root, 'mine/link.rl'));
  symlinkSync(join(root, 'absent.rl'), join(root, 'mine/dangling.rl'));
  symlinkSync(join(root, 'mine/notes.txt'), join(root, 'mine/notes.rl'));
  const outside = ['../outside.rl', '..%2Foutside.rl', '%2e%2e/new.rl', '..%5Coutside.rl', join(root, 'outside.rl')];
  for (const name of [...outside, 'link.rl', 'dangling.rl', 'notes.rl', 'notes.txt', '.git.rl', 'a%00.rl', 'run.sh']) {
    expect([name, (await ask(url, `/files/${name}`, { body: { text: 'changed' } })).status]).toEqual([name, 403]);
    for (const path of [`/files/${name}`, `/${name}`])
      expect([path, (await ask(url, path)).status]).toEqual([path, 404]);
  }
  for (const path of ['/../cli/main.js', '/../../package.json', '/%']) expect((await ask(url, path)).status).toBe(404);
  expect(JSON.stringify(await listing())).not.toContain('private');
  expect((await listing()).problems).toHaveLength(3);
  expect([read('outside.rl'), read('mine/notes.txt')]).toEqual(['private', 'private']);
  expect(readdirSync(root)).toEqual(['mine', 'outside.rl']);
});

test.each([
  { origin: 'http://example.test' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
  { host: 'example.test' },
  { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'script' },
])('a request with %j is refused', async (headers) => {
  const { root, url } = await served();
  for (const path of ['/', '/folder.json']) expect((await ask(url, path, { headers })).status).toBe(403);
  expect((await ask(url, '/files/new.rl', { headers, body: { text: '' } })).status).toBe(403);
  expect(existsSync(join(root, 'mine/new.rl'))).toBe(false);
});

test('a file is written only over the version that was read', async () => {
  const { root, url, listing, read } = await served();
  const [{ version }] = (await listing()).files;
  writeFileSync(join(root, 'mine/a.rl'), 'theirs');
  expect((await ask(url, '/files/a.rl', { body: { text: 'as if new' } })).status).toBe(409);
  const refusal = await ask(url, '/files/a.rl', { body: { text: 'mine', version } });
  expect([refusal.status, read('mine/a.rl')]).toEqual([409, 'theirs']);
  expect((await ask(url, '/files/a.rl', { body: { text: 7 } })).status).toBe(400);
  expect((await ask(url, '/files/a.rl', { body: { text: 'mine', ...JSON.parse(refusal.text) } })).status).toBe(200);
  expect([read('mine/a.rl'), readdirSync(join(root, 'mine'))]).toEqual(['mine', ['a.rl', 'notes.txt']]);
});

test('old files are decoded, and a Windows file keeps its mark and its line ends', async () => {
  const files = {
    'mine/a.rl': '\ufeff% one\r\n% two\r\n',
    'mine/b.rl': Buffer.from('\ufeff% ά\r\n', 'utf16le'),
    'mine/c.rl': Buffer.from([0x25, 0xe1, 0xe2, 0xe3, 0x0a]),
  };
  expect((await (await served(files)).listing()).problems).toEqual([
    expect.stringContaining('--encoding windows-1253'),
  ]);
  const { url, listing, read } = await served(files, '--encoding', 'windows-1253');
  const listed = (await listing()).files;
  expect(listed).toMatchObject([{ text: files['mine/a.rl'] }, { text: '\ufeff% ά\r\n' }, { text: '%αβγ\n' }]);
  await ask(url, '/files/a.rl', { body: { text: '\ufeff% three\r\n', version: listed[0].version } });
  expect(read('mine/a.rl')).toBe('\ufeff% three\r\n');
});

test('a packaged grammar is never written', async () => {
  expect((await ask(await serve('passive'), '/files/new.rl', { body: { text: '' } })).status).toBe(403);
});

test('a missing folder, a bad port and a port in use are reported', async () => {
  expect(xbar(['workbench', 'pasive'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean passive?'),
  });
  expect(xbar(['workbench', '--port', 'eighty']).status).toBe(2);
  const taken = xbar(['workbench', '--port', new URL(await serve()).port]);
  expect(taken).toMatchObject({ status: 2, stderr: expect.stringMatching(/it is in use[^]*--port/) });
});

test('a file that the page has is sent again only once it has changed', async () => {
  const { root, url, listing } = await served();
  const again = async (version: string) =>
    JSON.parse((await ask(url, `/folder.json?have=${version}/a.rl`)).text).folder;
  const [{ version }] = (await listing()).files;
  expect(await again(version)).toMatchObject({ files: [], withheld: ['a.rl'] });
  writeFileSync(join(root, 'mine/a.rl'), '% new');
  expect(await again(version)).toMatchObject({ files: [{ text: '% new' }], withheld: [] });
});

test('a site is written whole or not at all, and only over a site', () => {
  const root = folder({
    'mine/a.rl': '% one',
    'mine/notes.txt': 'private',
    'old/b.rl': Buffer.from([0x25, 0xe1, 0x0a]),
  });
  const exported = (from: string, to: string) => xbar(['workbench', join(root, from), '--export', join(root, to)]);
  const data = () => readFileSync(join(root, 'site/folder.json'), 'utf8');
  expect(exported('mine', 'old')).toMatchObject({ status: 2, stderr: expect.stringContaining('not an exported site') });
  expect(exported('old', 'site')).toMatchObject({ status: 2, stderr: expect.stringContaining('--encoding') });
  expect([readdirSync(root), readdirSync(join(root, 'old'))]).toEqual([['mine', 'old'], ['b.rl']]);
  expect(exported('mine', 'site').stdout).toContain('with a.rl.');
  expect(JSON.parse(data())).toEqual({
    site: { name: 'mine', files: [{ name: 'a.rl', text: '% one' }], imported: [] },
  });
  writeFileSync(join(root, 'site/CNAME'), 'kept');
  writeFileSync(join(root, 'mine/a.rl'), '% two');
  expect([exported('mine', 'site').status, existsSync(join(root, 'site/CNAME'))]).toEqual([0, true]);
  writeFileSync(join(root, 'mine/a.rl'), '% three');
  rmSync(join(root, 'site/worker.js'));
  mkdirSync(join(root, 'site/worker.js'));
  expect([exported('mine', 'site').status, data()]).toEqual([2, expect.stringContaining('% two')]);
});
