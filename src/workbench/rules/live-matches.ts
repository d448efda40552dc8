// Lights up what the description under the cursor matches in the tree that is shown.
import { extensionOf } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { afterPause, byId, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import { type OpenFile, type Workspace, holdsTrees } from '../files/workspace.js';
import type { TreeEditor } from '../trees/editor.js';
import { legendOf, matchPaint, variableClasses } from '../trees/paint.js';
import type { TextEditor } from './editor.js';
import { setMarks } from './marks.js';
import { definitionsIn, ruleAround, variablesIn } from './outline.js';

const HINT = 'Put the cursor in a principle, a transformation or a pattern to see its matches.';

export function showLiveMatches(workspace: Workspace, editor: TextEditor, trees: TreeEditor): void {
  const matcher = new Assistant();
  let marked: OpenFile | undefined;
  let turn = 0;
  /** Whether the cursor has been moved, or the rule edited, since the tree was drawn. */
  let isAsked = false;

  function say(...parts: (Node | string)[]): void {
    if (marked) workspace.edit(marked, { effects: setMarks.of([]) });
    marked = undefined;
    trees.light([]);
    fill(byId('matches'), ...parts);
  }

  async function match(): Promise<void> {
    const own = ++turn;
    const { file } = editor;
    const { tree } = trees;
    const { doc, selection } = file.state;
    if (!tree || !['rl', 'gr'].includes(extensionOf(file.name))) return say(element('small', {}, HINT));
    // Under a verdict, the marks of a rule that the cursor merely rests in would seem to explain it.
    if (trees.hasVerdict && !isAsked) return say(element('small', {}, HINT));
    const range = ruleAround(doc, selection.main.head);
    const rule = definitionsIn(file).find(({ range: { from } }) => range.from <= from && from < range.to);
    if (!rule || rule.kind === 'grammar' || rule.kind === 'relation') return say(element('small', {}, HINT));
    const wanted = { file: file.name, line: rule.name.at.line.number, name: rule.name.text };
    const outcome = await matcher.do('matches', workspace.rules, wanted, tree);
    if (!outcome || own !== turn || doc !== file.state.doc || tree !== trees.tree) return;
    const title = element('span', {}, element('small', {}, 'At the cursor: '), `${rule.kind} ${rule.name.text}`);
    if ('failure' in outcome) return say(title, element('span', {}, 'Its matches cannot be shown here.'));
    const { matches = [], reasons: [reason] = [] } = outcome.value ?? {};
    const classes = variableClasses(matches);
    const summary = matches.length > 0 ? counted(matches.length, 'match', 'matches') : 'no match';
    say(title, element('span', { title: reason?.message ?? '' }, summary), ...legendOf(classes));
    trees.light(matchPaint(matches, classes));
    const uses = variablesIn(doc, range).flatMap(({ name, from, to }) => {
      const className = classes.get(name);
      return className === undefined ? [] : { from, to, className: `variable ${className}` };
    });
    workspace.edit((marked = file), { effects: setMarks.of(uses) });
  }

  const later = afterPause(120, match);
  workspace.listen(({ file, transaction }) => {
    if (transaction && !transaction.docChanged && !transaction.selection) return;
    isAsked ||= file === editor.file && !holdsTrees(file);
    later();
  });
  editor.listen(later);
  trees.listen(() => {
    isAsked = false;
    if (trees.hasVerdict) say(element('small', {}, HINT));
    later();
  });
  void match();
}
