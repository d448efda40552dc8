// Counts how many of CoLA's acceptable sentences xbar junction translates. The fragment was mended on every second one,
// and these are the others, of which only the sample has been read.
// Usage: node test/bench/junction-cola.js [--print], after a build. --print shows a sample.
import console from 'node:console';
import process from 'node:process';
import { junction } from '../../dist/formalisms/index.js';
import { XbarError } from '../../dist/index.js';
import { rowsOf } from './judgements.js';

const SAMPLE = 50;

const sentences = rowsOf('cola-train.tsv')
  .filter(([, label]) => label === '1')
  .map(([, , , sentence]) => sentence)
  .filter((_, index) => index % 2 === 0);

const grammar = junction.load();
const translated = [];
let known = 0;
for (const sentence of sentences) {
  try {
    const [{ translations, failures }] = await junction.translate(grammar, sentence, { ask: () => 0 });
    if (!failures) translated.push([sentence, ...translations.map(({ text }) => text)]);
    known++;
  } catch (error) {
    if (!(error instanceof XbarError)) throw error;
    if (!error.message.includes('is not in the vocabulary')) known++;
  }
}

if (process.argv.includes('--print'))
  for (let index = 0; index < SAMPLE; index++)
    console.log(translated[Math.floor((index * translated.length) / SAMPLE)].join(' | '));
console.log(`${known} of ${sentences.length} sentences have only words of the vocabulary.`);
console.log(`${translated.length} of those are translated into every language.`);
