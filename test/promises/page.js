// Makes links and drafts in a checkout's page, and opens them again.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { URL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';

/** Version 1 keeps a folder's draft under this digest of its path, which differs from one copy to the next. */
const folderKey = (path) => createHash('sha256').update(path).digest('hex').slice(0, 32);

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

async function pick(page, item) {
  await press(page, 'File');
  await press(page, item);
}

/** Runs in the page. Adds these entries to the database of drafts and to local storage, and gives all that they hold. */
async function exchange({ database = {}, local = {} }) {
  const { indexedDB, localStorage } = globalThis;
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const opening = indexedDB.open('keyval-store');
  opening.onupgradeneeded = () => opening.result.createObjectStore('keyval');
  const transaction = (await done(opening)).transaction('keyval', 'readwrite');
  const store = transaction.objectStore('keyval');
  for (const [key, value] of Object.entries(database)) store.put(value, key);
  const [keys, values] = [store.getAllKeys(), store.getAll()];
  await new Promise((resolve) => (transaction.oncomplete = resolve));
  Object.assign(localStorage, local);
  return {
    database: Object.fromEntries(keys.result.map((key, index) => [key, values.result[index]])),
    local: { ...localStorage },
  };
}

const renamed = (storage, from, to) => JSON.parse(JSON.stringify(storage).replaceAll(from, to));

export async function openPage(browser, url, { hash, storage }, folder) {
  const page = await browser.newPage();
  if (storage) {
    await page.goto(`${url}gallery.json`);
    await page.evaluate(exchange, renamed(storage, 'FOLDER', folderKey(folder)));
  }
  await page.goto(url + hash);
  await page.locator('.cm-content').waitFor();
  return page;
}

/** The rule set's own files, as File, Download gives them: in the first folder, before those that it imports. */
export async function filesOf(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), pick(page, 'Download')]);
  const zipped = Object.entries(unzipSync(readFileSync(await download.path())));
  const own = zipped.filter(([name]) => name.split('/')[0] === zipped[0][0].split('/')[0]);
  return Object.fromEntries(own.map(([name, bytes]) => [name.replace(/^[^/]*\//, ''), strFromU8(bytes)]));
}

async function type(page, text) {
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText(text);
}

async function editAndAdd(page) {
  await type(page, '% unsaved: γάτα “猫”');
  await pick(page, 'New file…');
  await page.keyboard.type('added.pl');
  await page.keyboard.press('Enter');
  await page.getByRole('tab', { name: 'added.pl' }).waitFor();
  await type(page, 'added("one").');
}

async function draftOf(page, hash, folder) {
  const files = await filesOf(page);
  return { hash, files, storage: renamed(await page.evaluate(exchange, {}), folderKey(folder), 'FOLDER') };
}

/** Runs in the page. It closes before the database has the edit, so the draft goes to local storage. */
function pasteAndLeave() {
  const { ClipboardEvent, DataTransfer, Event, document, localStorage } = globalThis;
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', '% last words\n');
  document.querySelector('.cm-content').dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  globalThis.dispatchEvent(new Event('pagehide'));
  return { ...localStorage };
}

/** Each has the end of an address, perhaps what the browser stored, and the files that must then be open. */
export async function storedWork(browser, url, folder) {
  const open = (hash) => openPage(browser, url, { hash });
  const own = await open('');
  await pick(own, 'Make a link…');
  const { hash } = new URL(await own.getByRole('textbox', { name: 'Link' }).inputValue());
  await press(own, 'Close');
  const link = { hash, files: await filesOf(own) };
  await editAndAdd(own);

  const linked = await open(hash);
  await editAndAdd(linked);
  await linked.getByRole('tab', { name: 'all.gr' }).click();
  await pick(linked, 'Remove this file…');
  await press(linked, 'Remove');

  const blank = await open('#new');
  const local = await blank.evaluate(pasteAndLeave);

  const example = await open('#gallery=passive');
  await editAndAdd(example);
  const { files, ...draft } = await draftOf(example, '#gallery=passive', folder);
  const edited = Object.entries(files).filter(([, text]) => /% unsaved|^added/.test(text));

  return {
    'a link': link,
    'a draft of a folder': await draftOf(own, '', folder),
    'a draft of a link, with a file removed': await draftOf(linked, hash, folder),
    'a draft left as the page closed': { hash: '#new', files: await filesOf(blank), storage: { local } },
    // The grammar's other files may improve.
    'a draft of a packaged grammar': { ...draft, files: Object.fromEntries(edited), hasOtherFiles: true },
  };
}
