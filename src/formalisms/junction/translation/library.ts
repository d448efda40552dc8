// The public functions that translate: whole, or one phase at a time.
import { type Kind, badArgument, checkOptions } from '../../../text/arguments.js';
import { XbarError } from '../../../text/errors.js';
import { limitsWith } from '../../../text/limits.js';
import { type Input, SEE_DOCS, aFunction, guarded, isStrings, limitOptions, listOf, sentenceIn } from '../../common.js';
import { type Grammar as Checked, type Language, grammars, languageNamed } from '../grammar/grammar.js';
import { vouched, wellFormed } from '../statements/given.js';
import type { AnalyzeOptions, TransferOptions, TranslateOptions } from '../types.js';
import type { Grammar, Reading, Statement, Transferred, TranslatedReading, Translation } from '../types.js';
import { Analyzer } from './analyze.js';
import { Dialogue } from './questions.js';
import { Translator } from './translate.js';

const analyzeOptions: Record<keyof AnalyzeOptions, Kind> = { ...limitOptions, ask: aFunction };
const transferOptions: Record<keyof TransferOptions, Kind> = { ...limitOptions, onWarning: aFunction };

const translateOptions: Record<keyof TranslateOptions, Kind> = {
  ...analyzeOptions,
  ...transferOptions,
  to: ['a language or an array of them', (value) => isStrings(listOf(value))],
};

// Each is loaded into Prolog when it is first needed.
const analyzers = new WeakMap<Checked, Analyzer>();
const translators = new WeakMap<Language, Translator>();

function translatorOf(grammar: Grammar, name: string): Translator {
  const checked = grammars.get(grammar);
  if (typeof name !== 'string') throw badArgument('the language', 'a name or a code', name, SEE_DOCS);
  const language = checked.languages[languageNamed(grammar, name)] as Language;
  const translator = translators.get(language) ?? new Translator(checked, language);
  translators.set(language, translator);
  return translator;
}

/** The statements that an English sentence can mean. One outside the fragment is an error. */
export async function analyze(grammar: Grammar, sentence: Input, options: AnalyzeOptions = {}): Promise<Reading[]> {
  const checked = grammars.get(grammar);
  checkOptions(options, analyzeOptions);
  const analyzer = analyzers.get(checked) ?? new Analyzer(checked.english);
  analyzers.set(checked, analyzer);
  const analysis = await guarded(() => analyzer.analyze(sentenceIn(sentence), limitsWith(options.limits)));
  const dialogue = new Dialogue(analysis, checked.english);
  const readings = options.ask ? [await dialogue.settle(options.ask)] : [...dialogue.outcomes()];
  for (const { statement } of readings) vouched(statement);
  return readings;
}

/** Adjusts a statement for a language. */
export async function transfer(
  grammar: Grammar,
  statement: Statement | Input,
  language: string,
  options: TransferOptions = {},
): Promise<Transferred> {
  const translator = translatorOf(grammar, language);
  checkOptions(options, transferOptions);
  const limits = limitsWith(options.limits);
  return guarded(async () => {
    const { warnings, ...transferred } = await translator.transfer(await wellFormed(statement, limits), limits);
    for (const warning of warnings) options.onWarning?.(warning);
    return transferred;
  });
}

/** Transfers a statement, and puts it into words. */
export async function synthesize(
  grammar: Grammar,
  given: Statement | Input,
  language: string,
  options: TransferOptions = {},
): Promise<Translation> {
  const { statement, transfers } = await transfer(grammar, given, language, options);
  const translator = translatorOf(grammar, language);
  const { text, lexemes } = await guarded(() => translator.synthesize(statement, limitsWith(options.limits)));
  return { language: translator.language.name, text, transfers, statement, lexemes };
}

/** Analyses a sentence, and synthesizes each reading in each language. It is an error only if none can say one. */
export async function translate(
  grammar: Grammar,
  sentence: Input,
  options: TranslateOptions = {},
): Promise<TranslatedReading[]> {
  const all = grammars.get(grammar).languages.map(({ name }) => name);
  checkOptions(options, translateOptions);
  const { to = all, ask, onWarning, limits } = options;
  const languages = new Set(listOf(to).map((name) => all[languageNamed(grammar, name)] as string));
  const translated: TranslatedReading[] = [];
  for (const reading of await analyze(grammar, sentence, { ask, limits })) {
    const translations: Translation[] = [];
    const errors = new Map<string, XbarError>();
    for (const language of languages) {
      try {
        translations.push(await synthesize(grammar, reading.statement, language, { onWarning, limits }));
      } catch (error) {
        if (!(error instanceof XbarError)) throw error;
        errors.set(language, error);
      }
    }
    const [first] = errors.values();
    if (first && translations.length === 0) throw first;
    const failures = [...errors].map(([language, { message, hint }]) => ({ language, message, hint }));
    translated.push({ ...reading, translations, ...(first && { failures }) });
  }
  return translated;
}
