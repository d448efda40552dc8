// For --explain-plan: the plans that a step of the program ran, and where its steps went.
import type { PlanLine } from '../../compiler/context.js';
import type { Term } from '../../../engine/term.js';
import { type Location, locationOf } from '../../../text/errors.js';
import { printable } from '../../../text/terminal.js';
import { counted, grouped } from '../../../text/wording.js';

/** The plan of one rule or relation. The wording of its lines may change from one release to the next. */
export interface PlanExplanation {
  /** Such as `principle case`. */
  readonly title: string;
  readonly steps: number;
  /** In the order in which they run. One that is deeper belongs to the last that is less deep. */
  readonly lines: readonly {
    readonly text: string;
    readonly depth: number;
    /** How often it was reached. */
    readonly times: number;
    /** Those from each of these times until the next line was reached. */
    readonly steps: number;
    readonly location?: Location;
  }[];
}

const NO_LINE = -1;

/** Adds up the events of plan_reached/1. */
export class PlanExplainer {
  private readonly tallies = new Map<number, { times: number; steps: number }>();
  private current: { times: number; steps: number } | undefined;

  constructor(private readonly lines: readonly PlanLine[]) {}

  /** Returns whether the event was one of its own. */
  event(event: Term): boolean {
    if (event.type !== 'compound' || event.name !== 'plan_reached') return false;
    const [line = NO_LINE, spent = 0, ofStep = 1] = event.args.map((each) => (each.type === 'number' ? each.value : 0));
    if (this.current) this.current.steps += spent / ofStep;
    this.current = line === NO_LINE ? undefined : (this.tallies.get(line) ?? { times: 0, steps: 0 });
    if (this.current) this.tallies.set(line, this.current).get(line)!.times++;
    return true;
  }

  /** The plans that ran since the last call. */
  take(): PlanExplanation[] {
    const all = this.lines.map(({ title, text, depth, at }, index) => {
      const { times = 0, steps = 0 } = this.tallies.get(index) ?? {};
      return { title, line: { text, depth, times, steps: Math.round(steps), ...(at && { location: locationOf(at) }) } };
    });
    const titles = new Set([...this.tallies.keys()].map((index) => (this.lines[index] as PlanLine).title));
    this.tallies.clear();
    this.current = undefined;
    return [...titles].map((title) => {
      const lines = all.flatMap((each) => (each.title === title ? [each.line] : []));
      return { title, steps: lines.reduce((sum, { steps }) => sum + steps, 0), lines };
    });
  }
}

type Line = PlanExplanation['lines'][number];

const where = ({ location }: Line): string =>
  location ? `  (${location.file}:${location.line}:${location.column})` : '';

/** What lies under a line that was never reached is left out. */
export function planLines(plans: readonly PlanExplanation[]): string[] {
  return plans.flatMap(({ title, steps, lines }) => {
    const width = Math.max('steps'.length, ...lines.map((line) => grouped(Math.max(line.times, line.steps)).length));
    const row = (cells: readonly string[], text: string): string =>
      printable(`  ${cells.map((cell) => cell.padStart(width)).join('  ')}  ${text}`).trimEnd();
    let hiddenBelow = Infinity;
    const rows = lines.flatMap((line) => {
      if (line.depth > hiddenBelow) return [];
      hiddenBelow = line.times === 0 ? line.depth : Infinity;
      return [row([line.times, line.steps].map(grouped), `${'  '.repeat(line.depth)}${line.text}${where(line)}`)];
    });
    return [`the plan of ${printable(title)} took ${counted(steps, 'step')}:`, row(['times', 'steps'], ''), ...rows];
  });
}

/** For a step that was stopped, and so has no result to hold its plans. */
export function costliestLine(plans: readonly PlanExplanation[]): string {
  const lines = plans.flatMap(({ title, lines }) => lines.map((line) => ({ title, line })));
  const [most] = lines.sort((one, other) => other.line.steps - one.line.steps);
  if (!most) return '';
  const { title, line } = most;
  return `The costliest line of the plan of ${title}, reached ${counted(line.times, 'time')}: ${line.text}${where(line).slice(1)}.`;
}
