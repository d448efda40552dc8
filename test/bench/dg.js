// Grammars read off GUM and MASC keep their strings through Robinson's conversions. Exits with 1 if one does not.
// FULL=1 goes to the greater lengths of docs/robinson.md.
import console from 'node:console';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { URL, fileURLToPath } from 'node:url';
import { dg } from '../../dist/formalisms/index.js';

const treebanks = fileURLToPath(new URL('../../../shared/treebanks', import.meta.url));
const limits = { results: 3_000_000, steps: 1_000_000_000 };

/** A folder, a threshold, the length to compare to, and the fewest strings that there should be. */
const quick = [
  ['gum/dep', 1, 4, 17_000],
  ['gum/dep', 5, 5, 33_000],
  ['gum/dep', 20, 6, 20_000],
  ['gum/const', 10, 3, 5_000],
  ['masc', 10, 3, 5_000],
];
const full = [
  ['gum/dep', 1, 5, 200_000],
  ['gum/dep', 2, 6, 900_000],
  ['gum/dep', 5, 6, 250_000],
  ['gum/dep', 20, 7, 100_000],
  ['gum/const', 3, 3, 20_000],
  ['masc', 3, 3, 15_000],
];

const filesOf = (folder) =>
  readdirSync(join(treebanks, folder))
    .filter((name) => /\.(?:conllu|ptb|mrg)$/.test(name))
    .map((name) => ({ name, text: readFileSync(join(treebanks, folder, name), 'utf8') }));

/** Each step goes through its file, as it does between commands. */
const reread = ({ augmentedText }) => dg.load({ name: 'converted', text: augmentedText });

/** A dependency grammar goes to phrase structure and back, and a phrase structure grammar to dependencies. */
async function conversionOf(grammar) {
  if (grammar.kind === 'spg') return reread(await dg.fromSpg(grammar, { repeatAdjuncts: true }));
  return reread(await dg.fromSpg(reread(await dg.toSpg(grammar))));
}

/** Read without the product: the tags of the sentences, which a grammar with every rule must generate. */
function missingSentences(files, strings, maxLength) {
  const sentences = files.flatMap(({ text }) => text.trim().split('\n\n'));
  const tags = sentences.map((sentence) =>
    [...sentence.matchAll(/^\d+\t[^\t]*\t[^\t]*\t([^\t]*)/gm)].map((row) => row[1]),
  );
  return tags.filter((each) => each.length <= maxLength && !strings.has(each.join(' ')));
}

async function check([folder, minCount, maxLength, floor]) {
  const [start, files] = [performance.now(), filesOf(folder)];
  const { grammar, rules, sentences } = await dg.fromTreebank(files, { minCount });
  const converted = await conversionOf(grammar);
  let [same, wrong] = [0, 0];
  for await (const { shared, onlyFirst, onlySecond } of dg.compare(grammar, converted, { maxLength, limits })) {
    same += shared;
    wrong += onlyFirst.length + onlySecond.length;
  }
  if (minCount === 1) {
    const short = new Set();
    for await (const string of dg.strings(converted, { maxLength: 3 })) short.add(string);
    wrong += missingSentences(files, short, 3).length;
  }
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(
    `${folder}, --min-count ${minCount}: ${rules.kept} rules cover ${sentences.kept} of ${sentences.total} sentences;`,
    `to length ${maxLength}, ${same} strings are the same and ${wrong} are not (${seconds} s)`,
  );
  if (wrong > 0 || same < floor) process.exitCode = 1;
}

if (existsSync(treebanks)) for (const row of process.env.FULL ? full : quick) await check(row);
else console.log('skipped: there are no treebanks in ../shared');
