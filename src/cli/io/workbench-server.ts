// Serves the built page, and one folder's files, to pages of its own origin.
import { readFileSync, readdirSync } from 'node:fs';
import { type IncomingMessage, type Server, createServer } from 'node:http';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isObject } from '../../text/arguments.js';
import { XbarError } from '../../text/errors.js';
import { extensionOf } from '../../text/source.js';
import type { SaveAnswer, SaveRequest, Served } from '../../workbench/protocol.js';
import type { WorkbenchFolder } from './workbench-folder.js';

export const pageFolder = fileURLToPath(new URL('../workbench', import.meta.url));
const MAX_SAVED_MEGABYTES = 200;

const contentTypes: Readonly<Record<string, string>> = {
  html: 'text/html; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  css: 'text/css; charset=utf-8',
  txt: 'text/plain; charset=utf-8',
  json: 'application/json',
  svg: 'image/svg+xml',
  png: 'image/png',
};

const commonHeaders = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

export interface Subject {
  readonly folder?: WorkbenchFolder;
  readonly example?: string;
}

interface Answer {
  readonly status: number;
  readonly extension: string;
  readonly body: string | Buffer;
}

const json = (status: number, value: Served | SaveAnswer): Answer => ({
  status,
  extension: 'json',
  body: JSON.stringify(value),
});

/** The host name matters because another site can point its own name at this address. */
function isForeign({ headers, socket }: IncomingMessage): boolean {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  if (![`127.0.0.1${port}`, `localhost${port}`].includes(headers.host ?? '')) return true;
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) return true;
  // A link from anywhere may open the page.
  return /-site$/.test(String(headers['sec-fetch-site'])) && headers['sec-fetch-dest'] !== 'document';
}

function decodedPath(url = ''): string | undefined {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, '')).slice(1);
  } catch {
    return undefined;
  }
}

function saveRequestOf(body: Buffer): SaveRequest | undefined {
  try {
    const value: unknown = JSON.parse(body.toString());
    const { text, version } = (isObject(value) ? value : {}) as Record<string, unknown>;
    return typeof text === 'string' && (version === undefined || typeof version === 'string')
      ? { text, version }
      : undefined;
  } catch {
    return undefined;
  }
}

async function save(request: IncomingMessage, name: string, folder: WorkbenchFolder | undefined): Promise<Answer> {
  if (!(Number(request.headers['content-length']) <= MAX_SAVED_MEGABYTES * 2 ** 20))
    return json(413, { message: `the workbench saves files of up to ${MAX_SAVED_MEGABYTES} MB` });
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk as Buffer);
  if (!folder?.owns(name)) return json(403, { message: `${name} is not one of the rule set's own files` });
  const wanted = saveRequestOf(Buffer.concat(chunks));
  if (!wanted) return json(400, { message: 'the request needs a text' });
  const { isSaved, version } = await folder.save(name, wanted);
  return json(isSaved ? 200 : 409, { version });
}

export const pageFileNames = (): string[] =>
  readdirSync(pageFolder, { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll(sep, '/'))
    .filter((name) => extensionOf(name) in contentTypes);

export function workbenchServer({ folder, example }: Subject): Server {
  // Only these names are ever joined to a path.
  const pageFiles = pageFileNames();

  async function answer(request: IncomingMessage): Promise<Answer> {
    if (isForeign(request)) return json(403, { message: 'the workbench answers only its own page' });
    const path = decodedPath(request.url);
    if (request.method === 'PUT' && path?.startsWith('files/'))
      return save(request, path.slice('files/'.length), folder);
    if (request.method !== 'GET' && request.method !== 'HEAD') return json(405, { message: 'that cannot be done' });
    const query = new URLSearchParams(request.url?.split('?')[1]);
    if (path === 'folder.json')
      return json(200, { folder: folder?.read(query.getAll('have'), query.has('exact')), example });
    const name = pageFiles.find((each) => each === (path === '' ? 'index.html' : path));
    if (!name) return json(404, { message: 'there is no such page' });
    return { status: 200, extension: extensionOf(name), body: readFileSync(join(pageFolder, name)) };
  }

  return createServer((request, response) => {
    void answer(request)
      .catch((error: unknown) =>
        json(500, { message: error instanceof XbarError ? error.message : 'xbar itself went wrong' }),
      )
      .then(({ status, extension, body }) => {
        response.writeHead(status, { ...commonHeaders, 'Content-Type': contentTypes[extension] }).end(body);
      });
  });
}
