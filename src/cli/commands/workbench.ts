import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname } from 'node:path';
import { type Command, Option } from 'commander';
import { inputError } from '../../text/errors.js';
import { codeOf, kindOf } from '../../node/files.js';
import { wholeNumber, withEncoding } from '../io/flags.js';
import { print } from '../io/output.js';
import { resolved } from '../../node/rule-files.js';
import { WorkbenchFolder } from '../io/workbench-folder.js';
import { type Subject, workbenchServer } from '../io/workbench-server.js';
import { exportSite } from '../io/workbench-site.js';

/** A browser keeps unsaved work by port, so the same one is tried first each time. */
const usualPorts = Array.from({ length: 20 }, (_, index) => 7420 + index);

interface WorkbenchFlags {
  readonly port?: number;
  readonly encoding?: string;
  readonly export?: string;
}

function subjectOf(path: string | undefined, encoding: string | undefined): Subject {
  if (path === undefined) return {};
  if (resolved(path) !== path) return { example: path };
  return { folder: new WorkbenchFolder(kindOf(path) === 'folder' ? path : dirname(path), encoding) };
}

async function listen(server: Server, ports: readonly number[]): Promise<number> {
  let reason = '';
  for (const port of ports) {
    try {
      await once(server.listen(port, '127.0.0.1'), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      reason = `cannot listen on port ${port}: ${codeOf(error) === 'EADDRINUSE' ? 'it is in use' : 'that is not permitted'}`;
    }
  }
  throw inputError(reason, 'Give another with --port, or --port 0 for any that is free.');
}

async function workbench(path: string | undefined, flags: WorkbenchFlags): Promise<void> {
  const { port, encoding, export: site } = flags;
  const subject = subjectOf(path, encoding);
  if (site !== undefined) return print(await exportSite(subject, site));
  const server = workbenchServer(subject);
  await print(
    `The workbench is at http://127.0.0.1:${await listen(server, port === undefined ? usualPorts : [port])}/\n`,
  );
  if (process.stdout.isTTY) await print('Open that in a browser. Ctrl-C stops it.\n');
}

export function addWorkbench(program: Command): void {
  const command = program
    .command('workbench')
    .description('edit trees and rules, and step through derivations, in a browser')
    .argument('[dir]', 'a folder to edit, or a packaged grammar to open as a copy')
    .option(
      '--port <n>',
      `the port on this machine; 0 is any free one (default: ${usualPorts[0]}, or the next free)`,
      wholeNumber(0, 65_535),
    )
    .addOption(
      new Option('--export <site>', 'write it to this folder as a static site, which needs no server').conflicts(
        'port',
      ),
    );
  withEncoding(command).action(workbench);
}
