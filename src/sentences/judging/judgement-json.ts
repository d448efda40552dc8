// A judgement as a line of JSON.
import type { Judgement } from './judge.js';

export function judgementJson(judgement: Judgement, withSteps: boolean): string {
  const { sentence, grammatical, violated, faults, parsed, unknown, tree, steps, error, comments } = judgement;
  const { label, mark, guessed, pieces } = judgement;
  const fields = {
    sentence,
    label,
    mark,
    grammatical,
    violated,
    faults,
    parsed,
    unknown,
    guessed,
    pieces,
    tree,
    comments,
    steps: withSteps ? steps : undefined,
  };
  const stopped = error && { [error.kind === 'limit' ? 'limit' : 'error']: error.message };
  return `${JSON.stringify({ ...fields, ...stopped })}\n`;
}
