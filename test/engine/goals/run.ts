// Runs many goals in one program. A goal's outcome is its first solutions or its error, and what it wrote.
import start from 'swipl-wasm';
import { moduleName, moduleText } from '../../../src/engine/modules.js';
import { loadRules, readTrees, run } from '../../../src/index.js';

const helpers = `
:- dynamic fact/2.
as --> [] ; [a], as.
solution(Number, Shown) :- goal(Number, Values), ( acyclic_term(Values) -> Shown = Values ; Shown = cyclic ).
outcome(Number, Result-Output) :-
    catch(with_output_to(atom(Output), findall(Values, limit(6, solution(Number, Values)), Result)),
          Ball,
          ( Ball = error(Fault, _) -> Result = error(Fault) ; Result = thrown(Ball) )).
`;

function clauses(goals: string[]): string {
  return goals
    .map((goal, index) => {
      const variables = new Set(goal.replace(/'[^']*'/g, '').match(/\b[A-Z]\w*/g));
      return `goal(${index}, [${[...variables].join(',')}]) :- ${goal} .\n`;
    })
    .join('');
}

export async function outcomesOn(engine: 'tau' | 'swi', goals: string[]): Promise<string[]> {
  const rules = loadRules([
    { name: 'goals.pl', text: helpers + clauses(goals) },
    {
      name: 'goals.rl',
      text: 'principle try. sd (node n bar, terminal &w) scc wordOf(&w, N), outcome(N, Outcome), writeq(Outcome).',
    },
    { name: 'goals.rg', text: 'principle try.' },
  ]);
  const trees = readTrees(goals.map((_, index) => `(node n bar, terminal ${index}).`).join('\n'));
  const results = await run(rules, trees, { engine, keepGoing: true, limits: { steps: 50_000 } });
  return results.map(({ steps, error }) =>
    error ? (error.kind === 'limit' ? 'limit' : error.message) : steps[0].comments.join('\n'),
  );
}

/** Only to print an outcome as xbar does, with strings as atoms and digits as numbers. */
const plainProgram = `
:- use_module(names), use_module(term_text), op(0, yf, []), set_prolog_flag(max_integer_size, 100000).
plain(Term, Name) :- ( string(Term) ; atom(Term) ), atom_string(Atom, Term), as_name(Atom, Name).
try(Number) :-
    (   call_with_inference_limit(outcome(Number, Outcome), 500000, End),
        End \\== inference_limit_exceeded,
        Outcome \\= error(resource_error(_))-_,
        acyclic_term(Outcome)
    ->  mapsubterms(plain, Outcome, Plain),
        term_text(Plain, [quoted(true), numbervars(true)], Text)
    ;   Text = limit
    ),
    writeln(Text).
`;

/** With SWI-Prolog's own libraries, and no compiler in between. */
export async function plainOutcomes(goals: string[]): Promise<string[]> {
  const lines: string[] = [];
  const print = (line: string) => void lines.push(line);
  const { FS, prolog } = await start({ arguments: ['-q', '--stack-limit=64m'], print, printErr: () => undefined });
  for (const path of ['engine/swi/budget', 'engine/swi/notation', 'rules/names', 'rules/term_text'])
    FS.writeFile(`/${moduleName(path)}.pl`, moduleText(path));
  FS.writeFile('/goals.pl', `:- encoding(utf8).\n${plainProgram}${helpers}${clauses(goals)}`);
  prolog.call("load_files('/goals', [])");
  prolog.call(`forall(between(0, ${goals.length - 1}, Number), try(Number))`);
  return lines;
}
