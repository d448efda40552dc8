// SWI-Prolog, compiled to WebAssembly, as an engine. prolog/engine/swi/embedded.pl is the other end.
import { readIs } from '../../formats/read-is.js';
import { type Term, anonymous, atom, integer, list, term } from '../term.js';
import type { Limits } from '../../text/limits.js';
import { linesOf } from '../../text/source.js';
import type { Sentence } from '../../tree/tree.js';
import { type Host, type Prover, Uncaught, limitsTerm } from '../engine.js';
import { type Module, libraryPaths, moduleName, moduleText } from '../modules.js';
import { termText } from './clause-text.js';
import { ruleSetText, swiModules } from './sources.js';
import { notationText } from './tree-text.js';

type Sent = string | number | null | Sent[] | Request;

interface Request {
  readonly name: string;
  readonly args: Sent[];
}

/** A query that is waiting in `await/2`. */
interface Waiting {
  readonly yield?: string;
  resume(reply: string): Waiting;
}

/** The part of swipl-wasm's module that is used here. */
interface Runtime {
  readonly FS: { writeFile(path: string, text: string): void };
  readonly prolog: { call(goal: string, options?: { async: true }): unknown };
}

function termOf(sent: Sent): Term {
  if (sent === null) return anonymous;
  if (typeof sent !== 'object') return typeof sent === 'string' ? atom(sent) : integer(sent);
  return Array.isArray(sent) ? list(sent.map(termOf)) : term(sent.name, ...sent.args.map(termOf));
}

/** A Prolog with the modules loaded, waiting for a goal. */
interface Instance {
  readonly files: Runtime['FS'];
  readonly complaints: string[];
  waiting: Waiting;
}

/** Starting takes most of a second, so one instance that a run has finished with is kept, and wiped for the next. */
let spare: Instance | undefined;

async function newInstance(): Promise<Instance> {
  const { default: start } = await import('swipl-wasm');
  const complaints: string[] = [];
  const complain = (line: string): number => complaints.push(line);
  const { FS, prolog } = (await start({ arguments: ['-q'], print: complain, printErr: complain })) as Runtime;
  for (const path of [...swiModules, 'engine/swi/embedded']) FS.writeFile(`/${moduleName(path)}.pl`, moduleText(path));
  prolog.call("load_files('/embedded', [])");
  return { files: FS, complaints, waiting: prolog.call('serve', { async: true }) as Waiting };
}

export async function startSwi(ruleSet: Module, host: Host, limits: Limits): Promise<Prover> {
  const reused = spare;
  spare = undefined;
  const instance = reused ?? (await newInstance());
  let idle = true;

  const treesOf = (texts: Sent | undefined): Sentence => {
    const lines = linesOf({ name: 'SWI-Prolog', text: `[${(texts as string[]).join(',')}].` });
    const [sentence] = readIs(lines, { limits, warn: () => undefined }, { anyShape: true });
    return sentence?.readings ?? [];
  };

  const replyTo = async ({ name, args: [first, second] }: Request): Promise<string> => {
    if (name === 'raised') throw new Uncaught(termOf(first ?? null), second as string[]);
    if (name === 'confirm') return (await host.confirm(first as string)) ? 'yes' : 'no';
    if (name === 'readings') {
      const readings = host.readings(first as number);
      return readings ? `found([${readings.map(notationText).join(',')}])` : 'none';
    }
    if (name === 'changed') host.setReadings(first as number, treesOf(second));
    else if (name === 'event') host.event(termOf(first ?? null), treesOf(second));
    else if (name === 'comment') host.comment(first as string);
    else host.stepEnded(first === 'yes', treesOf(second));
    return 'ok';
  };

  const solve = async (goal: Term): Promise<boolean> => {
    idle = false;
    for (let reply = termText(goal); ;) {
      instance.waiting = instance.waiting.resume(reply);
      if (instance.waiting.yield === undefined) throw new Error('SWI-Prolog stopped answering');
      const request = JSON.parse(instance.waiting.yield) as Request | 'yes' | 'no';
      idle = typeof request === 'string' || request.name === 'raised';
      if (typeof request === 'string') return request === 'yes';
      reply = await replyTo(request);
    }
  };

  for (const path of libraryPaths(ruleSet)) instance.files.writeFile(`/${moduleName(path)}.pl`, moduleText(path));
  instance.files.writeFile('/rule_set.pl', `:- encoding(utf8).\n${ruleSetText(ruleSet)}`);
  await solve(term('load_program', limitsTerm(limits)));
  if (instance.complaints.length > 0)
    throw new Error(`SWI-Prolog could not load the program: ${instance.complaints.join(' ')}`);
  return {
    solve: (module, goal, maxSteps) => solve(term('guarded', term(':', module, goal), maxSteps)),
    close: () => void (spare = idle ? instance : spare),
  };
}
