// Global variables, which the modules keep their registers in.
import { copyOf, onBacktracking, unify } from '../bindings.js';
import type { BuiltIns } from '../native.js';
import { type Value, atom, prologError, textOf } from '../terms.js';

export class Globals {
  private readonly cells = new Map<string, { value: Value | undefined }>();

  readonly builtIns: BuiltIns = {
    'nb_getval/2': (key, value) => unify(value, this.definedValue(key)),
    'b_getval/2': (key, value) => unify(value, this.definedValue(key)),
    'nb_setval/2': (key, value) => {
      this.cellOf(key).value = copyOf(value);
      return true;
    },
    'b_setval/2': (key, value) => {
      const cell = this.cellOf(key);
      const before = cell.value;
      onBacktracking(() => (cell.value = before));
      cell.value = value;
      return true;
    },
  };

  valueOf(key: string): Value | undefined {
    return this.cells.get(key)?.value;
  }

  private definedValue(key: Value): Value {
    const value = this.valueOf(textOf(key));
    if (value === undefined) throw prologError('existence_error', atom('variable'), key);
    return value;
  }

  private cellOf(key: Value): { value: Value | undefined } {
    let cell = this.cells.get(textOf(key));
    if (!cell) this.cells.set(textOf(key), (cell = { value: undefined }));
    return cell;
  }
}
