// The rules that stand for clauses: `Head --> Body`, and SWI-Prolog's `Head => Body`.
import { type DoubleQuotes, stringList, stringText } from '../../../engine/syntax/literals.js';
import {
  type Callable,
  type Clause,
  TRUE,
  type Term,
  type Variable,
  argumentsOf,
  atom,
  conjunction,
  isCallable,
  list,
  operandsOf,
  term,
  variable,
} from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import { operandOf, withArguments } from './forms.js';

/** No variable that a user writes has such a name. */
const hidden = (stem: string, count: number): Variable => variable(`${stem}#${count}`);

/** The conjuncts, with any `true`, which is a nonterminal here. */
function sequenceOf(body: Term): Term[] {
  const parts: Term[] = [];
  for (let rest: Term | undefined = body; rest;) {
    const operands: readonly Term[] = operandsOf(rest, ',') ?? [rest];
    parts.push(operands[0] ?? rest);
    rest = operands[1];
  }
  return parts;
}

class Translation {
  private count = 0;

  constructor(private readonly doubleQuotes: DoubleQuotes) {}

  fresh(): Variable {
    return hidden('S', this.count++);
  }

  /** The words of a list or a string, if `part` is one. */
  terminals(part: Term): readonly Term[] | undefined {
    const text = stringText(part);
    if (text !== undefined) return stringList(text, this.doubleQuotes === 'chars' ? 'chars' : 'codes').items;
    return part.type === 'list' && !part.tail ? part.items : undefined;
  }

  sequence(parts: readonly Term[], start: Term, end: Term): Term {
    let before = start;
    return conjunction(
      parts.map((part, index) => {
        const from = before;
        before = index === parts.length - 1 ? end : this.fresh();
        return this.body(part, from, before);
      }),
    );
  }

  private body(part: Term, start: Term, end: Term): Term {
    const { at } = part;
    const words = this.terminals(part);
    if (words) return term('=', start, words.length === 0 ? end : list(words, end));
    if (part.type === 'variable') return { ...term('phrase', part, start, end), at };
    if (part.type === 'list') return { ...term('append', part, end, start), at };
    if (!isCallable(part))
      throw inputError('a number cannot stand alone in a grammar rule', 'Put a word in a list: [1].', at);
    if (operandsOf(part, ',')) return this.sequence(sequenceOf(part), start, end);
    const choices = this.choices(part, start, end);
    if (choices) return choices;
    const [first = TRUE, second] = argumentsOf(part);
    if (second && (operandsOf(part, '->') ?? operandsOf(part, '*->'))) {
      const middle = this.fresh();
      return term(part.name, this.body(first, start, middle), this.body(second, middle, end));
    }
    if (second && operandsOf(part, ':')) return { ...term(':', first, this.body(second, start, end)), at };
    const unchanged = term('=', start, end);
    if (operandOf(part, '\\+')) return term(',', term('\\+', this.body(first, start, this.fresh())), unchanged);
    if (operandOf(part, '{}')) return term(',', first, unchanged);
    if (part.type === 'atom' && part.name === '!') return term(',', part, unchanged);
    return part.type === 'atom' && part.name === '{}' ? unchanged : withArguments(part, [start, end]);
  }

  private choices(part: Term, start: Term, end: Term): Term | undefined {
    const branches: Term[] = [];
    let rest = part;
    for (let operands; (operands = operandsOf(rest, ';') ?? operandsOf(rest, '|')); rest = operands[1])
      branches.push(this.body(operands[0], start, end));
    if (branches.length === 0) return undefined;
    return branches.reduceRight((others, branch) => term(';', branch, others), this.body(rest, start, end));
  }
}

export function grammarClause(head: Callable, pushback: Term | undefined, body: Term, flag: DoubleQuotes): Clause {
  const translation = new Translation(flag);
  const [start, end] = [translation.fresh(), translation.fresh()];
  const parts = sequenceOf(body);
  if (pushback) {
    if (!translation.terminals(pushback)) {
      const hint = 'Only a list of words may follow the head. Does the rule above end in a comma, not a full stop?';
      throw inputError('this cannot stand before -->', hint, pushback.at);
    }
    const middle = translation.fresh();
    const goals = [translation.sequence(parts, start, middle), translation.sequence([pushback], end, middle)];
    return { head: withArguments(head, [start, end]), body: conjunction(goals) };
  }
  // Words at the start go into the head, where the engine picks a clause by them.
  const words = translation.terminals(parts[0] ?? body);
  if (!words) return { head: withArguments(head, [start, end]), body: translation.sequence(parts, start, end) };
  const after = parts.length === 1 ? end : start;
  return {
    head: withArguments(head, [words.length === 0 ? after : list(words, after), end]),
    body: translation.sequence(parts.slice(1), after, end),
  };
}

/** `Head, Guard => Body` commits to the first clause whose head matches without binding the goal. */
export function matchingClause(head: Callable, guard: Term, body: Term): Clause {
  const given = argumentsOf(head).map((_, index) => hidden('A', index));
  const goal = { ...term(head.name, ...given), at: head.at };
  const matches = [term('subsumes_term', head, goal), term('=', head, goal)];
  return { head: goal, body: conjunction([...matches, guard, atom('!'), body]) };
}
