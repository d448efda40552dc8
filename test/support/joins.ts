// Rule sets that join several places by relations, searches and comparisons, and transformations to apply repeatedly.
import fc from 'fast-check';

type Pick = <Item>(items: readonly Item[]) => Item;

function tree(pick: Pick, level: string, depth: number): string {
  const index = () => pick(['', '', '', ':anaphor i', ':anaphor j', ':anaphor i:anaphor a2']);
  const features = pick(['', '', ':features [+f]', ':features [c=x]', ':features [c=y,c=x,+f]', ':features [c=7]']);
  const node = `node ${pick(['n', 'n', 'v'])} ${level}${features}`;
  if (level === 'bar') return `(${node}, terminal ${pick(['a', 'b', 'c'])}${index()})${index()}`;
  const child = (levels: string[]) =>
    depth <= 0 || pick([0, 1, 1, 1, 1, 1]) === 0 ? pick(['empty', `t${index()}`]) : tree(pick, pick(levels), depth - 1);
  const [left, right] =
    level === 'barii'
      ? [
          ['barii', 'bar'],
          ['bari', 'barii'],
        ]
      : [['bari', 'bar', 'bar'], ['barii']];
  return `(${node}, ${child(left)}, ${child(right)})${index()}`;
}

const relations = [
  ...['dominates', 'above', 'in', 'precedes', 'precedes', 'follows', 'cCommands', 'cCommands', 'cCommandedBy'],
  ...['samePlace', 'parentOf', 'childOf', 'sisterOf', 'coindexed'],
];

const shared = `pattern nominal. n barii | n bar[+f].
relation binds(&a, &b). &a cCommands &b, &a coindexed &b.
relation near(&a, &b). nearest (n barii | v barii) &p above &a, &p dominates &b or &p precedes &b.
relation inside(&a, &b). &a childOf &b or (some anyTree &p parentOf &a, &p inside &b).
relation loud(&a, &b). &a precedes &b, comment loud:&a.
relation hasWord(&a, Word). some (node n bar, terminal Word) in &a.
`;

const grammars = `grammar start. ifThen(not varExists(seen), terminal seen set a).
grammar finish. comment &seen, ifThen(varExists(p3), comment p3).`;

/** What is certain to be declared at a point. */
interface Scope {
  places: string[];
  words: string[];
  terms: string[];
}

class Rules {
  private count = 0;

  constructor(private readonly pick: Pick) {}

  private either(...options: (() => string)[]): string {
    return this.pick(options)();
  }

  private named(scope: Scope): string {
    scope.places.push(`&p${++this.count}`);
    return scope.places.at(-1)!;
  }

  private simple(): string {
    const labels = ['n bar', 'n bar', 'v bar', 'n barii', 'v barii', 'n bari', 't', 'anyTree', 'empty', 'nominal'];
    return this.pick([...labels, '[+f]', 'n bar[c=_]', 'n barii[not +f]', '(n bar | t)', '(n bar | [+f])']);
  }

  private pattern(scope: Scope): string {
    const word = () => {
      if (scope.words.length === 0 || this.pick([true, false])) scope.words.push(`&w${++this.count}`);
      return this.pick(scope.words);
    };
    const twice = (name: string) => `(n bar ${name} ${this.pick(['|', 'or'])} [+f] ${name})`;
    return this.either(
      ...Array.from({ length: 6 }, () => () => `${this.simple()} ${this.named(scope)}`),
      () => `(node n bar, terminal ${word()}) ${this.named(scope)}`,
      () => `anyTree:anaphor &i${++this.count % 2} ${this.named(scope)}`,
      () => `(node n barii, ${this.simple()} ${this.named(scope)}, anyTree)`,
      () => `(node n barii, anyTree, ${this.pick(['aTree', 'leftMost', 'aFirstTree'])} n bar ${this.named(scope)})`,
      () => `n bar ${this.named(scope)}:nodeSubtree v barii`,
      () => twice(this.named(scope)),
    );
  }

  private range({ places }: Scope): string {
    return this.either(
      () => '',
      () => `between ${this.pick(places)} and ${this.pick(places)}`,
      ...Array.from({ length: 5 }, () => () => `${this.pick(relations)} ${this.pick(places)}`),
    );
  }

  private search(scope: Scope, depth: number): string {
    const range = this.range(scope);
    return `${this.pattern(scope)} ${range}${this.pick([true, false]) ? ` where (${this.conditions(scope, depth - 1)})` : ''}`;
  }

  private term(scope: Scope): string {
    if (scope.terms.length === 0 || this.pick([true, false])) scope.terms.push(`X${++this.count}`);
    return this.pick([scope.terms.at(-1)!, scope.terms.at(-1)!]);
  }

