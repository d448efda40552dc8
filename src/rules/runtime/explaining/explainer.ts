// From the events of a run to its explanation.
import type { Program } from '../../compiler/compile.js';
import { titleOf } from '../../language/checking/check.js';
import { START } from '../../language/parsing/parse-theory.js';
import type { Command, Definition, Rule, ValueType } from '../../language/syntax.js';
import { type Term, isCallable, subtermsOf } from '../../../engine/term.js';
import { commandsOf, occurrencesIn } from '../../language/traverse.js';
import { type Location, locationOf } from '../../../text/errors.js';
import type { Span } from '../../../text/source.js';
import { type Side, shapeRule, terminalRule } from '../../../tree/shape.js';
import type { Level, Tree } from '../../../tree/tree.js';
import type { Binding, Dropped, Explanation, GrammarExplanation, Kept } from './explanation.js';
import type { MatchExplanation, Mismatch, RuleExplanation, Stop } from './explanation.js';

type Draft<Value> = { -readonly [Key in keyof Value]: Value[Key] };
type OpenRule = Draft<Omit<RuleExplanation, 'matches'>> & { matches: Draft<MatchExplanation>[] };

// Tau cannot tell the text `[]` from the empty list.
const textOf = (part: Term | undefined): string =>
  part && isCallable(part) ? part.name : part?.type === 'list' ? '[]' : '';
const numberOf = (part: Term | undefined): number => (part?.type === 'number' ? part.value : -1);
const rowsOf = (rows: Term | undefined): (readonly Term[])[] => (rows ? subtermsOf(rows).map(subtermsOf) : []);

const keptOf = (how: string, tree: Tree): Kept =>
  how === 'clash' ? { mode: 'everywhere', tree, clash: true } : { mode: how as Kept['mode'], tree };

function isFurther({ location }: Stop, earlier: Stop | undefined): boolean {
  return !earlier || (location.line - earlier.location.line || location.column - earlier.location.column) >= 0;
}

/** In `sd anyTree or P`, which always matches, the commands learn from a variable of P whether P did. */
function hasFallback(rule: Rule): boolean {
  const { description } = rule;
  if (description.kind !== 'or' || description.operands.length !== 2) return false;
  const names = occurrencesIn(description).map(({ variable }) => variable.name);
  const asks = (command: Command): boolean =>
    command.kind === 'variableCommand' && command.command === 'varExists' && names.includes(command.name.text);
  return description.operands.some(({ kind }) => kind === 'anyTree') && commandsOf(rule).some(asks);
}

function forbids({ fields: [first] = [] }: Rule): boolean {
  return first?.at.line.text.slice(first.at.start, first.at.end).toLowerCase() === 'forbid';
}

/** Builds a step's explanation from the events of prolog/rules/explanations.pl. */
export class Explainer {
  private entries: (OpenRule | Draft<GrammarExplanation>)[] = [];
  private readonly grammars: Draft<GrammarExplanation>[] = [];
  private rule: OpenRule | undefined;
  /** The commands run once for each match, in order, but perhaps only after all were found. */
  private matchesRun = 0;
  private hasFallback = false;
  private forbids = false;

  constructor(private readonly program: Program) {}

  /** Returns the explanation so far, and starts a new one. */
  take(): Explanation {
    const { entries } = this;
    this.entries = [];
    for (const entry of entries) {
      if (entry.kind === 'grammar') continue;
      const done = entry.matches.filter(({ outcome }) => outcome === 'succeeded');
      const rule = this.program.titles.get(titleOf(entry.kind, entry.name));
      const productive =
        (rule?.kind === 'principle' && rule.universal === true) ||
        done.some(({ results }) => entry.kind === 'principle' || results.length > 0);
      entry.succeeded = productive && !entry.matches.some(({ outcome }) => outcome === 'rejected');
    }
    return entries;
  }

