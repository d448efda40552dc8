// Reads `.pl` files as data, and obeys their directives. No goal runs here, and no file is opened.
import type { DoubleQuotes } from '../../../engine/syntax/literals.js';
import { Operators } from '../../../engine/syntax/operators.js';
import { TermReader } from '../../../engine/syntax/reader.js';
import {
  type Callable,
  type Term,
  argumentsOf,
  conjunction,
  conjunctsOf,
  indicatorOf,
  isCallable,
  operandsOf,
  term,
  variable,
  variablesOf,
} from '../../../engine/term.js';
import { XbarError, warning } from '../../../text/errors.js';
import { type Source, type Span, linesOf } from '../../../text/source.js';
import { didYouMean } from '../../../text/wording.js';
import { isOneOf } from '../keywords.js';
import type { Unread } from '../parsing/unread.js';
import { safeGoals } from '../safe-goals.js';
import { type Written, addClause } from './clauses.js';
import { Branches, holds } from './conditions.js';
import { declares, operatorsOf } from './declarations.js';
import { USER, indicatedHead, itemsOf, nameOf, operandOf, unqualified } from './forms.js';
import type { Helpers } from './helpers.js';
import { linked } from './link.js';
import { Program } from './program.js';
import { readingNotes } from './reading-notes.js';
import { fileAt, isKnownLibrary, isLibrary, loadedBy, loadingOrder, pathOf, siblingPath } from './siblings.js';

/** What lasts until the end of a file. A file that it includes shares it. */
interface Scope {
  module: string;
  operators: Operators;
  doubleQuotes: DoubleQuotes;
  /** The goals of `initialization`. */
  readonly atEnd: Program['goals'];
}

const isGround = (part: Term): boolean => variablesOf(part).length === 0;

class Loader {
  readonly program = new Program();
  private readonly operators = new Operators();
  private readonly matchingRule = this.operators.find('infix', '=>');
  private readonly sources: ReadonlyMap<string, Source>;
  /** Each file that was begun, with the module that it declares. */
  private readonly begun = new Map<string, string | undefined>();
  /** The files that are being read, the innermost last. */
  private readonly open: string[] = [];
  /** The files that a branch of `if` would have loaded, had it been taken. */
  private readonly declined = new Set<string | undefined>();

  constructor(
    sources: readonly Source[],
    private readonly errors: XbarError[],
    private readonly unread: Unread,
  ) {
    this.sources = new Map(sources.map((source) => [source.name, source]));
    const { first, waiting } = loadingOrder(sources);
    const outermost: Scope = { module: USER, operators: this.operators, doubleQuotes: 'atom', atEnd: [] };
    for (const source of first) this.load(source, outermost);
    for (const source of waiting) if (!this.declined.has(source.name)) this.load(source, outermost);
  }

  private note(message: string, hint: string, at: Span | undefined): void {
    this.program.notes.push(warning(message, hint, at));
  }

  private load(source: Source, outer: Scope): void {
    if (this.begun.has(source.name)) return;
    const scope = { ...outer, atEnd: [] };
    this.read(source, scope);
    this.program.goals.push(...scope.atEnd);
  }

  private read(source: Source, scope: Scope): void {
    this.begun.set(source.name, undefined);
    this.open.push(source.name);
    const reader = new TermReader(linesOf(source));
    const branches = new Branches();
    let above: Written | undefined;
    for (;;) {
      reader.operators = scope.operators;
      reader.doubleQuotes = scope.doubleQuotes;
      const previous = above;
      above = undefined;
      try {
        const read = reader.next();
        if (!read || nameOf(read) === 'end_of_file') break;
        const { tokens } = reader;
        const [first, stop] = [tokens[0], tokens.at(-1)];
        const directive = operandOf(read, ':-') ?? operandOf(read, '?-');
        if (directive && branches.obeys(directive, (condition) => this.holds(condition, scope))) continue;
        if (branches.isSkipping || !first || !stop) {
          for (const file of (directive && loadedBy(directive)) ?? []) this.declined.add(this.sibling(file)?.name);
          continue;
        }
        this.program.notes.push(...readingNotes(tokens, reader.splitRuns));
        if (directive) this.obey(directive, scope);
        else {
          const hasMatchingRules = scope.operators.find('infix', '=>') === this.matchingRule;
          addClause(this.program, { read, first, stop }, previous, { ...scope, hasMatchingRules });
          above = { read, first, stop };
        }
      } catch (error) {
        if (!(error instanceof XbarError)) throw error;
        // A branch that is not taken may be in the syntax of another Prolog.
        if (branches.isSkipping) continue;
        this.errors.push(error);
        this.unread.add('pl', reader.tokens);
      }
    }
    this.open.pop();
    const unclosed = branches.unclosed();
    if (unclosed) this.errors.push(unclosed);
  }

  private sibling(file: Term): Source | undefined {
    return this.sources.get(fileAt(siblingPath(this.open.at(-1) ?? '', file), [...this.sources.keys()]) ?? '');
  }

  private holds(condition: Term, { operators }: Scope): boolean {
    const { clauses, dynamic } = this.program;
    return holds(condition, {
      defines: (indicator) =>
        safeGoals.has(indicator) || [...clauses, ...dynamic].some(({ head }) => indicatorOf(head) === indicator),
      hasFile: (file) => isKnownLibrary(file) || this.sibling(file) !== undefined,
      isOperator: (name) => operators.has(name),
      undecided: ({ at }) =>
        this.note(
          'this condition cannot be decided while the files are read, so it counts as false',
          'See docs/prolog.md for the conditions that if takes.',
          at,
        ),
    });
  }

