// Learns the weights of `english` from GUM and MASC: it writes weights.lx, and the weights in the .ph files.
// Usage: npm run weights. It reads ../shared/treebanks. The weights of rules start from those that they have.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ChartParser } from '../sentences/chart/chart-parser.js';
import { type ParsingFiles, readParsingFiles } from '../sentences/check.js';
import { latticeOf } from '../sentences/lexicon/lattice.js';
import { sentenceLine } from '../sentences/library.js';
import { Grammar } from '../sentences/phrases/grammar.js';
import type { PhraseRule } from '../sentences/phrases/phrase-rules.js';
import { limitsWith } from '../text/limits.js';
import { type Graph, graphOf, learn } from './weights/rules.js';
import { goldSentences } from './weights/treebank.js';
import { wordWeights } from './weights/words.js';

const folder = fileURLToPath(new URL('../../grammars/english', import.meta.url));
const MAX_WORDS = 25;

function readGrammar(): ParsingFiles {
  const names = readdirSync(folder).map((name) => join(folder, name));
  const files = readParsingFiles(names.map((name) => ({ name, text: readFileSync(name, 'utf8') })));
  if (files.errors[0]) throw files.errors[0];
  return files;
}

function weightText(rule: PhraseRule, [plain, parted]: readonly [number, number]): string {
  const marks = rule.kind === 'branching' && rule.left && rule.right ? rule.marks : 'joined';
  return marks === 'joined' || plain === parted ? `${plain}` : marks ? `${parted}` : `${plain}/${parted}`;
}

/** The rules of one statement end at the same full stop. */
function writeWeights(rules: readonly PhraseRule[], weights: readonly [number, number][]): void {
  const statements = new Map<object, { rule: PhraseRule; texts: string[] }>();
  rules.forEach((rule, index) => {
    const statement = statements.get(rule.weightsAt[1]) ?? { rule, texts: [] };
    statements.set(rule.weightsAt[1], statement);
    statement.texts.push(weightText(rule, weights[index]!));
  });
  for (const { rule, texts } of [...statements.values()].reverse()) {
    const [from, stop] = rule.weightsAt;
    const lines = readFileSync(from.line.file, 'utf8').split('\n');
    const list = new Set(texts).size === 1 ? texts.slice(0, 1).join() : texts.join(', ');
    const before = lines[from.line.number - 1]!.slice(0, from.start).replace(/(?<=\S) +$/, '');
    const own = list === '0' ? '' : `${before.trim() ? ' ' : ''}weight ${list}`;
    lines.splice(
      from.line.number - 1,
      stop.line.number - from.line.number + 1,
      before + own + lines[stop.line.number - 1]!.slice(stop.start),
    );
    writeFileSync(from.line.file, lines.join('\n'));
  }
}

const sentences = goldSentences(join(folder, '../../../shared/treebanks')).filter(({ isHeldOut }) => !isHeldOut);
const header = '% How rare each use of a word is. `npm run weights` writes this file: see CREDITS.md.\n\n';
writeFileSync(join(folder, 'weights.lx'), header + wordWeights(readGrammar().lexicon, sentences));

const { lexicon, rules, statements } = readGrammar();
const parser = new ChartParser(new Grammar(statements, lexicon.names));
const graphs: Graph[] = [];
for (const sentence of sentences.filter(({ kind, words }) => /^S/.test(kind) && words.length <= MAX_WORDS)) {
  const lattice = latticeOf(sentenceLine(sentence.text), lexicon);
  const chart = await parser.chartOf(lattice, { cost: 0, faults: 0 }, { limits: limitsWith(), culprit: sentence.text });
  const graph = graphOf(chart, sentence);
  if (graph) graphs.push(graph);
}
writeWeights(rules, learn(rules, graphs));
console.log(`Learnt from ${graphs.length} sentences.`);
