// Goals as text: well-typed calls, the same with wrong arguments, and calls of every safe goal with any arguments.
import fc from 'fast-check';
import { splitIndicator } from '../../../src/engine/term.js';
import { safeGoals } from '../../../src/rules/language/safe-goals.js';
import { wellTypedCalls } from './calls.js';
import { anything, values } from './values.js';

const PLACEHOLDER = /([$?])([a-z]+)/g;

/** `spoil` may put anything in a value's place. It is bound first, so that it is not refused when the file is read. */
function filled(call: string, spoils: boolean): fc.Arbitrary<string> {
  const slots = [...call.matchAll(PLACEHOLDER)].map(([, mode, type], index) => {
    const choices = [values[type].map((value) => ({ value: `(${value})`, first: '' }))];
    if (mode === '?') choices.push(fc.constant({ value: `V${index}`, first: '' }));
    if (spoils) choices.push(anything.map((wrong) => ({ value: `V${index}`, first: `V${index}=(${wrong}),` })));
    return fc.oneof(...choices);
  });
  return fc.tuple(...slots).map((chosen) => {
    const rest = [...chosen];
    return chosen.map(({ first }) => first).join('') + call.replace(PLACEHOLDER, () => rest.shift()!.value);
  });
}

function anyCall(indicator: string, modes: string): fc.Arbitrary<string> {
  const [name] = splitIndicator(indicator);
  const types = { t: 'atomic', '?': 'ground', g: 'goal', '^': 'facts', '/': 'body', c: 'fact', '1': 'test' };
  const args = [...modes].map((mode) => `?${types[mode] ?? 'relation'}`);
  return filled(`'${name.replaceAll('\\', '\\\\')}'${args.length > 0 ? `(${args.join(',')})` : ''}`, true);
}

/** Takes the kinds in turn, so that even a short run has each. */
function inTurn(kinds: fc.Arbitrary<string>[], count: number, seed: number): string[] {
  const numRuns = Math.ceil(count / kinds.length);
  const samples = kinds.map((kind, index) => fc.sample(kind, { numRuns, seed: seed * 10_000 + index, unbiased: true }));
  return Array.from({ length: count }, (_, index) => samples[index % kinds.length][Math.floor(index / kinds.length)]);
}

const wellTyped = wellTypedCalls.map((call) => filled(call, false));
const all = [
  ...[...safeGoals].map(([indicator, modes]) => anyCall(indicator, modes)),
  ...wellTypedCalls.map((call) => filled(call, true)),
  ...wellTyped,
];

export const kindsOfGoal = all.length;
export const anyGoals = (count: number, seed: number) => inTurn(all, count, seed);
export const wellTypedGoals = (count: number, seed: number) => inTurn(wellTyped, count, seed);
