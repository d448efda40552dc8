// Parses a sentence into the trees, and shows its verdict whenever, and only when, the drawing is of that sentence.
import { treeListText } from '../../formats/write-is.js';
import { isParsingFile } from '../../rules/runtime/rule-set.js';
import type { Diagnostic } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { counted } from '../../text/wording.js';
import { afterPause, button, byId, element, fill } from '../dom.js';
import { Assistant } from '../engine/assistant.js';
import type { Readings } from '../engine/readings.js';
import { currentLimits } from '../limits.js';
import type { Page } from '../page.js';
import { definitionsIn } from '../rules/outline.js';
import { diagnosticElement } from '../rules/problems.js';
import { type AddedWord, addWord, lexiconsOf } from './new-word.js';
import { sameSources, takesSentences } from './rule-state.js';
import { faultPaint, piecesPicture, verdictElement, wordsPicture } from './verdict-view.js';

/** It parses for a rule set that cannot. */
const LENDER = 'english';

type Part = Node | string | false | undefined;

interface Judged extends Readings {
  /** None if the parser was borrowed. */
  readonly rules: readonly Source[] | undefined;
}

export class Verdicts {
  private readonly parser = new Assistant();
  /** By the text of a sentence's trees, so that one is lost when they are edited, and found again after Undo. */
  private readonly byTrees = new Map<string, Judged>();
  /** Of the sentence in the draft, which has no tree. */
  private treeless: Judged | undefined;
  private added: (AddedWord & { readonly sentence: string }) | undefined;
  private turn = 0;

  /** `onAdded` is told of a sentence that has reached the trees. */
  constructor(
    private readonly page: Page,
    private readonly onAdded: (sentence: string) => void,
  ) {
    page.trees.listen(() => {
      if (!page.trees.hasDraft) this.drop();
      this.show();
    });
    const showSoon = afterPause(150, () => this.show());
    page.workspace.listen(({ transaction }) => transaction?.docChanged !== false && showSoon());
  }

  /** Gives up the sentence that is being parsed, or that had no reading. */
  drop(): void {
    this.turn++;
    this.parser.stop();
    this.treeless = undefined;
  }

  /** With `replaces`, the new readings take the place of those that are shown. */
  async parse(sentence: string, replaces = false): Promise<void> {
    const { workspace, trees, gallery } = this.page;
    this.drop();
    const { turn } = this;
    const old = replaces ? treeListText(trees.readings) : undefined;
    const rules = takesSentences(workspace.rules) ? workspace.rules : undefined;
    trees.showDraft(wordsPicture(sentence));
    const stop = button('Stop', () => (this.drop(), this.say('Stopped.')), { className: 'link' });
    this.say('Parsing…', stop);
    const sources = rules ?? (await gallery.filesOf(LENDER).catch(() => [])).filter(({ name }) => isParsingFile(name));
    if (turn !== this.turn) return;
    if (sources.length === 0) return this.say('This rule set cannot parse sentences. Type a tree in brackets.');
    const outcome = await this.parser.do('readings', { rules: sources, limits: currentLimits() }, sentence);
    if (!outcome || turn !== this.turn) return;
    if ('failure' in outcome) return this.sayFailure(outcome.failure);
    const judged = { ...outcome.value, rules };
    if (judged.trees.length === 0) {
      this.treeless = judged;
      return trees.showDraft(piecesPicture(judged.verdict));
    }
    const key = treeListText(judged.trees);
    this.byTrees.set(key, judged);
    trees.showDraft(undefined);
    const shown = treeListText(trees.readings);
    if (shown === key) trees.goTo(trees.sentence);
    else if (shown === old) trees.replace(key);
    else trees.append([{ readings: judged.trees, comment: sentence, isList: true }]);
    this.onAdded(sentence);
  }

  private say(...parts: Part[]): void {
    fill(byId('verdict'), ...parts);
  }

  private sayFailure(failure: Diagnostic): void {
    const { location } = failure;
    const inFile = location && this.page.workspace.find(location.file) ? location : undefined;
    this.say(diagnosticElement({ ...failure, location: inFile }, this.page.text));
  }

  private show(): void {
    const { trees, workspace } = this.page;
    const judged = trees.hasDraft
      ? this.treeless
      : this.byTrees.size > 0
        ? this.byTrees.get(treeListText(trees.readings))
        : undefined;
    const isStale = judged?.rules !== undefined && !sameSources(judged.rules, workspace.rules);
    const isBest = trees.hasDraft || trees.tree === trees.readings[0];
    byId('verdict').classList.toggle('outdated', isStale);
    trees.markVerdict(
      judged?.verdict.text === undefined ? undefined : isBest && !isStale ? faultPaint(judged.verdict) : [],
    );
    // Any other draft has its own message.
    if (!judged) return trees.hasDraft ? undefined : this.say();
    const { verdict, count, trees: kept } = judged;
    const again = (): Promise<void> => this.parse(verdict.sentence, !trees.hasDraft);
    const notes = [
      count > 0 && counted(count, 'reading') + (count > kept.length ? `, of which ${kept.length} are kept` : ''),
      !isBest && verdict.text !== undefined && 'The verdict is about reading 1.',
      !judged.rules && `This rule set has no parser, so that of ${LENDER} was used.`,
      ...verdict.hints.filter((hint) => !hint.includes('.lx')),
    ];
    this.say(
      verdict.text !== undefined && verdictElement(verdict),
      ...notes.map((note) => note && element('small', {}, note)),
      element('q', {}, verdict.sentence),
      ...(isStale
        ? [
            element('small', { className: 'warning' }, 'The rules have changed since.'),
            button('Judge again', again, { className: 'link' }),
          ]
        : [...this.ruleLinks(verdict.violated), ...this.wordOffers(judged, again)]),
    );
  }

  private ruleLinks(names: readonly string[]): Part[] {
    const { workspace, text } = this.page;
    return names.map((name) => {
      const find = (): void => {
        const definitions = [...workspace.files, ...workspace.all].flatMap(definitionsIn);
        const found = definitions.find((each) => each.name.text === name && each.kind !== 'relation');
        if (found) text.reveal(found.file, found.range);
      };
      return button(`Go to rule ${name}`, find, { className: 'link' });
    });
  }

  private wordOffers({ verdict: { sentence, unknown, guessed }, rules }: Judged, again: () => unknown): Part[] {
    const { workspace } = this.page;
    if (!rules || lexiconsOf(workspace).length === 0) return [];
    const offer = async (word: string): Promise<void> => {
      const added = await addWord(workspace, word);
      if (!added) return;
      this.added = { ...added, sentence };
      byId('sentence').focus();
      again();
    };
    const added = this.added?.sentence === sentence && this.added.canUndo() ? this.added : undefined;
    return [
      ...[...unknown, ...guessed].map((word) =>
        button(`Add “${word}” to the lexicon…`, () => offer(word), { className: 'link' }),
      ),
      added && element('small', {}, `“${added.lemma}” is now in ${added.file.name}.`),
      added && button('Take it out', () => added.canUndo() && added.undo(), { className: 'link' }),
    ];
  }
}
