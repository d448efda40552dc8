// The built-in predicates that hold no state.
import type { BuiltIns } from '../native.js';
import { control } from './control.js';
import { inspection } from './inspection.js';
import { lists } from './lists.js';
import { arithmetic } from './numbers/arithmetic.js';
import { sorting } from './sorting.js';
import { text } from './text.js';

export const builtIns: BuiltIns = { ...arithmetic, ...control, ...inspection, ...lists, ...sorting, ...text };
