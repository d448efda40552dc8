// A changed tree, in the layout of the old one: what stays keeps its bytes, and what moves keeps its lines.
import { Pairing } from './pairing.js';
import {
  type Part,
  type Syntax,
  type Token,
  bracketsIn,
  columnAfter,
  partsOf,
  spell,
  syntaxes,
  tokensOf,
} from './parts.js';

export interface Setting {
  /** What stands before the tree on its first line. */
  readonly lead: string;
  readonly lineEnd: string;
}

const SPACE = 32;

const breaks = (gap: string): boolean => /[\r\n]/.test(gap);
const holdsBrackets = ({ children }: Part): boolean => children.some(({ closer }) => closer);

/** How the file sets the brackets that a rule adds. */
interface Habits {
  readonly opener: string | undefined;
  readonly beforeCloser: string;
  readonly hasLines: boolean;
  readonly hasTabs: boolean;
  /** How far in from its bracket a first child stands, if that has a line of its own. */
  readonly indent: number | undefined;
}

function habitsOf(top: readonly Part[], source: string, syntax: Syntax): Habits {
  const brackets = syntax.hasLabels ? bracketsIn(top) : [];
  const indented = brackets.findLast(
    ({ children: [label, child] }) => !label?.closer && child && breaks(child.first.gap),
  );
  return {
    opener: brackets.at(-1)?.first.text,
    beforeCloser: brackets.at(-1)?.closer?.gap === ' ' ? ' ' : '',
    hasLines: syntax.hasLabels && breaks(source),
    hasTabs: /[\r\n]\t/.test(source),
    indent: indented && (indented.children[1] as Part).first.column - indented.first.column,
  };
}

class Setter {
  text = '';
  private column: number;
  private isAfterSpace = false;

  constructor(
    private readonly pairing: Pairing,
    private readonly habits: Habits,
    private readonly syntax: Syntax,
    private readonly setting: Setting,
  ) {
    this.column = columnAfter(0, setting.lead);
  }

  /** `startShift` is how far right of their old columns the lines of `olds` now stand. */
  sisters(nows: readonly Part[], olds: readonly Part[], startShift: number, bracketColumn = 0): void {
    let shift = startShift;
    const { hasLabels } = this.syntax;
    const firstChild = hasLabels && !nows[0]?.closer ? 1 : 0;
    const places = this.pairing.places(olds, nows);
    const allBreak = olds.length > firstChild + 1 && olds.slice(firstChild + 1).every(({ first }) => breaks(first.gap));
    let childColumn = 0;
    for (const [index, now] of nows.entries()) {
      const [place, lastPlace] = [places[index], index === 0 ? -1 : places[index - 1]];
      const old = place === undefined ? undefined : olds[place];
      const follower = lastPlace === undefined ? undefined : olds[lastPlace + 1];
      const isLater = index > firstChild;
      const wasLater = place !== undefined && place > firstChild;
      const keepsGap = old !== undefined && (old === follower || (isLater && wasLater && breaks(old.first.gap)));
      const model = keepsGap
        ? old
        : !hasLabels
          ? undefined
          : !isLater
            ? olds[index]
            : wasLater
              ? (follower ?? old)
              : undefined;
      if (model) this.put(this.shifted(model.first.gap, shift));
      else if (isLater && this.startsLine(now, nows[index - 1] as Part, allBreak)) this.newLine(childColumn);
      else if (index === firstChild && nows.some(holdsBrackets) && this.habits.indent !== undefined)
        this.newLine(bracketColumn + this.habits.indent);
      else this.put(now.first.gap);
      // A word must not run into what stands before it.
      if (hasLabels && index > 0 && !now.closer && !keepsGap && !this.isAfterSpace) this.put(' ');
      if (index === firstChild) childColumn = this.column;
      // Lines that move anyway are lined up under a label that has grown.
      if (index === firstChild && hasLabels && model && shift !== 0) shift = childColumn - model.first.column;
      this.part(now, old ?? this.pairing.origin(now), keepsGap ? shift : undefined);
    }
  }

  /** As its sisters do. Otherwise phrases have lines of their own, and words share one. */
  private startsLine(now: Part, previous: Part, allBreak: boolean): boolean {
    return (
      this.habits.hasLines && now.closer !== undefined && (allBreak || holdsBrackets(now) || holdsBrackets(previous))
    );
  }

