// From a file's bytes to what is edited, alike for a served file and for one that is opened.
import { treeFileExtensions } from '../formats/read.js';
import { decodeLines } from '../text/decode.js';
import { composeAccents, extensionOf } from '../text/source.js';

/** Trees in a notation other than `.is`, in which they stay. */
export const isTreebank = ({ name }: { readonly name: string }): boolean =>
  extensionOf(name) !== 'is' && treeFileExtensions.includes(extensionOf(name));

/** With its line ends and its byte order mark. Accents are composed, as the readers count them, but not in a treebank. */
export function textOfFile(name: string, bytes: Uint8Array, encoding?: string): string {
  let text = '';
  const lines = decodeLines(name, [bytes], encoding, (piece) => (text += piece));
  // Reading the lines is what finds a byte that is no text.
  while (!lines.next().done);
  return isTreebank({ name }) ? text : composeAccents(text);
}
