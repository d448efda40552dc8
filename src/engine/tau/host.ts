// The module read_write_structures, on Tau: sentences in, and comments, verdicts and trees out.
import {
  anaphorsText,
  featuresText,
  nameText,
  nodeText,
  phraseText,
  terminalText,
  treeText,
} from '../../formats/write-is.js';
import type { Tree } from '../../tree/tree.js';
import type { Host } from '../engine.js';
import { term } from '../term.js';
import type { Places } from '../places.js';
import { EFFORT_OF_STEP, effortLeft, spend, unify } from './bindings.js';
import { anaphorsFrom, featuresFrom, nodeFrom, terminalFrom, treeFrom } from './marshal.js';
import type { Natives } from './native.js';
import {
  type Term,
  type Value,
  argument,
  fromTau,
  integer,
  integerOf,
  itemsOf,
  listOf,
  struct,
  textOf,
} from './terms.js';

function subtreeText(value: Value, places: Places): string {
  const part = (index: number): Value => argument(value, index);
  const { id } = value as Term;
  if (id === 'any') return `anyTree${anaphorsText(anaphorsFrom(part(0)))}`;
  if (id === 'phrase')
    return phraseText(
      nodeFrom(part(0)),
      subtreeText(part(1), places),
      subtreeText(part(2), places),
      anaphorsFrom(part(3)),
    );
  const text = treeText(treeFrom(value, places));
  spend(text.length);
  return text;
}

function elementText(type: string, value: Value, places: Places): string {
  if (type === 'subtree') return subtreeText(value, places);
  if (type === 'node') return nodeText(nodeFrom(value));
  if (type === 'terminal') return terminalText(terminalFrom(value));
  return type === 'features' ? featuresText(featuresFrom(value)) : nameText(textOf(value));
}

export function hostModule(host: Host, current: () => Places): Natives {
  const treesAt = (roots: Value): Tree[] => itemsOf(roots).map((root) => current().treeAt(integerOf(root)));
  let effortAtMark = 0;
  return {
    'sentence_readings/2': (id, roots) => {
      const readings = host.readings(integerOf(id));
      return readings !== undefined && unify(roots, listOf(readings.map((tree) => integer(current().open(tree)))));
    },
    'set_sentence_readings/2': (id, roots) => {
      host.setReadings(integerOf(id), treesAt(roots));
      return true;
    },
    'element_text/3': (type, value, text) => unify(text, struct(elementText(textOf(type), value, current()))),
    'write_comment/1': (line) => {
      host.comment(textOf(line));
      return true;
    },
    'write_step/3': (_number, verdict, roots) => {
      host.stepEnded(textOf(verdict) === 'yes', treesAt(roots));
      return true;
    },
    'write_event/2': (event, roots) => {
      host.event(fromTau(event), treesAt(roots));
      return true;
    },
    'plan_reached/1': (line) => {
      // Watching a plan must not change what it costs.
      spend(-EFFORT_OF_STEP);
      host.event(term('plan_reached', integerOf(line), effortAtMark - effortLeft(), EFFORT_OF_STEP), []);
      effortAtMark = effortLeft();
      return true;
    },
    'confirmed/1': (title) => host.confirm(textOf(title)),
  };
}
