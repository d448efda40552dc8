// The checker's messages: in the text, and in a list below it.
import { setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { Diagnostic } from '../../text/errors.js';
import { counted } from '../../text/wording.js';
import { afterPause, byId, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import type { Gallery } from '../files/gallery.js';
import type { OpenFile, Workspace } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import type { TextEditor } from './editor.js';
import { rangeOfLocation } from './tokens.js';

const MAX_SHOWN = 100;

/** Pressing it goes to the place. */
export function diagnosticElement({ severity, message, hint, location }: Diagnostic, editor: TextEditor): HTMLElement {
  return element(
    'button',
    { type: 'button', className: `diagnostic ${severity}`, onclick: () => location && editor.goTo(location) },
    location && element('code', {}, `${location.file}:${location.line}:${location.column}`),
    element('span', {}, message),
    hint !== undefined && element('small', {}, hint),
  );
}

/** `checked` has the text that each file had then. One that has changed since gets no marks. */
export function showProblems(
  workspace: Workspace,
  editor: TextEditor,
  found: readonly Diagnostic[],
  checked: ReadonlyMap<OpenFile, Text>,
): void {
  const errors = found.filter(({ severity }) => severity === 'error');
  const warnings = found.filter(({ severity }) => severity === 'warning');
  const shown = [...errors, ...warnings].slice(0, MAX_SHOWN);
  for (const [file, doc] of checked) {
    if (file.state.doc !== doc) continue;
    const own = shown.flatMap(({ severity, message, hint, location }) =>
      location?.file === file.name
        ? { severity, message: `${message}\n${hint ?? ''}`.trim(), ...rangeOfLocation(doc, location) }
        : [],
    );
    workspace.edit(file, setDiagnostics(file.state, own));
  }
  const summary = byId('problem-count');
  summary.textContent =
    found.length === 0
      ? 'No mistakes found'
      : `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}`;
  summary.className = shown[0]?.severity ?? 'yes';
  fill(byId('problems'), ...shown.map((each) => diagnosticElement(each, editor)));
}

export function checkAsTyped(workspace: Workspace, editor: TextEditor, gallery: Gallery): void {
  const checker = new Assistant();

  async function check(): Promise<void> {
    await gallery.supplyImports(workspace).catch(() => undefined);
    const checked = new Map(workspace.all.map((file) => [file, file.state.doc]));
    const outcome = await checker.do('check', {
      rules: workspace.rules,
      trees: workspace.trees,
      limits: currentLimits(),
    });
    if (!outcome) return;
    showProblems(workspace, editor, 'failure' in outcome ? [outcome.failure] : outcome.value, checked);
  }

  const later = afterPause(350, check);
  workspace.listen(({ transaction }) => transaction?.docChanged !== false && later());
  void check();
}
