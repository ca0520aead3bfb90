// @ts-nocheck
// The draft's errors, as the server last found them. They hold on to rows, so a row that is edited loses its own at once.

import { tableNamed } from "./layout.js";

class Faults extends EventTarget {
  #byRow = new WeakMap();

  /** Each { message, table, row, column, isGap }; those of no row have only a message. */
  all = [];

  /** @param tables Those that were checked. */
  set(found, tables) {
    this.all = found.map(fault => fault.table ? { ...fault, table: tableNamed(fault.table), row: tables[fault.table][fault.row] } : fault);
    this.#byRow = new WeakMap(Map.groupBy(this.all.filter(fault => fault.row), fault => fault.row));
    this.dispatchEvent(new Event("change"));
  }

  /** A fault of the whole row, or of a column that is not shown, goes to the row's first cell. */
  at(row, column, columns) {
    return (this.of(row) ?? []).filter(fault =>
      fault.column === column.key || (column === columns[0] && !columns.some(shown => shown.key === fault.column)));
  }

  /** Undefined where it has none. */
  of(row) {
    return this.#byRow.get(row);
  }
}

export const faults = new Faults();
