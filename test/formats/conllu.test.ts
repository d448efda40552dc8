import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTrees, writeTrees } from '../../src/index.js';
import { wordsOf } from '../../src/tree/tree.js';
import { folder, readsCorpora, shared, xbar } from '../support/command.js';
import { conllu } from './conllu-support.js';

const convert = (input: string | Buffer, to: string) => xbar(['convert', '-', '--to', to], { input });

const question = conllu(
  '# sent_id = 1',
  "# text = Who didn't she talk to?",
  '1 Who who PRON WP PronType=Int,Rel 5 obl 5:obl:to _',
  "2-3 didn't _ _ _ _ _ _ _ _",
  '2 did do AUX VBD _ 5 aux 5:aux _',
  "3 n't not PART RB _ 5 advmod 5:advmod _",
  '4 she she PRON PRP Case=Nom 5 nsubj 5:nsubj|5.1:nsubj _',
  '5 talk talk VERB VB _ 0 root 0:root _',
  '5.1 talk talk VERB VB _ _ _ 5:conj CopyOf=5',
  '6 to to ADP IN _ 1 case 1:case SpaceAfter=No',
  '7 ? ? PUNCT . _ 5 punct 5:punct _',
);

const particle = conllu(
  '# text = She picked up it',
  '1 She she PRON PRP _ 2 nsubj 2:nsubj _',
  '2 picked pick VERB VBD _ 0 root 0:root _',
  '3 up up ADP RP _ 2 compound:prt 2:compound:prt _',
  '4 the the DET DT _ 5 det 5:det _',
  '5 café café NOUN NN Number=Sing 2 obj 2:obj _',
);

