// Applies the revision commands of a query: each in turn, to every result that the query had on the tree as it was read.
import type { FlatTree } from '../../../formats/flat/tree.js';
import type { ReadOptions } from '../../../formats/library.js';
import { inputError, warning } from '../../../text/errors.js';
import { type Limits, limitsWith } from '../../../text/limits.js';
import type { Span } from '../../../text/source.js';
import { Draft, type DraftNode, isWord, nodesIn } from '../../rewriting/edits/draft.js';
import { type Edited, type Editor, changeBetween, sameTrees } from '../../rewriting/edits/reviser.js';
import type { Change, Report } from '../../rewriting/report.js';
import { searchTask } from '../../search.js';
import type { QueryFile } from '../query-file/syntax.js';
import { tokenReader } from '../reader.js';
import { type Result, flagsIn, resultFinder } from '../results.js';
import { indexIn, wrapped } from '../token.js';
import { type Command, readCommand } from './commands.js';
import * as moves from './moves.js';

const emptyCategory = /^(?:\*|0[-=])/;

/** The commands' work on one token. */
class TokenRevision {
  readonly draft: Draft;
  /** What each place of a result now stands for. */
  private readonly nodes: DraftNode[];
  /** Words such as `2-2`, whose digits are no index. */
  private readonly numerals: ReadonlySet<string>;
  /** The text of each place before the command at hand. */
  private texts: readonly string[] = [];

  constructor(token: FlatTree) {
    this.draft = new Draft(token);
    this.nodes = [...this.draft.places];
    const words = this.nodes.filter((node) => isWord(node) && indexIn(node.text) && !emptyCategory.test(node.text));
    this.numerals = new Set(words.map(({ text }) => text));
  }

  /** A node is changed once, however many results have it. */
  apply(command: Command, results: readonly Result[]): { done: number; refused: number } {
    const { name } = command;
    this.texts = this.nodes.map(({ text }) => text);
    const seen = new Set<number>();
    const isNew = (place: number): boolean => seen.size < seen.add(place).size;
    const counts = { done: 0, refused: 0 };
    for (const result of results) {
      const places = command.nodes.map((index) => result.nodes[index] ?? -1);
      if (name === 'add_internal_node' || name === 'move_up_nodes') places.sort((a, b) => a - b);
      const [one, other] = places as [number, number];
      let isDone: boolean;
      const isTrace = name === 'trace_before' || name === 'trace_after';
      if (one <= 0 || other <= 0 || (isTrace && isWord(this.at(other)))) isDone = false;
      else if (isTrace) {
        const index = this.newIndex();
        if (isNew(one)) this.at(one).text += index;
        if (!isNew(other)) continue;
        isDone = this.addLeaf(other, command, index);
      } else if (isNew(one)) isDone = this.perform(command, one, other);
      else continue;
      counts[isDone ? 'done' : 'refused']++;
    }
    return counts;
  }

  /** From 1, in the order of the labels that first bear them. */
  renumber(): void {
    const nodes = this.present.filter((node) => !isWord(node) || !this.numerals.has(node.text));
    const numbers = new Map<string, number>();
    for (const node of nodes) {
      const index = isWord(node) ? undefined : indexIn(node.text);
      if (index !== undefined && !numbers.has(index)) numbers.set(index, numbers.size + 1);
    }
    for (const node of numbers.size > 0 ? nodes : []) {
      const index = indexIn(node.text) ?? '';
      if (numbers.has(index)) node.text = node.text.slice(0, -index.length) + numbers.get(index);
    }
  }

  private get present(): DraftNode[] {
    return nodesIn(this.draft.root as DraftNode);
  }

  private at(place: number): DraftNode {
    return this.nodes[place] as DraftNode;
  }

  private newIndex(): string {
    return `-${this.present.reduce((highest, { text }) => Math.max(highest, Number(indexIn(text) ?? 0)), 0) + 1}`;
  }

  private addLeaf(place: number, command: Command, index = ''): boolean {
    const { places } = new Draft(command.leaf as FlatTree);
    const leaf = places[0] as DraftNode;
    (places.at(-1) as DraftNode).text += index;
    const side = command.name.endsWith('before') ? 'before' : 'after';
    if (!moves.addLeaf(this.draft, this.at(place), leaf, side)) return false;
    // In CorpusSearch the flag passes to a leaf that is put before its node, and queries rely on it.
    if (side === 'before') this.nodes[place] = leaf;
    return true;
  }

