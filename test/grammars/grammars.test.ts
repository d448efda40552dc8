// The packaged rule sets, on their own examples and on other trees. The judgements are model-labelled.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type StepResult, type Tree, loadRules, readTrees, run } from '../../src/index.js';
import { readsCorpora, root, shared, xbar } from '../support/command.js';

const grammars = join(root, 'grammars');

function headsOf(tree: Tree): string[] {
  if (tree.type === 'head') return [tree.terminal.word];
  return tree.type === 'phrase' ? [...headsOf(tree.left), ...headsOf(tree.right)] : [];
}

/** The words of a tree, with each index after its phrase or trace: `John_a1`, `t_a1`. */
function indexed(tree: Tree): string {
  if (tree.type === 'empty') return '';
  const parts = tree.type === 'phrase' ? [indexed(tree.left), indexed(tree.right)] : headsOf(tree);
  const text = tree.type === 'trace' ? 't' : parts.filter(Boolean).join(' ');
  return [text, ...tree.anaphors].join('_');
}

const wordsOf = ({ trees }: StepResult) => trees.map((tree) => headsOf(tree).join(' '));

async function stepsOn(name: string, text: string): Promise<StepResult[]> {
  const files = readdirSync(join(grammars, name)).filter((file) => /\.(rl|gr|rg|pl)$/.test(file));
  const rules = loadRules(
    files.map((file) => ({ name: file, text: readFileSync(join(grammars, name, file), 'utf8') })),
  );
  return (await run(rules, readTrees(text))).flatMap(({ steps }) => steps);
}

async function judged(name: string, tree: string): Promise<StepResult> {
  return (await stepsOn(name, `${tree}.`))[0]!;
}

async function expectRejected(name: string, tree: string, reason: string) {
  const { succeeded, comments } = await judged(name, tree);
  expect(succeeded).toBe(false);
  expect(comments.join('\n')).toContain(reason);
}

interface Parts {
  spec?: string;
  comp?: string;
  adjunct?: string;
  features?: string;
  headFeatures?: string;
  index?: string;
}

const head = (name: string, word: string, features = '') =>
  word ? `(node ${name} bar:features [${features}], terminal '${word}')` : 'empty';

function xp(name: string, word: string, parts: Parts = {}): string {
  const { spec = 'empty', comp = 'empty', adjunct, features = '', headFeatures, index } = parts;
  const core = `(node ${name} bari, ${head(name, word, headFeatures)}, ${comp})`;
  const bar = adjunct ? `(node ${name} bari, ${core}, ${adjunct})` : core;
  return `(node ${name} barii:features [${features}], ${spec}, ${bar})${index ? `:anaphor ${index}` : ''}`;
}

function np(words: string, parts: Parts = {}): string {
  const [noun = '', determiner = ''] = words.split(' ').reverse();
  return xp('n', noun, { spec: head('d', determiner), ...parts });
}

const vp = (verb: string, comp?: string, parts: Parts = {}) => xp('v', verb, { comp, ...parts });
const pp = (preposition: string, comp: string, features = '') => xp('p', preposition, { comp, features });
const ip = (spec: string, auxiliary: string, comp: string, features = '') =>
  xp('i', auxiliary, { spec, comp, features });
const cp = (word: string, comp: string, parts: Parts = {}) => xp('c', word, { comp, ...parts });

describe('the shipped examples', () => {
  const verdicts: Record<string, string> = {
    agreement: 'yes no yes no yes',
    anaphora: 'yes no yes no no yes no',
    passive: 'yes no no',
    treebank: 'yes no no yes no no',
    'wh-movement': 'yes yes no no no no',
  };

  test.each(Object.entries(verdicts))('%s runs by name, without warnings', (name, expected) => {
    const { status, stdout, stderr } = xbar(['run', name, '--format', 'os']);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const found = [...stdout.matchAll(/^% (?:grammar|principle|transformation) .*: (yes|no)$/gm)];
    expect(found.map(([, verdict]) => verdict).join(' ')).toBe(expected);
  });

  test.each(['agreement', 'anaphora', 'passive', 'wh-movement'])('%s states each verdict truly', async (name) => {
    const text = readFileSync(join(grammars, name, `${name}.is`), 'utf8');
    const stated = [...text.matchAll(/^% ".*?": (yes|no)/gm)].map(([, verdict]) => verdict === 'yes');
    expect((await stepsOn(name, text)).map(({ succeeded }) => succeeded)).toEqual(stated);
  });

  test.each([
    ['passive', 'the bones were eaten by the dog'],
    ['wh-movement', 'what do you think that Mary bought'],
    ['treebank', 'She picked the letter up'],
  ])('%s derives "%s"', (name, words) => {
    expect(xbar(['run', name]).stdout).toContain(`tree: ${words}\n`);
  });
});

