// Where a workspace's files come from: the served folder, a site, the gallery, a link, or nothing. The address says which.
import { inputError } from '../../text/errors.js';
import type { Source } from '../../text/source.js';
import { didYouMean } from '../../text/wording.js';
import { type Folder, type Served, isPageFileName } from '../protocol.js';
import type { Gallery } from './gallery.js';
import { linkIn, readLink } from './link.js';
import { baseFiles, filesFrom } from './sharing.js';
import { isImported } from './workspace.js';

const FIRST_EXAMPLE = 'passive';
/** The files of a zip that is opened by itself are all in its draft. */
export const OPENED = '#opened=';

export interface Origin {
  readonly name: string;
  /** Tells its unsaved work from that of the others. But for a folder or a site, it is the end of its address. */
  readonly key: string;
  readonly files: readonly (Source & { readonly version?: string })[];
  readonly imported: readonly Source[];
  /** The packaged grammar that it is a copy of. */
  readonly base?: string | undefined;
  /** Only if saving writes there. */
  readonly folder?: Folder;
  /** Why some of it was not opened. */
  readonly problems?: readonly string[];
}

/** That of the address without a #. One host may have many sites. */
export const homeKey = ({ folder, site }: Served): string | undefined =>
  folder?.id ?? (site && `site:${location.pathname.replace(/[^/]*$/, '')}`);

function decoded(hash: string): string {
  try {
    return decodeURIComponent(hash);
  } catch {
    return hash;
  }
}

async function linkedOrigin(key: string, gallery: Gallery): Promise<Origin> {
  const link = readLink(key);
  const { files, problems } = filesFrom(link, await baseFiles(link.base, gallery));
  const own = files.filter((file) => !isImported(file));
  return { name: 'shared', key, files: own, imported: files.filter(isImported), base: link.base, problems };
}

async function packagedOrigin(name: string, gallery: Gallery): Promise<Origin> {
  if (!gallery.names.includes(name))
    throw inputError(`the gallery has no ${name}`, didYouMean(name, gallery.names) ?? 'Choose from the Gallery menu.');
  const files = (await gallery.filesOf(name)).filter((file) => isPageFileName(file.name));
  return { name, key: `#gallery=${name}`, files, imported: [], base: name };
}

/** An address that was taken out of a sentence may have punctuation after it. */
export async function originOf(hash: string, served: Served, gallery: Gallery): Promise<Origin> {
  const { folder, site, example } = served;
  const address = decoded(hash);
  if (/^#link=/.test(address)) return linkedOrigin(linkIn(address), gallery);
  if (/^#new\b/.test(address)) return { name: 'untitled', key: '#new', files: [], imported: [] };
  if (hash.startsWith(OPENED)) return { name: address.slice(OPENED.length), key: hash, files: [], imported: [] };
  const chosen = /^#gallery=([a-z\d]+(?:-[a-z\d]+)*)/i.exec(address)?.[1];
  if (chosen !== undefined) return packagedOrigin(chosen.toLowerCase(), gallery);
  if (folder) return { ...folder, key: folder.id, folder };
  if (site) return { ...site, key: homeKey(served) as string };
  return packagedOrigin(gallery.names.find((each) => each === example) ?? FIRST_EXAMPLE, gallery);
}
