// @ts-nocheck
// The draft: the tables as they are, those of the revision that they came from, and the steps to undo. Tables and rows are
// never changed in place, so a step costs only what it touched.

import { sameValue } from "./cells.js";
import { cellKeys } from "./layout.js";

const MOST_STEPS = 200;

export function sameRow(a, b) {
  if (a === b) return true;
  const keys = cellKeys(a);
  return keys.length === cellKeys(b).length && keys.every(key => sameValue(a[key], b[key]));
}

const sameRows = (a, b) => a === b || (a.length === b.length && a.every((row, i) => sameRow(row, b[i])));

class Draft extends EventTarget {
  #past = [];
  #future = [];
  #structure;
  #structureIndex = 0;

  /** { base, origin, tables, changed, place }: another object after every change. */
  state = { base: 0, origin: {}, tables: {}, changed: {} };

  get tables() { return this.state.tables; }
  get isDirty() { return Object.keys(this.state.changed).length > 0; }
  get canUndo() { return this.#past.length > 0; }
  get canRedo() { return this.#future.length > 0; }

  /** As the server takes it. */
  get posted() { return { base: this.state.base, tables: this.state.changed }; }

  /** The structures, and any that only their rows still name. */
  get structures() {
    const { structures = [], nodes = [], members = [], cases = [] } = this.tables;
    const named = () => [...structures.map(row => row.id), ...[nodes, members, cases].flat().map(row => row.structure)];
    return this.state.structures ??= [...new Set(named())].filter(Boolean);
  }

  /** The one that the grids show. It keeps its place in the list when it is renamed. */
  get structure() {
    if (!this.structures.includes(this.#structure)) this.#structure = this.structures[this.#structureIndex] ?? this.structures[0];
    this.#structureIndex = Math.max(0, this.structures.indexOf(this.#structure));
    return this.#structure;
  }

  set structure(id) {
    if (id === undefined || id === this.structure) return;
    this.#structure = id;
    this.dispatchEvent(new Event("structure"));
  }

  /** Takes up a draft that is already on the shelf. */
  open(base, origin, tables) {
    const step = this.state.origin.project ? [this.state] : [];
    this.#past.push(...step);
    this.#become({ base, origin, tables: { ...origin, ...tables } }, true);
  }

  /** One step to undo. `place` is the cell that undoing it should show. */
  change(tables, { base = this.state.base, origin = this.state.origin, place } = {}) {
    if (base === this.state.base && Object.keys(tables).every(name => sameRows(tables[name], this.tables[name]))) return false;
    this.#past = [...this.#past.slice(1 - MOST_STEPS), this.state];
    this.#future = [];
    this.#become({ base, origin, tables, place });
    return true;
  }

  /** Each gives the place of the step, if it has one. */
  undo() {
    const { place } = this.state;
    return this.#travel(this.#past, this.#future) && place;
  }

  redo() {
    return this.#travel(this.#future, this.#past) && this.state.place;
  }

  #travel(from, to) {
    if (from.length === 0) return undefined;
    to.push(this.state);
    this.#become(from.pop());
    return true;
  }

  #become(state, isShelved = false) {
    const changed = Object.entries(state.tables).filter(([name, rows]) => !sameRows(rows, state.origin[name] ?? []));
    this.state = { ...state, changed: Object.fromEntries(changed) };
    this.dispatchEvent(new CustomEvent("change", { detail: { isShelved } }));
  }
}

export const draft = new Draft();
