// A hit in its context. The widths are fixed, so that each line can be printed as it is found.
import stringWidth from 'string-width';
import { type Style, coloursOf } from '../../text/style.js';
import { printable } from '../../text/terminal.js';
import type { Hit } from '../query/matches.js';
import { leftOf, rightOf, wordsOf } from './fields.js';

const LEFT_WIDTH = 36;
/** For the hit and what follows it. */
const RIGHT_WIDTH = 48;

const graphemes = new Intl.Segmenter();
const spaces = (width: number, text: string): string => ' '.repeat(Math.max(0, width - stringWidth(text)));

function shortened(text: string, width: number, keeps: 'start' | 'end'): string {
  // No more than this can show, and a sentence may be long.
  const near = keeps === 'start' ? text.slice(0, 8 * width) : text.slice(-8 * width);
  if (near === text && stringWidth(text) <= width) return text;
  const isPlain = /^[ -~\u00c0-\u024f]*$/.test(near);
  const all = isPlain ? [...near] : Array.from(graphemes.segment(near), ({ segment }) => segment);
  const kept: string[] = [];
  let room = width - 1;
  for (const each of keeps === 'start' ? all : all.reverse()) {
    if ((room -= isPlain ? 1 : stringWidth(each)) < 0) break;
    kept.push(each);
  }
  return keeps === 'start' ? `${kept.join('')}…` : `…${kept.reverse().join('')}`;
}

export function kwicLine(hit: Hit, style: Style): string {
  const { bold, dim, red } = coloursOf(style);
  const left = shortened(printable(leftOf(hit)), LEFT_WIDTH, 'end');
  const words = `[[${shortened(printable(wordsOf(hit)), RIGHT_WIDTH - 7, 'start')}]]`;
  const room = RIGHT_WIDTH - stringWidth(words) - 1;
  const right = shortened(printable(rightOf(hit)), room, 'start');
  const where = [`${hit.file}:${hit.line}`, hit.view.id, hit.reading && `reading ${hit.reading}`].filter(Boolean);
  return `${spaces(LEFT_WIDTH, left)}${left} ${bold(red(words))} ${right}${spaces(room, right)}  ${dim(printable(where.join(' ')))}\n`;
}
