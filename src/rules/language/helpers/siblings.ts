// Which files a `.pl` file loads. Names are only ever matched against the files of the rule set.
import { TermReader } from '../../../engine/syntax/reader.js';
import { type Term, argumentsOf, conjunctsOf, indicatorOf, isCallable, operandsOf } from '../../../engine/term.js';
import { XbarError } from '../../../text/errors.js';
import { type Source, extensionOf, linesOf } from '../../../text/source.js';
import { itemsOf, operandOf } from './forms.js';

/** Their predicates, or the everyday ones among them, are there without being loaded. */
const libraries = new Set(
  `aggregate apply apply_macros assoc backcomp charsio codesio ctypes debug dif edinburgh error gensym listing lists
   occurs ordsets pairs quintus random solution_sequences statistics strings system tabling terms when yall`.split(
    /\s+/,
  ),
);

const loaders =
  /^((consult|reconsult|compile|ensure_loaded|include)\/1|(use_module|reexport|autoload|load_files)\/[12])$/;

/** The files that a directive loads, if it is one that does. */
export function loadedBy(directive: Term): Term[] | undefined {
  if (directive.type === 'list') return itemsOf(directive);
  return isCallable(directive) && loaders.test(indicatorOf(directive))
    ? argumentsOf(directive).slice(0, 1).flatMap(itemsOf)
    : undefined;
}

/** The name in `foo`, `'foo.pl'`, `sub/foo`, `library(foo)`, or the old `-foo` for reconsulting. */
export function pathOf(file: Term): string {
  if (file.type === 'atom') return file.name;
  if (file.type === 'number') return String(file.value);
  if (file.type === 'list') return file.items.map(characterOf).join('');
  const parts = operandsOf(file, '/') ?? (isCallable(file) ? argumentsOf(file).slice(-1) : []);
  return parts.map(pathOf).join('/');
}

function characterOf(item: Term): string {
  return item.type === 'number' && item.value > 31 ? String.fromCharCode(item.value) : pathOf(item);
}

export const isLibrary = (file: Term): boolean => operandOf(file, 'library') !== undefined;
export const isKnownLibrary = (file: Term): boolean => isLibrary(file) && libraries.has(pathOf(file));

function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Where a file that `from` names would be. */
export function siblingPath(from: string, file: Term): string | undefined {
  const path = pathOf(file);
  if (isKnownLibrary(file) || /^([/\\~]|\w:|$)/.test(path)) return undefined;
  return normalised(from.replace(/[^/\\]*$/, '') + path + (extensionOf(path) === 'pl' ? '' : '.pl'));
}

/** Letter case counts only where it tells two files apart, since it did not on the systems of many old programs. */
export function fileAt(path: string | undefined, names: readonly string[]): string | undefined {
  return (
    names.find((name) => normalised(name) === path) ??
    names.find((name) => normalised(name).toLowerCase() === path?.toLowerCase())
  );
}

/** The directives of a file, as far as they can be read without obeying any. */
export function directivesIn(source: Source): Term[] {
  const directives: Term[] = [];
  if (!/^\s*[:?]-|\.\s*[:?]-|\*\/\s*[:?]-/m.test(source.text)) return directives;
  const reader = new TermReader(linesOf(source));
  for (;;) {
    try {
      const read = reader.next();
      if (!read) return directives;
      const directive = operandOf(read, ':-') ?? operandOf(read, '?-');
      if (directive) directives.push(...conjunctsOf(directive));
    } catch (error) {
      if (!(error instanceof XbarError)) throw error;
    }
  }
}

export function siblingPaths(source: Source, directives = directivesIn(source)): string[] {
  return directives.flatMap((each) => loadedBy(each) ?? []).flatMap((file) => siblingPath(source.name, file) ?? []);
}

/** A file that another loads waits for it, and of the others those that declare operators come first. */
export function loadingOrder(sources: readonly Source[]): { readonly first: Source[]; readonly waiting: Source[] } {
  if (sources.length < 2) return { first: [...sources], waiting: [] };
  const names = sources.map(({ name }) => name);
  const loads = new Map(
    sources.map((source) => [source.name, siblingPaths(source).flatMap((path) => fileAt(path, names) ?? [])]),
  );
  const loaded = new Set([...loads].flatMap(([name, others]) => others.filter((other) => other !== name)));
  const declaring = new Set(sources.filter(declaresOperators).map(({ name }) => name));
  const leadsToOperators = ({ name }: Source): boolean => {
    const reached = new Set([name]);
    for (const each of reached) for (const other of loads.get(each) ?? []) reached.add(other);
    return [...reached].some((each) => declaring.has(each));
  };
  const roots = sources.filter(({ name }) => !loaded.has(name));
  return {
    first: [...new Set([...roots.filter(leadsToOperators), ...roots])],
    waiting: sources.filter(({ name }) => loaded.has(name)),
  };
}

function declaresOperators(source: Source): boolean {
  const isDeclaration = (part: Term): boolean => isCallable(part) && indicatorOf(part) === 'op/3';
  const exported = (part: Term): Term[] =>
    isCallable(part) && part.name === 'module' ? argumentsOf(part).flatMap(itemsOf) : [];
  return (
    /\bop\s*\(/.test(source.text) && directivesIn(source).some((each) => [each, ...exported(each)].some(isDeclaration))
  );
}
