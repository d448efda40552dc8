// Reads the revision commands of a query, such as `append_label{1}: -SBJ`.
import { FlatTree } from '../../../formats/flat/tree.js';
import { readBrackets } from '../../../formats/penn/read.js';
import { XbarError, inputError } from '../../../text/errors.js';
import { defaultLimits } from '../../../text/limits.js';
import { type Span, linesOf } from '../../../text/source.js';
import { counted, didYouMean, listed } from '../../../text/wording.js';

/** How many nodes each takes, and what follows its colon. */
const shapes = {
  replace_label: [1, 'label'],
  append_label: [1, 'label'],
  prepend_label: [1, 'label'],
  post_crop_label: [1, 'label'],
  pre_crop_label: [1, 'label'],
  add_leaf_before: [1, 'leaf'],
  add_leaf_after: [1, 'leaf'],
  delete_leaf: [1, 'nothing'],
  delete_node: [1, 'nothing'],
  delete_subtree: [1, 'nothing'],
  move_up_node: [1, 'nothing'],
  move_up_nodes: [2, 'nothing'],
  add_internal_node: [2, 'label'],
  move_to: [2, 'nothing'],
  make_daughter: [2, 'nothing'],
  extend_span: [2, 'nothing'],
  trace_before: [2, 'leaf'],
  trace_after: [2, 'leaf'],
  co_index: [2, 'nothing'],
  concat: [2, 'nothing'],
} as const;

export type CommandName = keyof typeof shapes;

export interface Command {
  readonly name: CommandName;
  /** As it was written. */
  readonly title: string;
  /** Indices into the nodes of a result. A command of one node has it twice. */
  readonly nodes: readonly [number, number];
  readonly label: string;
  readonly leaf: FlatTree | undefined;
}

const isName = (name: string): name is CommandName => Object.hasOwn(shapes, name);

/** CorpusSearch prints whatever follows the tag, so queries give it whole phrases too: `(CP (C 0))`. */
function leafIn(text: string): FlatTree | undefined {
  if (!/^\(\s*[^\s()]+\s*[^\s)].*\)$/.test(text)) return undefined;
  try {
    const [only, another] = readBrackets(linesOf({ name: '', text }), defaultLimits);
    return only && only.tree.children.length > 0 && !another ? FlatTree.of(only.tree) : undefined;
  } catch (error) {
    if (error instanceof XbarError) return undefined;
    throw error;
  }
}

/** `flags` gives, for each `{n}` of the query, the index of its node in a result. */
export function readCommand(at: Span, flags: ReadonlyMap<string, number>): Command {
  const title = at.line.text.slice(at.start, at.end).trim();
  const part = (start: number, length: number): Span => ({
    ...at,
    start: at.start + start,
    end: at.start + start + length,
  });
  const [head = '', name = '', inside = '', end] = /^(\w*)\s*\{?([\d\s,]*)(\}\s*:\s*)?/.exec(title) ?? [];
  if (!isName(name)) {
    const names = Object.keys(shapes);
    const hint = didYouMean(name, names) ?? `They are ${listed(names, 'and')}.`;
    throw inputError(`${name} is not a revision command`, hint, part(0, name.length));
  }
  const [count, follows] = shapes[name];
  const example = `${name}{${count === 1 ? '1' : '1, 2'}}:${{ label: ' X', leaf: ' (NP-SBJ *pro*)', nothing: '' }[follows]}`;
  const hint = `Write it as in ${example}`;
  if (end === undefined) throw inputError('expected numbers, then } and a colon', hint, part(head.length, 1));

  const numbers = [...inside.matchAll(/\d+/g)].map(({ 0: flag, index }) => {
    const node = flags.get(flag);
    if (node !== undefined) return node;
    const where = part(title.indexOf('{') + 1 + index, flag.length);
    throw inputError(`no node of the query is flagged {${flag}}`, `Flag one, as in ({${flag}}NP iDoms N).`, where);
  });
  const [first, second = count === 1 || name === 'add_internal_node' ? first : undefined] = numbers;
  if (first === undefined || second === undefined)
    throw inputError(`${name} takes ${counted(count, 'node')}`, hint, part(0, head.trimEnd().length));

  const rest = title.slice(head.length);
  const nodes = [first, count === 1 ? first : second] as const;
  const leaf = follows === 'leaf' ? leafIn(rest) : undefined;
  if (follows === 'nothing' || (follows === 'leaf' ? leaf : /^[^\s()]+$/.test(rest)))
    return { name, title, nodes, label: rest, leaf };
  const wanted = follows === 'leaf' ? 'a tag and a word in brackets' : 'one label, without spaces or brackets';
  throw inputError(`${name} needs ${wanted}`, hint, part(head.length, rest.length));
}
