// Heavy descriptions, written naively, and seeded trees with movement and indices to run them on.

/** Each lists its operands and conditions with the most selective first, which is the best order without a planner. */
export const heavyDescriptions = [
  {
    name: 'principle B',
    operands: ['n barii[+pronoun] &pronoun', 'i barii &clause', 'n barii &binder'],
    conditions: [
      '&binder coindexed &pronoun',
      '&binder cCommands &pronoun',
      '&clause dominates &binder',
      '&clause dominates &pronoun',
      '(no i barii between &clause and &pronoun)',
    ],
    blame: '&pronoun',
  },
  {
    name: 'strong crossover',
    operands: ['n barii[+wh] &operator', 't &trace', 'n barii[+pronoun] &pronoun'],
    conditions: [
      '&operator coindexed &trace',
      '&operator coindexed &pronoun',
      '&operator cCommands &pronoun',
      '&pronoun cCommands &trace',
    ],
    blame: '&operator',
  },
  {
    name: 'weak crossover, by relations and must',
    relations: 'relation binds(&a, &b). &a cCommands &b, &a coindexed &b.',
    operands: ['n barii[+wh] &operator', 't &trace', 'n barii[+pronoun] &pronoun', 'n barii &host'],
    conditions: [
      '&operator binds &trace',
      '&operator binds &pronoun',
      '&host dominates &pronoun',
      '&host precedes &trace',
    ],
    must: '&host cCommands &operator or &trace cCommands &pronoun',
    blame: '&operator',
  },
  {
    name: 'superiority',
    operands: ['n barii[+wh] &moved', 'n barii[+wh] &staying', 't &trace', 'c barii &clause'],
    conditions: [
      '&moved coindexed &trace',
      '&moved childOf &clause',
      '&staying cCommands &trace',
      '&clause dominates &staying',
      '&moved precedes &staying',
    ],
    blame: '&moved',
  },
  {
    name: 'a cycle of c-command',
    operands: ['v bar &c', 'n bar &a', 'n bar &b'],
    conditions: ['&c cCommands &a', '&b cCommands &c', '&a cCommands &b', '&a precedes &b', '&b precedes &c'],
    blame: '&a',
  },
  {
    name: "principle C, in the thesis's language",
    operands: [
      'aTree (node n barii:features [+name], anyTree, anyTree):anaphor &i:sdVar name',
      'aTree (node n barii:features [+pronoun], anyTree, anyTree):anaphor &j:sdVar pronoun',
      'aTree (node v bar, terminal &verb)',
    ],
    conditions: ['&i aCommon &j', 'terminalElement &verb equal terminalElement said', '&pronoun cCommands &name'],
    then: 'comment &verb',
  },
  {
    name: 'extraction across a subject',
    treebank: true,
    operands: ['t &trace', "n barii[cat='WHNP'] &operator", "n barii[function='SBJ'] &subject", 'i barii &clause'],
    conditions: [
      '&operator coindexed &trace',
      '&subject childOf &clause',
      '&clause dominates &trace',
      '&operator cCommands &subject',
      '&subject precedes &trace',
    ],
    blame: '&operator',
  },
  {
    name: 'a noun repeated across a verb',
    treebank: true,
    operands: ['v bar &verb', '(node n bar, terminal &one) &first', '(node n bar, terminal &two) &second'],
    conditions: [
      'terminalElement &one equal terminalElement &two',
      '&verb cCommands &second',
      '&first precedes &verb',
      '(no c barii between &verb and &second)',
    ],
    blame: '&second',
  },
];

export function ruleFiles({ relations = '', must, blame, then }, { operands, conditions }) {
  const [description, where] = [operands.join(' and '), conditions.join(', ')];
  const fields = then
    ? `sd ${description}. scc ${where}, ${then}`
    : `${must ? 'forEvery' : 'forbid'} ${description} where ${where}${must ? ` must ${must}` : ''} blame ${blame}`;
  return [
    { name: 'heavy.rl', text: `${relations}\nprinciple heavy. ${fields}.` },
    { name: 'heavy.rg', text: 'principle heavy.' },
  ];
}

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

/** Every order of the operands, each with every rotation of the conditions, forwards and backwards. */
export function ordersOf({ operands, conditions }) {
  const rotations = conditions.map((_, index) => [...conditions.slice(index), ...conditions.slice(0, index)]);
  const both = rotations.flatMap((rotation) => [rotation, rotation.toReversed()]);
  return permutations(operands).flatMap((order) => both.map((each) => ({ operands: order, conditions: each })));
}

/** Clauses within clauses, of about so many words, as `.is` text. */
export function sentencesWithMovement(count, words) {
  let state = 1;
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  const pick = (items) => items[random(items.length)];
  let [left, gaps] = [0, []];
  const head = (name, word) => (left--, `(node ${name} bar, terminal ${word})`);
  const phrase = (name, specifier, word, complement, features = '') =>
    `(node ${name} barii${features}, ${specifier}, (node ${name} bari, ${word ? head(name, word) : 'empty'}, ${complement}))`;
  const noun = (kind, word, index = `i${random(8)}`, complement = 'empty') =>
    `${phrase('n', 'empty', word, complement, kind && `:features [+${kind}]`)}:anaphor ${index}`;
  const nominal = () => {
    if (gaps.length > 0 && random(3) === 0) return `t:anaphor ${gaps.pop()}`;
    const kind = pick(['pronoun', 'pronoun', 'name', 'name', 'wh', '', '', '']);
    const complement = kind ? 'empty' : phrase('p', 'empty', 'of', nominal());
    return noun(kind, { pronoun: 'her', name: 'ann', wh: 'who', '': `w${random(20)}` }[kind], undefined, complement);
  };
  const clause = () => {
    const index = random(2) === 0 ? `i${random(8)}` : undefined;
    if (index) gaps.push(index);
    const [operator, subject, object] = [index ? noun('wh', 'who', index) : 'empty', nominal(), nominal()];
    const verb = `(node v bari, ${head('v', pick(['said', 'told', 'asked', 'saw', 'showed']))}, ${object})`;
    const predicate = `(node v barii, empty, (node v bari, ${verb}, ${left > 2 ? clause() : 'empty'}))`;
    return phrase('c', operator, '', phrase('i', subject, '', predicate));
  };
  return Array.from({ length: count }, () => (([left, gaps] = [words, []]), `${clause()}.\n`)).join('');
}
