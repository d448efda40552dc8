import { describe, expect, test } from 'vitest';
import { type SentenceResult, XbarError, loadRules, readTrees, run, writeTrees } from '../../../src/index.js';
import { osText } from '../../../src/rules/runtime/write-os.js';
import { type Case, cases, parseCases } from './cases.js';

type Engine = 'tau' | 'swi';

async function resultsOf({ files, trees, options }: Case, engine: Engine): Promise<SentenceResult[]> {
  return run(loadRules(files), readTrees(trees, { limits: options.limits }), { ...options, engine });
}

async function check(item: Case, engine: Engine): Promise<void> {
  const { expected } = item;
  if (expected.kind === 'os') {
    expect((await resultsOf(item, engine)).map((result) => osText(result)).join('')).toBe(expected.text);
  } else if (expected.kind === 'steps') {
    const steps = (await resultsOf(item, engine)).flatMap((sentence) => sentence.steps);
    const shown = steps.map(({ comments, succeeded, trees }, index) => ({
      comments,
      succeeded,
      ...(expected.steps[index]?.trees && {
        trees: `[${trees.map((tree) => writeTrees([tree]).slice(0, -2)).join(', ')}]`,
      }),
    }));
    expect(shown).toEqual(expected.steps);
  } else {
    const error = await resultsOf(item, engine).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(XbarError);
    const { kind, message, location } = error as XbarError;
    expect(kind, message).toBe(expected.kind);
    if (expected.place) expect(`${location?.file}:${location?.line}`, message).toBe(expected.place);
    for (const word of expected.mentions) expect(message).toContain(word);
  }
}

describe.each([...new Set(cases.map(({ topic }) => topic))])('%s', (topic) => {
  for (const item of cases) {
    if (item.topic === topic)
      test.each(['tau', 'swi'] as const)(`${item.title.replaceAll('%', '%%')} (%s)`, (engine) => check(item, engine));
  }
});

test.each(['do true', 'do true\nsay hello', 'do true\nerror', 'do true\nyes\nlimit p', 'do true\nyse'])(
  'a case that expects nothing definite is refused: %j',
  (body) => expect(() => parseCases('topic', `== title\n${body}\n`)).toThrow('is faulty'),
);
