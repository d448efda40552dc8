import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRules, judge, loadRules, parse } from '../../src/index.js';
import { featuresOf, grammar, outlines, sources } from '../support/parsing.js';

const analyses = async (lx: string, word: string) =>
  (await parse(grammar(lx, 'start w bar.'), word).catch(() => [])).map(featuresOf);
const messages = (lx: string) =>
  checkRules(sources(lx, 'start w bar.')).map(({ severity, message, location }) =>
    [severity, `${location?.line}:${location?.column}`, message].join(' '),
  );

describe('the first row', () => {
  const lx = 'inflection verb\n  [+fin] en>t\n  [-fin]\nwords w verb\n  kennen sein|ist tun|-\n';

  test.each([
    ['kennt', ['+fin lemma=kennen']],
    ['kennen', ['-fin lemma=kennen']],
    ['ist', ['+fin lemma=sein']],
    ['sein', ['-fin lemma=sein']],
    ['tun', ['-fin lemma=tun']],
  ])('has its endings: %s', async (word, expected) => {
    expect(await analyses(lx, word)).toEqual(expected);
  });

  test('gives the lemma where no ending fits, and check says so', async () => {
    expect(await analyses(`${lx}  sammeln`, 'sammeln')).toEqual(['+fin lemma=sammeln', '-fin lemma=sammeln']);
    expect(messages(`${lx}  sammeln`)).toEqual([
      'warning 6:3 no ending in row 1 of inflection verb fits sammeln, so the lemma itself is taken',
    ]);
  });
});

describe('prefixes and circumfixes', () => {
  const lx = `inflection verb
  [+inf]
  [+part] en>ge-…-t ver…en>ver…t auf...en>aufge...t ieren>iert
  [+neg] >un…
words w verb
  machen verkaufen aufmachen studieren
guess w verb
  *en
`;
  test.each([
    ['gemacht', '+part lemma=machen'],
    ['verkauft', '+part lemma=verkaufen'],
    ['aufgemacht', '+part lemma=aufmachen'],
    ['studiert', '+part lemma=studieren'],
    ['unmachen', '+neg lemma=machen'],
    ['geblubbt', '+part lemma=blubben'],
  ])('%s', async (word, expected) => {
    expect(await analyses(lx, word)).toEqual([expected]);
  });

  test.each(['geverkauft', 'gestudiert', 'geaufmacht'])('%s is no word', async (word) => {
    expect(await analyses(lx.replace(/guess[^]*/, ''), word)).toEqual([]);
  });
});