  private perform(command: Command, place: number, otherPlace: number): boolean {
    const [{ draft }, { name, label }, node, other] = [this, command, this.at(place), this.at(otherPlace)];
    const relabel = (text: string): boolean => text !== '' && (node.text = text) !== '';
    switch (name) {
      case 'replace_label':
        return relabel(label);
      case 'append_label':
        return relabel(node.text + label);
      case 'prepend_label':
        return relabel(label + node.text);
      case 'post_crop_label':
        return node.text.includes(label) && relabel(node.text.slice(0, node.text.indexOf(label)));
      case 'pre_crop_label':
        return node.text.includes(label) && relabel(node.text.slice(node.text.indexOf(label) + 1));
      case 'concat':
        other.text += (label || ':') + node.text;
        return true;
      case 'co_index': {
        const index = this.newIndex();
        // A node that several results have keeps only the last one's index.
        for (const each of [place, otherPlace]) this.at(each).text = this.texts[each] + index;
        this.renumber();
        return true;
      }
      case 'delete_leaf':
        return moves.deleteLeaf(draft, node);
      case 'delete_node':
        return moves.deleteNode(draft, node);
      case 'delete_subtree':
        return moves.deleteSubtree(draft, node);
      case 'move_up_node':
      case 'move_up_nodes':
        return moves.moveUp(draft, node, other);
      case 'add_internal_node':
        return moves.addInternalNode(draft, node, other, label);
      case 'move_to':
        return moves.moveTo(draft, node, other);
      case 'make_daughter':
        return moves.makeDaughter(draft, node, other);
      case 'extend_span':
        return moves.extendSpan(draft, node, other);
      default:
        return this.addLeaf(place, command);
    }
  }
}

const REFUSAL =
  'Its node is missing or of the wrong kind, or it would reorder words, or leave a phrase or a label empty. Narrow the query.';

export class RevisionEditor implements Editor {
  readonly titles: readonly string[];
  readonly read: Editor['read'];
  private readonly commands: readonly Command[];
  private readonly find: ReturnType<typeof resultFinder>;
  private readonly renumbers: boolean;
  private readonly limits: Limits;

  constructor({ name, job, scope, revisions, printing, warnings, corpusComments }: QueryFile, options: ReadOptions) {
    if (job.kind !== 'search' || revisions.length === 0) {
      const hint =
        'Flag a node in a query, as in {1}NP, and add a line such as append_label{1}: -SBJ. Or use xbar search.';
      throw inputError(`${name} has no query with a revision command`, hint);
    }
    for (const each of warnings) options.onWarning?.(each);
    this.read = tokenReader(corpusComments);
    this.limits = limitsWith(options.limits);
    this.commands = revisions.map((at) => readCommand(at, flagsIn(job.query)));
    this.find = resultFinder(job.query, scope);
    this.renumbers = printing.copiesCorpus;
    this.titles = [...this.commands.map(({ title }) => title), ...(this.renumbers ? ['renumbering of indices'] : [])];
  }

  edit(first: FlatTree, at: Span | undefined, report: Report): Edited {
    const token = wrapped(first);
    const results = this.find(token, searchTask(this.limits, at));
    if (results.length === 0 && !this.renumbers) return { tree: first, changes: [] };
    const revision = new TokenRevision(token);
    const { draft } = revision;
    const changes: Change[] = [];
    let tree = token;
    const note = (rule: number, count: number): void => {
      const before = tree;
      tree = draft.flat() as FlatTree;
      if (!sameTrees(before, tree)) changes.push(changeBetween(before, tree, rule, count));
    };
    for (const [rule, command] of results.length > 0 ? this.commands.entries() : []) {
      const { done, refused } = revision.apply(command, results);
      if (refused > 0) report.warn(warning(`${command.title} cannot be done on a node of this tree`, REFUSAL, at));
      note(rule, done);
    }
    if (this.renumbers) {
      revision.renumber();
      note(this.commands.length, 1);
    }
    if (token === first || draft.root?.children.length !== 1) return { tree, changes };
    [draft.root] = draft.root.children;
    return { tree: draft.flat(), changes };
  }
}
