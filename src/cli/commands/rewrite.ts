import { type Command, Option } from 'commander';
import { type Rewriter, reviserFor } from '../../corpus/rewriting/library.js';
import { summaryText } from '../../corpus/rewriting/report.js';
import { kindOf, readSource } from '../../node/files.js';
import { type Destination, targetsOf } from '../../node/rewrite-targets.js';
import { rewriteTargets, withCompanions } from '../../node/rewriting.js';
import { type RuleSetFiles, findRuleSet, readRuleFiles } from '../../node/rule-files.js';
import { loadRules } from '../../rules/runtime/rule-set.js';
import { type Diagnostic, XbarError, warning } from '../../text/errors.js';
import { printable } from '../../text/terminal.js';
import { counted } from '../../text/wording.js';
import { type InputFlags, withRunFlags } from '../io/flags.js';
import { engineOption } from '../io/job.js';
import { clearProgress, colours, flush, print, printBytes, report, showProgress, tell } from '../io/output.js';
import { fileOptionsOf } from '../io/tree-input.js';

interface RewriteFlags extends InputFlags, Destination {
  readonly tsurgeon?: boolean;
  readonly corpussearch?: boolean;
  readonly macros?: string;
  readonly diff?: boolean;
  readonly ask?: 'yes' | 'no';
  readonly engine: 'tau' | 'swi';
  readonly allWarnings?: boolean;
}

const MOST_ALIKE = 5;

/** A rule that deletes all punctuation would otherwise warn of every tree. */
class Warnings {
  private readonly counts = new Map<string, number>();

  constructor(private readonly most: number) {}

  readonly add = (diagnostic: Diagnostic): void => {
    const count = (this.counts.get(diagnostic.message) ?? 0) + 1;
    this.counts.set(diagnostic.message, count);
    if (count <= this.most) report(diagnostic);
  };

  end(): void {
    for (const [message, count] of this.counts)
      if (count > this.most)
        report(warning(`${counted(count - this.most, 'more time')}: ${message}`, '--all-warnings shows each place.'));
  }
}

/** A terminal must not obey users' text. */
const forTerminal = (text: string): string => text.replace(/[^\t\r\n]+/g, printable).replace(/\r(?!\n)/g, '\n');

function printDiff(text: string): Promise<void> {
  if (!process.stdout.isTTY) return print(text);
  const tints: Record<string, (line: string) => string> = { '+': colours.green, '-': colours.red, '@': colours.cyan };
  return print(forTerminal(text).replace(/^([-+@]).*/gm, (line, mark: string) => tints[mark]?.(line) ?? line));
}

function outputPrinter(): (text: string, bytes: Uint8Array, startsFile: boolean) => Promise<void> {
  let last = '\n';
  return async (text, bytes, startsFile) => {
    // The last line of one file must not take in the first of the next.
    if (startsFile && !/[\r\n)]/.test(last)) await print('\n');
    last = text.at(-1) ?? last;
    await (process.stdout.isTTY ? print(forTerminal(text.replace(/^\ufeff/, ''))) : printBytes(bytes));
  };
}

function ruleSetAt(path: string): RuleSetFiles {
  try {
    return findRuleSet([path]);
  } catch (error) {
    if (!(error instanceof XbarError) || kindOf(path) !== 'file') throw error;
    const hint = `${error.hint ?? ''} For a script of another tool, add --tsurgeon or --corpussearch.`;
    throw new XbarError(error.kind, error.message, hint.trim(), error.location);
  }
}

function rulesAt(path: string, flags: RewriteFlags): Rewriter {
  if (flags.tsurgeon || flags.corpussearch) return readSource(path, flags.encoding);
  const rules = loadRules(readRuleFiles(ruleSetAt(path), flags.encoding));
  rules.warnings.forEach(report);
  return rules;
}

async function rewrite(rulesPath: string, paths: string[], flags: RewriteFlags): Promise<void> {
  const rules = rulesAt(rulesPath, flags);
  const warnings = new Warnings(flags.allWarnings ? Infinity : MOST_ALIKE);
  const { inPlace, tsurgeon, corpussearch } = flags;
  const given = { ...fileOptionsOf(flags), onWarning: warnings.add, inPlace, tsurgeon, corpussearch };
  const options = withCompanions(rules, paths, given);
  const reviser = reviserFor(rules, {
    ...options,
    macros: flags.macros === undefined ? undefined : readSource(flags.macros, flags.encoding),
    engine: flags.engine,
    ask: flags.ask && flags.ask === 'yes',
    onComment: ({ text, file, line }) => (clearProgress(), tell(`${file}:${line}: ${text}`)),
  });
  const targets = targetsOf(paths, flags, report);
  const writesFiles = flags.inPlace || flags.out !== undefined;
  try {
    const summary = await rewriteTargets(reviser, targets, {
      ...options,
      onDiff: flags.diff ? printDiff : undefined,
      onOutput: flags.diff ? undefined : outputPrinter(),
      onProgress: (trees) => showProgress(trees, 'tree'),
    });
    await flush();
    clearProgress();
    warnings.end();
    process.stderr.write(summaryText(summary));
    if (flags.diff && !writesFiles && summary.changed > 0) tell('Nothing is written without --in-place or --out.');
  } catch (error) {
    if (!writesFiles || !(error instanceof XbarError)) throw error;
    throw new XbarError(error.kind, error.message, `${error.hint ?? ''} No file was changed.`.trim(), error.location);
  }
}

export function addRewrite(program: Command): void {
  const command = program
    .command('rewrite')
    .description("apply a rule set's transformations in turn to each tree, and keep the files' layout")
    .argument('<rules>', 'a folder of rule files, one .rl file, or a packaged grammar; or a script')
    .argument('<file...>', 'files or folders of trees (- is standard input)')
    .option('--tsurgeon', 'the rules are a Tsurgeon script')
    .option('--macros <file>', "Tregex's macros, for a Tsurgeon script")
    .option('--corpussearch', 'the rules are a revision query of CorpusSearch')
    .option('--in-place', 'replace the files that change (default: write to standard output)')
    .option('--out <dir>', 'write a copy of every file to this folder')
    .option('--diff', 'print a unified diff of the changes')
    .option('--all-warnings', `show every warning, and not only the first ${MOST_ALIKE} of a kind`)
    .addOption(new Option('--ask <answer>', 'the answer to every ask step').choices(['yes', 'no']))
    .addOption(engineOption('the Prolog to run on'));
  withRunFlags(command).action(rewrite);
}
