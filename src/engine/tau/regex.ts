// regex_matches/2 on Tau, where it is part of tree_access. For SWI-Prolog, see prolog/engine/swi/regex.pl.
import { literalRegex } from '../../text/regex/literal.js';
import { spend } from './bindings.js';
import { cached } from './labels.js';
import type { Natives } from './native.js';
import { type Value, textOf } from './terms.js';

const regexOf = cached((written: Value) => literalRegex(textOf(written)));

export const regexNatives: Natives = {
  'regex_matches/2': (written, text) => regexOf(written).test(textOf(text), spend),
};
