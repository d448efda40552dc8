// A link carries a rule set after the #, which a browser sends to no server: `#link=`, the number of the format, a
// full stop, and base64url of deflated JSON. In format 1 that is a list of files, and in format 2 a `Link`.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { isObject, isSource } from '../../text/arguments.js';
import { inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import { isCarriedName } from '../protocol.js';

export interface Link {
  /** The packaged grammar that supplies the files which are not named here. */
  readonly base?: string;
  readonly files: readonly Source[];
  /** Unified diffs against files of the base. */
  readonly patches: readonly Source[];
  readonly removed: readonly string[];
}

const NEWEST_FORMAT = 2;
/** Mail and chat programs cut longer ones. It also bounds what a link can unpack to. */
const MAX_LENGTH = 30_000;

export const wholeLink = (files: readonly Source[]): Link => ({ files, patches: [], removed: [] });

function pack(value: unknown): string {
  const bytes = strFromU8(deflateSync(strToU8(JSON.stringify(value)), { level: 9 }), true);
  const encode = (text: string): string => btoa(text).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  // Programs that find links in text leave a last - or _ out. Inflating ignores the byte that is added.
  return /[-_]$/.test(encode(bytes)) ? encode(`${bytes}\0`) : encode(bytes);
}

/** One without a base is in format 1, which any workbench reads. */
export function linkText(link: Link): string {
  const [format, packed] = link.base === undefined ? [1, pack(link.files)] : [2, pack(link)];
  if (packed.length <= MAX_LENGTH) return `#link=${format}.${packed}`;
  const message = `the link would have ${grouped(packed.length)} characters, and the limit is ${grouped(MAX_LENGTH)}`;
  throw inputError(message, 'Send the files instead: File, Download.');
}

/** Without what mail puts into a long line, and without whatever follows it. */
export const linkIn = (hash: string): string =>
  /^#link=\d+\.[\w-]*/.exec(hash.replace(/[\r\n][\s>]*|[\s\u00ad\u200b]|\\(?=[-_])/g, ''))?.[0] ?? hash;

function unpack(packed: string): unknown {
  // A character too many, such as a dash, can leave a length that base64 does not have.
  const whole = packed.length % 4 === 1 ? packed.slice(0, -1) : packed;
  try {
    return JSON.parse(strFromU8(inflateSync(strToU8(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), true))));
  } catch {
    return undefined;
  }
}

const areFiles = (value: unknown): value is Source[] =>
  Array.isArray(value) && value.every((file) => isSource(file) && isCarriedName(file.name));

function isLink(value: unknown): value is Link {
  const { base, files, patches, removed } = (isObject(value) ? value : {}) as Record<string, unknown>;
  return typeof base === 'string' && areFiles(files) && areFiles(patches) && Array.isArray(removed);
}

export function readLink(hash: string): Link {
  const [, format, packed = ''] = /^#link=(\d+)\.(.*)/.exec(linkIn(hash)) ?? [];
  if (Number(format) > NEWEST_FORMAT) throw inputError('this link was made by a later xbar', 'Open it in a newer one.');
  const value = packed.length <= MAX_LENGTH ? unpack(packed) : undefined;
  if (format === '1' && areFiles(value)) return wholeLink(value);
  if (format === '2' && isLink(value)) return value;
  throw inputError('this link is cut short or damaged', 'Ask for it again, and copy all of it.');
}
