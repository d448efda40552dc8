// The modules of prolog/, read as data.
import { embedded } from '#embedded';
import { linesOf } from '../text/source.js';
import { Operators, swiOperators } from './syntax/operators.js';
import { TermReader } from './syntax/reader.js';
import { type Callable, type Clause, TRUE, type Term, isCallable, operandsOf, subtermsOf } from './term.js';

export interface Module {
  readonly name: string;
  /** As `name/arity`. */
  readonly exports: readonly string[];
  readonly imports: readonly string[];
  readonly clauses: readonly Clause[];
}

export function factsModule(name: string, exports: readonly string[], facts: readonly Callable[]): Module {
  return { name, exports, imports: [], clauses: facts.map((head) => ({ head, body: TRUE })) };
}

/** The modules that run a program, each after those that it imports. */
export const programModules = [
  'general_predicates',
  'rules/names',
  'rules/term_text',
  'sys_db',
  'sys_elements',
  'vars_field',
  'sd_field',
  'scc_field',
  'scc_checks',
  'scc_transformations',
  'comments',
  'rules/prolog_goals',
  'rules/explanations',
  'rules/place_relations',
  'rules/roles',
  'rules/element_terms',
  'execute_rules',
  'rules/derivations',
  'main_module',
];

/** A module is named after its file. */
export const moduleName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const ruleSetImports = [...programModules.map(moduleName), 'tree_access', 'read_write_structures'];

/** The modules that a rule set imports from the helpers' library, or to parse with a DCG. */
export function libraryPaths({ imports }: Module): string[] {
  return imports
    .flatMap((name) => [`rules/helpers/${name}`, `sentences/${name}`])
    .filter((path) => `prolog/${path}.pl` in embedded);
}

/** `path` is relative to prolog/ and has no extension. */
export function moduleText(path: string): string {
  const text = embedded[`prolog/${path}.pl`];
  if (text === undefined) throw new Error(`there is no Prolog module ${path}`);
  return text;
}

function textOf(part: Term | undefined): string {
  if (part?.type === 'atom') return part.name;
  return part?.type === 'number' ? String(part.value) : (part ? subtermsOf(part) : []).map(textOf).join('/');
}

const swiTable = new Operators(swiOperators);

function directiveOf(read: Term): Term | undefined {
  return read.type === 'compound' && read.name === ':-' && read.args.length === 1 ? read.args[0] : undefined;
}

/** Reads the directives at the top. The clauses wait until they are wanted, which in most runs most are not. */
function parseModule(path: string): Module {
  const lines = linesOf({ name: `prolog/${path}.pl`, text: moduleText(path) });
  const reader = new TermReader(lines, swiTable, false);
  const header = { name: '', exports: [] as string[], imports: [] as string[] };
  let read = reader.next();
  for (; read; read = reader.next()) {
    const directive = directiveOf(read);
    if (directive?.type !== 'compound') break;
    const [name, exports] = directive.args;
    if (directive.name === 'use_module') header.imports.push(textOf(name));
    else if (exports) Object.assign(header, { name: textOf(name), exports: subtermsOf(exports).map(textOf) });
  }
  const clauses: Clause[] = [];
  return {
    ...header,
    get clauses() {
      for (; read; read = reader.next()) {
        const [head, body] = operandsOf(read, ':-') ?? [read, TRUE];
        if (isCallable(head) && !directiveOf(read)) clauses.push({ head, body });
      }
      return clauses;
    },
  };
}

const parsed = new Map<string, Module>();

export function loadModule(path: string): Module {
  const module = parsed.get(path) ?? parseModule(path);
  parsed.set(path, module);
  return module;
}