  private condition(scope: Scope, depth: number): string {
    const place = () => this.pick(scope.places);
    const pair = (relation: string) => {
      const first = place();
      const others = scope.places.filter((other) => other !== first);
      return `${first} ${relation} ${others.length > 0 && this.pick([0, 1, 1, 1, 1, 1, 1]) ? this.pick(others) : first}`;
    };
    const apart = () => structuredClone(scope);
    const inner = (within = apart()) => `(${this.conditions(within, depth - 1)})`;
    const leaves = [
      ...Array.from({ length: 4 }, () => () => pair(this.pick(relations))),
      () => `not ${pair(this.pick(relations))}`,
      () => `not ${pair(this.pick(relations))}`,
      () => pair(this.pick(['binds', 'near', 'inside', 'aCommon', 'notEqual', 'loud'])),
      () => `${place()} is ${this.simple()}`,
      () =>
        this.either(
          () => `agree(${place()}, ${place()}, [c])`,
          () => `${this.pick(['wordOf', 'nameOf'])}(${place()}, ${this.term(scope)})`,
          () => `valueOf(c, ${place()}, ${this.term(scope)})`,
          () => `${place()} is [c=${this.term(scope)}]`,
          () => `hasWord(${place()}, ${this.term(scope)})`,
          () => `${this.pick([...scope.terms, 'a'])} ${this.pick(['==', '\\=='])} ${this.pick([...scope.terms, 'x'])}`,
          () =>
            `terminalElement ${this.pick([...scope.words, 'a'])} equal terminalElement ${this.pick([...scope.words, 'b'])}`,
          () => `noAnaphor(${place()})`,
          () => this.pick(['comment seen', '!', 'member(_, [1, 2])', `${place()} addAnaphor j`]),
        ),
    ];
    const branches = [
      () => `(some ${this.search(scope, depth)})`,
      () => `(some ${this.search(scope, depth)})`,
      () => `(nearest ${this.search(scope, depth)})`,
      () => `(no ${this.search(apart(), depth)})`,
      () => ((within) => `(every ${this.search(within, depth)} must ${inner(within)})`)(apart()),
      () => `(${inner()} ${this.pick(['or', 'or', ';'])} ${inner()})`,
      () => `(${inner(scope)} and ${inner(scope)})`,
      () =>
        this.either(
          () => `not ${inner()}`,
          () => ((within) => `ifThen(${inner(within)}, ${inner(within)})`)(apart()),
          () => ((within) => `(${inner(within)} -> ${inner(within)} ; ${inner()})`)(apart()),
        ),
    ];
    return this.either(...leaves, ...(depth > 0 ? branches : []));
  }

  private conditions(scope: Scope, depth: number): string {
    return Array.from({ length: this.pick([1, 1, 2]) }, () => this.condition(scope, depth)).join(', ');
  }

  private description(scope: Scope): string {
    return Array.from({ length: this.pick([1, 2, 2, 3]) }, () => this.pattern(scope)).join(' and ');
  }

  private comment({ places, words, terms }: Scope): string {
    return `comment ${[...places.slice(-3), ...words, ...terms, 'end'].join(":' ':")}`;
  }

  principle(name: string): string {
    const scope: Scope = { places: [], words: [], terms: [] };
    const description = this.description(scope);
    const conditions = () => this.conditions(scope, 2);
    const blame = () => `blame ${scope.places.join(', ')}`;
    const action = () =>
      this.pick([this.comment(scope), 'principleIncorrect', `&seen set ${this.pick([...scope.words, 'b'])}`]);
    return `principle ${name}. ${this.either(
      () => `forbid ${description} where ${conditions()} ${blame()}`,
      () =>
        `forEvery ${description} where ${conditions()} must ${this.conditions(structuredClone(scope), 2)} ${blame()}`,
      () => `sd ${description}. scc ${conditions()}`,
      () => `sd ${description}. scc ${conditions()}, ${action()}${this.pick(['', ', fail'])}`,
      () => `sd ${description}. scc ifThen((${conditions()}), ${action()})`,
      () => `sd ${description}. scc (${this.conditions(structuredClone(scope), 1)}) or ${action()}`,
    )}.`;
  }

  /** Each change uses up a place without an anaphor, so the rounds end. */
  transformation(name: string): string {
    const scope: Scope = { places: ['&x'], words: [], terms: [] };
    const target = `${this.pick(['n bar', 'n barii', 't', '[+f]'])}:noAnaphor &x`;
    const description = this.either(
      () => target,
      () => `(node n barii, ${target}, anyTree)`,
      () => `(node n barii, anyTree, aTree ${target})`,
      () => `(node n barii, aTree anyTree:anaphor &k, ${target})`,
      () => `(node n barii, ${target}, not n bar:noAnaphor)`,
      () => `${target}:nodeSubtree n barii`,
      () => `${this.pattern(scope)} and ${target}`,
    );
    const before = this.pick([true, false, false]) ? `${this.conditions(scope, 1)}, ` : '';
    const [naming, anaphor] = this.pick([
      ['', 'j'],
      ['new_anaphor(A), ', 'A'],
      ['new_anaphor(_), new_anaphor(A), ', 'A'],
      ['new_anaphor(A), &x notEqual i, ', 'A'],
      ['new_anaphor(A), comment A, ', 'A'],
    ]);
    const value = this.pick(['&x:anaphor $', '&x:anaphor $', '&x or &x:anaphor $', 't:anaphor $', '&x']);
    return `transformation ${name}. sd ${description}. scc ${before}${naming}transformations &x transform ${value.replace('$', anaphor!)}.`;
  }
}

export const joins = fc.noBias(fc.gen()).map((draw) => {
  const pick: Pick = (items) => items[draw(fc.nat, items.length - 1)]!;
  const rules = new Rules(pick);
  const names = ['r1', 'r2', 'r3'];
  const modes = [pick(['', 'everywhere']), 'repeatedly', 'repeatedly'];
  const steps = [
    'grammar start.',
    ...names.map((name) => `principle ${name}.`),
    'grammar finish.',
    ...modes.map((mode) => `${mode} transformation t1.`),
  ];
  const text = [shared, ...names.map((name) => rules.principle(name)), rules.transformation('t1')].join('\n');
  const files = [
    { name: 'random.rl', text },
    { name: 'random.gr', text: grammars },
    { name: 'random.rg', text: steps.join('\n') },
  ];
  return { files, trees: [3, 3, 4].map((depth) => `${tree(pick, 'barii', depth)}.`).join('\n') };
});