describe('passive', () => {
  const past = (subject: string, predicate: string) => ip(subject, '', predicate, 'tense=past');
  const participle = { headFeatures: '+passive' };

  test.each([
    ['a cat_a1 was chased t_a1 by Mary', past(np('Mary'), vp('chased', np('a cat')))],
    ['they_a1 were seen t_a1 by her', past(np('she'), vp('saw', np('them', { features: 'number=pl' })))],
    ['you_a1 were hit t_a1 by me', past(np('I'), vp('hit', np('you', { features: 'person=2' })))],
    [
      'the author of plays_a1 was taken t_a1 to Rome by us',
      past(
        np('we'),
        vp('took', np('the author', { comp: pp('of', np('plays', { features: 'number=pl' })) }), {
          adjunct: pp('to', np('Rome')),
        }),
      ),
    ],
    [
      'Bill said that it_a1 was stolen t_a1 by Ann',
      past(np('Bill'), vp('said', cp('that', past(np('Ann'), vp('stole', np('it')))))),
    ],
    [
      'the door_a1 has been opened t_a1',
      ip('empty', 'has', vp('been', vp('opened', np('the door'), participle)), 'tense=present'),
    ],
  ])('derives %s', async (expected, tree) => {
    const { succeeded, trees } = await judged('passive', tree);
    expect({ succeeded, trees: trees.map(indexed) }).toEqual({ succeeded: true, trees: [expected] });
  });

  test('does not move an object past the subject of its own clause', async () => {
    const lower = ip(np('it'), 'was', vp('chased', np('Bill'), participle), 'tense=past');
    await expectRejected('passive', past('empty', vp('seemed', cp('that', lower))), 'no NP movement');
  });

  test('finds no case for the object of a noun', async () => {
    const object = np('the destruction', { comp: np('the city') });
    await expectRejected('passive', past(np('we'), vp('saw', object)), 'city gets no case from destruction');
  });
});

describe('anaphora', () => {
  const he = 'number=sg, gender=m';
  const john = np('John', { features: he, index: 'j' });
  const himself = np('himself', { features: `+anaphor, ${he}` });
  const pronoun = (word: string) => np(word, { features: `+pronoun, ${he}`, index: 'j' });
  const clause = (subject: string, verb: string, comp?: string) => ip(subject, '', vp(verb, comp), '+finite');
  const infinitive = (subject: string) => ip(subject, 'to', vp('win'), '-finite');
  const picture = (parts: Parts = {}) => np('pictures', { comp: pp('of', himself), ...parts });

  test.each([
    [['John_j expects himself_j to win'], clause(john, 'expects', infinitive(himself))],
    [['John_j likes pictures of himself_j'], clause(john, 'likes', picture())],
    [['John_j likes Bill_a1 pictures of himself_a1'], clause(john, 'likes', picture({ spec: np('Bill') }))],
    [
      ['they_a1 like each other_a1 dogs'],
      clause(np('they'), 'like', np('dogs', { spec: np('each other', { features: '+anaphor' }) })),
    ],
    [['John_j likes his_j dog'], clause(john, 'likes', np('dog', { spec: pronoun('his') }))],
    [['his_j dog likes John_j'], clause(np('dog', { spec: pronoun('his') }), 'likes', john)],
    [['John_j says he_j won'], clause(john, 'says', cp('', clause(pronoun('he'), 'won')))],
    [
      ['John_j told Bill_a1 about himself_a1', 'John_j told Bill about himself_j'],
      clause(john, 'told', vp('', pp('about', himself), { spec: np('Bill', { features: he }) })),
    ],
  ])('accepts %j', async (expected, tree) => {
    const { succeeded, trees } = await judged('anaphora', tree);
    expect({ succeeded, trees: trees.map(indexed).sort() }).toEqual({ succeeded: true, trees: expected.sort() });
  });

  test.each([
    ['himself left', 'has no antecedent', clause(himself, 'left')],
    ['John says himself won', 'principle A', clause(john, 'says', cp('', clause(himself, 'won')))],
    ['they like himself', 'differ in number', clause(np('they', { features: 'number=pl' }), 'like', himself)],
    ['John expects him to win', 'principle B', clause(john, 'expects', infinitive(pronoun('him')))],
    [
      'John told him he won',
      'principle B: him',
      clause(john, 'told', vp('', cp('', clause(pronoun('he'), 'won')), { spec: pronoun('him') })),
    ],
    ['he likes John', 'principle C', clause(pronoun('he'), 'likes', john)],
  ])('rejects "%s": %s', (_, reason, tree) => expectRejected('anaphora', tree, reason));
});

