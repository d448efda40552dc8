import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { drawSource, drawTree, readTrees, writeTrees } from '../../src/index.js';
import { folder, xbar } from '../support/command.js';

const question = '[CP [DP_i who] [TP [DP t_i] [T [+past]] [VP left the barn]]]';
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

describe('as written', () => {
  test('several words stand under a triangle, and so does one after ^', () => {
    expect(drawSource('[PP in the park]')).toBe('    PP\n╱_________╲\nin the park\n');
    expect(drawSource('[NP ^owls]')).toBe(' NP\n╱__╲\nowls\n');
    expect(drawSource('[NP owls]')).toBe(' NP\n  │\nowls\n');
  });

  test('nothing is invented', () => {
    const texts = drawSource(question, { format: 'svg' }).match(/<text.*?<\/text>/g) ?? [];
    expect(texts.map((text) => text.replace(/<.*?>/g, '')).join('|')).toBe(
      'CP|DPi|who|TP|DP|ti|T|[+past]|VP|left the barn',
    );
  });

  test.each([
    [question, 1],
    ['[CP [DP who] [TP [DP t ->1] [VP left]]]', 1],
    ['[CP [DP_i who] [TP [DP t_i ->1] [VP [DP_i t] [V left]]]]', 2],
    ['[S [DP_i John] [VP [V saw] [DP_i himself]]]', 0],
    ['(S (NP-1 owls) (VP (V left) (NP (-NONE- *T*-1))))', 1],
  ])('%s has %i arrows', (text, arrows) => {
    expect(count(drawSource(text, { view: 'written' }), /↑/g)).toBe(arrows);
    expect(count(drawSource(text, { view: 'written', format: 'svg' }), /class="arrow"/g)).toBe(arrows);
    expect(drawSource(text, { view: 'written', hideArrows: true })).not.toContain('↑');
  });

  test('an arrow may have two heads or none', () => {
    expect(count(drawSource('[S [N owls] [V hunt <>1]]'), /↑/g)).toBe(2);
    expect(drawSource('[S [N owls+1] [V hunt+1]]')).toMatch(/^[^↑]*╰─+╯\n$/);
  });

  test('is the default for square brackets only', () => {
    const [square, round] = ['[S [N owls] [V hunt]]', '(S (N owls) (V hunt))'];
    const projected = drawTree(readTrees(round)[0]![0]!);
    expect([drawSource(round), drawSource(square, { view: 'projected' })]).toEqual([projected, projected]);
    expect(xbar(['draw', '-', '--projected'], { input: square }).stdout).toBe(projected);
    expect(xbar(['draw', '-', '--as-written'], { input: round }).stdout).toBe(drawSource(square));
  });

  test('its forest reads back', () => {
    const back = readTrees(drawSource(question, { format: 'forest', standalone: true }));
    expect(writeTrees(back)).toBe(writeTrees(readTrees(question)));
  });

  test('a document too long to hold is the same as a short one would be', () => {
    const input = '[NP ^γλαύξ 梟]\n'.repeat(600);
    expect(xbar(['draw', '-', '--format', 'svg'], { input }).stdout).toBe(drawSource(input, { format: 'svg' }));
  });
});

const succeeds = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;
const hasTex =
  ['forest.sty', 'standalone.cls', 'fontspec.sty'].every((file) => succeeds('kpsewhich', file)) &&
  succeeds('xelatex', '--version') &&
  String(spawnSync('fc-list', ['Noto Serif CJK JP']).stdout ?? '') !== '';
const latin1 = Array.from({ length: 0x5f }, (_, index) => String.fromCharCode(0xa1 + index)).join('');

test.skipIf(!hasTex).each([
  ['pdflatex', `${question}\n[S [N^max £5 § 20° ½ «a»] [ [N "${latin1}"] [N "$&%#_{}~^<>|"]]]`],
  ['xelatex', '[S [N_i γλαῦξ «£½°§»] [N ^ふくろう、梟。] [V сова 올빼미 ŋə ∅ → √ ○] [N t_i]]'],
])(
  'exported LaTeX compiles with %s, and lacks no character',
  (engine, text) => {
    const document = drawSource(text, { format: 'forest', standalone: true });
    expect(document.split('\n')[0]).toBe(`% !TEX program = ${engine}`);
    const cwd = folder({ 'trees.tex': document });
    const { status } = spawnSync(engine, ['-interaction=batchmode', '-no-shell-escape', 'trees.tex'], { cwd });
    expect(readFileSync(join(cwd, 'trees.log'), 'utf8').match(/^(?:!|Missing character).*/gm)).toBeNull();
    expect(status).toBe(0);
  },
  120_000,
);
