import type { Command } from 'commander';
import { defaultHeadTableText } from '../../formats/penn/heads.js';
import { print } from '../io/output.js';

export function addHeads(program: Command): void {
  program
    .command('heads')
    .description('print the default head table, to edit and give to --heads')
    .action(() => print(defaultHeadTableText()));
}
