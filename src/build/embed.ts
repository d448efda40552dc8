// Turns the Prolog modules, the data tables and the packaged grammars into JavaScript modules,
// so that the library reads no files and runs in a browser.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);

function filesIn(folder: string, wanted: RegExp): string[] {
  return readdirSync(new URL(folder, root), { recursive: true, encoding: 'utf8' })
    .filter((name) => wanted.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .sort();
}

function embed(name: string, paths: readonly string[]): void {
  const texts = Object.fromEntries(paths.map((path) => [path, readFileSync(new URL(path, root), 'utf8')]));
  writeFileSync(new URL(`dist/${name}.js`, root), `export const embedded = ${JSON.stringify(texts, null, 1)};\n`);
}

embed('embedded', [...filesIn('prolog', /\.pl$/), ...filesIn('src', /\.txt$/)]);
embed('grammars', filesIn('grammars', /\.(?!md$|test$)\w+$/));
