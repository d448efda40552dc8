// The public functions that load a grammar and look into it.
import { inputError } from '../../../text/errors.js';
import { packagedFiles } from '../../../text/packaged.js';
import { extensionOf } from '../../../text/source.js';
import { listed } from '../../../text/wording.js';
import { type GrammarFiles, guarded, sourcesOf } from '../../common.js';
import type { Grammar, Word } from '../types.js';
import { wordClasses } from './english.js';
import { checkRows, grammarExtensions, grammars, loadGrammar } from './grammar.js';

/** The packaged grammar, with these files added. A file's extension says what it holds. */
export function load(files: GrammarFiles = []): Grammar {
  const packaged = packagedFiles('junction');
  const added = sourcesOf(files, 'lrules').filter(
    ({ name, text }) => !packaged.some((file) => file.name === name && file.text === text),
  );
  const stray = added.find(({ name }) => !grammarExtensions.includes(extensionOf(name)));
  if (stray) {
    const extensions = grammarExtensions.map((extension) => `.${extension}`);
    throw inputError(`there is no junction grammar in ${stray.name}`, `Its files end in ${listed(extensions, 'or')}.`);
  }
  const checked = guarded(() => loadGrammar([...packaged, ...added]));
  checkRows(checked, added);
  const languages = checked.languages.map(({ name, rules }) => ({ name, code: rules.code }));
  return grammars.add({ languages, warnings: checked.warnings }, checked);
}

/** The English words that the analysis knows, class by class. */
export function vocabulary(grammar: Grammar): Word[] {
  const { english } = grammars.get(grammar);
  return [...wordClasses.keys()]
    .flatMap((name) => english.filter(({ wordClass, forms }) => wordClass === name && forms.size > 0))
    .map(({ wordClass, sememe, forms, gloss }) => ({ wordClass, sememe, forms: [...new Set(forms.values())], gloss }));
}
