// How many of GUM's declarative sentences of up to 15 words get a reading from `kernels`, and how good the first one is.
//
//   node test/bench/kernels.js             the tuning half: the 1st, 3rd, 5th... document by name
//   node test/bench/kernels.js held-out    the other half
//   node test/bench/kernels.js FOLDER      all the .conllu files of a folder
//
// FLOOR=0.7 fails under that share of readings, and EVERY=4 takes every fourth sentence. It prints figures only.
import console from 'node:console';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import process from 'node:process';
import { URL, fileURLToPath } from 'node:url';
import { kernels } from '../../dist/formalisms/index.js';
import { XbarError } from '../../dist/index.js';

const MAX_WORDS = 15;
const CASES = ['i me', 'we us', 'he him', 'she her', 'they them'].map((forms) => forms.split(' '));
const gum = fileURLToPath(new URL('../../../shared/treebanks/gum/dep', import.meta.url));

export function documents(part = 'tuning') {
  const half = ['tuning', 'held-out'].indexOf(part);
  const folder = half < 0 ? part : gum;
  const names = readdirSync(folder).filter((name) => name.endsWith('.conllu'));
  return names.sort().flatMap((name, index) => (half < 0 || index % 2 === half ? join(folder, name) : []));
}

export function declaratives(file, maxWords = MAX_WORDS) {
  return readFileSync(file, 'utf8')
    .split('\n\n')
    .filter((block) => /^# s_type = decl$/m.test(block))
    .map((block) => ({
      text: /^# text = (.*)$/m.exec(block)[1],
      words: [...block.matchAll(/^\d+\t.*/gm)].map(([line]) => {
        const [id, form, lemma, tag, , , head, relation] = line.split('\t');
        return { id, form, lemma, tag, head, relation };
      }),
    }))
    .filter(({ words }) => words.filter(({ tag }) => tag !== 'PUNCT').length <= maxWords);
}

const referred = (text) => [...text.matchAll(/<([\d,]+)>/g)].flatMap(([, lines]) => lines.split(',').map(Number));

/** The last kernel whose carrier is a sentence. Of a conjunction, it is the first clause. */
function mainKernel(rows, row = rows.findLast(({ carrier }) => /^S</.test(carrier))) {
  return /^conjunction|^relative clause: S/.test(row.transformation)
    ? mainKernel(rows, rows[referred(row.kernel)[0] - 1])
    : row;
}

const tokensOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether a piece of a kernel has a word. A symbol such as `x<1>` has what its lines have, as far as the stem goes. */
function has(piece, word, rows) {
  const spellings = [word.form, word.lemma].map((text) => tokensOf(text)[0]);
  if (word.tag === 'PRON') spellings.push(...(CASES.find((forms) => forms.includes(spellings[0])) ?? []));
  if (tokensOf(piece).some((token) => spellings.includes(token))) return true;
  const symbols = piece.match(/(?<!\S)(?:x|Ñ|Ã|N_w|)<[\d,]+>/g) ?? [];
  return referred(symbols.join(' ')).some((line) => {
    const { kernel, transformation } = rows[line - 1];
    return tokensOf(`${kernel} ${/N_w = \S+/.exec(transformation) ?? ''}`).some(
      (token) => token.length > 1 && spellings.some((spelling) => spelling?.slice(0, 4) === token.slice(0, 4)),
    );
  });
}

/** A verb's object stands after it, with no preposition between. Clauses and what follows `be` are no objects. */
function hasGoldObject(words, root, subject, after, rows) {
  const dependents = words.filter(({ head }) => head === root.id);
  const object = dependents.find(({ relation }) => relation === 'obj');
  const pieces = after.replace(/\([^)]*\)/g, '').split(' ');
  const rest = pieces.slice(pieces.findIndex((piece) => !piece.includes('<') && has(piece, root, rows)) + 1).join(' ');
  const isDirect = (word) =>
    has(rest, word, rows) && !words.some(({ head, relation }) => head === word.id && relation === 'case');
  if (object) return has(rest, object, rows);
  return !dependents.some((word) => word !== subject && /^(?:obl|nsubj)/.test(word.relation) && isDirect(word));
}

/**
 * For each prepositional phrase of the gold, whether the reading too hangs it on a noun, or does not. One with "of"
 * hardly ever goes wrong, and is left out.
 */
