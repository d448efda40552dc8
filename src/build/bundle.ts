// Bundles the command. Loading its modules one by one takes longer than a search of two thousand trees does.
// The library stays as tsc wrote it.
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Plugin, build } from 'esbuild';

const pathOf = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** To import a CommonJS package, Node first scans all its text for exports. To require it, Node does not. */
const requireCommonJs: Plugin = {
  name: 'require-commonjs',
  setup(bundle) {
    const filter = /^(?:tau-prolog|commander|picocolors|fastest-levenshtein|iconv-lite)$/;
    bundle.onResolve({ filter }, ({ path }) => ({ path, namespace: 'required' }));
    bundle.onLoad({ filter, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = requirePackage(${JSON.stringify(path)});`,
    }));
  },
};

rmSync(pathOf('dist/cli'), { recursive: true, force: true });
await build({
  entryPoints: { main: pathOf('src/cli/main.ts'), worker: pathOf('src/node/threads/worker.ts') },
  outdir: pathOf('dist/cli'),
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  external: ['#embedded', '#grammars'],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst requirePackage = requireFrom(import.meta.url);",
  },
  plugins: [requireCommonJs],
  logLevel: 'warning',
});
chmodSync(pathOf('dist/cli/main.js'), 0o755);