describe('CoNLL-U', () => {
  test.each(['is', 'json'])(
    'comments, multiword tokens, empty nodes and crossing arcs come back through %s',
    (format) => {
      expect(convert(convert(question + particle, format).stdout, 'conllu')).toEqual({
        status: 0,
        stdout: question + particle,
        stderr: '',
      });
    },
  );

  test('function words head phrases, and a crossing arc leaves a trace', () => {
    const clause = conllu(
      '1 owls _ NOUN NNS _ 3 nsubj _ _',
      '2 can _ AUX MD _ 3 aux _ _',
      '3 hunt _ VERB VB _ 0 root _ _',
      '4 at _ ADP IN _ 5 case _ _',
      '5 night _ NOUN NN _ 3 obl _ _',
    );
    expect(convert(clause, 'ptb').stdout).toBe(
      '(IP (NP (NNS owls)) (VP (MD can) (VP (VB hunt) (PP (IN at) (NP (NN night))))))\n',
    );
    expect(convert(question, 'ptb').stdout).toMatch(/\(WP Who\) \(PP \(-NONE- \*T\*-6\)\).*\(PP-6 \(IN to\)\)/);
  });

  test('rules see the columns, and a transformed tree is renumbered', () => {
    const found = xbar(['search', '--count', "n barii[deprel=obj] and n bar['Number'='Sing', upos='NOUN']", '-'], {
      input: question + particle,
    });
    expect(found.stdout).toBe('1\n');
    const { stdout } = xbar(['run', 'treebank', '--input', '-', '--format', 'os'], { input: particle });
    expect(convert(stdout, 'conllu').stdout).toBe(
      conllu(
        '# sent_id = 2',
        '# text = She picked the café up',
        '1 She she PRON PRP _ 2 nsubj 2:nsubj _',
        '2 picked pick VERB VBD _ 0 root 0:root _',
        '3 the the DET DT _ 4 det 4:det _',
        '4 café café NOUN NN Number=Sing 2 obj 2:obj _',
        '5 up up ADP RP _ 2 compound:prt 2:compound:prt _',
      ),
    );
  });

  test('brackets become dependencies, with a moved phrase under the word that has its trace', () => {
    const brackets =
      '(SBARQ (WHNP-1 (WP What)) (SQ (VBZ does) (NP-SBJ (DT the) (NN owl)) (VP (VB want) (S (NP-SBJ (-NONE- *PRO*)) (VP (TO to) (VP (VB eat) (NP (-NONE- *T*-1)) (PP (IN at) (NP (NN night)))))))) (. ?))';
    const rows = convert(brackets, 'conllu')
      .stdout.match(/^\d.*/gm)!
      .map((row) => row.split('\t'));
    expect(rows.map((row) => `${row[1]}:${row[6]}`).join(' ')).toBe(
      'What:7 does:5 the:4 owl:5 want:0 to:7 eat:5 at:9 night:7 ?:5',
    );
    expect([rows[3]![7], rows[7]![7], rows[8]![3]]).toEqual(['nsubj', 'case', 'NOUN']);
  });

  test.each([
    ['a mark and CRLF', (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['decomposed accents', (text: string) => text.normalize('NFD')],
    ['spaces for tabs', (text: string) => text.replaceAll('\t', '   ')],
    ['spaces at the ends', (text: string) => text.replace(/^\d.*/gm, '  $& \t')],
    ['no blank lines', (text: string) => text.replaceAll('\n\n', '\n').trim()],
    ['many blank lines', (text: string) => text.replaceAll('\n', '\n\n')],
    ['a heading', (text: string) => `My treebank\n\n${text}`],
  ])('a file with %s reads the same', (_, changed) => {
    expect(convert(changed(question + particle), 'conllu')).toMatchObject({ status: 0, stdout: question + particle });
  });

  test.each([
    ['\t2\tobj', '\t9\tobj', "6:33: error: the head 9 is not one of this sentence's 5 words"],
    ['\t2\tobj', '\t4\tobj', '5:20: error: the heads go round in a circle from word 4'],
    ['\t2\tobj', '\t_\tobj', '6:33: error: this word has no head'],
    ['\t2\tobj', '\t\tobj', '6:33: error: the column HEAD is blank'],
    ['\t2\tobj', '\tobj', '6:1: error: this line has 9 columns, not 10'],
    ['5\tcafé', '7\tcafé', '6:1: error: the number 7 is out of order'],
    ['5\tcafé', '5-6\tx\t_\t_\t_\t_\t_\t_\t_\t_\n5\tcafé', '6:1: error: the sentence ends before the words of 5-6'],
    ['# text', '# global.columns = ID FORM\n#', '1:1: error: this file has no column HEAD'],
  ])('%j changed to %j is refused at its place', (old, faulty, message) => {
    const { status, stderr } = xbar(['convert', 'a.conllu'], {
      cwd: folder({ 'a.conllu': particle.replace(old, faulty) }),
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`a.conllu:${message}`)]);
  });

  test('a chain of heads that is too deep meets the limit', () => {
    const chain = Array.from({ length: 20_000 }, (_, index) => `${index + 1} w _ X _ _ ${index} dep _ _`);
    expect(convert(conllu(...chain), 'is')).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('--max-tree-depth'),
    });
  });

  test('any dependency tree is well shaped, keeps its word order, and comes back even if it is not valid', () => {
    const relations = 'nsubj obj case mark aux cop det punct conj obl:tmod compound:prt dep _'.split(' ');
    const text = fc.constantFrom('_', 'a', "'", '*', '*T*-1', 't', '\\', 'a b', '#', '%', 'σ', '1');
    const feats = fc.constantFrom(
      '_',
      'A=b',
      'B=c,d|A=b',
      'A=b|A=b',
      'lemma=x',
      'odd',
      'A=b=c',
      'tag=x|cat=y',
      'N[psor]=1',
    );
    const upos = fc.constantFrom('NOUN', 'VERB', 'PUNCT', 'PART', 'ADP', '_');
    const word = fc.record({
      rank: fc.nat(),
      choice: fc.nat(),
      relation: fc.constantFrom(...relations),
      text,
      feats,
      upos,
    });
    const property = fc.property(fc.array(word, { minLength: 1, maxLength: 12 }), (words) => {
      const ranked = words.toSorted((one, other) => one.rank - other.rank);
      const rows = words.map((each, index) => {
        const higher = each.choice % 13 === 0 ? undefined : ranked[each.choice % ranked.indexOf(each)];
        return [
          index + 1,
          each.text,
          each.text,
          each.upos,
          each.text,
          each.feats,
          words.indexOf(higher!) + 1,
          each.relation,
          '_',
          each.text,
        ].join('\t');
      });
      const file = `#\n#\n${rows.join('\n')}\n\n`;
      const trees = readTrees({ name: 'a.conllu', text: file });
      const stored = readTrees(writeTrees(trees));
      expect(wordsOf(stored[0]![0]!)).toEqual(words.map((each) => each.text));
      expect(writeTrees(trees, { format: 'conllu' })).toBe(file);
      const withoutFeats = (text: string) => text.replace(/^((?:[^\t\n]*\t){5})[^\t]*/gm, '$1');
      expect(withoutFeats(writeTrees(stored, { format: 'conllu' }))).toBe(withoutFeats(file));
    });
    fc.assert(property, { seed: 8, numRuns: 700 });
  });

  test.skipIf(!readsCorpora)("GUM's 1,983 sentences come back unchanged, and a principle runs over them", () => {
    const dep = join(shared, 'treebanks/gum/dep');
    const original = readdirSync(dep).map((name) => readFileSync(join(dep, name), 'utf8'));
    expect(convert(xbar(['convert', dep]).stdout, 'conllu').stdout === original.join('')).toBe(true);
    const cwd = folder({ 'a.rl': "principle agent. sd anyTree[deprel='obl:agent'].", 'a.rg': 'principle agent.' });
    const expected = original
      .join('')
      .split('\n\n')
      .filter((sentence) => /\t\d+\tobl:agent\t/.test(sentence)).length;
    const { stdout } = xbar(['run', cwd, '--input', dep, '--format', 'os']);
    expect([stdout.match(/^% sentence/gm)!.length, stdout.match(/^% principle agent: yes/gm)!.length]).toEqual([
      1983,
      expected,
    ]);
  });
});