describe('chains of suffixes, with sound changes', () => {
  const lx = `sounds
  Back = a ı o u
  V = Back e i ö ü
  Hard = p ç t k
  Soft = b c d ğ
  Voiceless = Hard f h s ş
  C = Voiceless Soft g j l m n r v y z
  A > a / Back C* _
  A > e
  I > 0 / V + _ m
  Low = a ı
  I > ı / Low C* _
  Round = o u
  I > u / Round C* _
  Front = ö ü
  I → ü / Front C* _
  I > i
  D > t / Voiceless _
  D > d
  y > 0 / C + _
  Opening = V I A y
  Hard > Soft / V C* V _ + Opening
inflection noun then possessor
  [number=sg]
  [number=pl] >lAr
inflection possessor then case
  []
  [owner=me] >Im
inflection case
  [case=nom]
  [case=acc] >yI
  [case=loc] >DA
words w noun
  ev kitap göz okul kedi at öğretmen insan ışık
`;
  test.each([
    ['evlerimde', 'case=loc lemma=ev number=pl owner=me'],
    ['kitapta', 'case=loc lemma=kitap number=sg'],
    ['kitabı', 'case=acc lemma=kitap number=sg'],
    ['kitabımda', 'case=loc lemma=kitap number=sg owner=me'],
    ['gözümü', 'case=acc lemma=göz number=sg owner=me'],
    ['okulları', 'case=acc lemma=okul number=pl'],
    ['kediyi', 'case=acc lemma=kedi number=sg'],
    ['kedim', 'case=nom lemma=kedi number=sg owner=me'],
    ['atı', 'case=acc lemma=at number=sg'],
    ['öğretmenlerimi', 'case=acc lemma=öğretmen number=pl owner=me'],
    ['İnsanlar', 'case=nom lemma=insan number=pl'],
    ['Işığı', 'case=acc lemma=ışık number=sg'],
    ['ev-ler-im-de', 'case=loc lemma=ev number=pl owner=me'],
  ])('%s', async (word, expected) => {
    expect(await analyses(lx, word)).toEqual([expected]);
  });

  test.each(['evlar', 'kitapı', 'kitapda', 'kitabi', 'evdeler', 'evlAr', 'adı'])('%s is no word', async (word) => {
    expect(await analyses(lx, word)).toEqual([]);
  });

  test('a new word is guessed through the chain', async () => {
    expect(await analyses(`${lx}guess w noun\n  *\n`, 'bardaklarımda')).toEqual([
      'case=loc lemma=bardak number=pl owner=me',
    ]);
  });

  test('a letter is put in, and a stem changes far from its end', async () => {
    const german = `sounds
  C = d l n r t w
  0 > e / t + _ t
  a > ä / _ C* + er #
inflection x then y
  []
inflection y
  [+t] >t
  [+pl] >er
words w x
  wald arbeit`;
    const found = await Promise.all(['wälder', 'arbeitet', 'waldt', 'arbeiter'].map((word) => analyses(german, word)));
    expect(found).toEqual([['+pl lemma=wald'], ['+t lemma=arbeit'], ['+t lemma=wald'], ['+pl lemma=arbeit']]);
  });

  test('every form of a random chain is found, with the last value of each feature', async () => {
    const letters = (minLength: number) => fc.string({ unit: fc.constantFrom('a', 'b', 'ç'), minLength, maxLength: 5 });
    const step = fc.tuple(fc.nat(2), letters(1));
    await fc.assert(
      fc.asyncProperty(letters(3), fc.array(step, { minLength: 1, maxLength: 3 }), async (lemma, steps) => {
        let form = lemma;
        const blocks = steps.map(([lost, added], index) => {
          const old = form.slice(form.length - Math.min(lost, form.length));
          form = form.slice(0, form.length - old.length) + added;
          const next = index + 1 < steps.length ? `then i${index + 1}` : '';
          return `inflection i${index}\n  [step=${index}] ${old}>${added} ${next}\n`;
        });
        expect(await analyses(`${blocks.join('')}words w i0\n  ${lemma}`, form)).toEqual([
          `lemma=${lemma} step=${steps.length - 1}`,
        ]);
      }),
      { seed: 16, numRuns: 60 },
    );
  });

  test.each([
    ['inflection a then b\n  []\ninflection b\n  [] >x then a', 'error 4:14 inflection a leads back to itself'],
    ['inflection a\n  [] >x then cse\ninflection case\n  []', 'error 2:14 inflection cse is not defined'],
    ['inflection a\n  [] >x then', 'error 2:9 then takes the name of one inflection'],
    ['inflection a\n  [] >a…b…c', 'error 2:6 a…b…c has two stems'],
    ['sounds\n  Back = a\n  A > a / Bak _', 'error 3:11 the class Bak is not defined'],
    ['sounds\n  A > a / b', 'error 2:9 no _ shows where the change happens'],
    ['sounds\n  A>a', 'error 2:3 this is no class and no change'],
    ['sounds\n  k > g / _+a', 'error 2:9 no _ shows where the change happens'],
    ['sounds\n  P = p t\n  B = b d g\n  P > B', 'error 4:7 B has 3 members, but P has 2'],
  ])('a mistake in %j has its place', (mistaken, expected) => {
    expect(messages(mistaken)).toEqual([expected]);
  });
});

