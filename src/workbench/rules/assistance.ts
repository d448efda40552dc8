// Completion, help on hover, and going to a definition.
import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import type { Extension, Text } from '@codemirror/state';
import { type EditorView, hoverTooltip, keymap } from '@codemirror/view';
import { nameText } from '../../formats/write-is.js';
import { isName } from '../../text/lexer.js';
import { element } from '../dom.js';
import type { OpenFile, Workspace } from '../files/workspace.js';
import { helpFor, keywordHelp } from './keyword-help.js';
import { type Definition, commentAbove, definitionsIn, ruleAround, variablesIn } from './outline.js';
import { type Range, linesIn, rangeOf, tokensOf } from './tokens.js';

const partOfName = /^[\p{L}\p{N}\p{M}_]*$/u;

/** The rule set's own come first, because they replace imported ones. */
const allDefinitions = (workspace: Workspace): Definition[] =>
  workspace.rules.flatMap(({ name }) => definitionsIn(workspace.find(name) as OpenFile));

function completions(context: CompletionContext, workspace: Workspace): CompletionResult | null {
  const { state, pos, explicit } = context;
  const typed = context.matchBefore(/[\p{L}\p{N}\p{M}_]*/u) as Range;
  const before = state.sliceDoc(state.doc.lineAt(pos).from, typed.from);
  // Neither a comment nor an open quote takes keywords.
  if (/[%'"]/.test(before.replace(/'[^']*'|"[^"]*"/g, ''))) return null;
  const offer = (options: Completion[]): CompletionResult => ({ from: typed.from, options, validFor: partOfName });
  if (before.endsWith('&')) {
    const others = variablesIn(state.doc, ruleAround(state.doc, pos)).filter(({ to }) => to !== pos);
    return offer([...new Set(others.map(({ name }) => name))].map((label) => ({ label, detail: 'variable' })));
  }
  const called = /(principle|transformation|grammar)\s+$/i.exec(before)?.[1]?.toLowerCase();
  if (!explicit && !called && typed.to - typed.from < 2) return null;
  const names = allDefinitions(workspace)
    .filter(({ kind }) => (called ? kind === called : kind === 'pattern' || kind === 'relation'))
    .map((each) => ({
      label: each.name.text,
      apply: nameText(each.name.text),
      detail: each.kind,
      info: commentAbove(each) || undefined,
    }));
  return offer(called ? names : [...names, ...Array.from(keywordHelp, ([label, info]) => ({ label, info }))]);
}

function nameAt(doc: Text, position: number): (Range & { text: string; before: string }) | undefined {
  const { from, to } = doc.lineAt(position);
  const tokens = [...tokensOf(linesIn(doc, from, to))];
  const index = tokens.findIndex(
    (token) => isName(token) && from + token.start <= position && position <= from + token.end,
  );
  const token = tokens[index];
  return token && { ...rangeOf(doc, token), text: token.text, before: tokens[index - 1]?.text.toLowerCase() ?? '' };
}

function definitionAt(workspace: Workspace, doc: Text, position: number): Definition | undefined {
  const name = nameAt(doc, position);
  if (!name || name.before === '&') return undefined;
  return allDefinitions(workspace).find(
    ({ kind, name: { text } }) =>
      text === name.text && (kind === 'pattern' || kind === 'relation' || name.before.endsWith(kind)),
  );
}

/** A variable is defined where its rule first names it. */
function declarationAt(doc: Text, position: number): (Range & { name: string }) | undefined {
  const uses = variablesIn(doc, ruleAround(doc, position));
  const here = uses.find(({ from, to }) => from <= position && position <= to);
  return uses.find(({ name }) => name === here?.name);
}

export function targetAt(
  workspace: Workspace,
  file: OpenFile,
  position: number,
): { file: OpenFile; range: Range } | undefined {
  const range = declarationAt(file.state.doc, position);
  return range ? { file, range } : definitionAt(workspace, file.state.doc, position);
}

function helpAt(
  workspace: Workspace,
  doc: Text,
  position: number,
  word: string,
): [title: string, text: string] | undefined {
  const declaration = declarationAt(doc, position);
  if (declaration) {
    const { number, text } = doc.lineAt(declaration.from);
    return [`&${declaration.name}`, `First named on line ${number}: ${text.trim().slice(0, 120)}`];
  }
  const definition = definitionAt(workspace, doc, position);
  if (definition) {
    const { kind, name, file } = definition;
    return [
      `${kind} ${name.text}`,
      `${commentAbove(definition)} F12 goes to ${file.name}, line ${name.at.line.number}.`,
    ];
  }
  const help = helpFor(word);
  return help === undefined ? undefined : [word, help];
}

/** Tab takes the completion that the arrows chose, or else the first. */
function complete(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

export function assistance(workspace: Workspace): Extension {
  const hover = hoverTooltip(({ state: { doc } }, position) => {
    const name = nameAt(doc, position);
    const help = name && helpAt(workspace, doc, position, name.text);
    if (!name || !help) return null;
    const dom = element('div', { className: 'hover-help' }, element('code', {}, help[0]), element('p', {}, help[1]));
    return { pos: name.from, end: name.to, above: true, create: () => ({ dom }) };
  });
  return [
    hover,
    // With none selected as the list opens, Enter is a line end until the user chooses.
    autocompletion({ icons: false, selectOnOpen: false, override: [(context) => completions(context, workspace)] }),
    keymap.of([{ key: 'Tab', run: complete }]),
  ];
}
