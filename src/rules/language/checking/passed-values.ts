// A Prolog goal may take `&variables`. It stands for reading each into a Prolog variable, and then the goal with those.
import { type Term, list, subtermsOf, term, variable } from '../../../engine/term.js';
import type { Span } from '../../../text/source.js';
import { PASSED_VALUE } from '../parsing/parse-terms.js';
import { VALUE_READER } from '../relations.js';
import { safeGoals } from '../safe-goals.js';
import type { Command, RelationCall, RuleSetSyntax, VariableUse } from '../syntax.js';
import { argumentKinds } from './check-theory.js';

const holdsValue = (part: Term): boolean =>
  (part.type === 'compound' && part.name === PASSED_VALUE) || subtermsOf(part).some(holdsValue);

class Expander {
  private count = 0;

  constructor(
    private readonly syntax: RuleSetSyntax,
    private readonly predicates: ReadonlySet<string>,
  ) {}

  expanded(command: Command): Command {
    if (command.kind === 'control') return { ...command, parts: command.parts.map((part) => this.expanded(part)) };
    if (command.kind === 'findall') return { ...command, goal: this.expanded(command.goal) };
    if (command.kind === 'prolog' && holdsValue(command.goal))
      return this.reading(command.at, (read) => this.withoutValues(command.goal, read));
    if (command.kind !== 'relation' || !this.isGoal(command)) return command;
    return this.reading(command.at, (read) => ({
      ...term(command.name.text, ...command.args.map((each) => ('kind' in each ? read(each) : each))),
      at: command.name.at,
    }));
  }

  /** A relation comes before a predicate of the same name. */
  private isGoal({ name, args }: RelationCall): boolean {
    const indicator = `${name.text}/${args.length}`;
    const isPredicate = this.predicates.has(indicator) || safeGoals.has(indicator);
    return isPredicate && argumentKinds(name.text, this.syntax.relations) === undefined;
  }

  private reading(at: Span, goalOf: (read: (use: VariableUse) => Term) => Term): Command {
    const values = new Map<string, Term>();
    const readers: Command[] = [];
    const goal = goalOf((use) => {
      if (!values.has(use.name)) {
        const value = variable(`&${use.name} ${this.count++}`);
        values.set(use.name, value);
        readers.push({ kind: 'relation', name: { text: VALUE_READER, form: 'quoted', at }, args: [use, value], at });
      }
      return values.get(use.name) as Term;
    });
    return { kind: 'control', connective: ',', parts: [...readers, { kind: 'prolog', goal, at }], at };
  }

  private withoutValues(part: Term, read: (use: VariableUse) => Term): Term {
    const inner = (each: Term): Term => this.withoutValues(each, read);
    if (part.type === 'list') return { ...list(part.items.map(inner), part.tail && inner(part.tail)), at: part.at };
    if (part.type !== 'compound') return part;
    const [name] = part.args;
    if (part.name !== PASSED_VALUE || name?.type !== 'atom' || !part.at) return { ...part, args: part.args.map(inner) };
    return read({ kind: 'variable', name: name.name, at: part.at });
  }
}

export function withValuesPassed(syntax: RuleSetSyntax, predicates: ReadonlySet<string>): RuleSetSyntax {
  const expander = new Expander(syntax, predicates);
  const inRule = <Rule extends { readonly commands: Command | undefined }>(rule: Rule): Rule => ({
    ...rule,
    commands: rule.commands && expander.expanded(rule.commands),
  });
  return {
    ...syntax,
    definitions: syntax.definitions.map((each) =>
      each.kind === 'grammar' ? { ...each, body: expander.expanded(each.body) } : inRule(each),
    ),
    relations: syntax.relations.map(inRule),
  };
}
