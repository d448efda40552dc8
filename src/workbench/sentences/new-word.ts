// Lists a word that the lexicon lacks, beside words that behave as it does.
import { isolateHistory, undo } from '@codemirror/commands';
import { type WordGroup, entryLine, wordGroups } from '../../sentences/lexicon/word-groups.js';
import { extensionOf } from '../../text/source.js';
import { choose } from '../dialogs.js';
import { element, fill } from '../dom.js';
import type { OpenFile, Workspace } from '../files/workspace.js';

const MAX_EXAMPLES = 3;

export interface AddedWord {
  readonly lemma: string;
  readonly file: OpenFile;
  /** Whether the file is still as the addition left it. */
  canUndo(): boolean;
  undo(): void;
}

export const lexiconsOf = ({ files }: Workspace): OpenFile[] => files.filter(({ name }) => extensionOf(name) === 'lx');

async function askAbout(word: string, groups: readonly WordGroup[]): Promise<[string, WordGroup] | undefined> {
  const lemma = element('input', { value: word, required: true, pattern: String.raw`[^%]*[^%\s][^%]*` });
  const like = element('input', { placeholder: 'a word that the lexicon has', autofocus: true });
  const choice = element('select', { size: 7, required: true, ariaLabel: 'Group of words' });
  function offer(): void {
    const typed = like.value.trim().toLowerCase();
    const having = (fits: (lemma: string) => boolean): HTMLOptionElement[] =>
      groups.flatMap(({ header, lemmas }, index) => {
        const examples = lemmas.filter((each) => fits(each.toLowerCase())).slice(0, MAX_EXAMPLES);
        return examples.length > 0 ? new Option(`${examples.join(', ')}: ${header}`, String(index)) : [];
      });
    const exact = having((each) => each === typed);
    fill(choice, ...(exact.length > 0 ? exact : having((each) => each.startsWith(typed))));
    choice.selectedIndex = 0;
  }
  like.oninput = offer;
  offer();
  const fields = element(
    'div',
    { className: 'new-word' },
    element('label', {}, 'Its dictionary form, such as owl or mouse/mice', lemma),
    element('label', {}, 'It behaves like', like),
    choice,
  );
  const answer = await choose(`Add “${word}” to the lexicon`, [fields], ['Add', 'Cancel']);
  const group = groups[Number(choice.value)];
  return answer === 'Add' && group ? [lemma.value.trim(), group] : undefined;
}

export async function addWord(workspace: Workspace, word: string): Promise<AddedWord | undefined> {
  const [lemma, group] = (await askAbout(word, wordGroups(lexiconsOf(workspace)))) ?? [];
  const file = group && workspace.find(group.file);
  if (lemma === undefined || !file) return undefined;
  const { to } = file.state.doc.line(Math.min(group.lastLine, file.state.doc.lines));
  const insert = `\n${entryLine(lemma)}`;
  workspace.edit(file, {
    changes: { from: to, insert },
    selection: { anchor: to + insert.length },
    annotations: isolateHistory.of('full'),
  });
  const { doc } = file.state;
  return {
    lemma,
    file,
    canUndo: () => file.state.doc === doc,
    undo: () => void undo({ state: file.state, dispatch: (each) => workspace.apply(file, each) }),
  };
}