describe('wh-movement', () => {
  const [who, what] = [np('who', { features: '+wh' }), np('what', { features: '+wh' })];
  const question = (clause: string, parts: Parts = {}) => cp('', clause, { features: '+q', ...parts });
  const doYou = (verb: string, comp: string) => question(ip(np('you'), 'do', vp(verb, comp)));
  const annRead = ip(np('Ann'), '', vp('read', what));

  test.each([
    [
      'what do you think Bill said that Ann read',
      doYou('think', cp('', ip(np('Bill'), '', vp('said', cp('that', annRead))))),
    ],
    ['who do you think left', doYou('think', cp('', ip(who, '', vp('left'))))],
    ['who read what', question(ip(who, '', vp('read', what)))],
    ['who said that Ann read what', question(ip(who, '', vp('said', cp('that', annRead))))],
    ['I wonder what Ann read', ip(np('I'), '', vp('wonder', question(annRead)))],
    ['do you know what Ann read', doYou('know', question(annRead))],
    ['to whom do you talk', doYou('talk', pp('to', np('whom'), '+wh'))],
    ['who do you talk to', doYou('talk', pp('to', who))],
  ])('derives "%s"', async (expected, tree) => {
    const step = await judged('wh-movement', tree);
    expect({ succeeded: step.succeeded, words: wordsOf(step) }).toEqual({ succeeded: true, words: [expected] });
  });

  test('leaves a trace in each clause that it passes', async () => {
    const { trees } = await judged('wh-movement', doYou('think', cp('that', annRead)));
    expect(trees.map(indexed)).toEqual(['what_a1 do_a2 you t_a2 think t_a1 that Ann read t_a1']);
  });

  const relative = cp('', ip('t:anaphor r', '', vp('wrote', what)), { spec: np('who', { index: 'r' }) });
  test.each([
    ['a wh-island', doYou('wonder', question(annRead, { spec: head('c', 'whether') }))],
    ['a complex NP island', doYou('know', np('the man', { adjunct: relative }))],
    ['a subject island', question(ip(xp('n', '', { comp: cp('that', annRead) }), 'did', vp('amuse', np('you'))))],
    ['no question', annRead],
    ['needs an auxiliary', question(annRead)],
  ])('rejects: %s', (reason, tree) => expectRejected('wh-movement', tree, reason));
});

describe('agreement', () => {
  const noun = (words: string, agr: string, parts: Parts = {}) => np(words, { headFeatures: `agr=${agr}`, ...parts });
  const verb = (word: string, headFeatures: string) => vp(word, 'empty', { headFeatures });
  const [sings, sing] = [verb('sings', 'agr=sg3'), verb('sing', 'agr=sg1, agr=sg2, agr=pl')];
  const friend = noun('friend', 'sg3', { spec: noun('their', 'pl') });
  const oldBirds = (determiner: string, agr: string) =>
    `(node n barii, ${head('d', determiner, `agr=${agr}`)}, ${noun('birds', 'pl', { spec: xp('a', 'old') })})`;
  const birdsOfParadise = noun('birds', 'pl', {
    spec: head('d', 'these', 'agr=pl'),
    comp: pp('of', noun('paradise', 'sg3')),
  });

  test.each([
    ['I sing', ip(noun('I', 'sg1'), '', sing)],
    ['their friend sings', ip(friend, '', sings)],
    ['their friend will sing', ip(friend, 'will', sing)],
    ['these old birds sing', ip(oldBirds('these', 'pl'), '', sing)],
    ['these birds of paradise sing', ip(birdsOfParadise, '', sing)],
  ])('accepts "%s"', async (words, tree) => {
    const step = await judged('agreement', tree);
    expect({ ...step, trees: wordsOf(step) }).toMatchObject({ succeeded: true, comments: [], trees: [words] });
  });

  test.each([
    ['sing does not agree with friend', ip(friend, '', sing)],
    ['this does not agree with its noun, birds', ip(oldBirds('this', 'sg3'), '', sing)],
    ['sings matches paradise, which is only an attractor', ip(birdsOfParadise, '', sings)],
    ['sing does not agree with she', ip(noun('I', 'sg1'), '', vp('know', cp('', ip(noun('she', 'sg3'), '', sing))))],
  ])('rejects: %s', (reason, tree) => expectRejected('agreement', tree, reason));
});

describe('treebank', () => {
  test('reads Penn brackets', async () => {
    const [passive, shift] = await stepsOn(
      'treebank',
      `(S (NP-SBJ (PRP It)) (VP (VBD was) (RB not) (VP (VBN built)
         (S (VP (TO to) (VP (VB keep) (PRT (RP out)) (NP (DT the) (NN rain))))))))`,
    );
    expect(passive?.comments).toEqual(['was built']);
    expect(wordsOf(shift!)).toEqual(['It was not built to keep the rain out']);
  });

  test('takes a perfect for no passive, and leaves a heavy object at the end', async () => {
    const steps = await stepsOn(
      'treebank',
      '(S (NP-SBJ (PRP He)) (VP (VBZ has) (VP (VBN put) (PRT (RP up)) (NP (NP (NNS maps)) (PP (IN of) (NP (NNP Peru)))))))',
    );
    expect(steps.map(({ succeeded }) => succeeded)).toEqual([false, false]);
  });

  test.skipIf(!readsCorpora)('runs over GUM', () => {
    const { status, stdout, stderr } = xbar(['run', 'treebank', '--input', join(shared, 'treebanks/gum/const')]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const summary = stdout.slice(-200);
    expect(summary).toContain('principle passive: 338 yes, 1,645 no');
    expect(summary).toContain('transformation particle_shift: 16 yes, 1,967 no');
  });
});
