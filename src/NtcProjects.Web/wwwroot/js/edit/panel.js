// @ts-nocheck
// One table on its tab: the heading with its tools, the grid or the form, and the errors beneath.

import { plain, textOf } from "./cells.js";
import { allColumns, usualColumns } from "./columns.js";
import { button, el, t } from "./dom.js";
import { draft } from "./draft.js";
import { insert } from "./edits.js";
import { faults } from "./faults.js";
import { RowForm } from "./form.js";
import { Grid } from "./grid.js";
import { fullLabel } from "./layout.js";

const FILTERED_FROM = 12, MOST_LISTED = 4;

export class Panel {
  #grid; #form; #moved; #indexes = []; #tools = {};
  #hidden = new WeakSet();
  #kept = new Set();
  #count = el("span", { className: "count" });
  #status = el("p", { className: "cell-note" });
  #faults = el("ul", { className: "faults" });
  #body = el("div");
  #isOpen;

  /** @param moved Takes this panel when its active row may have changed. */
  constructor(table, moved) {
    this.table = table;
    this.#moved = moved;
    this.#form = new RowForm(table);
    const header = el("header", {}, el("h2", {}, table.title));
    this.element = el("section", { className: "panel table", id: `table-${table.name}` }, header, this.#body);
    if (table.name === "project") {
      this.#body.append(this.#form.element);
      return;
    }
    this.#grid = new Grid(table, () => this.#followCursor());
    this.#form.element.hidden = true;
    this.#form.element.addEventListener("focusin", () => moved(this));
    this.#tools.fold = button(table.title, () => this.#unfold(this.#body.hidden), "fold");
    header.replaceChildren(el("h2", {}, this.#tools.fold), this.#count, this.#toolbar());
    this.#body.append(this.#grid.element, this.#status, this.#faults, this.#form.element);
  }

  /** The active row; the last, while the cursor is on the empty one. */
  get row() { return this.#grid?.row ?? draft.tables[this.table.name][this.#indexes.at(-1)]; }

  get #rows() { return this.#indexes.map(index => draft.tables[this.table.name][index]); }

  refresh() {
    const { table } = this;
    if (!this.#grid) return this.#form.show(table.columns, 0);

    const [all, structure] = [draft.tables[table.name], draft.structure];
    const own = [...all.keys()].filter(index => !table.isScoped || all[index].structure === structure);
    const rows = own.map(index => all[index]);
    this.#indexes = own.filter(index => !this.#hidden.has(all[index]));
    this.#count.textContent = this.#indexes.length < own.length ? `${this.#indexes.length} / ${own.length}` : own.length;
    this.#count.hidden = own.length === 0;
    this.#body.hidden = !(this.#isOpen ?? (!table.isExtra || own.length > 0));
    this.#tools.fold.ariaExpanded = String(!this.#body.hidden);
    if (this.#body.hidden) return;

    const [every, usual] = [allColumns(table, rows), usualColumns(table, rows, this.#kept)];
    this.#tools.filter.hidden = own.length < FILTERED_FROM && this.#tools.filter.value === "";
    this.#tools.all.hidden = every.length === usual.length;
    this.#grid.show(this.#tools.all.ariaPressed === "true" ? every : usual, this.#indexes);
    this.#listFaults();
    this.#followCursor(false);
  }

  /** Shows a cell and gives it the focus. */
  goTo(index, key) {
    if (!this.#grid) return this.#form.focus(key);
    if (!this.#indexes.includes(index)) this.#filter(this.#tools.filter.value = "");
    if (key) this.#kept.add(key);
    this.#isOpen = true;
    this.refresh();
    this.#grid.goTo(index, key);
  }

  #toolbar() {
    const toggle = (text, changed) => Object.assign(button(text, ({ target }) => {
      target.ariaPressed = String(target.ariaPressed !== "true");
      changed(target.ariaPressed === "true");
      this.refresh();
    }), { ariaPressed: "false" });
    const find = t("Find", "Cerca");
    Object.assign(this.#tools, {
      filter: el("input", {
        type: "search", placeholder: find, ariaLabel: `${find}: ${this.table.title}`, oninput: ({ target }) => this.#filter(target.value),
      }),
      all: toggle(t("All columns", "Tutte le colonne"), () => this.#kept.clear()),
      form: toggle(t("Form", "Scheda"), isOn => this.#form.element.hidden = !isOn),
      insert: this.table.columns.some(column => column.key === "id") ? null : button(t("Insert row", "Inserisci riga"), () => {
        insert(this.table, this.#grid.index);
        this.#grid.goTo(this.#grid.index, "0");
      }),
      remove: Object.assign(
        button(t("Remove rows", "Elimina righe"), () => this.#grid.removeRows()), { title: t("Ctrl+Delete", "Ctrl+Canc") }),
    });
    const { filter, all, form, insert: above, remove } = this.#tools;
    return el("div", { className: "row push tools screen" }, filter, all, form, above, remove);
  }

  #unfold(isOpen) {
    this.#isOpen = isOpen;
    this.refresh();
    if (isOpen) this.#grid.goTo(this.#indexes[0]);
  }

  /** Hides the rows that do not match now. One that is edited or added afterwards stays in view. */
  #filter(text) {
    const [wanted, rows] = [plain(text), draft.tables[this.table.name]];
    const columns = allColumns(this.table, rows);
    const matches = row => columns.some(column => column.key in row && textOf(column, row[column.key]).toLowerCase().includes(wanted));
    this.#hidden = new WeakSet(wanted === "" ? [] : rows.filter(row => !matches(row)));
    this.refresh();
  }

  #followCursor(byUser = true) {
    const { row, column, columns, index } = this.#grid;
    // Emptying a table must not fold it under the cursor.
    if (byUser) this.#isOpen = true;
    const found = row ? faults.at(row, column, columns) : [];
    const isWrong = found.some(fault => !fault.isGap);
    const about = isWrong ? found.map(fault => fault.message).join(" ") : column.hint;
    const isIn = this.element.contains(document.activeElement);
    this.#status.classList.toggle("error", isIn && isWrong);
    this.#status.replaceChildren(
      ...(isIn && about ? [el("b", {}, fullLabel(column)), ` ${about}`] : [this.table.hint ?? this.#usualNote()]));
    for (const tool of [this.#tools.remove, this.#tools.insert]) if (tool) tool.disabled = index === undefined;
    if (!this.#form.element.hidden) this.#form.show(allColumns(this.table, this.#rows), index);
    if (byUser) this.#moved(this);
  }

  #usualNote() {
    return t("Type in the last row, or paste cells from a spreadsheet.",
      "Scrivi nell'ultima riga, oppure incolla celle da un foglio di calcolo.");
  }

  #listFaults() {
    const rows = draft.tables[this.table.name];
    const numbers = new Map(faults.all.length > 0 ? this.#indexes.map((index, i) => [rows[index], i + 1]) : []);
    const own = faults.all.filter(fault => numbers.has(fault.row))
      .sort((a, b) => a.isGap - b.isGap || numbers.get(a.row) - numbers.get(b.row));
    const lines = own.slice(0, MOST_LISTED).map(fault => el("li", { className: fault.isGap ? "warn" : "fail" },
      button(`${t("Row", "Riga")} ${numbers.get(fault.row)}`, () => this.goTo(rows.indexOf(fault.row), fault.column)),
      el("span", {}, fault.message)));
    const more = own.length - MOST_LISTED;
    this.#faults.replaceChildren(
      ...lines, ...(more > 0 ? [el("li", { className: "muted" }, t(`and ${more} more`, `e altri ${more}`))] : []));
  }
}
