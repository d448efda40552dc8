// The brackets of forest and of qtree, and TikZ's arrows between their nodes.
import { type Draft, DraftParser } from './draft.js';
import { nextOutsideBraces } from './tex-text.js';

const tip = String.raw`(?:[<>]+|\{.*\}|latex'?|stealth'?|to|triangle \d+|angle \d+)`;
const tipsOption = new RegExp(String.raw`[[,]\s*(?:arrows\s*=\s*)?(${tip})?-(${tip})?\s*[\],]`, 'i');
const optionLists = /\[(?:\{[^{}]*\}|[^[\]{}])*\]/g;

abstract class TexParser extends DraftParser {
  /** Notes the paths between `start` and `end`. In them `()` is the node `current`. */
  paths(start: number, end: number, current?: Draft): void {
    for (const { 0: path, index } of this.text.slice(start, end).matchAll(/\\(?:draw|path)\b[^;]*/g)) {
      const [, back, forth] = tipsOption.exec(path) ?? [];
      if (path.startsWith('\\path') && !back && !forth) continue;
      const places = path.replace(optionLists, '').matchAll(/\(\s*([^().,:$|]*?)\s*(?:\.[\w ]+(?:\|[^()]*)?)?\)/g);
      const ends = Array.from(places, ([, name]) => name || current).filter((each) => each !== undefined);
      const [first, last] = [ends[0], ends.at(-1)];
      const offset = start + index;
      if (!first || !last || first === last) {
        const hint = 'Only a path from one named node to another is drawn.';
        this.passage.warn('this path is left out', hint, offset, 5);
      } else if (back && !forth) this.arrows.push({ from: last, to: first, tips: 1, offset });
      else this.arrows.push({ from: first, to: last, tips: back ? 2 : forth ? 1 : 0, offset });
    }
  }
}

export class ForestParser extends TexParser {
  protected inside(offset: number): Draft {
    const start = this.offset;
    const draft: Draft = { text: this.fromTex(start, this.passTo(/[[\],]/)), offset, kind: 'bracket', children: [] };
    while (this.take(/,\s*/y)) this.option(draft, this.offset, this.passTo(/[[\],]/));
    while (this.text[this.offset] === '[') {
      const child = this.bracket();
      draft.children.push(child);
      const [from, to] = [this.offset, this.passTo(/[[\]]/)];
      const after = this.text.slice(from, to);
      this.paths(from, to, child);
      if (/^\s*[\p{L}\p{N}]/u.test(after)) {
        const hint = 'In forest a word needs brackets of its own.';
        this.passage.warn('this text is no part of the tree', hint, from + after.search(/\S/), after.trim().length);
      }
    }
    return draft;
  }

  private passTo(stops: RegExp): number {
    return (this.offset = nextOutsideBraces(this.text, this.offset, stops));
  }

  /** Most options only say how a node looks. */
  private option(draft: Draft, start: number, end: number): void {
    const [, key = '', value = ''] = /^([^=]*?)\s*(?:=\s*(.*?))?\s*$/s.exec(this.text.slice(start, end)) ?? [];
    if (/\b(?:roof|triangle)$/.test(key)) draft.hasRoof = true;
    else if (key === 'name' || key === 'alias') this.names.set(value.replace(/[{}]/g, ''), draft);
    else if (key === 'content') draft.text = this.fromTex(this.text.indexOf('=', start) + 1, end);
    else if (key.startsWith('tikz')) this.paths(start, end, draft);
    else if (/^(?:append|prepend|insert (?:before|after)|replace by|remove)'*$/.test(key))
      this.passage.warn('this option changes the tree, and is left out', 'Write its result out.', start, key.length);
  }
}

export class QtreeParser extends TexParser {
  protected inside(offset: number): Draft {
    const draft: Draft = { text: '', offset, kind: 'label', children: [] };
    if (this.take(/\s*\.(?=[^\s\]])|\.\s*/y)) this.label(draft);
    while (this.hasMore()) {
      // Commands that only move things, as in `!\qsetw{2cm}`.
      if (this.take(/!(?=[\\{])/y)) this.offset = nextOutsideBraces(this.text, this.offset, /[\s\]]/);
      else draft.children.push(this.child());
    }
    return draft;
  }

  /** The label may stand after the bracket too, or only there. */
  override bracket(): Draft {
    const draft = super.bracket();
    const end = this.offset;
    if (this.take(/\.(?=[^\s\]])/y)) this.label(draft);
    this.lastBracketEnd = end;
    return draft;
  }

  lastBracketEnd = 0;

  child(): Draft {
    const edge = this.take(/\\edge\b[^;]*;\s*/y)?.[0];
    const { offset } = this;
    if (this.text[offset] === '[') return this.bracket();
    const word: Draft = { text: '', offset, kind: 'word', children: [], hasRoof: /\broof\b/.test(edge ?? '') };
    if (!this.take(/\\qroof\s*/y)) return this.label(word);
    const start = this.offset;
    this.offset = nextOutsideBraces(this.text, start, /[\s.\]]/);
    Object.assign(word, { text: this.fromTex(start, this.offset), hasRoof: true });
    const phrase: Draft = { text: '', offset, kind: 'label', children: [word] };
    if (this.take(/\s*\./y)) this.label(phrase);
    this.lastBracketEnd = this.offset;
    return phrase;
  }

  private label(draft: Draft): Draft {
    const node = this.take(/\\node\b\s*(?:\[[^\]]*\]\s*)?(?:\(([^()]*)\)\s*)?(?:\[[^\]]*\]\s*)?/y);
    if (node?.[1]) this.names.set(node[1].trim(), draft);
    const start = this.offset;
    let end = nextOutsideBraces(this.text, start, node ? /;/ : /[\s[\]]/);
    // TeX drops the space after a command, and a label may hold `[+wh]` or spaced mathematics.
    const goesOn = (): boolean =>
      (this.text.slice(start, end).match(/(?<!\\)\$/g)?.length ?? 0) % 2 === 1 ||
      (/\\(?:it|bf|sc|em)$/.test(this.text.slice(start, end)) && this.text[end] === ' ');
    while (!node && end < this.text.length) {
      const features = /^\[[^.\s[\]][^[\]]*\]/.exec(this.text.slice(end, end + 80))?.[0];
      if (!features && !goesOn()) break;
      end = nextOutsideBraces(this.text, end + (features?.length ?? 1), /[\s[\]]/);
    }
    draft.text = this.fromTex(start, end);
    this.offset = node ? end + 1 : end;
    return draft;
  }
}
