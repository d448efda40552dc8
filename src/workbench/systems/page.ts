// The page of an older system. Its grammar is in the editor, and what that makes of the input follows each edit.
import { defaultBounds } from '../../formalisms/tg/bounds.js';
import type { Diagnostic } from '../../text/errors.js';
import { counted } from '../../text/wording.js';
import { afterPause, byId, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import { type OpenFile, isUnsaved, sourceOf } from '../files/workspace.js';
import { addLimit, currentLimits, onLimitsChange } from '../limits.js';
import type { Page } from '../page.js';
import { addPane, showPane } from '../panes.js';
import { diagnosticElement, showProblems } from '../rules/problems.js';
import { rangeOfLocation } from '../rules/tokens.js';
import { INPUT_EXTENSION, type OlderSystem, isGrammarOf } from './catalogue.js';
import { FindingsView } from './findings.js';
import type { Findings, Request, systemJobs } from './jobs.js';

export const SYSTEMS_WORKER = 'systems.js';
const PANE = 'system';

const stemOf = ({ name }: OpenFile): string => name.replace(/\.[^.]*$/, '');

function boundsOf({ name }: OlderSystem): () => Request['bounds'] {
  if (name !== 'petrick') return () => ({});
  const depth = addLimit({ flag: '--depth', unit: 'levels of embedded clauses', value: defaultBounds.analysis });
  const repeats = addLimit({ flag: '--max-repeats', unit: 'repeats of a rule', value: defaultBounds.repeats });
  return () => ({ depth: depth.value, maxRepeats: repeats.value });
}

export class SystemPage {
  private readonly assistant = new Assistant<typeof systemJobs>(SYSTEMS_WORKER);
  private readonly findings = new FindingsView();
  private readonly box = element('input', { id: 'system-input', autocomplete: 'off', spellcheck: false });
  private readonly status = element('span', { id: 'system-status', role: 'status' });
  private readonly messages = element('div', { id: 'system-messages' });
  private readonly bounds: () => Request['bounds'];
  private readonly later = afterPause(350, () => this.isWaiting && this.run());
  private isWaiting = false;
  private isRunning = false;

  constructor(
    private readonly system: OlderSystem,
    private readonly page: Pick<Page, 'workspace' | 'text' | 'shown'>,
  ) {
    const { workspace, text, shown } = page;
    this.bounds = boundsOf(system);
    addPane(PANE, system.label, (pane) => this.build(pane));
    showPane(PANE);
    shown.set(PANE, () => ({
      pictures: this.isWaiting || this.isRunning ? [] : this.findings.pictures,
      sentence: this.box.value,
    }));
    text.show(this.firstFile());
    if (system.hasGrammarPerFile) text.listen(() => void this.run());
    workspace.listen(({ transaction }) => transaction?.docChanged !== false && this.changed());
    onLimitsChange(() => void this.run());
    void this.run();
  }

  async run(): Promise<void> {
    const { system, assistant, page } = this;
    const [grammar, input] = [this.grammar, this.input];
    const docs = new Map(page.workspace.files.map((file) => [file, file.state.doc]));
    this.showInput();
    assistant.stop();
    this.setState('Working…', { isRunning: true });
    const outcome = await assistant.do('analyze', {
      system: system.name,
      grammar: grammar.map(sourceOf),
      input: sourceOf(input),
      limits: currentLimits(),
      bounds: this.bounds(),
    });
    if (!outcome) return;
    const findings = 'value' in outcome ? outcome.value : { analyses: [], problems: [outcome.failure] };
    const isInGrammar = ({ location }: Diagnostic): boolean => grammar.some(({ name }) => name === location?.file);
    const inGrammar = findings.problems.filter(isInGrammar);
    showProblems(page.workspace, page.text, inGrammar, docs);
    fill(
      this.messages,
      ...findings.problems.filter((each) => !isInGrammar(each)).map((each) => this.messageElement(each)),
    );
    this.setState(this.statusOf(findings, inGrammar));
    this.findings.show(findings);
  }

  stop(): void {
    if (!this.isRunning && !this.isWaiting) return;
    this.assistant.stop();
    this.setState('Stopped. Run starts again.');
    fill(this.messages);
    this.findings.show(undefined);
  }

  private get grammar(): OpenFile[] {
    const { system, page } = this;
    const files = page.workspace.files.filter(({ name }) => isGrammarOf(system, name));
    return system.hasGrammarPerFile ? [files.find((file) => file === page.text.file) ?? files[0] ?? []].flat() : files;
  }

  /** It is a file of the workspace, so that drafts, links and downloads hold it. */
  private get input(): OpenFile {
    const [grammar] = this.grammar;
    const name = `${this.system.hasGrammarPerFile && grammar ? stemOf(grammar) : this.system.name}.${INPUT_EXTENSION}`;
    return this.page.workspace.find(name) ?? this.page.workspace.put({ name, text: '' });
  }

  /** The one that was being worked on, if any. */
  private firstFile(): OpenFile {
    const { files } = this.page.workspace;
    const grammars = files.filter(({ name }) => isGrammarOf(this.system, name));
    const edited = files.filter(isUnsaved).map(stemOf);
    const wanted = grammars.find(isUnsaved) ?? grammars.find((file) => edited.includes(stemOf(file)));
    return wanted ?? this.page.workspace.find(this.system.opensAt) ?? (grammars[0] as OpenFile);
  }

  private build(pane: HTMLElement): void {
    const { box, findings } = this;
    box.oninput = (): void => void this.page.workspace.put({ name: this.input.name, text: box.value });
    const onsubmit = (event: Event): void => (event.preventDefault(), void this.run());
    fill(
      pane,
      element('form', { className: 'bar', onsubmit }, element('label', { htmlFor: box.id }, 'Input'), box),
      element('div', { className: 'bar' }, this.status, findings.pager),
      this.messages,
      findings.root,
    );
    findings.show(undefined);
  }

  private showInput(): void {
    const text = this.input.text.replaceAll('\n', ' ');
    if (this.box.value !== text) this.box.value = text;
  }

  /** What is on show belongs to the text as it was, so it fades until the new result comes. */
  private changed(): void {
    this.assistant.stop();
    this.setState('Working…', { isWaiting: true });
    this.later();
  }

  private setState(status: string, { isWaiting = false, isRunning = false } = {}): void {
    Object.assign(this, { isWaiting, isRunning });
    this.status.textContent = status;
    this.findings.root.classList.toggle('outdated', isWaiting || isRunning);
    byId<HTMLButtonElement>('stop').disabled = !isWaiting && !isRunning;
  }

  private statusOf({ analyses, problems }: Findings, inGrammar: readonly Diagnostic[]): string {
    const hasError = (some: readonly Diagnostic[]): boolean => some.some(({ severity }) => severity === 'error');
    const grammar = this.system.hasGrammarPerFile ? (this.grammar[0]?.name ?? '') : 'the grammar';
    if (analyses.length > 0) return `${counted(analyses.length, 'analysis', 'analyses')} by ${grammar}`;
    if (hasError(inGrammar)) return 'Not analysed: see the message under the grammar';
    if (hasError(problems)) return 'Not analysed';
    return this.box.value.trim() === '' ? 'Type a sentence' : `No analysis by ${grammar}`;
  }

  /** Pressing a message about the input selects the words at fault. */
  private messageElement(problem: Diagnostic): HTMLElement {
    const { location } = problem;
    const made = diagnosticElement({ ...problem, location: undefined }, this.page.text);
    if (location?.file !== this.input.name) return made;
    const { from, to } = rangeOfLocation(this.input.state.doc, location);
    const { value } = this.box;
    const words = [value.slice(0, from), element('mark', {}, value.slice(from, to)), value.slice(to)];
    made.append(element('p', {}, ...words));
    made.onclick = (): void => (this.box.focus(), this.box.setSelectionRange(from, to));
    return made;
  }
}