describe('text without spaces', () => {
  const lx = `words n\n  猫 魚 は はは 太郎 Ken neko sakana
words k\n  が を は ga o
inflection verb\n  [] る>た ru>ta\nwords v verb\n  食べる taberu`;
  const ph = `start v barii. v barii -> k barii, v bari. v bari -> (k barii), v bar.
k barii -> empty, k bari. k bari -> n barii, k bar. n barii -> empty, n bari. n bari -> empty, n bar.`;
  const rules = loadRules([
    ...sources(lx, ph),
    { name: 'a.rl', text: 'parameter head final.\nprinciple any. sd anyTree.' },
    { name: 'a.rg', text: 'principle any.' },
  ]);

  test.each([
    ['猫が魚を食べた。', '[[猫 が] [[魚 を] 食べた]]'],
    ['猫が　魚を、食べた', '[[猫 が] [[魚 を] 食べた]]'],
    ['ははは食べた', '[[はは は] 食べた]'],
    ['Kenが食べた', '[[Ken が] 食べた]'],
    ['太郎_iが魚ⱼを食べた', '[[太郎:i が] [[魚:j を] 食べた]]'],
    ['Neko_i-ga sakana=o tabe-ta.', '[[neko:i ga] [[sakana o] tabeta]]'],
  ])('%s', async (sentence, expected) => {
    expect(await outlines(rules, sentence)).toEqual([expected]);
  });

  test.each(['neko-ga_i', 'neko_i-ga', '猫が_i'])('the index of %s is that of the noun phrase', async (sentence) => {
    const adjoined = grammar(lx, 'start n barii. n barii -> n barii, k barii. for X in n, k: X barii -> X bar, empty.');
    expect(await outlines(adjoined, sentence)).toEqual([expect.stringMatching(/^\[(neko ga|猫 が)\]:i$/)]);
  });

  test.each(['子猫', '猫舌'])('%s is guessed whole, though a part of it is known', async (word) => {
    const guessing = grammar(
      `${lx}\nguess n\n  {Han}{Han}`,
      `start n barii. n barii -> n bar, k barii. k barii -> k bar, empty.`,
    );
    expect(await outlines(guessing, `${word}が`)).toEqual([`[${word} が]`]);
  });

  test('only what the lexicon lacks is called unknown', async () => {
    expect(await judge(rules, '猫が野菜を食べた')).toMatchObject({ unknown: ['野菜'] });
    expect(await judge(rules, 'inu-ga tabeta')).toMatchObject({ unknown: ['inu-ga'] });
    expect(await judge(rules, 'nekoga tabeta')).toMatchObject({ unknown: ['nekoga'] });
  });
});

describe('spellings', () => {
  const lx = `spellings
  ka=か u=う ta=た si=し=shi so=そ o=お tt=っt ou=oo=ō
inflection verb
  [] u>tt su>sit then tense
inflection tense
  [+past] >a
words w verb
  kau=買う kasu=貸su
words w
  Soo=僧
add w [+bought]
  kau
guess w [+foreign]
  {Katakana} A{Latin}
`;
  test.each([
    ['katta かった 買った Kat-ta', '+bought +past lemma=kau'],
    ['kasita kashita かした 貸した', '+past lemma=kasu'],
    ['Soo sou Sō そう そお 僧', 'lemma=Soo'],
  ])('%s are one word', async (words, expected) => {
    for (const word of words.split(' ')) expect(await analyses(lx, word), word).toEqual([expected]);
  });

  test('the tree has the word as it was typed', async () => {
    expect(await outlines(grammar(lx, 'start w bar.'), '買った')).toEqual(['買った']);
  });

  test('a shape may name a script, and a guessed word may stand before a hyphen', async () => {
    expect(await analyses(lx, 'スープ')).toEqual(['+foreign lemma=スープ']);
    expect(await analyses(lx, 'すうぷ')).toEqual([]);
    const pair = grammar(
      lx,
      'start w bari. w bari -> w bar, w barii. w barii -> empty, w bari. w bari -> w bar, empty.',
    );
    expect(await outlines(pair, 'Sue-katta')).toEqual(['[Sue katta]']);
  });

  test('without them, = is a letter', async () => {
    expect(await analyses('words w\n  a=b', 'a=b')).toHaveLength(1);
  });

  test.each([
    ['spellings\n  si', 'error 2:3 si is not a set of spellings'],
    ['spellings\n  si=し zi=し', 'error 2:8 し is respelt twice'],
    ['guess w\n  {Kanji}', 'error 2:3 {Kanji} names no script'],
  ])('a mistake in %j has its place', (mistaken, expected) => {
    expect(messages(mistaken)).toEqual([expected]);
  });
});
