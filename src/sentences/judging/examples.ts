// Plain sentences in `.test` files.
import type { Program } from '../../rules/compiler/compile.js';
import type { BestReading } from '../../rules/runtime/examples/run.js';
import type { RunOptions } from '../../rules/runtime/run.js';
import { XbarError } from '../../text/errors.js';
import { Judge } from './judge.js';
import type { Parser } from '../parser.js';

/** An unknown word is an error, or a misspelt sentence would pass for an ungrammatical one. */
export function bestReadingBy(parser: Parser, options: RunOptions): BestReading {
  let latest: { readonly program: Program; readonly judge: Judge } | undefined;
  return async (sentence, program) => {
    if (latest?.program !== program) {
      latest?.judge.close();
      latest = { program, judge: new Judge(parser, program, options) };
    }
    const { tree, diagnostics } = await latest.judge.judge(sentence);
    const unknown = diagnostics.find((diagnostic) => diagnostic instanceof XbarError);
    if (unknown) throw unknown;
    return tree;
  };
}
