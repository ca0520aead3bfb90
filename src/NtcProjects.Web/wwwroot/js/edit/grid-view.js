// @ts-nocheck
// A table's cells on the screen. Only the rows in view exist, so its size does not matter.

import { labelOf, sameValue, shownOf } from "./cells.js";
import { groupsOf, widthsOf } from "./columns.js";
import { el, t } from "./dom.js";
import { draft } from "./draft.js";
import { faults } from "./faults.js";
import { applies, fullLabel, isNumeric } from "./layout.js";
import { hasSuggestions } from "./suggestions.js";

export const ROW_HEIGHT = 26;
const NUMBERS_WIDTH = 44, BLOCK = 10, MOST_IN_VIEW = 50;
const originals = new WeakMap();

export class GridView {
  #table; #head = el("thead"); #body = el("tbody"); #widths = el("colgroup"); #first = 0; #lefts = []; #headed;
  #drawn = new WeakMap();

  columns = [];
  rows = [];

  constructor(table) {
    this.#table = table;
    this.grid = el(
      "table", { role: "grid", tabIndex: 0, ariaLabel: table.title, ariaMultiSelectable: "true" }, this.#widths, this.#head, this.#body);
    this.scroller = el("div", { className: "cells", tabIndex: -1 }, this.grid);
  }

  /** After the rows there is always an empty one to type in. */
  show(columns, rows) {
    Object.assign(this, { columns, rows });
    this.grid.ariaRowCount = rows.length + 2;
    const widths = widthsOf(columns, rows);
    const lefts = widths.reduce((sums, width) => [...sums, sums.at(-1) + width], [NUMBERS_WIDTH]);
    if (!sameValue(lefts, this.#lefts)) {
      this.#widths.replaceChildren(...[NUMBERS_WIDTH, ...widths].map(width => sized(el("col"), "width", width)), el("col"));
      this.grid.style.minWidth = `${lefts.at(-1)}px`;
    }
    this.#lefts = lefts;
    const heading = columns.map(column => column.key).join("\n");
    if (heading !== this.#headed) this.#drawHead();
    this.#headed = heading;
    this.#drawBody();
  }

  /** Whether other rows came into view. */
  followScroll() {
    if (this.#firstInView() === this.#first) return false;
    this.#drawBody();
    return true;
  }

  cellAt(row, column) {
    return this.#body.rows[row - this.#first + 1]?.cells[column + 1];
  }

  /** [row, column]; the column is −1 on a row's number. */
  placeOf(target) {
    const cell = target.closest("tbody tr:not(.gap) > :not(.rest)");
    return cell && this.#body.contains(cell) ? [cell.parentElement.sectionRowIndex - 1 + this.#first, cell.cellIndex - 1] : null;
  }

  select({ top, left, bottom, right }, [activeRow, activeColumn]) {
    for (const line of [...this.#body.rows].slice(1, -1)) {
      const row = line.sectionRowIndex - 1 + this.#first;
      line.classList.toggle("current", row >= top && row <= bottom);
      for (const [column, cell] of [...line.cells].slice(1, -1).entries()) {
        const selected = String(row >= top && row <= bottom && column >= left && column <= right);
        if (cell.ariaSelected !== selected) cell.ariaSelected = selected;
        if (cell.classList.toggle("active", row === activeRow && column === activeColumn)) {
          cell.id = `cell-${this.#table.name}-${row}-${column}`;
        }
      }
    }
    this.grid.setAttribute("aria-activedescendant", `cell-${this.#table.name}-${activeRow}-${activeColumn}`);
  }

  /** Clear of the headings and the first column, which stay in place. */
  scrollTo(row, column) {
    const { scroller } = this;
    const within = (value, least, most) => Math.min(Math.max(value, least), most);
    scroller.scrollTop =
      within(scroller.scrollTop, (row + 1) * ROW_HEIGHT + this.#head.offsetHeight - scroller.clientHeight, row * ROW_HEIGHT);
    scroller.scrollLeft = column === 0 ? 0
      : within(scroller.scrollLeft, this.#lefts[column + 1] - scroller.clientWidth, this.#lefts[column] - this.#lefts[1]);
    this.followScroll();
  }

  #firstInView() {
    const wanted = (Math.floor(this.scroller.scrollTop / ROW_HEIGHT / BLOCK) - 1) * BLOCK;
    return Math.max(0, Math.min(wanted, this.rows.length + 1 - MOST_IN_VIEW));
  }

  #drawHead() {
    const groups = groupsOf(this.columns);
    const over = groups.map(({ group, count }) => el("th", { colSpan: count, scope: "colgroup", className: group ? "group" : "" }, group));
    const headings = this.columns.map(column => el(
      "th", { scope: "col", className: classOf(column), title: column.hint ?? "", ariaLabel: fullLabel(column) },
      column.label, column.unit && el("span", { className: "unit" }, ` ${column.unit}`)));
    const line = (cells, name) => el("tr", {}, el("th", { ariaLabel: name }), ...cells, el("td", { className: "rest" }));
    this.#head.replaceChildren(...(groups.some(({ group }) => group) ? [line(over, null)] : []), line(headings, t("Row", "Riga")));
  }

  #drawBody() {
    this.#first = this.#firstInView();
    const end = Math.min(this.rows.length + 1, this.#first + MOST_IN_VIEW);
    const gap = count => sized(el("tr", { className: "gap", ariaHidden: "true" }), "height", count * ROW_HEIGHT);
    const lines = Array.from({ length: end - this.#first }, (_, i) => this.#keptLine(this.#first + i));
    const wanted = [gap(this.#first), ...lines, gap(this.rows.length + 1 - end)];
    for (const line of [...this.#body.rows].filter(line => !wanted.includes(line))) line.remove();
    for (const [i, line] of wanted.entries()) if (this.#body.rows[i] !== line) this.#body.insertBefore(line, this.#body.rows[i] ?? null);
  }

  /** A row is drawn again only when something that it shows has changed. */
  #keptLine(number) {
    const row = this.rows[number];
    if (!row) return this.#line(number);
    const shows = [number, this.#headed, draft.state.origin, faults.of(row)];
    if (!sameValue(shows, this.#drawn.get(row)?.shows)) this.#drawn.set(row, { shows, line: this.#line(number) });
    return this.#drawn.get(row).line;
  }

  #line(number) {
    const row = this.rows[number];
    const original = row && originalOf(this.#table, row);
    const heading = el("th", { scope: "row", className: row && faults.of(row) ? "faulty" : "" }, row ? number + 1 : "+");
    const cells = this.columns.map(column => this.#cell(column, row, original));
    return el("tr", { ariaRowIndex: number + 2 }, heading, ...cells, el("td", { className: "rest" }));
  }

  #cell(column, row, original) {
    const value = row?.[column.key];
    const cell = el("td", { className: classOf(column) });
    const isBox = column.kind === "flag" && typeof value !== "string";
    const isOff = !applies(this.#table, column, row);
    const usual = row && value === undefined && !isOff && column.default;
    if (isBox) cell.append(el("span", { role: "checkbox", ariaChecked: String(value === true), ariaLabel: column.label }));
    else cell.textContent = usual ? shownOf(column, usual) : shownOf(column, value).slice(0, 200);
    cell.classList.toggle("usual", Boolean(usual));
    cell.classList.toggle("off", isOff);
    cell.classList.toggle("listed", hasSuggestions(column));
    cell.classList.toggle("changed", Boolean(original) && !sameValue(original[column.key], value));

    const found = row ? faults.at(row, column, this.columns) : [];
    if (found.length > 0) Object.assign(cell, { ariaInvalid: "true", title: found.map(fault => fault.message).join("\n") });
    else if (typeof value === "string" && value.length > 30) cell.title = labelOf(column, value);
    cell.classList.toggle("wanting", found.length > 0 && found.every(fault => fault.isGap));
    return cell;
  }
}

const classOf = column => isNumeric(column) ? "number" : column.kind === "flag" ? "flag" : "";

function sized(element, side, pixels) {
  element.style[side] = `${pixels}px`;
  return element;
}

/** The row as the draft's base has it: empty if it is new, and undefined in a new project, where every row is. */
function originalOf(table, row) {
  if (draft.state.base === 0) return undefined;
  const rows = draft.state.origin[table.name];
  // The rows of a list have no id, so all their cells tell them apart.
  const hasId = table.columns.some(column => column.key === "id");
  const placeOf = each => table.columns.filter(column => column.isPlace || !hasId).map(column => each[column.key]).join("/");
  if (!originals.has(rows)) originals.set(rows, new Map(rows.map(each => [placeOf(each), each])));
  return originals.get(rows).get(placeOf(row)) ?? {};
}
