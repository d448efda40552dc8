// Phrase rules, numbered and indexed for the chart. Rules and needs count from 1, so that 0 can mean none.
import { LeftCorners, type Licence, WANTED } from './left-corners.js';
import {
  type Bound,
  type BranchingRule,
  type Label,
  type Mention,
  type PhraseRule,
  SENTENCE,
  type Statement,
  type Test,
  daughtersOf,
  isRule,
  namedVariableOf,
  oustedBy,
  testOf,
  testsOf,
} from './phrase-rules.js';

/** What a rule asks of a daughter: the tests that need no variable. */
export interface Need {
  readonly number: number;
  readonly category: Category;
  readonly tests: readonly Test[];
  /** The rules that ask it of their first daughter, and whether any asks it of its second. */
  readonly begins: Rule[];
  isSecond: boolean;
  readonly uses: Use[];
}

/** The features, and the slots, that some condition may come to look at. The chart keeps no others. */
export type Tested = Set<string>;

/** A kind of movement. */
export interface Kind {
  readonly name: string;
  /** Kinds beyond the thirtieth share their bits with others. */
  readonly bit: Licence;
  readonly tested: Tested;
  /** What turns a filler's features into its trace's. */
  readonly mark: readonly Mention[];
  readonly traces: Rule[];
}

export interface Rule {
  readonly number: number;
  readonly written: PhraseRule;
  readonly mother: Category;
  /** The mother's list. */
  readonly changes: readonly Test[];
  /** For each daughter that is not empty: its need, and what else of it can make a difference to the mother. */
  readonly needs: readonly Need[];
  readonly sees: readonly Tested[];
  /** The kind of filler that it moves, or makes a trace of. */
  readonly kind: Kind | undefined;
  readonly isRightward: boolean;
  /** For each daughter: the kinds of trace that it may hold. */
  readonly licences: readonly Licence[];
  readonly marks: BranchingRule['marks'];
}

/** A need as a daughter of a rule. */
export interface Use {
  readonly rule: Rule;
  readonly seen: Tested;
  readonly isMoved: boolean;
}

export interface Category {
  readonly number: number;
  readonly text: string;
  readonly rules: Rule[];
  readonly tested: Tested;
  readonly needs: Need[];
  /** The kinds of movement that it is a barrier to. */
  readonly bars: Set<string>;
  barred: Licence;
}

type Extent = Pick<Bound, 'count' | 'margin'>;
const unbounded: Extent = { count: Infinity, margin: Infinity };

/** Whether this punctuation may stand between a rule's daughters. */
export function takesMarks({ marks: wanted }: Rule, marks: string): boolean {
  if (!wanted) return true;
  if (wanted === 'joined') return marks === '';
  return marks !== '' && (wanted.length === 0 || wanted.some((mark) => marks.includes(mark)));
}

export class Grammar {
  readonly rules: Rule[] = [];
  readonly needs: Need[] = [];
  readonly categories = new Map<string, Category>();
  /** By a node's name: the categories that its words enter the chart as. */
  readonly ofWords = new Map<string, Category[]>();
  /** The rules that need neither a daughter nor a filler. */
  readonly wordless: Rule[] = [];
  /** The rules that move their second daughter, and the kinds of trace that may therefore come before any filler. */
  readonly rightward: readonly Rule[];
  readonly earlyTraces: Licence;
  readonly leftCorners: LeftCorners;
  readonly sentence: Need;
  /** Each kind of whole phrase that words project, with no conditions. */
  readonly phrases: readonly Need[];
  readonly readingBound: Extent;
  readonly phraseBound: Extent;
  readonly traceBounds: readonly Bound[];
  private readonly needsByText = new Map<string, Need>();
  private readonly kinds = new Map<string, Kind>();
  private readonly views = new Map<string, Tested>();
  /** The slot of each feature or slot that is tested. */
  private readonly slots = new Map<string, string>();

  constructor(statements: readonly Statement[], names: ReadonlySet<string>) {
    for (const statement of statements) {
      if (isRule(statement)) this.add(statement);
      else if (statement.kind === 'barrier')
        for (const { text } of statement.movements) this.category(statement.label).bars.add(text);
    }
    for (const category of this.categories.values())
      category.barred = this.bitsOf(({ name }) => category.bars.has(name));
    const mothers = this.rules.map(({ written }) => ({ ...written.mother, mentions: [] }));
    const whole = mothers.filter(({ category, level }) => level === 'barii' && category !== SENTENCE);
    this.sentence = this.need(mothers.find(({ category }) => category === SENTENCE) as Label);
    this.phrases = [...new Set(whole.filter(({ name }) => names.has(name)).map((label) => this.need(label)))];
    const bounds = statements.filter((statement) => statement.kind === 'bound');
    this.readingBound = bounds.findLast(({ of }) => of === 'readings') ?? unbounded;
    this.phraseBound = bounds.findLast(({ of }) => of === 'phrases') ?? unbounded;
    this.traceBounds = bounds.filter(({ of }) => of === 'traces');
    this.rightward = this.rules.filter(({ isRightward }) => isRightward);
    this.earlyTraces = this.rightward.reduce((bits, { kind }) => bits | kind!.bit, 0);
    this.leftCorners = new LeftCorners(this.rules.length, this.earlyTraces);
    this.spreadTests();
  }

