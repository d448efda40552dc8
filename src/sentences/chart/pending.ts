// Which moved phrases may be waiting for their traces at each point of a parse. This flows down from mothers to
// daughters, so that a trace is proposed only where something could fill it.
import type { Bag, Fillers } from './fillers.js';

/** How the fillers that are pending at a mother come to be pending at a daughter. */
export interface Descent {
  /** By the traces in an earlier daughter. */
  readonly used: readonly number[];
  readonly moved: readonly number[];
  /** The kinds of movement that the daughter is a barrier to. */
  readonly bars: ReadonlySet<string>;
}

interface Outlet {
  readonly to: Pending;
  readonly descent: Descent | undefined;
}

/** The sets of fillers that may be pending at one waiter, need or rule of a goal. */
export class Pending {
  private readonly bags = new Set<Bag>();
  private readonly outlets: Outlet[] = [];

  constructor(
    private readonly fillers: Fillers,
    private readonly onNew?: (bag: Bag) => void,
  ) {}

  /** Whatever is or will be pending here is so at `to` as well, as far as the descent lets it. */
  flowTo(to: Pending, descent?: Descent): void {
    this.outlets.push({ to, descent });
    for (const bag of this.bags) to.add(this.passedDown(bag, descent));
  }

  add(first: Bag | undefined): void {
    if (!first || this.bags.has(first)) return;
    const waiting: [Pending, Bag][] = [[this, first]];
    this.bags.add(first);
    for (const [from, bag] of waiting) {
      from.onNew?.(bag);
      for (const { to, descent } of from.outlets) {
        const passed = this.passedDown(bag, descent);
        if (!passed || to.bags.has(passed)) continue;
        to.bags.add(passed);
        waiting.push([to, passed]);
      }
    }
  }

  /** A filler that cannot reach into a daughter has to find its trace in another. */
  private passedDown(bag: Bag, descent: Descent | undefined): Bag | undefined {
    if (!descent) return bag;
    const { used, moved, bars } = descent;
    const passed = bag.after(used, moved);
    if (!passed || bars.size === 0) return passed;
    return this.fillers.bagOf(passed.fillers.filter((filler) => !bars.has(this.fillers.at(filler).kind.name)));
  }
}
