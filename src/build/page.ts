// Builds the workbench into dist/workbench: a folder of static files that any host can serve.
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { Source } from '../text/source.js';
import { olderExamples } from './older-examples.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const output = join(root, 'dist/workbench');
const read = (...path: string[]): string => readFileSync(join(root, ...path), 'utf8');
const writeJson = (name: string, value: unknown): void => writeFileSync(join(output, name), JSON.stringify(value));

/** Tau-Prolog assigns to these without declaring them, and looks for `window` even in a worker. */
const streams = ['file_system', 'user_input', 'user_output', 'user_error'].flatMap((name) => [
  `tau_${name}`,
  `nodejs_${name}`,
]);
const tauGlobals = `var ${streams.join(', ')}, i, indicator, group, num_token; self.window ??= self;`;

/** Returns the packages that went into the script. */
async function bundle(entry: string, name: string, banner = ''): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [`src/workbench/${entry}`],
    outfile: join(output, name),
    bundle: true,
    minify: true,
    target: 'es2023',
    external: ['fs', 'path', 'os', 'child_process', 'readline-sync', 'swipl-wasm'],
    banner: { js: banner },
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
}

function licenceOf(name: string): string {
  const file = readdirSync(join(root, 'node_modules', name)).find((each) => /^licen[cs]e/i.test(each));
  const { license } = JSON.parse(read('node_modules', name, 'package.json')) as { license: string };
  return `${name}\n\n${file ? read('node_modules', name, file) : license}`;
}

function writeGallery(): void {
  mkdirSync(join(output, 'gallery'));
  const filesOf = (name: string): string[] => readdirSync(join(root, 'grammars', name)).sort();
  const names = readdirSync(join(root, 'grammars')).filter((name) => filesOf(name).includes(`${name}.rg`));
  const sourcesOf = (name: string): Source[] =>
    filesOf(name).map((file) => ({ name: file, text: read('grammars', name, file) }));
  for (const name of names) writeJson(`gallery/${name}.json`, sourcesOf(name));
  for (const { name, folders, inputs } of olderExamples) {
    const inputFiles = Object.entries(inputs).map(([stem, text]) => ({ name: `${stem}.input`, text }));
    writeJson(`gallery/${name}.json`, [...folders.flatMap(sourcesOf), ...inputFiles]);
  }
  writeJson('gallery.json', names);
}

/** The pages come in the order of the README's list. */
function writeManual(): void {
  const pages = [...read('README.md').matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+\.md)\)/gm)].map(
    ([, title, name = '']) => ({
      name,
      title,
      html: new Marked(gfmHeadingId({ prefix: 'manual-' })).parse(read('docs', name), { async: false }),
    }),
  );
  writeJson('manual.json', pages);
  for (const image of readdirSync(join(root, 'docs')).filter((name) => /\.(svg|png)$/.test(name)))
    copyFileSync(join(root, 'docs', image), join(output, image));
}

rmSync(output, { recursive: true, force: true });
const packages = await Promise.all([
  bundle('main.ts', 'main.js'),
  bundle('engine/worker.ts', 'worker.js', tauGlobals),
  bundle('systems/worker.ts', 'systems.js', tauGlobals),
  bundle('style/index.css', 'style.css'),
]);
writeFileSync(join(output, 'licences.txt'), [...new Set(packages.flat())].sort().map(licenceOf).join('\n\n\n'));
copyFileSync(join(root, 'src/workbench/index.html'), join(output, 'index.html'));
// The command's server answers this for itself. A static host has no folder.
writeJson('folder.json', {});
writeGallery();
writeManual();