  private part(now: Part, old: Part | undefined, keptShift: number | undefined): void {
    const { column, habits } = this;
    const shift = keptShift ?? column - (old?.first.column ?? 0);
    if (old?.shape === now.shape) return this.copy(old, shift);
    if (!now.closer) return this.token({ ...(old ?? now).first, text: now.first.text });
    this.token(old?.first ?? { ...now.first, text: habits.opener ?? now.first.text });
    this.sisters(now.children, old?.children ?? [], shift, column);
    this.put(old?.closer ? this.shifted(old.closer.gap, shift) : habits.beforeCloser);
    this.token(old?.closer ?? now.closer);
  }

  private copy({ first, children, closer }: Part, shift: number): void {
    this.token(first);
    for (const child of children) {
      this.put(this.shifted(child.first.gap, shift));
      this.copy(child, shift);
    }
    if (!closer) return;
    this.put(this.shifted(closer.gap, shift));
    this.token(closer);
  }

  private shifted(gap: string, shift: number): string {
    if (shift === 0 || !breaks(gap)) return gap;
    return gap.replace(/[\t ]*$/, (indent) => this.indent(columnAfter(0, indent) + shift));
  }

  private indent(column: number): string {
    const spaces = ' '.repeat(Math.max(0, column));
    return this.habits.hasTabs ? spaces.replaceAll('        ', '\t') : spaces;
  }

  private newLine(column: number): void {
    this.put(this.setting.lineEnd + this.indent(column));
  }

  private token({ prefix, text, suffix }: Token): void {
    this.put(prefix + text + suffix);
  }

  private put(text: string): void {
    this.text += text;
    if (text !== '') this.isAfterSpace = /\s$/.test(text);
    this.column = columnAfter(this.column, text);
  }
}

/** The commonest change is to labels alone, which needs no pairing. Nothing if more differs, or if the file has extras. */
function withNewTokens(source: string, before: string, after: string, syntax: Syntax): string | undefined {
  const [olds = [], nows = []] = [before, after].map((text) => text.match(syntax.tokens) ?? []);
  if (olds.length !== nows.length) return undefined;
  const isBracket = (token: string): boolean => syntax.opens.test(token) || syntax.closes.test(token);
  let [text, kept, offset] = ['', 0, 0];
  for (let index = 0; index < olds.length; index++) {
    const [old, now] = [olds[index] as string, nows[index] as string];
    while (source.charCodeAt(offset) <= SPACE) offset++;
    if (!source.startsWith(old, offset) || (old !== now && (isBracket(old) || isBracket(now)))) return undefined;
    if (old !== now) [text, kept] = [text + source.slice(kept, offset) + now, offset + old.length];
    offset += old.length;
  }
  return offset === source.length ? text + source.slice(kept) : undefined;
}

/**
 * `before` and `after` are the tree as xbar would write it, and `source` is the first as the file has it.
 * `extras` are the tokens of the file that are not in `before`.
 */
export function withOldLayout(
  source: string,
  before: string,
  after: string,
  syntax: Syntax,
  setting: Setting,
): { readonly text: string; readonly extras: readonly string[] } {
  const relabelled = syntax === syntaxes.round ? withNewTokens(source, before, after, syntax) : undefined;
  if (relabelled !== undefined) return { text: relabelled, extras: [] };
  const written = tokensOf(source, syntax, columnAfter(0, setting.lead));
  const plain = before.match(syntax.tokens) ?? [];
  const isSpeltAlike =
    plain.length === written.length &&
    written.every((token, index) => token.text === plain[index] && token.text === token.plain);
  const tokens = isSpeltAlike ? written : tokensOf(before, syntax);
  const extras = isSpeltAlike ? [] : spell(tokens, written, syntax);
  const shapes = new Map<string, number>();
  const [olds, nows] = [partsOf(tokens, syntax, shapes), partsOf(tokensOf(after, syntax), syntax, shapes)];
  const setter = new Setter(new Pairing(olds, nows), habitsOf(olds, source, syntax), syntax, setting);
  setter.sisters(nows, olds, 0);
  return { text: setter.text, extras: extras.map(({ text }) => text) };
}
