// Today's page opens the links and drafts that a release's page made.
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { executablePath } from '../support/browser.js';
import { root } from '../support/command.js';
import { withServer } from './observe.js';
import { filesOf, openPage } from './page.js';
import { folderOf, recorded, versions } from './versions.js';

let browser: Browser;
beforeAll(async () => void (browser = await chromium.launch({ executablePath })), 120_000);
afterAll(() => browser?.close());

describe.each(versions)('%s', (version) => {
  const work = recorded(version, 'page');

  test.each(Object.keys(work))('%s opens whole', (name) =>
    withServer(root, folderOf(version), async (url, folder) => {
      const files = await filesOf(await openPage(browser, url, work[name], folder));
      if (work[name].hasOtherFiles) expect(files).toMatchObject(work[name].files);
      else expect(files).toEqual(work[name].files);
    }),
  );

  test('a link runs, with the files that it imports', () =>
    withServer(root, folderOf(version), async (url) => {
      const page = await openPage(browser, url, work['a link']);
      await page.getByRole('button', { name: 'Run', exact: true }).click();
      await expect.poll(() => page.locator('body').innerText(), { timeout: 30_000 }).toMatch(/sing sang[^]*see saw/);
    }));
});
