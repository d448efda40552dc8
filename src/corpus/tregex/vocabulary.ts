// Tregex's own relations, and the module tregex_access that they need. prolog/corpus/tregex.pl lists it.
import type { HeadTable } from '../../formats/penn/heads.js';
import { numberOf, unifyPlace } from '../query/access.js';
import type { Vocabulary } from '../query/matcher.js';
import { headOf } from './heads.js';

/** Without a table, heads are Collins's. */
export function tregexVocabularyWith(heads: HeadTable | undefined): Vocabulary {
  return {
    modules: ['corpus/tregex'],
    natives(access) {
      const met = new Set<number>();
      return {
        tregex_access: {
          'head_of/2': (parent, child) => unifyPlace(child, headOf(access.tree, numberOf(parent), heads)),
          'start_walk/0': () => (met.clear(), true),
          'first_in_walk/1': (place) => met.size < met.add(numberOf(place)).size,
        },
      };
    },
  };
}

export const tregexVocabulary = tregexVocabularyWith(undefined);