  private obey(directive: Term, scope: Scope): void {
    const goals = conjunctsOf(directive).filter((part) => !this.obeys(part, scope));
    if (goals.length > 0)
      this.program.goals.push({ module: scope.module, goal: { ...conjunction(goals), at: goals[0]?.at } });
  }

  /** False for a goal, which is left for the run. */
  private obeys(written: Term, scope: Scope): boolean {
    const { module, plain: directive } = unqualified(written, scope.module);
    const files = loadedBy(directive);
    if (files?.every(isGround)) {
      for (const file of files) this.loadSibling(file, directive, scope);
      return true;
    }
    if (!isCallable(directive)) return false;
    const [first = directive, second] = argumentsOf(directive);
    switch (indicatorOf(directive)) {
      case 'op/3':
        if (isGround(directive)) this.declareOperators(directive, module, scope);
        return isGround(directive);
      case 'module/1':
      case 'module/2':
      case 'module/3':
        this.startModule(first, second, scope);
        return true;
      case 'export/1':
        this.addExports(first, scope);
        return true;
      case 'set_prolog_flag/2':
        this.setFlag(nameOf(first), nameOf(second), scope);
        return true;
      case 'prolog_flag/3':
        this.setFlag(nameOf(first), nameOf(argumentsOf(directive)[2]), scope);
        return true;
      case 'unknown/2':
        this.setFlag('unknown', nameOf(second), scope);
        return true;
      case 'initialization/1':
      case 'initialization/2':
        // The goal of `main` starts a script, and a file of helpers is not run as one.
        if (nameOf(second) !== 'main')
          (nameOf(second) === 'now' ? this.program.goals : scope.atEnd).push({ module, goal: first });
        return true;
      default:
        return (directive.name !== 'dynamic' || isGround(directive)) && declares(this.program, directive, module);
    }
  }

  private setFlag(flag: string | undefined, value: string | undefined, scope: Scope): void {
    if (flag === 'unknown') this.program.unknownFails = value === 'fail';
    if (flag === 'double_quotes') scope.doubleQuotes = isOneOf(['codes', 'chars'], value) ? value : 'atom';
  }

  private declareOperators(directive: Callable, outer: string, scope: Scope): void {
    for (const { module, operator } of operatorsOf(directive, outer)) {
      scope.operators.define(operator);
      if (module === scope.module && module !== USER) continue;
      this.operators.define(operator);
      this.program.operators.push(operator);
    }
  }

  private startModule(name: Term, exports: Term | undefined, scope: Scope): void {
    const file = this.open.at(-1) ?? '';
    scope.module = nameOf(name) ?? file;
    if (scope.module === USER) return;
    scope.operators = new Operators([], this.operators);
    scope.doubleQuotes = 'atom';
    this.begun.set(file, scope.module);
    this.addExports(exports ?? { type: 'list', items: [] }, scope);
  }

  private addExports(exports: Term, scope: Scope): void {
    const indicators = this.program.exports.get(scope.module) ?? [];
    this.program.exports.set(scope.module, indicators);
    for (const item of itemsOf(exports)) {
      const head = indicatedHead(item);
      if (head) indicators.push(indicatorOf(head));
      else if (isCallable(item) && indicatorOf(item) === 'op/3') this.declareOperators(item, USER, scope);
    }
  }

  private loadSibling(file: Term, directive: Term, scope: Scope): void {
    const source = this.sibling(file);
    const [, wanted] = isCallable(directive) ? argumentsOf(directive) : [];
    if (!source) this.noteMissing(file);
    else if (!operandOf(directive, 'include')) this.load(source, scope);
    else if (!this.begun.has(source.name) || (scope.module !== USER && !this.open.includes(source.name)))
      this.read(source, scope);
    const from = (source && this.begun.get(source.name)) ?? USER;
    const named = wanted?.type === 'list' ? wanted.items : undefined;
    const all = this.program.exports.get(from) ?? [];
    const indicators = named?.flatMap((item) => indicatedHead(item) ?? []).map(indicatorOf) ?? all;
    if (from !== USER) this.program.imports.push({ into: scope.module, from, indicators });
    if (isCallable(directive) && directive.name === 'reexport')
      this.program.exports.get(scope.module)?.push(...indicators);
    for (const item of named ?? []) this.addAlias(item, from, scope);
  }

  /** `Name/Arity as Alias`, in a list of imports. */
  private addAlias(item: Term, caller: string, { module }: Scope): void {
    const [indicator, alias] = operandsOf(item, 'as') ?? [];
    const original = indicator && indicatedHead(indicator);
    if (!original || alias?.type !== 'atom') return;
    const args = argumentsOf(original).map((_, index) => variable(`A${index}`));
    const [head, body] = [term(alias.name, ...args), term(original.name, ...args)];
    this.program.clauses.push({ head: { ...head, at: alias.at }, body: { ...body, at: original.at }, module, caller });
  }

  private noteMissing(file: Term): void {
    if (isKnownLibrary(file)) return;
    const path = pathOf(file);
    if (isLibrary(file)) {
      const hint = 'Define what you use of it in a .pl file. docs/prolog.md lists what is there.';
      return this.note(`xbar does not have the library ${path}`, hint, file.at);
    }
    const stems = [...this.sources.keys()].map((name) => name.replace(/^.*[/\\]|\.pl$/gi, ''));
    const hint = didYouMean(path, stems) ?? 'Only a .pl file in the same folder, or below it, can be loaded.';
    this.note(`there is no file ${path} to load`, hint, file.at);
  }
}

/** Adds the syntax errors to `errors`, and goes on after each. */
export function loadHelpers(sources: readonly Source[], errors: XbarError[], unread: Unread): Helpers {
  return linked(new Loader(sources, errors, unread).program);
}
