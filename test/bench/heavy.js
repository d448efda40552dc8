// Heavy descriptions in their best and worst orders, on Tau and on native SWI-Prolog. Loading trees is not timed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { emit, loadRules, readTrees, run } from '../../dist/index.js';
import { programOf } from '../../dist/rules/runtime/rule-set.js';
import { Run } from '../../dist/rules/runtime/run.js';
import { Sentences } from '../../dist/rules/runtime/sentences.js';
import { osText } from '../../dist/rules/runtime/write-os.js';
import { heavyDescriptions, ordersOf, ruleFiles, sentencesWithMovement } from './heavy-descriptions.js';

const TREES = 60;
const PASSES = 31;
const limits = { steps: 1e9 };

/** Replaces the main goal of an emitted program. It times each step, once the trees are indexed, but not the printing. */
const timing = `:- initialization(timed_main, main).
timed_main :-
    wrap_predicate(rule_set:program_step(_), timing, Step, user:timed(Step)),
    main,
    flag(nanoseconds, Total, Total),
    write(user_error, Total).
timed(Step) :-
    register(working_set, Roots),
    forall(member(Root, Roots), place_last(Root, _)),
    statistics(cputime, Start),
    ( Step -> Holds = true ; Holds = fail ),
    statistics(cputime, End),
    flag(nanoseconds, Sum, Sum + round((End - Start) * 1e9)),
    Holds.`;

function native(rules, sentences, plan, scratch) {
  const path = join(scratch, 'heavy.pl');
  writeFileSync(path, emit(rules, sentences, { plan, limits }).replace(':- initialization(main, main).', timing));
  const { status, stdout, stderr } = spawnSync('swipl', [path], { encoding: 'utf8', maxBuffer: 1e9 });
  if (status !== 0 || !/^\d+$/.test(stderr)) throw new Error(`swipl failed: ${stderr}`);
  return { milliseconds: Number(stderr) / 1e6, text: stdout };
}

/** One pass over the trees, in a session that is running already. It includes numbering the places of each tree. */
async function tau(session, sentences) {
  const [input, results] = [sentences.map((readings) => ({ readings })), []];
  const start = performance.now();
  for await (const result of session.each(input)) results.push(result);
  return { milliseconds: performance.now() - start, results };
}

async function stepsOf(rules, sentences) {
  const results = await run(rules, sentences, { explainPlan: true, limits });
  return results.flatMap(({ steps }) => steps[0].plans).reduce((sum, { steps }) => sum + steps, 0);
}

/** The first sentences of 30 to 50 words. */
function treebankSentences(folder) {
  const wordsIn = (tree) =>
    tree.type === 'phrase' ? wordsIn(tree.left) + wordsIn(tree.right) : +(tree.type === 'head');
  const found = [];
  for (const name of readdirSync(folder)
    .filter((each) => each.endsWith('.mrg'))
    .sort()) {
    const sentences = readTrees({ name, text: readFileSync(join(folder, name), 'utf8') });
    found.push(...sentences.filter(([tree]) => wordsIn(tree) >= 30 && wordsIn(tree) <= 50));
    if (found.length >= TREES) break;
  }
  return found.slice(0, TREES);
}

const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

async function measured(description, sentences, scratch) {
  const load = (order) => loadRules(ruleFiles(description, order));
  const counted = [];
  for (const order of ordersOf(description))
    counted.push({ order, steps: await stepsOf(load(order), sentences.slice(0, 8)) });
  counted.sort((one, other) => one.steps - other.steps);
  const backwards = { operands: description.operands.toReversed(), conditions: description.conditions.toReversed() };
  const orders = [description, backwards, counted[0].order, counted.at(-1).order].map(load);

  const sessions = await Promise.all(orders.map((rules) => Run.start(programOf(rules), new Sentences([]), { limits })));
  const passes = orders.map(() => []);
  for (let pass = 0; pass < PASSES; pass++)
    for (const [index, session] of sessions.entries()) passes[index].push((await tau(session, sentences)).milliseconds);
  const natives = async (plan) => {
    const times = [];
    for (const [index, rules] of orders.slice(0, 2).entries()) {
      const { milliseconds, text } = native(rules, sentences, plan, scratch);
      const { results } = await tau(sessions[index], sentences);
      if (text !== results.map((result) => osText(result)).join('')) throw new Error('the answers differ');
      times.push(milliseconds);
    }
    return times;
  };
  const steps = counted.at(-1).steps / counted[0].steps;
  return {
    orders: counted.length,
    steps,
    tau: passes.map(median),
    plain: await natives(false),
    planned: await natives(true),
  };
}

/** `wanted` is a regular expression for the names of the descriptions. Returns the headings and the rows of a table. */
export async function heavyBenchmark(treebanks, scratch, wanted = '') {
  const masc = join(treebanks, 'masc');
  const real = existsSync(masc) ? treebankSentences(masc) : undefined;
  const seeded = readTrees(sentencesWithMovement(TREES, 40));
  const rows = [];
  for (const description of heavyDescriptions.filter(({ name }) => new RegExp(wanted).test(name))) {
    const sentences = description.treebank ? real : seeded;
    if (!sentences) continue;
    const { orders, steps, tau, plain, planned } = await measured(description, sentences, scratch);
    const [best, worst] = [Math.min(...tau), Math.max(...tau)];
    const span = (times) =>
      [Math.min(...times), Math.max(...times)].map((time) => (time / TREES).toFixed(2)).join(' to ');
    rows.push([
      description.name + (description.treebank ? ' (MASC)' : ''),
      orders,
      steps.toFixed(2),
      span(tau),
      (worst / best).toFixed(2),
      span(plain),
      (Math.min(...plain) / worst).toFixed(0),
      span(planned),
      ((tau[0] + tau[1]) / (planned[0] + planned[1])).toFixed(2),
    ]);
  }
  const headings = [
    'principle',
    'orders',
    'worst / best, steps',
    'Tau',
    'worst / best, time',
    'native, no plan',
    'gain',
  ];
  return [[...headings, 'native, planned', 'Tau / native, planned'], rows];
}
