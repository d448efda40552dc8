// A helper that builds without end meets a limit, and leaves the engine fit for the next sentence.
import { expect, test } from 'vitest';
import { loadRules, readTrees, run } from '../../src/index.js';

const helpers = `
deep(N) :- M is N + 1, deep(M), M > 0.
twice(Atom) :- atom_concat(Atom, Atom, Longer), twice(Longer).
squared(N) :- M is N * N, squared(M).
shared(0, a) :- !.
shared(N, f(T, T)) :- M is N - 1, shared(M, T).
sum(0, 0) :- !.
sum(N, Sum + 1) :- M is N - 1, sum(M, Sum).

job(recursion, _) :- deep(0).
job(list, _) :- numlist(1, 100000000, _).
job(length, _) :- length(_, 2000000000).
job(cycle, X) :- X = f(X).
job(atom, _) :- twice(a).
job(integer, _) :- squared(3).
job(power, X) :- X is 7 ** (10 ** 9).
job(solutions, _) :- findall(N, between(1, inf, N), _).
job(ball, _) :- shared(100, Term), atom_length(Term, _).
job(sum, N) :- sum(20000, Sum), copy_term(Sum, Copy), Sum = Copy, Sum == Copy, N is Copy.
job(digits, N) :- X is 7 ** 10000, atom_length(X, N).
`;

const runaways = ['recursion', 'list', 'length', 'cycle', 'atom', 'integer', 'power', 'solutions', 'ball'];

test.each(['tau', 'swi'] as const)('runaways are refused and large jobs are done, on %s', async (engine) => {
  const rules = loadRules([
    { name: 'jobs.pl', text: helpers },
    { name: 'jobs.rl', text: 'principle p. sd (node n bar, terminal &w) scc wordOf(&w, W), job(W, X), comment X.' },
    { name: 'jobs.rg', text: 'principle p.' },
  ]);
  const trees = readTrees([...runaways, 'sum', 'digits'].map((job) => `(node n bar, terminal ${job}).`).join('\n'));
  const results = await run(rules, trees, { engine, keepGoing: true, limits: { steps: 100_000 } });
  const outcomes = results.map(({ error, steps }) => error?.kind ?? steps[0].comments.join());
  expect(outcomes).toEqual([...runaways.map(() => 'limit'), '20000', '8451']);
});
