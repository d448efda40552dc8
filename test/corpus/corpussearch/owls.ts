// Two tokens, and a search of them through the library.
import { type SearchReportOptions, searchReport } from '../../../src/index.js';

export const owls = `( (IP-MAT (CONJ and)
          (NP-SBJ (D the) (ADJ old) (N owl))
          (VBD saw)
          (NP-OB1 (NS mice)
                  (CP-REL (WNP-1 (WPRO which))
                          (C 0)
                          (IP-SUB (NP-OB1 *T*-1) (NP-SBJ (PRO she)) (VBD liked))))
          (. .))
  (ID OWLS,1.1))

( (IP-MAT (NP-SBJ (NP (NS Bats)) (CONJP (CONJ and) (NP (NS owls))))
          (CODE <P_2>)
          (VBP sleep)
          (, ,)
          (PP (P by) (NP (N day))))
  (ID OWLS,2.2))
`;

export const report = (query: string, options: SearchReportOptions = {}, text = owls, name = 'owls.psd') =>
  searchReport({ name: 'query.q', text: query }, { name, text }, { corpussearch: true, ...options });

export const withoutDate = (output: string) => output.replace(/^Date:.*\n/m, '');

/** Hits, tokens and total. */
export const figuresIn = (output: string) => output.split('\n').at(-3)?.trim();
