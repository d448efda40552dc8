// The conditions that a rule's commands start with only filter its matches. As one query with the description, they
// narrow its search, and are not tried on every combination of its operands.
import type { Command, Rule } from '../../language/syntax.js';
import { type Term, subtermsOf } from '../../../engine/term.js';
import { commandsIn } from '../../language/traverse.js';
import type { ClauseContext } from '../context.js';
import type { Found } from '../descriptions/description-variables.js';
import type { Description } from '../descriptions/description.js';
import { type Search, choicesIn } from '../descriptions/search.js';
import { isPrivateTo, mayReject, outermost, outlivesMatch, showsEveryMatch } from '../effects.js';
import { ConditionCompiler, exactStart, firstOf, noneOf } from './conditions.js';
import { hasSeveralSolutions } from './parts.js';
import { Scope } from './scope.js';

export interface Leading {
  /** Each of their ways, after a match of the description, is a match to run `commands` on. */
  readonly searches: readonly Search[];
  /** The variables that they declare for `commands`. */
  readonly declared: ReadonlyMap<string, Found>;
  readonly commands: Command | undefined;
  /** For the matches that `searches` leave out, though `commands` succeed on them, silently. One of these is enough. */
  readonly silent?: readonly Search[];
  /** A condition that is left among the commands, and gives them no Prolog term that might be at fault. */
  readonly condition?: Command | undefined;
  readonly names: ReadonlyMap<string, string>;
}

type Control = Extract<Command, { kind: 'control' }>;

function sequenceOf(parts: readonly Command[]): Command | undefined {
  return parts[0] && { kind: 'control', connective: ',', parts, at: parts[0].at };
}

function hasCut(command: Command): boolean {
  const cuts = (part: Term): boolean => (part.type === 'atom' ? part.name === '!' : subtermsOf(part).some(cuts));
  return commandsIn(command).some((each) => each.kind === 'prolog' && cuts(each.goal));
}

const isTest = (search: Search): boolean =>
  search.kind === 'test' ? !hasSeveralSolutions(search.goal) : search.kind === 'not' || search.kind === 'first';

class Absorber {
  private readonly compiler: ConditionCompiler;
  private readonly scope: Scope;
  private readonly isJoin: boolean;

  constructor(
    { variables, searches }: Description,
    private readonly rule: Rule,
    root: Term,
    private readonly context: ClauseContext,
  ) {
    this.compiler = new ConditionCompiler(root, context);
    this.scope = new Scope(variables.found, context.literalNames);
    this.isJoin = choicesIn(searches) > 1;
  }

  private leading(searches: readonly Search[], commands: Command | undefined, scope = this.scope): Leading {
    const declared = new Map([...scope.found].filter(([name]) => !this.scope.found.has(name)));
    return { searches, declared, commands, names: this.compiler.names };
  }

  /** Takes over those that have at most one solution, and declare nothing. */
  private tests(commands: readonly Command[]): { searches: Search[]; rest: readonly Command[] } {
    const searches: Search[] = [];
    for (const [index, command] of commands.entries()) {
      const scope = this.scope.copy();
      const condition = this.compiler.command(command, scope);
      const declares = scope.found.size > this.scope.found.size || scope.terms.size + scope.unsure.size > 0;
      if (condition.fidelity !== 'exact' || declares || !condition.searches.every(isTest))
        return { searches, rest: commands.slice(index) };
      searches.push(...condition.searches);
    }
    return { searches, rest: [] };
  }

  /** What commands that stay need of the tree. They test it again, so it pays only where it narrows a join. */
  private echo(commands: readonly Command[], scope: Scope, isJoin = this.isJoin): Search[] {
    return isJoin ? [firstOf(this.compiler.sequence(commands, scope.copy()).searches)] : [];
  }

  private exact(command: Command | undefined, scope: Scope): readonly Search[] | undefined {
    const { searches, fidelity } = this.compiler.sequence(outermost(command), scope);
    return fidelity === 'exact' ? searches : undefined;
  }

