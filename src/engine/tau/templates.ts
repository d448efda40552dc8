// The terms of a stored clause. Its variables are numbered slots, so that using the clause renames nothing.
import * as plain from '../term.js';
import { bind, unifyOrBacktrack } from './bindings.js';
import { NIL, Num, PAIR, Term, type Value, Var, followed, sameNumber, toTau } from './terms.js';

/** A compound term that has variables. */
export class Pattern {
  constructor(
    readonly id: string,
    readonly args: readonly Template[],
  ) {}
}

/** A number is a slot. A term without variables stands for itself. */
export type Template = number | Pattern | Term | Num;

/** The values of a clause's variables in one use of it. A slot is empty until its variable is met. */
export type Slots = (Value | undefined)[];

/** The slot of a variable that occurs once. */
const UNUSED = -1;

/** Numbers the variables of one clause. */
export class SlotNumbers {
  count = 0;
  private readonly named = new Map<string, number>();

  fresh(): number {
    return this.count++;
  }

  templateOf(term: plain.Term): Template {
    if (term.type === 'variable') {
      if (term.name === '_') return UNUSED;
      if (!this.named.has(term.name)) this.named.set(term.name, this.fresh());
      return this.named.get(term.name) as number;
    }
    if (term.type === 'compound')
      return compound(term.name === '.' && term.args.length === 2 ? PAIR : term.name, this.templatesOf(term.args));
    if (term.type !== 'list') return toTau(term) as Term | Num;
    const items = this.templatesOf(term.items);
    return items.reduceRight(
      (rest, item) => compound(PAIR, [item, rest]),
      term.tail ? this.templateOf(term.tail) : NIL,
    );
  }

  templatesOf(terms: readonly plain.Term[]): Template[] {
    return terms.map((each) => this.templateOf(each));
  }
}

function compound(id: string, args: readonly Template[]): Template {
  const isGround = args.every((each) => each instanceof Term || each instanceof Num);
  return isGround ? new Term(id, args, true) : new Pattern(id, args);
}

export function build(template: Template, slots: Slots): Value {
  if (typeof template === 'number') {
    if (template === UNUSED) return new Var();
    const known = slots[template];
    return known === undefined ? (slots[template] = new Var()) : followed(known);
  }
  return template instanceof Pattern ? new Term(template.id, buildAll(template.args, slots)) : template;
}

export function buildAll(templates: readonly Template[], slots: Slots): Value[] {
  const values = new Array<Value>(templates.length);
  for (let index = 0; index < templates.length; index++) values[index] = build(templates[index] as Template, slots);
  return values;
}

/** Unifies a term with an argument of a head. The slots are new, so filling them need not be undone. */
export function matches(template: Template, given: Value, slots: Slots): boolean {
  if (typeof template === 'number') {
    if (template === UNUSED) return true;
    const known = slots[template];
    if (known !== undefined) return unifyOrBacktrack(known, given);
    slots[template] = given;
    return true;
  }
  if (!(template instanceof Pattern)) return unifyOrBacktrack(template, given);
  const value = followed(given);
  if (value instanceof Var) return bind(value, build(template, slots));
  const { args } = template;
  if (value instanceof Num || value.id !== template.id || value.args.length !== args.length) return false;
  for (let index = 0; index < args.length; index++)
    if (!matches(args[index] as Template, value.args[index] as Value, slots)) return false;
  return true;
}

/** Looking deeper would cost more than the choice points that it saves. */
const DEPTH_OF_TRIAL = 3;

/** False only if the two cannot unify. It binds nothing. */
export function mayMatch(template: Template | Var, given: Value, depth = DEPTH_OF_TRIAL): boolean {
  if (typeof template === 'number' || template instanceof Var) return true;
  const value = followed(given);
  if (value instanceof Var) return true;
  if (template instanceof Num) return value instanceof Num && sameNumber(template, value);
  const { args } = template;
  if (value instanceof Num || value.id !== template.id || value.args.length !== args.length) return false;
  for (let index = 0; depth > 0 && index < args.length; index++)
    if (!mayMatch(args[index] as Template, value.args[index] as Value, depth - 1)) return false;
  return true;
}
