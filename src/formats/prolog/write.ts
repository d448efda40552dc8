import { printable } from '../../text/terminal.js';
import type { Constituent } from '../penn/constituent.js';

const bare = /^[a-z][A-Za-z0-9_]*$/;
const wholeNumber = /^(?:0|[1-9]\d*)$/;

const atomText = (name: string): string => (bare.test(name) ? name : `'${printable(name.replace(/['\\]/g, '\\$&'))}'`);

/** Standard Prolog has no term without arguments, so a phrase without children holds the empty list. */
export function termText({ label, children }: Constituent): string {
  const texts = children.map((child) =>
    typeof child !== 'string' ? termText(child) : wholeNumber.test(child) ? child : atomText(child),
  );
  return `${atomText(label)}(${texts.join(', ') || '[]'})`;
}

/** A sentence with its full stop: a single reading stands without a list. */
export function termsText(readings: readonly Constituent[]): string {
  const text = readings.map(termText).join(',\n ');
  return readings.length === 1 ? `${text}.` : `[${text}].`;
}