  /** `scc`, whose first solution counts. */
  commands(all: Command | undefined): Leading {
    const { searches, rest } = this.tests(outermost(all));
    const commands = sequenceOf(rest);
    const whole = this.exact(commands, this.scope.copy());
    if (whole) return this.leading([...searches, firstOf(whole)], undefined);
    const [only, another] = rest;
    const branching = only?.kind === 'control' && !another && this.isJoin ? this.branching(only) : undefined;
    if (!branching) return this.leading([...searches, ...this.echo(rest, this.scope)], commands);
    const { acting, silent, condition } = branching;
    return { ...this.leading([...searches, acting], commands), silent: [...searches, ...silent], condition };
  }

  /** `ifThen(Condition, Action)` and its like, where only one outcome of the condition leads to an action. */
  private branching({
    connective,
    parts,
  }: Control): { acting: Search; silent: Search[]; condition: Command | undefined } | undefined {
    const [first, second, third] = parts as [Command, ...Command[]];
    const isArrow = connective === ';' && !third && first.kind === 'control' && first.connective === '->';
    if (!isArrow && !connective.startsWith('ifThen') && (connective !== 'or' || third)) return undefined;
    const [condition = first, then, otherwise] = isArrow
      ? [first.parts[0], first.parts[1], second]
      : connective === 'or'
        ? [first, undefined, second]
        : parts;
    const scope = this.scope.copy();
    const holds = this.exact(condition, scope);
    if (!holds) return undefined;
    const quiet = scope.terms.size === 0 ? condition : undefined;
    const afterNo = this.exact(otherwise, this.scope.copy());
    if (afterNo) return { acting: firstOf(holds), silent: [noneOf(holds), firstOf(afterNo)], condition: quiet };
    const afterYes = this.exact(then, scope);
    return afterYes && { acting: noneOf(holds), silent: [firstOf(holds), firstOf(afterYes)], condition: quiet };
  }

  /** `forEvery`: each solution of `where` is a case, and a fault unless `must` holds. */
  cases(forall: Control): Leading {
    const [where, verdict] = forall.parts as [Command, Control];
    const [must, , offend] = verdict.parts;
    const conditions = outermost(where);
    const staying = (rest: readonly Command[]): Command => {
      const left = sequenceOf(rest);
      return left ? { ...forall, parts: [left, verdict] } : verdict;
    };
    const isPrivate = (name: string, command: Command): boolean => isPrivateTo(name, [command], this.context);
    const { searches, count, scope } = exactStart(conditions, this.scope, this.compiler, isPrivate);
    const rest = conditions.slice(count);
    const demand = rest.length === 0 ? this.exact(must, scope.copy()) : undefined;
    if (demand) return this.leading([...searches, noneOf(demand)], offend, scope);
    // These would see that the solutions of `where` had become matches: a cut, and the end of a match.
    const seesCases = rest.some(hasCut) || mayReject(this.rule, this.context.ruleSet);
    if (scope.terms.size === 0 && !seesCases) {
      const echo = this.echo(rest, scope, this.isJoin || choicesIn(searches) > 0);
      return this.leading([...searches, ...echo], staying(rest), scope);
    }
    const tests = this.tests(conditions);
    return this.leading([...tests.searches, ...this.echo(tests.rest, this.scope)], staying(tests.rest));
  }
}

export function leadingConditions(description: Description, rule: Rule, root: Term, context: ClauseContext): Leading {
  const { commands } = rule;
  // Grammar variables are settled when a match ends, so then the cases of `forEvery` cannot become matches.
  const isSeen = (rule.universal ? outlivesMatch : showsEveryMatch)(rule, context.ruleSet);
  if (isSeen) return { searches: [], declared: new Map(), commands, names: new Map() };
  const absorber = new Absorber(description, rule, root, context);
  return rule.universal && commands?.kind === 'control' ? absorber.cases(commands) : absorber.commands(commands);
}
