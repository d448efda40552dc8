// A query or a script in one of several languages, checked as it is typed.
import type { Diagnostic, Location } from '../../text/errors.js';
import { type Source, extensionOf } from '../../text/source.js';
import { afterPause, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import type { Outcome } from '../engine/worker.js';
import { type Workspace, sourceOf } from '../files/workspace.js';
import { keepText } from '../kept-text.js';

const MAX_ROWS = 8;
/** How much of the line is shown on each side of a mistake. */
const CONTEXT = 40;

export interface Dialect {
  readonly label: string;
  /** Without one, the language takes no text. With several lines, Enter starts a line and does not submit. */
  readonly example?: string;
}

export interface BoxOptions<Language extends string> {
  /** The id of the text, and with spaces for hyphens, its name in messages. */
  readonly id: string;
  readonly label: string;
  readonly action: string;
  readonly languages: Readonly<Record<Language, Dialect>>;
  readonly first: Language;
  check(assistant: Assistant): Promise<Outcome<Diagnostic[]> | undefined>;
  submit(): unknown;
}

/** The library's advice names the command's flags, for which the page has controls. */
const advice: readonly (readonly [RegExp, string])[] = [
  [/add --tregex\./, 'choose Tregex.'],
  [/For a query file, add --corpussearch\./, 'Choose CorpusSearch, and paste the text of the query.'],
  [/Run it with xbar rewrite --corpussearch\./, 'Run it under Rewrite.'],
  [/, or use xbar run\./, '.'],
  [/Put it beside the query, (.*) The library takes .*/, 'Open it with the File menu, $1'],
  [/Try --by /, 'Count by '],
];

export const forThePage = (diagnostic: Diagnostic): Diagnostic => ({
  ...diagnostic,
  hint: diagnostic.hint && advice.reduce((hint, [flag, control]) => hint.replace(flag, control), diagnostic.hint),
});

export const definitionsIn = ({ files }: Workspace): Source[] =>
  files.filter(({ name }) => extensionOf(name) === 'def').map(sourceOf);

function partsOf({ text, column, length }: Location): [before: string, fault: string, after: string] {
  const characters = [...text];
  const part = (from: number, to?: number): string => characters.slice(from, to).join('');
  return [part(0, column - 1), part(column - 1, column - 1 + length), part(column - 1 + length)];
}

export class QueryBox<Language extends string> {
  readonly form: HTMLFormElement;
  readonly input: HTMLTextAreaElement;
  readonly choice: HTMLSelectElement;
  private readonly mistakes = element('div', { className: 'corpus-mistakes', role: 'alert' });
  private readonly checker = new Assistant();

  constructor(private readonly options: BoxOptions<Language>) {
    const { id, label, action, languages, first } = options;
    const choices = Object.entries<Dialect>(languages).map(([value, each]) => element('option', { value }, each.label));
    this.choice = element('select', { id: `${id}-language`, ariaLabel: 'Language' }, ...choices);
    this.input = element('textarea', { id, ariaLabel: label, spellcheck: false, autocapitalize: 'off' });
    keepText(this.input, true);
    const keepLanguage = keepText(this.choice, true);
    if (this.isBlank || this.choice.value === '') this.choice.value = first;
    const submit = element('button', { className: 'outlined', title: 'Ctrl+Enter' }, action);
    this.form = element('form', { className: 'bar corpus-query' }, this.choice, this.input, submit, this.mistakes);
    this.form.onsubmit = (event): void => (event.preventDefault(), void options.submit());
    const checkSoon = afterPause(400, () => this.check());
    this.form.oninput = (): void => (keepLanguage(), this.suit(), this.show([]), checkSoon());
    this.input.onkeydown = (event): void => {
      const addsLine = event.shiftKey || (this.input.placeholder.includes('\n') && !event.ctrlKey && !event.metaKey);
      if (event.key !== 'Enter' || event.isComposing || addsLine) return;
      event.preventDefault();
      event.stopPropagation();
      this.form.requestSubmit();
    };
    this.suit();
  }

  get language(): Language {
    return this.choice.value as Language;
  }

  get source(): Source {
    return { name: this.options.id.replaceAll('-', ' '), text: this.input.value };
  }

  get isBlank(): boolean {
    return this.input.value.trim() === '';
  }

  /** Shows a failure if it lies in the text here, and says whether it does. */
  readonly claims = (failure: Diagnostic): boolean => {
    const isOwn = failure.location?.file === this.source.name;
    if (isOwn) this.show([failure]);
    return isOwn;
  };

  private suit(): void {
    const { input } = this;
    const { example } = this.options.languages[this.language];
    input.hidden = example === undefined;
    input.placeholder = example ?? '';
    input.rows = Math.min(
      MAX_ROWS,
      Math.max(...[input.value, input.placeholder].map((text) => text.split('\n').length)),
    );
  }

  private async check(): Promise<void> {
    if (this.isBlank || this.input.hidden) return;
    const { language, source } = this;
    const outcome = await this.options.check(this.checker);
    if (outcome && language === this.language && source.text === this.source.text)
      this.show('failure' in outcome ? [outcome.failure] : outcome.value);
  }

  private show(found: readonly Diagnostic[]): void {
    this.input.ariaInvalid = String(found.some(({ severity }) => severity === 'error'));
    fill(this.mistakes, ...found.map((each) => this.mistakeElement(forThePage(each))));
  }

  /** Pressing it selects the place. */
  private mistakeElement({ severity, message, hint, location }: Diagnostic): HTMLElement {
    const [before, fault, after] = location ? partsOf(location) : ['', '', ''];
    const select = (): void => {
      const above = this.input.value.split('\n').slice(0, (location?.line ?? 1) - 1);
      const start = above.reduce((sum, line) => sum + line.length + 1, before.length);
      this.input.focus();
      this.input.setSelectionRange(start, start + fault.length);
    };
    const line = [before.slice(-CONTEXT), element('mark', {}, fault || ' '), after.slice(0, CONTEXT)];
    return element(
      'button',
      { type: 'button', className: `diagnostic ${severity}`, onclick: select },
      location && element('code', {}, ...line),
      element('span', {}, message),
      hint !== undefined && element('small', {}, hint),
    );
  }
}
