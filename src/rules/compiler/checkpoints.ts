// For --explain: goals that note how far a description or the commands got. See prolog/rules/explanations.pl.
import type { Command } from '../language/syntax.js';
import { TRUE, type Term, list, term } from '../../engine/term.js';
import { formulasOf, commandsIn, usesIn } from '../language/traverse.js';
import type { ClauseContext } from './context.js';
import { type Search, test } from './descriptions/search.js';

function expectationOf(search: Search): string {
  if (search.kind === 'not') return 'absent';
  if (search.kind !== 'choose') return 'here';
  return search.goal.type === 'compound' && search.goal.name === 'place_above' ? 'above' : 'below';
}

/** Puts a checkpoint before each search. They are numbered as written, and each operand of `or` starts level. */
export function withCheckpoints(all: readonly Search[], context: ClauseContext): Search[] {
  let progress = 0;
  const marked = (searches: readonly Search[]): Search[] =>
    searches.flatMap((search): Search[] => {
      if (search.kind === 'first') return [{ ...search, body: marked(search.body) }];
      if (search.kind === 'or') {
        const start = progress;
        let furthest = start;
        const branches = search.branches.map((branch) => {
          progress = start;
          const inner = marked(branch);
          furthest = Math.max(furthest, progress);
          return inner;
        });
        progress = furthest;
        return [{ ...search, branches }];
      }
      if (!search.origin) return [search];
      const checkpoint = test(
        term('reach_part', ++progress, context.site(search.origin.at), expectationOf(search), search.origin.place),
      );
      return [checkpoint, search.kind === 'choose' ? { ...search, body: marked(search.body) } : search];
    });
  return marked(all);
}

/** Whether a command is one thing that fails, and not only a way of joining others. */
export function failsAsOne(command: Command): boolean {
  return command.kind !== 'control' || ['not', 'or', 'forall'].includes(command.connective);
}

export function commandCheckpoint(command: Command, context: ClauseContext): Term {
  if (!failsAsOne(command)) return TRUE;
  const names = new Set(usesIn(commandsIn(command).flatMap(formulasOf)).map(({ name }) => name));
  return term('reach_command', context.site(command.at), list([...names].map((name) => term(name))));
}