  event(event: Term, trees: readonly Tree[]): void {
    const [first, second, third] = subtermsOf(event);
    const { rule, grammars } = this;
    const match = rule?.matches[this.matchesRun - 1];
    switch (textOf(event)) {
      case 'rule':
      case 'grammar':
        return this.begin(textOf(first), trees[0]);
      case 'declined':
        return this.decline(textOf(first));
      case 'kept':
        return void Object.assign(rule ?? {}, { kept: keptOf(textOf(first), trees[0] as Tree) });
      case 'grammar_ended':
        return this.endGrammar(textOf(first) === 'yes');
      case 'match':
        return void rule?.matches.push({
          place: numberOf(first),
          bindings: this.bindings(second).filter(({ name }) => name !== START),
          outcome: 'failed',
          dropped: [],
          results: [],
        });
      case 'furthest':
        if (
          rule &&
          (rule.matches.length === 0 || (this.hasFallback && !rule.matches.some(({ bindings }) => bindings.length)))
        )
          rule.mismatch = {
            location: this.locate(first),
            expected: textOf(second) as Mismatch['expected'],
            place: numberOf(third),
          };
        return;
      case 'commands':
        return void this.matchesRun++;
      case 'command':
      case 'grammar_command':
        return this.reach(textOf(event) === 'command' ? match : grammars.at(-1), first, second);
      case 'rejected':
        return void Object.assign(match ?? {}, {
          outcome: 'rejected',
          stop: { location: this.locate(first), values: [] },
        });
      case 'demand':
        if (match?.outcome !== 'rejected') delete match?.stop;
        return;
      case 'offended':
        return void Object.assign(match ?? {}, { outcome: 'rejected', unmet: !this.forbids });
      case 'succeeded':
        if (match?.outcome === 'rejected') return;
        delete match?.stop;
        return void Object.assign(match ?? {}, { outcome: 'succeeded', results: trees });
      case 'dropped':
        if (match) match.dropped = [...match.dropped, this.dropped(first, second, third)];
        return;
      default:
    }
  }

  private locate(site: Term | undefined): Location {
    return locationOf(this.program.sites[numberOf(site)] as Span);
  }

  private begin(title: string, tree: Tree | undefined): void {
    const definition = this.program.titles.get(title);
    const common = { name: definition?.name.text ?? title, depth: this.grammars.length, succeeded: false };
    if (tree && definition && definition.kind !== 'grammar') {
      this.entries.push((this.rule = { kind: definition.kind, ...common, tree, matches: [] }));
      this.matchesRun = 0;
      this.hasFallback = hasFallback(definition);
      this.forbids = forbids(definition);
    } else {
      const grammar = { kind: 'grammar' as const, ...common };
      this.entries.push(grammar);
      this.grammars.push(grammar);
    }
  }

  private decline(title: string): void {
    const { kind, name } = this.program.titles.get(title) as Definition;
    const grammar = this.grammars.at(-1);
    if (grammar)
      grammar.declined = [...(grammar.declined ?? []), { kind, name: name.text, after: this.entries.length }];
  }

  private endGrammar(succeeded: boolean): void {
    const grammar = this.grammars.pop();
    if (!grammar || !succeeded) return;
    grammar.succeeded = true;
    delete grammar.stop;
  }

  private bindings(rows: Term | undefined): Binding[] {
    return rowsOf(rows).map(([name, type, place, value]) => ({
      name: textOf(name),
      type: textOf(type) as ValueType,
      place: numberOf(place),
      value: textOf(value),
    }));
  }

  private reach(target: { stop?: Stop } | undefined, site: Term | undefined, rows: Term | undefined): void {
    const stop = {
      location: this.locate(site),
      values: rowsOf(rows).map(([name, value]) => ({ name: textOf(name), value: textOf(value) })),
    };
    if (target && !('outcome' in target && target.outcome === 'rejected') && isFurther(stop, target.stop))
      target.stop = stop;
  }

  private dropped(site: Term | undefined, place: Term | undefined, fault: Term | undefined): Dropped {
    const [parent, side, found = '', order] = (fault ? subtermsOf(fault) : []).map(textOf);
    const rule =
      found === 'terminal'
        ? terminalRule
        : shapeRule({ level: parent as Level, mirrored: order === 'final' }, side as Side);
    return { location: this.locate(site), ...(place?.type === 'number' && { place: place.value }), rule, found };
  }
}
