// Tregex's own relations, and the module tregex_access that they need. prolog/corpus/tregex.pl lists it.
import type { FlatTree } from '../../formats/flat/tree.js';
import type { HeadTable } from '../../formats/penn/heads.js';
import { numberOf, unifyPlace } from '../query/access.js';
import type { Vocabulary } from '../query/matcher.js';
import { headOf } from './heads.js';

/** Without a table, heads are Collins's. */
export function tregexVocabularyWith(heads: HeadTable | undefined): Vocabulary {
  return {
    modules: ['corpus/tregex'],
    natives(access) {
      /** The places that each walk on this tree has met. One walk may begin before another has ended. */
      let walks: Set<number>[] = [];
      let walked: FlatTree | undefined;
      return {
        tregex_access: {
          'head_of/2': (parent, child) => unifyPlace(child, headOf(access.tree, numberOf(parent), heads)),
          'new_walk/1': (walk) => {
            if (walked !== access.tree) [walks, walked] = [[], access.tree];
            return unifyPlace(walk, walks.push(new Set()) - 1);
          },
          'first_in_walk/2': (walk, place) => {
            const met = walks[numberOf(walk)] as Set<number>;
            return met.size < met.add(numberOf(place)).size;
          },
        },
      };
    },
  };
}

export const tregexVocabulary = tregexVocabularyWith(undefined);
