// The directives that say something about predicates and operators.
import { MAX_PRIORITY, type Operator, operatorTypes } from '../../../engine/syntax/operators.js';
import {
  type Callable,
  type Term,
  anonymous,
  argumentsOf,
  indicatorOf,
  isCallable,
  operandsOf,
  term,
} from '../../../engine/term.js';
import { inputError } from '../../../text/errors.js';
import { listed } from '../../../text/wording.js';
import { isOneOf } from '../keywords.js';
import { expectedHead, indicatedHead, itemsOf, nameOf, unqualified } from './forms.js';
import type { Declared, Program } from './program.js';

/** They speak to a compiler, a debugger or an editor, and change no answer. */
const ignored = new Set(
  `mode public style_check no_style_check encoding module_transparent volatile index det license expects_dialect
   require create_prolog_flag set_stream set_module noprofile predicate_options`.split(/\s+/),
);

/** The operators of `op(Priority, Type, Names)`, each with the module that it is for. */
export function operatorsOf(directive: Callable, module: string): { module: string; operator: Operator }[] {
  const [priority, written, names = directive] = argumentsOf(directive);
  const type = nameOf(written);
  if (priority?.type !== 'number' || priority.float || priority.value < 0 || priority.value > MAX_PRIORITY)
    throw inputError('this is not the priority of an operator', 'Write a number from 0 to 1200.', priority?.at);
  if (!isOneOf(operatorTypes, type))
    throw inputError('this is not the type of an operator', `Write ${listed(operatorTypes, 'or')}.`, written?.at);
  const all = unqualified(names, module);
  return (all.plain.type === 'list' ? all.plain.items : [all.plain]).flatMap((item) => {
    const { module: own, plain } = unqualified(item, all.module);
    if (plain.type !== 'atom')
      throw inputError('this cannot be an operator', 'Write a name, or a list of names.', plain.at ?? names.at);
    // Old programs declare the standard operators again, and the comma cannot change.
    return plain.name === ',' ? [] : [{ module: own, operator: { name: plain.name, priority: priority.value, type } }];
  });
}

function declaredIn(sequence: Term, outer: string, headOf: (item: Term) => Callable | undefined): Declared[] {
  return itemsOf(sequence).flatMap((item) => {
    const { module, plain } = unqualified(item, outer);
    if (plain !== item) return declaredIn(plain, module, headOf);
    const head = headOf(plain);
    return head ? [{ module, head }] : [];
  });
}

/** `path/2`, `np//1`, or a head with modes, such as `path(_, _, min)`. */
function tabledHead(item: Term): Callable {
  if (!isCallable(item) || (operandsOf(item, '/') ?? operandsOf(item, '//'))) return expectedHead(item);
  const isIndex = (mode: Term): boolean => mode.type === 'variable' || isOneOf(['index', '+'], nameOf(mode));
  return { ...term(item.name, ...argumentsOf(item).map((mode) => (isIndex(mode) ? anonymous : mode))), at: item.at };
}

/** Whether the directive was a declaration. */
export function declares(program: Program, directive: Callable, module: string): boolean {
  const { name } = directive;
  const args = argumentsOf(directive);
  const all = (headOf: (item: Term) => Callable | undefined, sequences = args): Declared[] =>
    sequences.flatMap((sequence) => declaredIn(sequence, module, headOf));
  if (args.length === 0) return false;
  if (name === 'dynamic' || name === 'thread_local') {
    const hasOptions = args.length === 2 && args[1]?.type === 'list' && !args[1].items.some(indicatedHead);
    program.dynamic.push(...all(expectedHead, hasOptions ? args.slice(0, 1) : args));
  } else if (name === 'discontiguous' || name === 'multifile') {
    const declared = all(indicatedHead);
    program.announced.push(...declared);
    if (name === 'multifile') for (const { head } of declared) program.multifile.add(indicatorOf(head));
  } else if (name === 'table') program.tabled.push(...all(tabledHead));
  else if (name === 'meta_predicate')
    program.metaPredicates.push(...all((item) => (isCallable(item) ? item : undefined)));
  else return ignored.has(name);
  return true;
}
