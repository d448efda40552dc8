// A starred list as the cases of a `.test` file, which expect the author's verdicts.
import { isPlainSentence } from '../../rules/runtime/examples/read.js';
import { type Source, linesOf } from '../../text/source.js';
import { authorAccepts, exampleOf, isComment } from './lists.js';

export interface ListTests {
  readonly text: string;
  readonly cases: number;
  /** How many sentences stand only as comments: those with just a question mark, or that would be read as something else. */
  readonly comments: number;
}

/** What the text of `existing` already expects is left out. */
export function testsOfList(list: Source, existing = ''): ListTests {
  const known = `\n${existing.replace(/[ \t\r]*\n\s*/g, '\n')}\n`;
  const entries: string[] = [];
  let [heading, cases, comments] = ['', 0, 0];
  for (const line of linesOf(list)) {
    if (isComment(line)) heading = line.text.replace(/^\s*#+/, '').trim();
    if (isComment(line) || line.text.trim() === '') continue;
    const { label, mark = '', words } = exampleOf(line);
    const [sentence, accepts] = [words.text.trim(), authorAccepts(mark)];
    const isCase = accepts !== undefined && isPlainSentence(sentence);
    const body = isCase ? `${sentence}\n==> ${accepts ? 'yes' : 'no'}\n` : `% Not tested: ${line.text.trim()}\n`;
    if (known.includes(`\n${body}`)) continue;
    const title = [heading && `${heading}:`, label, mark + sentence].filter(Boolean).join(' ');
    entries.push(isCase ? `# ${title}\n${body}` : body);
    if (isCase) cases++;
    else comments++;
  }
  return { text: entries.join('\n'), cases, comments };
}
