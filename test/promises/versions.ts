// The recorded versions, and the test of their commands, which is shared between the quick tests and the rest.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/command.js';
import { asRecorded } from './compare.js';
import { corrections } from './corrections.js';
import { casesOf, outcomeOf } from './observe.js';

export const versions = readdirSync(import.meta.dirname).filter((name) => /^v\d+$/.test(name));
export const folderOf = (version: string) => join(import.meta.dirname, version);

/** What the release gave, with its wrong results put right. */
export function recorded(version: string, name: string) {
  const text = JSON.stringify(JSON.parse(readFileSync(join(folderOf(version), 'recorded', `${name}.json`), 'utf8')));
  return JSON.parse((corrections[version] ?? []).reduce((whole, [was, now]) => whole.replaceAll(was, now), text));
}

export function testCommands(version: string, { quick }: { quick: boolean }) {
  const outcomes = recorded(version, 'commands');
  for (const each of casesOf(folderOf(version)).filter((each) => each.quick === quick))
    test(each.command, async () => {
      const { stderr, ...outcome } = await outcomeOf(root, folderOf(version), each);
      expect(asRecorded(outcome, outcomes[each.command]), stderr).toEqual(outcomes[each.command]);
    });
}
