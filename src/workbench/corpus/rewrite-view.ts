// A rewrite of all the files of trees: its diff and counts first, then Apply, and Undo.
import { isolateHistory } from '@codemirror/commands';
import type { ChangeSpec, Text } from '@codemirror/state';
import { counted, listed } from '../../text/wording.js';
import { button, download, element, fill } from '../dom.js';
import type { OpenFile } from '../files/workspace.js';
import { currentLimits } from '../limits.js';
import type { Page } from '../page.js';
import { QueryBox, definitionsIn } from './query-box.js';
import { Task } from './task.js';
import type { Preview, RewriteLanguage, Rewriting } from './work/rewriting.js';

/** Of the diff, in bytes. The rest is in the download. */
const MOST_SHOWN = 100_000;

const languages = {
  rules: { label: 'The rule set’s transformations' },
  tsurgeon: { label: 'Tsurgeon', example: 'NP-SBJ=subject\n\nrelabel subject NP' },
  corpussearch: {
    label: 'CorpusSearch revision',
    example: 'node: IP*\nquery: (IP* iDoms {1}NP-OB1)\nreplace_label{1}: NP-OB',
  },
};

/** What a rewrite did to one file. */
interface Done {
  readonly file: OpenFile;
  readonly before: Text;
  readonly after: Text;
  readonly back: ChangeSpec;
}

async function diffElements(diff: Blob): Promise<HTMLElement[]> {
  const isCut = diff.size > MOST_SHOWN;
  const lines = (await diff.slice(0, MOST_SHOWN).text()).split('\n').slice(0, -1);
  const isHeading = (index: number): boolean =>
    !!lines[index]?.startsWith('+++ ') && !!lines[index + 1]?.startsWith('@@');
  const shown = lines.flatMap((line, index) => {
    if (isHeading(index + 1)) return [];
    if (isHeading(index)) return element('strong', {}, line.slice(4));
    return element(
      line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : line.startsWith('@') ? 'small' : 'span',
      {},
      line,
    );
  });
  return isCut ? [...shown, element('strong', {}, 'The diff goes on. Download it to see all of it.')] : shown;
}

export class RewriteView {
  readonly element: HTMLElement;
  private readonly box: QueryBox<RewriteLanguage>;
  private readonly task: Task;
  private readonly counts = element('pre', { id: 'corpus-counts' });
  private readonly diff = element('pre', { id: 'corpus-diff', tabIndex: 0, ariaLabel: 'The diff' });
  private readonly applying = button('Apply', () => this.apply(), { className: 'primary', hidden: true });
  private readonly undoing = button('Undo the rewrite', () => this.undo(), { className: 'outlined', hidden: true });
  private readonly saving = button('Download the diff', () => this.download(), { hidden: true });
  /** The texts that the preview, made or under way, is of. */
  private basis: ReadonlyMap<OpenFile, Text> | undefined;
  private preview: Preview | undefined;
  /** The rewrites that can be undone. */
  private readonly applied: (readonly Done[])[] = [];

  constructor(
    private readonly page: Page,
    first: RewriteLanguage,
  ) {
    this.box = new QueryBox<RewriteLanguage>({
      id: 'corpus-script',
      label: 'Script',
      action: 'Preview',
      languages,
      first,
      check: (assistant) => assistant.do('checkScript', this.rewriting),
      submit: () => this.run(),
    });
    this.task = new Task(page.text, this.box.claims);
    this.task.say('Preview shows what would change. Nothing does until you apply it.');
    const tools = element('span', { className: 'last corpus-tools' }, this.saving, this.undoing, this.applying);
    const bar = element('div', { className: 'bar' }, ...this.task.controls, tools);
    const parts = [this.box.form, bar, this.counts, this.task.problems, this.diff];
    this.element = element('div', { id: 'corpus-rewrite', hidden: true }, ...parts);
    this.box.form.addEventListener('input', () => this.basis && this.drop('The script has changed. Preview it again.'));
    page.workspace.listen(() => {
      const { basis } = this;
      const { all } = page.workspace;
      if (basis && (all.length !== basis.size || all.some((file) => basis.get(file) !== file.state.doc)))
        this.drop('The files have changed. Preview it again.');
    });
  }

  private get rewriting(): Omit<Rewriting, 'trees'> {
    const { language, source: script } = this.box;
    const { workspace } = this.page;
    return { language, script, definitions: definitionsIn(workspace), rules: workspace.rules, limits: currentLimits() };
  }

  private drop(status: string): void {
    this.basis = this.preview = undefined;
    this.applying.hidden = this.saving.hidden = true;
    this.task.clear();
    this.task.say(status);
    fill(this.counts);
    fill(this.diff);
  }

  private async run(): Promise<void> {
    const { task, page } = this;
    this.drop('Rewriting…');
    const basis = (this.basis = new Map(page.workspace.all.map((file) => [file, file.state.doc])));
    const rewriting = { ...this.rewriting, trees: page.workspace.trees };
    const ending = await task.run<Preview, object>(
      (assistant, listener) => assistant.do('previewRewrite', rewriting, listener),
      ({ trees }) => task.say(`Rewriting… ${counted(trees, 'tree')}`),
    );
    if (ending === 'overtaken') return;
    if (typeof ending !== 'object') return task.say(`${ending === 'stopped' ? 'Stopped. ' : ''}Nothing was changed.`);
    const { changes, changed, counts, diff } = ending.value;
    const lines = await diffElements(diff);
    if (basis !== this.basis) return;
    this.preview = ending.value;
    this.applying.hidden = this.saving.hidden = changes.size === 0;
    const share = `${counted(changed, 'tree')} in ${counted(changes.size, 'file')}`;
    task.say(changes.size === 0 ? 'Nothing would change.' : `This would change ${share}.`);
    fill(this.counts, counts);
    fill(this.diff, ...lines);
  }

  private download(): void {
    if (this.preview) download('rewrite.diff', this.preview.diff);
  }

  /** The editor's own undo takes it as one step. */
  private change(file: OpenFile, changes: ChangeSpec): void {
    this.page.workspace.edit(file, { changes, annotations: isolateHistory.of('full') });
  }

  private apply(): void {
    const { preview, task } = this;
    const { workspace } = this.page;
    if (!preview) return;
    this.basis = undefined;
    const done = Array.from(preview.changes, ([name, replacements]): Done => {
      const file = workspace.find(name) as OpenFile;
      const [before, changes] = [file.state.doc, file.state.changes(replacements)];
      this.change(file, changes);
      return { file, before, after: file.state.doc, back: changes.invert(before) };
    });
    this.applied.push(done);
    this.undoing.hidden = false;
    this.undoing.focus();
    this.applying.hidden = true;
    task.say(`Changed ${counted(preview.changed, 'tree')} in ${counted(done.length, 'file')}. Save keeps that.`);
  }

  /** All the files or none, so that nothing typed since is lost. */
  private undo(): void {
    const { workspace } = this.page;
    const left = (this.applied.at(-1) ?? []).filter(
      ({ file, before }) => workspace.all.includes(file) && !file.state.doc.eq(before),
    );
    const edited = left.filter(({ file, after }) => !file.state.doc.eq(after)).map(({ file }) => file.name);
    if (edited.length > 0)
      return this.task.say(`Not undone: you have changed ${listed(edited, 'and')} since. Undo that in the text first.`);
    this.applied.pop();
    this.drop('The rewrite is undone.');
    for (const { file, back } of left) this.change(file, back);
    this.undoing.hidden = this.applied.length === 0;
    if (this.undoing.hidden) this.box.choice.focus();
  }
}
