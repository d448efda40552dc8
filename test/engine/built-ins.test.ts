// Generated goals behave alike on both engines. For a long run: GOALS=20000 npx vitest run built-ins
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { anyGoals, kindsOfGoal, wellTypedGoals } from './goals/generate.js';
import { engineKinds, libraryKind, libraryKinds, listedKind } from './goals/listed.js';
import { outcomesOn, plainOutcomes } from './goals/run.js';

const count = Number(process.env.GOALS ?? kindsOfGoal);
const seed = Number(process.env.SEED ?? 1);
const timeout = 120_000 + count * 50;
const GOALS_IN_PROGRAM = 1500;

const onSwi = (goals: string[]) => outcomesOn('swi', goals);

async function differences(goals: string[], peer: typeof onSwi, kindOf: typeof listedKind) {
  const found = [];
  let limits = 0;
  for (let start = 0; start < goals.length; start += GOALS_IN_PROGRAM) {
    const some = goals.slice(start, start + GOALS_IN_PROGRAM);
    const [ours, theirs] = [await outcomesOn('tau', some), await peer(some)];
    expect([ours.length, theirs.length]).toEqual([some.length, some.length]);
    for (const [index, goal] of some.entries()) {
      const [tau, swi] = [ours[index], theirs[index]];
      if (tau !== swi) found.push({ goal, tau, swi, kind: kindOf(goal, tau, swi) });
      if (tau === 'limit') limits++;
    }
  }
  // Goals that all ran away would agree too.
  expect(limits).toBeLessThan(Math.max(2, goals.length / 50));
  return found;
}

test(
  'any call of a safe goal does the same on both engines',
  async () => {
    const found = await differences(anyGoals(count, seed), onSwi, listedKind);
    expect(found.filter(({ kind }) => !kind)).toEqual([]);
  },
  timeout,
);

test(
  "a well-typed call does what SWI-Prolog's own libraries do",
  async () => {
    const found = await differences(wellTypedGoals(Math.ceil(count / 2), seed), plainOutcomes, libraryKind);
    expect(found.filter(({ kind }) => !kind)).toEqual([]);
  },
  timeout,
);

test.each([
  ['porting', engineKinds, onSwi, listedKind],
  ['prolog', libraryKinds, plainOutcomes, libraryKind],
])('each difference that is excused is real, and is in docs/%s.md', async (page, kinds, peer, kindOf) => {
  const examples = Object.values(kinds).map(({ example }) => example);
  const found = await differences(examples, peer, kindOf);
  expect(found.map(({ kind }) => kind)).toEqual(Object.keys(kinds));
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
  for (const words of Object.keys(kinds)) expect(text).toContain(words);
});

const known = {
  'subset([num=N,agr=N],[num=sg,agr=pl])': '[]',
  'append([S,[e,d]],[w,a,l,k,e,d])': '[[[w,a,l,k]]]',
  'X is 1/100000,atom_concat(p,X,Y)': "[[1.0e-5,'p1.0e-5']]",
  "compare(X,[],'A')": '[[<]]',
  'X is 2^ -1,Y is atan(1)': '[[0.5,0.7853981633974483]]',
  'atom_string(1.0e10,X),atom_length(X,N)': '[[10000000000.0,13]]',
  'atom_length(abc,a)': 'error(type_error(integer,a))',
  'atom_concat(1234567890,1234567891,X),Y is X+1': '[[12345678901234567891,12345678901234567892]]',
  "atom_to_term('f(''42'',A)',T,B)": "[[f(42,_A),['A'=_A]]]",
  'text_concat(X,[b],[a,b]),string_chars(Y,[1,2])': '[[[a],12]]',
  'op(200,xfy,of),term_to_atom(of(a,b),X),term_to_atom(Y,X)': "[['a of b',a of b]]",
};

test.each(['tau', 'swi'] as const)('goals with known answers, on %s', async (engine) => {
  const outcomes = await outcomesOn(engine, Object.keys(known));
  expect(outcomes.map((outcome) => outcome.replace(/-(?:''|_A)$/, ''))).toEqual(Object.values(known));
});
