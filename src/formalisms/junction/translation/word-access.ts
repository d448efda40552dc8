// The module junction_words, through which Prolog looks up sememes and lexemes. Few of them are needed for a
// sentence, so they are not loaded as facts.
import { type Natives, type Value, textOf, unify, valueOf } from '../../../engine/natives.js';
import { type Term, atoms, list, term } from '../../../engine/term.js';
import type { Grammar, Language } from '../grammar/grammar.js';
import { type Lexeme, isNumber, wordsOf } from '../grammar/lexicon.js';

function cellsOf({ paradigm }: Lexeme): Term {
  return list(
    paradigm.map(([cell, form], index) =>
      term('cell', atoms(cell === '*' ? [] : cell.split('.')), index + 1, atoms(wordsOf(form))),
    ),
  );
}

export function wordAccess({ sememes }: Grammar, { lexicon }: Language): Natives {
  const places = new Map(sememes.map(({ sememe }, index) => [sememe, index]));
  const meaningOf = (sememe: string): Term => {
    const index = places.get(sememe) ?? -1;
    const entry = sememes[index];
    const others = isNumber(sememe) ? ['quantity', 'numeral', ...(sememe.length > 1 ? ['large'] : [])] : [];
    return term('meaning', index + 1, atoms(entry ? [entry.wordClass, ...entry.features] : others));
  };
  const ofLexeme = (sememe: Value, answer: Value, part: (lexeme: Lexeme) => Term): boolean => {
    const lexeme = lexicon.get(textOf(sememe));
    return lexeme !== undefined && unify(answer, valueOf(part(lexeme)));
  };
  return {
    // sememe(+Sememe, -meaning(Index, Features)). A lexeme that belongs to no sememe has the index 0.
    'sememe/2': (sememe, meaning) => unify(meaning, valueOf(meaningOf(textOf(sememe)))),
    // lexeme(+Sememe, -Features)
    'lexeme/2': (sememe, features) => ofLexeme(sememe, features, (lexeme) => atoms(lexeme.features)),
    // paradigm(+Sememe, -Cells), each cell(Features, Displacement, Words)
    'paradigm/2': (sememe, cells) => ofLexeme(sememe, cells, cellsOf),
    // piece(+Sememe, +Name, -Words), which are none if the lexeme has no such piece
    'piece/3': (sememe, name, words) => ofLexeme(sememe, words, ({ pieces }) => atoms(pieces.get(textOf(name)) ?? [])),
  };
}
