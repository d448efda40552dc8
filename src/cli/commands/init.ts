import type { Command } from 'commander';
import { type InitOptions, initFolder } from '../../node/init.js';
import { printable } from '../../text/terminal.js';
import { print } from '../io/output.js';

async function init(folder: string, { like }: InitOptions): Promise<void> {
  const paths = await initFolder(folder, { like });
  const quoted = /^[\p{L}\p{N}_./-]+$/u.test(folder) ? folder : JSON.stringify(folder);
  await print([...paths, `To try it: xbar test ${quoted}`].map((line) => `${printable(line)}\n`).join(''));
}

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a small working grammar with a test, to start from')
    .argument('<dir>', 'the folder to make')
    .option('--like <name>', 'copy this packaged grammar or folder instead, such as japanese or german')
    .action(init);
}
