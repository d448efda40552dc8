// Phrase rules, numbered for the chart. Numbers start at 1, since Tau does not index a clause by 0.
import {
  type Barrier,
  type Label,
  type Mention,
  type PhraseRule,
  SENTENCE,
  type Test,
  daughtersOf,
  testOf,
  testsOf,
} from './phrase-rules.js';

/** What a rule asks for: a category, and the tests that need no variable. */
export interface Need {
  readonly number: number;
  readonly category: Category;
  readonly tests: readonly Test[];
}

/** The features, and the slots, that some condition may come to look at. The chart keeps no others. */
export type Tested = Set<string>;

/** A kind of movement. */
export interface Kind {
  readonly name: string;
  readonly tested: Tested;
  /** What turns a filler's features into its trace's. */
  readonly mark: readonly Mention[];
  readonly traces: Rule[];
}

export interface Rule {
  readonly number: number;
  readonly written: PhraseRule;
  readonly mother: Category;
  /** For each daughter that is not empty. */
  readonly needs: readonly Need[];
  /** The kind of filler that it moves, or makes a trace of. */
  readonly kind: Kind | undefined;
}

/** A category as a daughter of a rule. */
export interface Use {
  readonly rule: Rule;
  readonly label: Label;
  readonly isHead: boolean;
  readonly isMoved: boolean;
}

export interface Category {
  readonly number: number;
  readonly text: string;
  /** For a bar node, the name of its words. */
  readonly wordName: string | undefined;
  readonly tested: Tested;
  readonly rules: Rule[];
  readonly uses: Use[];
  /** The kinds of movement that it is a barrier to. */
  readonly bars: Set<string>;
}

export class Grammar {
  readonly rules: Rule[] = [];
  readonly needs: Need[] = [];
  readonly sentence: Need;
  /** Each kind of whole phrase that the rules build, with no conditions. */
  readonly phrases: readonly Need[];
  private readonly categories = new Map<string, Category>();
  private readonly needsByText = new Map<string, Need>();
  private readonly kinds = new Map<string, Kind>();

  constructor(rules: readonly PhraseRule[], barriers: readonly Barrier[]) {
    this.sentence = this.need(this.category({ category: SENTENCE, name: '', level: 'barii' }), []);
    for (const rule of rules) this.add(rule);
    for (const { label, movements } of barriers) for (const { text } of movements) this.category(label).bars.add(text);
    const whole = rules.flatMap(({ mother }) =>
      mother.level === 'barii' && mother.category !== SENTENCE ? mother : [],
    );
    this.phrases = [...new Set(whole.map((label) => this.need(this.category(label), [])))];
    this.spreadTests();
  }

  need(category: Category, tests: readonly Test[]): Need {
    const key = [category.text, ...tests.map(({ negated, text }) => `${negated} ${text}`).sort()].join();
    let need = this.needsByText.get(key);
    if (!need) {
      this.needs.push((need = { number: this.needs.length + 1, category, tests }));
      this.needsByText.set(key, need);
    }
    return need;
  }

  private category({ category: text, name, level }: Pick<Label, 'category' | 'name' | 'level'>): Category {
    const wordName = level === 'bar' ? name : undefined;
    const fresh = {
      number: this.categories.size + 1,
      text,
      wordName,
      tested: new Set<string>(),
      rules: [],
      uses: [],
      bars: new Set<string>(),
    };
    const category = this.categories.get(text) ?? fresh;
    this.categories.set(text, category);
    return category;
  }

  private kindOf(rule: PhraseRule): Kind | undefined {
    const name = (rule.kind === 'trace' ? rule.filler : rule.kind === 'branching' ? rule.moves : undefined)?.text;
    if (name === undefined) return undefined;
    const mark = [{ negated: false, feature: { name: 'trace', value: name } }];
    const kind = this.kinds.get(name) ?? { name, tested: new Set<string>(), mark, traces: [] };
    this.kinds.set(name, kind);
    return kind;
  }

  /** Features pass from a head to its mother and from a filler to its trace, so tests reach back the other way. */
  private spreadTests(): void {
    const textsOf = (mentions: readonly Mention[]): string[] => mentions.map((each) => testOf(each).text);
    const flows: [from: Iterable<string>, to: Tested][] = [];
    for (const { written, kind } of this.rules) {
      const { tested } = this.category(written.mother);
      if (kind && written.kind === 'trace')
        flows.push([tested, kind.tested], [textsOf(written.conditions), kind.tested]);
      if (written.kind !== 'branching') continue;
      for (const label of daughtersOf(written)) flows.push([textsOf(label.mentions), this.category(label).tested]);
      if (written.head) flows.push([tested, this.category(written.head).tested]);
      if (kind && written.left) flows.push([kind.tested, this.category(written.left).tested]);
    }
    for (let grew = true; grew;) {
      grew = false;
      for (const [from, to] of flows) {
        const { size } = to;
        for (const text of from) to.add(text);
        grew ||= to.size > size;
      }
    }
  }

  private add(written: PhraseRule): void {
    const needs = daughtersOf(written).map((label) => this.need(this.category(label), testsOf(label.mentions)));
    const rule = {
      number: this.rules.length + 1,
      written,
      mother: this.category(written.mother),
      needs,
      kind: this.kindOf(written),
    };
    this.rules.push(rule);
    rule.mother.rules.push(rule);
    if (written.kind === 'trace') rule.kind?.traces.push(rule);
    if (written.kind !== 'branching') return;
    for (const label of daughtersOf(written)) {
      const isMoved = written.moves !== undefined && label === written.left;
      this.category(label).uses.push({ rule, label, isHead: label === written.head, isMoved });
    }
  }
}
