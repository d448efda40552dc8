// The library, the routes and one reading of each stored format. The rest is in the .check.ts files.
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../support/command.js';
import { asRecorded, withoutDigests } from './compare.js';
import { libraryResults, routeAnswers } from './observe.js';
import { folderOf, recorded, testCommands, versions } from './versions.js';

describe.each(versions)('%s', (version) => {
  describe('the library', () => {
    const then = recorded(version, 'library');
    let now: Record<string, unknown>;
    beforeAll(async () => void (now = await libraryResults(root, folderOf(version))), 120_000);
    test.each(Object.keys(then))('%s', (name) => expect(asRecorded(now[name], then[name])).toEqual(then[name]));
  });

  test('the routes', async () => {
    const then = recorded(version, 'routes');
    expect(asRecorded(withoutDigests(await routeAnswers(root, folderOf(version))), then)).toEqual(then);
  });

  testCommands(version, { quick: true });
});

test('the comparison allows added fields and reworded messages, and nothing else', () => {
  const then = { message: 'old', features: [{ name: 'pl' }] };
  expect(asRecorded({ message: 'new', added: 1, features: [{ name: 'pl', added: 1 }] }, then)).toEqual(then);
  for (const features of [
    undefined,
    [],
    [{ name: 'sg' }],
    [{ name: 'pl', sign: '+' }],
    [{ name: 'pl' }, { name: 'pl' }],
  ])
    expect(asRecorded({ ...then, features }, then)).not.toEqual(then);
  for (const message of [undefined, '', 1]) expect(asRecorded({ ...then, message }, then)).not.toEqual(then);
});
