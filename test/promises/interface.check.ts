// Every command, flag and type.
import { describe, expect, test } from 'vitest';
import { root } from '../support/command.js';
import { helpOf, typeErrors } from './observe.js';
import { folderOf, recorded, versions } from './versions.js';

describe.each(versions)('%s', (version) => {
  test('its program type-checks', async () => expect(await typeErrors(root, folderOf(version))).toBe(''));

  const helps = recorded(version, 'help');
  test.each(Object.keys(helps))('%s keeps its subcommands and flags', (command) => {
    const [now, then] = [helpOf(root, command), helps[command]];
    expect(now.commands).toEqual(expect.arrayContaining(then.commands));
    for (const name of Object.keys(then.flags)) {
      const { takes, choices, byDefault } = then.flags[name];
      expect(now.flags[name], name).toMatchObject({ takes, choices: expect.arrayContaining(choices) });
      // A limit may rise, which stops no run that used to finish.
      if (name.startsWith('--max-') && byDefault)
        expect(now.flags[name].byDefault, name).toBeGreaterThanOrEqual(byDefault);
      else if (byDefault) expect(now.flags[name].byDefault, name).toBe(byDefault);
    }
  });
});
