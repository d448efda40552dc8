// A query file of CorpusSearch, as a language of `search`.
import type { Task } from '../../engine/faults.js';
import { FlatTree, NO_PLACE } from '../../formats/flat/tree.js';
import type { Constituent } from '../../formats/penn/constituent.js';
import { inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import type { Language } from '../languages.js';
import type { SearchReportOptions } from '../library.js';
import type { Binding, Found, PatternName } from '../query/matches.js';
import { constituentView } from '../query/tree-views.js';
import { type SearchContext, type SentenceSearch, eachReading, treeMatches } from '../search.js';
import { type Codings, coder } from './coding.js';
import { waysOf } from './logic.js';
import { type TokenMatches, ownReport } from './output/report.js';
import { readQueryFile } from './query-file/commands.js';
import type { Job, QueryFile, Scope } from './query-file/syntax.js';
import { tokenReader } from './reader.js';
import { type Result, boundaryFinder, flagsIn, resultFinder } from './results.js';
import { foundBy, wrapped } from './token.js';
import { type Way, is } from './ways.js';

/** Places are those of the token. */
interface Findings {
  readonly found: Found[];
  readonly results?: readonly Result[];
  readonly codings?: Codings;
}

interface Finder {
  readonly names: readonly PatternName[];
  find(token: FlatTree, task: Task): Findings;
}

const ascending = (places: readonly number[]): number[] => [...new Set(places)].sort((a, b) => a - b);

function boundaries(ways: readonly Way[], scope: Scope): Finder {
  const find = boundaryFinder([ways], scope);
  return {
    names: [],
    find: (token, task) => ({ found: ascending(find(token, task)[0] ?? []).map((start) => ({ start, bindings: [] })) }),
  };
}

function searchFinder({ query }: Job & { kind: 'search' }, scope: Scope, context: SearchContext): Finder {
  const flags = [...flagsIn(query)];
  if (!context.all && (context.counting || (!context.isText && flags.length === 0)))
    return boundaries(waysOf(query, scope), scope);
  const find = resultFinder(query, scope);
  const foundOf = ({ boundary, nodes }: Result): Found => ({
    start: boundary,
    bindings: flags.flatMap(([name, index]): Binding[] => {
      const place = nodes[index] ?? NO_PLACE;
      return place === NO_PLACE ? [] : [{ name, element: 'subtree', place }];
    }),
  });
  const keyOf = ({ boundary, nodes }: Result): string | number =>
    context.all && !context.isText ? `${boundary} ${nodes.join()}` : boundary;
  return {
    names: flags.map(([name]) => ({ name, kind: 'node' })),
    find(token, task) {
      const results = find(token, task);
      const firsts = new Map<string | number, Result>();
      for (const result of results) if (!firsts.has(keyOf(result))) firsts.set(keyOf(result), result);
      return { results, found: [...firsts.values()].map(foundOf).sort((a, b) => a.start - b.start) };
    },
  };
}

function codingFinder({ columns }: Job & { kind: 'coding' }, scope: Scope): Finder {
  const code = coder(columns, scope);
  const length = Math.max(...columns.map(({ number }) => number));
  const names = Array.from({ length }, (_, index): PatternName => ({ name: `code_${index + 1}`, kind: 'text' }));
  return {
    names,
    find(token, task) {
      const codings = code(token, task);
      const found = [...codings].map(([start, codes]) => ({
        start,
        bindings: names.map(({ name }, index) => ({ name, text: codes[index] ?? '' })),
      }));
      return { found, codings };
    },
  };
}

function finderOf({ job, scope }: QueryFile, context: SearchContext): Finder {
  if (job.kind === 'search') return searchFinder(job, scope, context);
  if (job.kind === 'coding') return codingFinder(job, scope);
  const place = 'printed';
  const conditions = [is(place, foundBy(job.list, scope))];
  return boundaries([{ conditions, nodes: [], boundary: { place, isWrapper: 'maybe' }, order: [] }], scope);
}

/** A token without a hit is a match of the complement, at its wrapper. */
const complementOf = (finder: Finder): Finder => ({
  names: [],
  find: (token, task) => ({ found: finder.find(token, task).found.length > 0 ? [] : [{ start: 0, bindings: [] }] }),
});

/** In the tree as it was read. A hit without a boundary, or at a wrapper that it lacks, is at its top. */
function unwrapped({ start, bindings }: Found, shift: number): Found {
  const moved = (place: number): number => Math.max(0, place - shift);
  return {
    start: moved(start),
    bindings: bindings.map((each) => ('place' in each ? { ...each, place: moved(each.place) } : each)),
  };
}

function checkUse({ job, revisions, printing }: QueryFile, options: SearchReportOptions): void {
  const other = (['tregex', 'patterns', 'macros'] as const).find((name) => options[name]);
  if (other) throw inputError(`--${other} does not go with --corpussearch`, 'Leave out one of them.');
  if (revisions[0] ?? printing.copiesCorpus)
    throw inputError('this query revises the corpus', 'Run it with xbar rewrite --corpussearch.', revisions[0]);
  if (options.complement && job.kind !== 'search')
    throw inputError('only a file with query: has a complement', 'Leave out --complement.');
}

export function inCorpusSearch(source: Source, options: SearchReportOptions, context: SearchContext): Language {
  const file = readQueryFile(source, options);
  checkUse(file, options);
  for (const warning of file.warnings) options.onWarning?.(warning);
  const { complement = false } = options;
  const finder = complement
    ? complementOf(finderOf(file, { ...context, all: false, counting: true }))
    : finderOf(file, context);
  const find = eachReading<Constituent>(context, finder.names, (written, at, reading, xbarTree): TokenMatches => {
    const tree = FlatTree.of(written);
    const token = wrapped(tree);
    const findings = finder.find(token, {
      limits: context.limits,
      at,
      culprit: 'the search of this tree',
      advice: 'Narrow the query.',
    });
    const found = context.isText
      ? findings.found
      : findings.found.map((each) => unwrapped(each, token.size - tree.size));
    const matches = treeMatches({ count: found.length, found }, () => constituentView(tree, xbarTree), at, reading);
    return Object.assign(matches, {
      token,
      found: findings.found,
      results: findings.results,
      codings: findings.codings,
    });
  });
  return {
    find: find as SentenceSearch<unknown>,
    read: tokenReader(file.corpusComments),
    takesBrackets: true,
    reportOf: (view) => (context.isText ? Promise.resolve(ownReport(file, complement, view)) : undefined),
  };
}
