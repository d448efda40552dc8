// Every call must have a boundary, but most are never shown or compared. This drops the conditions that cannot fail.
import type { Condition } from '../query/form.js';
import { mentionsIn } from '../query/variables.js';
import type { Way } from './ways.js';

const downward = new Set(['child', 'descendant', 'heeded_child', 'nth_child', 'below_through']);

/** The places that lie at or below a boundary (false), or certainly below it (true). */
function placesIn(boundary: string, conditions: readonly Condition[]): Map<string, boolean> {
  const inside = new Map([[boundary, false]]);
  const links = conditions.filter((each) => each.kind === 'related');
  for (let round = 0; round < links.length; round++) {
    for (const { from, to, relation } of links) {
      const { name } = relation;
      if (downward.has(name) && inside.has(from)) inside.set(to, true);
      else if (name === 'sister' && (inside.get(from) || inside.get(to))) inside.set(from, true).set(to, true);
      else if (name === 'outer_boundary' && inside.has(to)) inside.set(from, true);
      else if (name === 'boundary' && inside.has(to) && !inside.has(from)) inside.set(from, false);
    }
  }
  return inside;
}

/** Whether a condition only asks that `spare` be the boundary of places that are known to have one. */
function isMet(condition: Condition, spare: string, inside: ReadonlyMap<string, boolean>): boolean {
  if (condition.kind === 'place') return condition.test?.key.startsWith('named') ?? false;
  if (condition.kind === 'holds') return condition.name === 'lowest_over' && condition.places[0] === spare;
  if (condition.kind !== 'related') return false;
  const { from, to, relation } = condition;
  if (relation.name === 'boundary') return to === spare && inside.has(from);
  if (relation.name === 'outer_boundary') return to === spare && inside.get(from) === true;
  return relation.name === 'descendant' && from === spare && inside.get(to) === true;
}

function withoutRepeats(conditions: readonly Condition[]): Condition[] {
  const seen = new Set<string>();
  return conditions.filter((each) => each.kind === 'not' || seen.size < seen.add(JSON.stringify(each)).size);
}

export function lean(way: Way): Way {
  const { place, isWrapper } = way.boundary;
  let conditions = withoutRepeats(way.conditions);
  // The wrapper may bound a result without being a boundary node.
  if (place === undefined || isWrapper !== 'never') return { ...way, conditions };
  const mentions = new Map(conditions.map((each) => [each, new Set(mentionsIn(each))]));
  const spares = conditions.flatMap((each) =>
    each.kind === 'place' && each.test?.key.startsWith('named') ? each.place : [],
  );
  for (const spare of spares) {
    if (spare === place || way.nodes.includes(spare) || way.order.includes(spare)) continue;
    const [own, others] = [true, false].map((isOwn) =>
      conditions.filter((each) => mentions.get(each)?.has(spare) === isOwn),
    ) as [Condition[], Condition[]];
    const inside = placesIn(place, others);
    const isOfOneCall =
      own.filter((each) => each.kind === 'holds' || (each.kind === 'related' && each.to === spare)).length === 1;
    if (isOfOneCall && own.every((each) => isMet(each, spare, inside))) conditions = others;
  }
  return { ...way, conditions };
}