  /** Those that no other kind shares. */
  bitsOf(isChosen: (kind: Kind) => boolean): Licence {
    return [...this.kinds.values()].reduce((bits, kind) => (isChosen(kind) ? bits : bits & ~kind.bit), ~WANTED);
  }

  private need(label: Label): Need {
    const tests = testsOf(label.mentions);
    const key = [label.category, ...tests.map(({ negated, text }) => `${negated} ${text}`).sort()].join();
    let need = this.needsByText.get(key);
    if (need) return need;
    this.needs.push(
      (need = {
        number: this.needs.length + 1,
        category: this.category(label),
        tests,
        begins: [],
        isSecond: false,
        uses: [],
      }),
    );
    this.needsByText.set(key, need);
    this.category(label).needs.push(need);
    return need;
  }

  private category({ category: text, name, level }: Label): Category {
    let category = this.categories.get(text);
    if (category) return category;
    const lists = { tested: new Set<string>(), rules: [], needs: [], bars: new Set<string>() };
    category = { number: this.categories.size, text, barred: 0, ...lists };
    this.categories.set(text, category);
    if (level === 'bar' && text !== SENTENCE) this.ofWords.set(name, [...(this.ofWords.get(name) ?? []), category]);
    return category;
  }

  private kindOf(rule: PhraseRule): Kind | undefined {
    const name = (rule.kind === 'trace' ? rule.filler : rule.kind === 'branching' ? rule.moves : undefined)?.text;
    if (name === undefined) return undefined;
    const mark = [{ negated: false, feature: { name: 'trace', value: name } }];
    const kind = this.kinds.get(name) ?? {
      name,
      bit: 2 << (this.kinds.size % 30),
      tested: new Set<string>(),
      mark,
      traces: [],
    };
    this.kinds.set(name, kind);
    return kind;
  }

  private textsOf(mentions: readonly Mention[]): string[] {
    return mentions.map(testOf).map(({ text, slot }) => (this.slots.set(text, slot), text));
  }

  /** Features pass from a head to its mother and from a filler to its trace, so tests reach back the other way. */
  private spreadTests(): void {
    const flows = new Map<Tested, [to: Tested, ousted: readonly string[]][]>();
    const flow = (from: Tested, to: Tested, ousted: readonly string[] = []): void => {
      const known = flows.get(from) ?? [];
      if (!known.some((each) => each[0] === to && each[1].join() === ousted.join()))
        flows.set(from, [...known, [to, ousted]]);
    };
    const due: [Tested, string][] = [];
    const test = (tested: Tested, texts: readonly string[]): void => {
      for (const text of texts) if (tested.size < tested.add(text).size) due.push([tested, text]);
    };
    for (const { written, kind, mother, sees } of this.rules) {
      const ousted = oustedBy(written.mother.mentions);
      if (kind && written.kind === 'trace') {
        flow(mother.tested, kind.tested, ousted);
        test(kind.tested, this.textsOf(written.conditions));
      }
      if (written.kind !== 'branching') continue;
      for (const [index, label] of daughtersOf(written).entries()) {
        const [seen, { tested }] = [sees[index] as Tested, this.category(label)];
        test(tested, this.textsOf(label.mentions));
        test(seen, this.textsOf(label.mentions.filter(namedVariableOf)));
        flow(seen, tested);
        if (label === written.head) flow(mother.tested, seen, ousted);
      }
      const moved = written.isRightward ? written.right : written.left;
      if (kind && moved) flow(kind.tested, this.category(moved).tested);
    }
    for (const [from, text] of due)
      for (const [to, ousted] of flows.get(from) ?? [])
        if (!to.has(text) && !ousted.includes(text) && !ousted.includes(this.slots.get(text) as string))
          test(to, [text]);
  }

  /** Rules that see the same of a daughter share one set, and so the work of restricting features to it. */
  private viewOf(rule: PhraseRule, label: Label): Tested {
    const isHead = rule.kind === 'branching' && label === rule.head;
    const inherited = isHead ? [rule.mother.category, ...oustedBy(rule.mother.mentions).sort()] : [];
    const key = [...this.textsOf(label.mentions.filter(namedVariableOf)), '|', ...inherited].join();
    if (!this.views.has(key)) this.views.set(key, new Set());
    return this.views.get(key) as Tested;
  }

  private add(written: PhraseRule): void {
    const needs = daughtersOf(written).map((label) => this.need(label));
    const rule = {
      number: this.rules.length + 1,
      written,
      mother: this.category(written.mother),
      changes: written.mother.mentions.map(testOf),
      needs,
      sees: daughtersOf(written).map((label) => this.viewOf(written, label)),
      licences: daughtersOf(written).map(({ isClosed }) => (isClosed ? WANTED : ~0)),
      kind: this.kindOf(written),
      isRightward: written.kind === 'branching' && !!written.isRightward,
      marks: written.kind === 'branching' ? written.marks : undefined,
    };
    this.rules.push(rule);
    rule.mother.rules.push(rule);
    if (needs[1]) needs[1].isSecond = true;
    (written.kind === 'trace' ? rule.kind!.traces : (needs[0]?.begins ?? this.wordless)).push(rule);
    const moves = written.kind === 'branching' && written.moves !== undefined;
    needs.forEach(({ uses }, index) =>
      uses.push({ rule, seen: rule.sees[index] as Tested, isMoved: moves && index === Number(rule.isRightward) }),
    );
  }
}
