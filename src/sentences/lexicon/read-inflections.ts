// Reads the `sounds` and `inflection` blocks of a lexicon, and joins their rows into chains.
import { type XbarError, inputError } from '../../text/errors.js';
import type { Line } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';
import type { Feature } from '../../tree/tree.js';
import { slotOf } from '../phrases/phrase-rules.js';
import { recording } from '../recording.js';
import { type Block, featuresAt, itemsOf } from './blocks.js';
import type { Ending, Inflection, Row } from './inflection.js';
import { LineTokens } from './line-tokens.js';
import { type Item, Sounds } from './sounds.js';

const MAX_FORMS = 100_000;
const ENDING_HINT = 'Write OLD>NEW with no spaces, such as >s, y>ies or en>ge…t.';

interface WrittenRow extends Row {
  readonly then: Item | undefined;
}

/** A hyphen beside the dots only marks the affix, as in `ge-…-t`. */
function affixesIn(text: string, item: Item): [prefix: string, suffix: string] {
  const [first = '', second, extra] = text.split(/-?(?:…|\.\.\.)-?/);
  if (extra !== undefined) throw inputError(`${text} has two stems`, 'Write … once on each side of the >.', item);
  return second === undefined ? ['', first] : [first, second];
}

function readEnding(item: Item): Ending {
  const [before = '', after, extra] = item.text.split(/[>→]/);
  if (after === undefined || extra !== undefined) throw inputError(`${item.text} is not an ending`, ENDING_HINT, item);
  const [[oldPrefix, old], [prefix, replacement]] = [affixesIn(before, item), affixesIn(after, item)];
  return { old, replacement, oldPrefix, prefix };
}

function readRow(line: Line, usual: Item | undefined): WrittenRow {
  return LineTokens.read(line, (input) => {
    const features = featuresAt(input);
    const items = itemsOf(line, input.offset);
    const keyword = items.findIndex(({ text }) => text === 'then');
    const [word, then = usual, extra] = keyword < 0 ? [] : items.splice(keyword);
    if (word && (then === usual || extra))
      throw inputError(
        'then takes the name of one inflection',
        'Put it last: [number=pl] >ler then case',
        extra ?? word,
      );
    const length = ({ old, oldPrefix }: Ending): number => old.length + oldPrefix.length;
    return { features, then, endings: items.map(readEnding).sort((one, other) => length(other) - length(one)) };
  });
}

function readSounds(blocks: readonly Block[], errors: XbarError[]): Sounds {
  const sounds = new Sounds();
  const lines = blocks.flatMap((block) => block.lines.map((line) => itemsOf(line) as [Item, ...Item[]]));
  for (const line of lines) if (Sounds.isClass(line)) recording(errors, () => sounds.addClass(line));
  for (const line of lines) if (!Sounds.isClass(line)) recording(errors, () => sounds.addChange(line));
  return sounds;
}

/** A later row's value takes the place of an earlier one's. */
function merged(earlier: readonly Feature[], later: readonly Feature[]): readonly Feature[] {
  if (earlier.length === 0) return later;
  const slots = later.map(slotOf);
  return [...earlier.filter((feature) => !slots.includes(slotOf(feature))), ...later];
}

export class Inflections {
  /** The list of each row. */
  readonly features: (readonly Feature[])[] = [];
  /** One that is faulty is here as `undefined`, so that its words cause no further errors. */
  private readonly written = new Map<string, readonly WrittenRow[] | undefined>();
  private readonly joined = new Map<string, Inflection | undefined>();
  private readonly sounds: Sounds;

  constructor(
    blocks: readonly Block[],
    private readonly errors: XbarError[],
  ) {
    const ofKind = (wanted: Block['kind']): Block[] => blocks.filter(({ kind }) => kind === wanted);
    this.sounds = readSounds(ofKind('sounds'), errors);
    for (const block of ofKind('inflection')) recording(errors, () => this.read(block));
    for (const { name } of ofKind('inflection'))
      if (this.written.get(name.text) && !this.joined.has(name.text))
        this.joined.set(
          name.text,
          recording(errors, () => this.join(name)),
        );
  }

  /** Nothing if it is faulty, or if there is none. */
  named(name: string): Inflection | undefined {
    return this.joined.get(name);
  }

  check(name: Item): void {
    if (this.written.has(name.text)) return;
    const hint = didYouMean(name.text, this.written.keys()) ?? `Define it in a .lx file: inflection ${name.text}`;
    throw inputError(`inflection ${name.text} is not defined`, hint, name);
  }

  private read({ name, lines, inflection }: Block): void {
    if (this.written.has(name.text)) throw inputError(`inflection ${name.text} is defined twice`, 'Rename one.', name);
    const rows = lines.flatMap((line) => recording(this.errors, () => readRow(line, inflection)) ?? []);
    for (const { features } of rows) this.features.push(features);
    this.written.set(name.text, rows.length > 0 && rows.length === lines.length ? rows : undefined);
    if (lines.length === 0)
      throw inputError(`inflection ${name.text} has no rows`, 'Indent a row under it, such as: [number=pl] >s', name);
  }

  private join(first: Item): Inflection {
    let count = 0;
    const rowsOf = (name: Item, given: readonly Feature[], above: readonly string[]): Row[] => {
      try {
        this.check(name);
        if (above.includes(name.text))
          throw inputError(
            `inflection ${name.text} leads back to itself`,
            'For a suffix that comes twice, give the second an inflection of its own.',
            name,
          );
      } catch (error) {
        // The others that lead here would say the same.
        for (const each of above) this.written.set(each, undefined);
        throw error;
      }
      return (this.written.get(name.text) ?? []).map(({ features: own, endings, then }) => {
        if (++count > MAX_FORMS)
          throw inputError(`inflection ${first.text} has over ${MAX_FORMS} forms`, 'Make clitics words.', first);
        const features = merged(given, own);
        return { features, endings, next: then && rowsOf(then, features, [...above, name.text]) };
      });
    };
    return { name: first.text, rows: rowsOf(first, [], []), sounds: this.sounds };
  }
}
