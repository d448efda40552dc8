// The library's hints speak of the command's flags. In the page, the files are at hand.
import type { Diagnostic } from '../../text/errors.js';

const rewordings: readonly [RegExp, string][] = [
  [/--(depth|max-repeats)(?= raises)/, 'The Limits button'],
  [/Ask for more with --top or --all\./, 'These are the likeliest.'],
  [/--repeat-adjuncts rewrites it as repetition/, 'Write it as repetition, as in VP -> V [PP]...'],
  [/, and name it with --grammar/, ''],
  [
    /xbar junction vocabulary lists the words, and --grammar adds yours/,
    'words.csv lists the words, and you can add yours',
  ],
];

export function forThePage(problem: Diagnostic): Diagnostic {
  const hint = problem.hint && rewordings.reduce((text, [from, to]) => text.replace(from, to), problem.hint);
  return { ...problem, hint };
}
