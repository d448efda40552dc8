// The tables of judged sentences in ../shared.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const rowsOf = (name) =>
  readFileSync(join(import.meta.dirname, '../../../shared/judgements', name), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
