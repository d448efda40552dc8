// The module store, on Tau: tables that backtracking leaves alone. Keys and values have no variables.
import { unify } from './bindings.js';
import { termKey } from './order.js';
import type { Natives } from './native.js';
import { NIL, type Value, integer, isAtom, listOf, textOf } from './terms.js';

export function storeModule(): Natives {
  const tables = new Map<string, Map<string, Value>>();
  const tableOf = (name: Value): Map<string, Value> => {
    let table = tables.get(textOf(name));
    if (!table) tables.set(textOf(name), (table = new Map<string, Value>()));
    return table;
  };
  const keyOf = (key: Value): string => (isAtom(key) ? `${key.id}/0` : termKey(key));
  return {
    'store_get/3': (name, key, value) => {
      const table = tableOf(name);
      const stored = table.size === 0 ? undefined : table.get(keyOf(key));
      return stored !== undefined && unify(value, stored);
    },
    'store_put/3': (name, key, value) => Boolean(tableOf(name).set(keyOf(key), value)),
    'store_add/4': (name, key, value, count) => {
      const [table, text] = [tableOf(name), keyOf(key)];
      return !table.has(text) && unify(count, integer(table.set(text, value).size));
    },
    'store_delete/2': (name, key) => tableOf(name).delete(keyOf(key)) || true,
    'store_take/2': (name, values) => {
      const table = tableOf(name);
      if (table.size === 0) return unify(values, NIL);
      tables.delete(textOf(name));
      return unify(values, listOf([...table.values()]));
    },
  };
}
