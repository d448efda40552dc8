// An error in xbar's own Prolog is no limit, and no flag would mend it. Each case plants one in a module.
import { describe, expect, test, vi } from 'vitest';

const fault = vi.hoisted(() => ({ file: '', clause: '' }));

vi.mock('#embedded', async (original) => {
  const { embedded } = await original<{ embedded: Record<string, string> }>();
  // The faulty clause goes after the directives, and before the module's own.
  const get = (texts: Record<string, string>, path: string) =>
    path === fault.file
      ? texts[path]!.replace(/^[^]*^:- use_module.*\n/m, (top) => `${top}${fault.clause}\n`)
      : texts[path];
  return { embedded: new Proxy(embedded, { get }) };
});

/** Modules are parsed once, so each fault needs the library afresh. */
async function libraryWith(module: string, clause: string) {
  Object.assign(fault, { file: `prolog/${module}.pl`, clause });
  vi.resetModules();
  return { ...(await import('../../src/formalisms/index.js')), xbar: await import('../../src/index.js') };
}

type Library = Awaited<ReturnType<typeof libraryWith>>;
type Options = { limits?: { steps: number } };

const weather = [
  { name: 'a.lx', text: 'words v\n  rains' },
  { name: 'a.ph', text: 'start v bari. v bari -> v bar, empty.' },
];

const cases: [string, string, (library: Library, options: Options) => Promise<unknown>][] = [
  [
    'formalisms/tg/analysis',
    'analyse(_, _)',
    ({ tg }, options) => tg.analyze(tg.load('rosenbaum'), 'the dogs like the cats', options),
  ],
  [
    'formalisms/kernels/decomposition',
    'decompose(_, _, _)',
    ({ kernels }, options) => kernels.decompose(kernels.load(), 'Mary sang', options),
  ],
  ['formalisms/dg/degrees', 'settle(_)', ({ dg }, options) => dg.fromSpg(dg.load('spg1'), options)],
  [
    'formalisms/junction/analysis',
    'emit_readings(_, _, _)',
    ({ junction }, options) => junction.analyze(junction.load(), 'He sleeps', options),
  ],
  ['sentences/chart', 'fill_chart', ({ xbar }, options) => xbar.parse(xbar.loadRules(weather), 'rains', options)],
];

describe.each(cases)('%s', (module, head, call) => {
  test.each([
    ['_ is 1 / 0', 'a goal divides by zero'],
    ['throw(oops)', 'a goal raised oops'],
  ])('%s is an error', async (goal, reason) => {
    await expect(call(await libraryWith(module, `${head} :- ${goal}.`), {})).rejects.toMatchObject({
      name: 'XbarError',
      kind: 'input',
      message: expect.stringContaining(`met an error in xbar's own Prolog: ${reason}`),
      hint: expect.not.stringContaining('--max'),
    });
  });

  test('the step limit is a limit, and the next call is none the worse', async () => {
    const library = await libraryWith(module, '');
    await expect(call(library, { limits: { steps: 2 } })).rejects.toMatchObject({
      kind: 'limit',
      hint: expect.stringContaining('--max-steps raises the limit'),
    });
    expect(await call(library, {})).not.toEqual([]);
  });
});