function attachments(words, rows) {
  const onNouns = rows
    .filter(({ transformation }) => /^right modified noun: N1,? P N2/.test(transformation))
    .map(({ kernel }) => / - be (.*)/.exec(kernel)[1]);
  return words.flatMap(({ form, tag, head, relation }) => {
    const noun = words[head - 1];
    if (relation !== 'case' || tag !== 'ADP' || form === 'of' || !/^(?:obl|nmod)$/.test(noun.relation)) return [];
    const isOnNoun = onNouns.some((phrase) => phrase.startsWith(`${form} `) && has(phrase, noun, rows));
    return isOnNoun === (noun.relation === 'nmod');
  });
}

/** The gold root must follow the tense. The subject must stand before it, or after it in a passive. */
export function agreement({ words }, { kernels: rows }) {
  const { kernel, transformation } = mainKernel(rows);
  const [, before = '', after = ''] =
    /^(.*?) (?:pres\.|past|will|would|can|cannot|could|shall|should|may|might|must|ought)(?= |$)([^;]*)/.exec(kernel) ??
    [];
  const root = words.find(({ head }) => head === '0');
  const subjects = words.filter(({ head, relation }) => head === root.id && /^[nc]subj/.test(relation));
  const subject = subjects.find(({ relation }) => relation.endsWith(':outer')) ?? subjects[0];
  const isPassive = /^(?:shared subject: )?passive/.test(transformation);
  const predicate = has(after, root, rows);
  const both = predicate && (!subject || has(isPassive ? after : before, subject, rows));
  const object = root.tag === 'VERB' ? both && hasGoldObject(words, root, subject, after, rows) : undefined;
  return { predicate, both, object, attached: attachments(words, rows) };
}

async function measure(sentences) {
  const grammar = kernels.load();
  const results = [];
  for (const sentence of sentences) {
    const start = performance.now();
    const answer = await kernels.decompose(grammar, sentence.text).catch((error) => {
      if (error instanceof XbarError) return error.kind;
      throw error;
    });
    const readings = Array.isArray(answer) ? answer : [];
    const time = performance.now() - start;
    results.push({ answer, time, count: readings.length, ...(readings[0] && agreement(sentence, readings[0])) });
  }
  return results;
}

function report(results) {
  const read = results.filter(({ count }) => count > 0);
  const share = (some, all) => `${some.length} of ${all.length} (${((100 * some.length) / all.length).toFixed(1)}%)`;
  const among = (all, test) => share(all.filter(test), all);
  const times = results.map(({ time }) => Math.round(time)).sort((one, other) => one - other);
  const timeAt = (part) => times[Math.floor(part * (times.length - 1))];
  console.log(`a reading: ${share(read, results)}`);
  console.log(`a word without an entry: ${among(results, ({ answer }) => answer === 'input')}`);
  console.log(`past a limit: ${among(results, ({ answer }) => answer === 'limit')}`);
  console.log(`first reading has the gold predicate: ${among(read, ({ predicate }) => predicate)}`);
  console.log(`and the gold subject: ${among(read, ({ both }) => both)}`);
  const verbal = read.filter(({ object }) => object !== undefined);
  console.log(`of verbs, those and the gold object or none: ${among(verbal, ({ object }) => object)}`);
  const attached = read.flatMap((result) => result.attached);
  console.log(`prepositional phrases on a noun or not, as in the gold: ${among(attached, Boolean)}`);
  console.log(`readings given, mean: ${(read.reduce((sum, { count }) => sum + count, 0) / read.length).toFixed(1)}`);
  console.log(`ms a sentence: median ${timeAt(0.5)}, 95th percentile ${timeAt(0.95)}, most ${timeAt(1)}`);
  return read.length / results.length;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [part] = process.argv.slice(2);
  if (!existsSync(gum) && [undefined, 'tuning', 'held-out'].includes(part))
    console.log('skipped: GUM is not in ../shared');
  else {
    const every = Number(process.env.EVERY ?? 1);
    const sentences = documents(part).flatMap((file) => declaratives(file));
    const share = report(await measure(sentences.filter((_, index) => index % every === 0)));
    if (!(share >= Number(process.env.FLOOR ?? 0))) {
      console.error(`the share of readings is under the floor of ${process.env.FLOOR}`);
      process.exitCode = 1;
    }
  }
}
