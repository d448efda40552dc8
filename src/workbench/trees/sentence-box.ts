// A typed sentence becomes its readings, where the rule set has a lexicon and phrase rules, or a DCG.
import { treeListText } from '../../formats/write-is.js';
import { isParsingFile } from '../../rules/runtime/rule-set.js';
import { extensionOf } from '../../text/source.js';
import { printable } from '../../text/terminal.js';
import { counted } from '../../text/wording.js';
import { afterPause, byId, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import type { Workspace } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import type { TextEditor } from '../rules/editor.js';
import { diagnosticElement } from '../rules/problems.js';
import type { TreeEditor } from './editor.js';

export const hasParser = (workspace: Workspace): boolean => workspace.files.some(({ name }) => isParsingFile(name));

const hasDcg = ({ rules }: Workspace): boolean =>
  rules.some(({ name, text }) => extensionOf(name) === 'pl' && text.includes('-->'));

export function addSentenceBox(workspace: Workspace, text: TextEditor, trees: TreeEditor): void {
  const parser = new Assistant();
  const [form, verdict] = [byId<HTMLFormElement>('sentence-box'), byId('verdict')];

  async function parse(sentence: string): Promise<void> {
    parser.stop();
    fill(verdict, 'Parsing…');
    const outcome = await parser.do('readings', { rules: workspace.rules, limits: currentLimits() }, sentence);
    if (!outcome) return;
    if ('failure' in outcome) {
      const { location } = outcome.failure;
      const inFile = location && workspace.find(location.file) ? location : undefined;
      return fill(verdict, diagnosticElement({ ...outcome.failure, location: inFile }, text));
    }
    const { trees: readings, count, verdict: words } = outcome.value;
    if (readings.length > 0) trees.append(`% ${printable(sentence)}\n${treeListText(readings)}`);
    const kept = count > readings.length ? `, of which the first ${readings.length} are kept` : '';
    fill(
      verdict,
      words !== undefined && element('strong', { className: words === 'grammatical' ? 'yes' : 'no' }, words),
      element('small', {}, counted(count, 'reading') + kept),
    );
  }

  form.onsubmit = (event): void => {
    event.preventDefault();
    void parse(byId<HTMLInputElement>('sentence').value.trim());
  };
  const showIfUseful = (): void => void (form.hidden = !hasParser(workspace) && !hasDcg(workspace));
  const showSoon = afterPause(300, showIfUseful);
  workspace.listen(({ transaction }) => (transaction ? showSoon() : showIfUseful()));
  showIfUseful();
}
