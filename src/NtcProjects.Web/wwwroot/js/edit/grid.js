// @ts-nocheck
// A table as a spreadsheet: the selection, the keys, the mouse and the clipboard.

import { CellEditor } from "./cell-editor.js";
import { textOf } from "./cells.js";
import { headedColumns, readCells, writeCells } from "./clipboard.js";
import { allColumns } from "./columns.js";
import { rowCount, t } from "./dom.js";
import { draft } from "./draft.js";
import { remove, write } from "./edits.js";
import { GridView, ROW_HEIGHT } from "./grid-view.js";
import { mention, say, unsay } from "./messages.js";
import { noteTyping } from "./draft-storage.js";
import { hasSuggestions } from "./suggestions.js";

const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const ARROW_WIDTH = 20;

export class Grid {
  #table; #view; #editor; #moved; #indexes = [];
  #active = [0, 0];
  #corner = [0, 0];
  #runStart = null;
  #leaves = false;
  #isTouch = false;

  /** @param moved Called when the active cell changes. */
  constructor(table, moved) {
    [this.#table, this.#moved] = [table, moved];
    const { grid, scroller } = this.#view = new GridView(table);
    this.#editor = new CellEditor(scroller, table, text => this.#typed(text), (text, event) => this.#closed(text, event));
    this.element = scroller;

    scroller.addEventListener("scroll", () => this.#view.followScroll() && this.#paint());
    grid.addEventListener("keydown", event => this.#pressed(event) && event.preventDefault());
    grid.addEventListener("pointerdown", ({ pointerType }) => this.#isTouch = pointerType !== "mouse");
    grid.addEventListener("mousedown", event => this.#pointed(event));
    grid.addEventListener("mouseover", event => event.buttons === 1 && this.hasFocus && this.#dragged(event));
    grid.addEventListener("focus", moved);
    // These reach only the document when the focus is not in a field.
    for (const type of ["copy", "cut", "paste"]) document.addEventListener(type, event => this.#clipboard(event));
  }

  get hasFocus() { return document.activeElement === this.#view.grid; }
  get columns() { return this.#view.columns; }
  get column() { return this.columns[this.#active[1]]; }
  get row() { return this.#view.rows[this.#active[0]]; }

  /** Of the active row in its table; undefined on the empty row. */
  get index() { return this.#indexes[this.#active[0]]; }

  get #range() {
    const [[row, column], [otherRow, otherColumn]] = [this.#active, this.#corner];
    return { top: Math.min(row, otherRow), bottom: Math.max(row, otherRow),
      left: Math.min(column, otherColumn), right: Math.max(column, otherColumn) };
  }

  /** @param indexes Of the rows to show. */
  show(columns, indexes) {
    const kept = ([row, column]) => {
      const moved = columns.findIndex(({ key }) => key === this.columns[column]?.key);
      return [Math.min(row, indexes.length), moved >= 0 ? moved : Math.min(column, columns.length - 1)];
    };
    [this.#active, this.#corner, this.#indexes] = [kept(this.#active), kept(this.#corner), indexes];
    this.#view.show(columns, indexes.map(index => draft.tables[this.#table.name][index]));
    this.#paint();
  }

  /** Makes a row of the table active; the empty one, where it is not shown. */
  goTo(index, key) {
    const row = this.#indexes.indexOf(index);
    this.#view.grid.focus({ preventScroll: true });
    if (row >= 0 && !this.#view.cellAt(row, 0)) this.element.scrollTop = row * ROW_HEIGHT - this.element.clientHeight / 2;
    this.#go([row < 0 ? this.#indexes.length : row, Math.max(0, this.columns.findIndex(column => column.key === key))]);
  }

  removeRows() {
    const { top, bottom } = this.#range;
    remove(this.#table, this.#indexes.slice(top, bottom + 1));
    this.#view.grid.focus({ preventScroll: true });
    this.#go([top, this.#active[1]]);
  }

  #paint() {
    this.#view.select(this.#range, this.#active);
  }

  #go([row, column], extend = false, scrollsPage = true) {
    const place = [Math.max(0, Math.min(row, this.#indexes.length)), Math.max(0, Math.min(column, this.columns.length - 1))];
    this.#corner = place;
    if (!extend) this.#active = place;
    this.#view.scrollTo(...place);
    this.#paint();
    if (scrollsPage) this.#view.cellAt(...place)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (!extend) this.#moved();
    return true;
  }

  #selectAll(top, bottom) {
    [this.#active, this.#corner] = [[top, 0], [bottom, this.columns.length - 1]];
    this.#paint();
    this.#moved();
    return true;
  }

  /** Whether the key was the grid's. */
  #pressed(event) {
    const { key, shiftKey: shift, altKey: alt } = event;
    // AltGr, which types @ and # on an Italian keyboard, arrives as Ctrl with Alt.
    const control = (event.ctrlKey && !alt) || event.metaKey;
    const leaves = this.#leaves;
    if (key !== "Shift") this.#leaves = key === "Escape";
    if (key === "Tab") return !leaves && this.#tab(shift);
    if (key === "Enter") return this.#enter(shift);
    if (key === "F2" || (alt && key === "ArrowDown")) return this.#edit(false);
    if (key === "Escape") return this.#go(this.#active);
    if (key === " " && shift) return this.#selectAll(this.#range.top, this.#range.bottom);
    if (key === "Delete" || key === "Backspace") return control ? (this.removeRows(), true) : this.#fill(() => "");
    if (control && key.toLowerCase() === "a") return this.#selectAll(0, Math.max(0, this.#indexes.length - 1));
    if (control && key.toLowerCase() === "d") return this.#fillDown();
    if (key === " " && this.column.kind === "flag") return this.#toggle();
    // The key goes on to the editor, which has the focus by then.
    if (!control && ([...key].length === 1 || key === "Dead" || key === "Process")) return !this.#edit(true);
    return !alt && this.#travel(key, control, shift);
  }

  #travel(key, control, extend) {
    const [row, column] = extend ? this.#corner : this.#active;
    const [lastRow, lastColumn] = [Math.max(0, this.#indexes.length - 1), this.columns.length - 1];
    const page = Math.max(1, Math.floor(this.element.clientHeight / ROW_HEIGHT) - 3);
    const [down, across] = ARROWS[key] ?? [];
    const place = down === undefined ? {
      Home: [control ? 0 : row, 0], End: [control ? lastRow : row, lastColumn],
      PageUp: [row - page, column], PageDown: [row + page, column],
    }[key] : control ? [[0, row, lastRow][down + 1], [0, column, lastColumn][across + 1]] : [row + down, column + across];
    if (place) this.#runStart = null;
    return Boolean(place) && this.#go(place, extend);
  }

  /** On through the cells; out of the grid from its first cell and from its empty row. */
  #tab(back) {
    const [row, column] = this.#active;
    if (back) return column > 0 ? this.#go([row, column - 1]) : row > 0 && this.#go([row - 1, Infinity]);
    const isLast = column === this.columns.length - 1;
    this.#runStart = isLast ? null : this.#runStart ?? column;
    return isLast ? row < this.#indexes.length && this.#go([row + 1, 0]) : this.#go([row, column + 1]);
  }

  /** Down, and back to the column where a run of tabs began. */
  #enter(up) {
    const place = [this.#active[0] + (up ? -1 : 1), this.#runStart ?? this.#active[1]];
    this.#runStart = null;
    return this.#go(place);
  }

  #pointed(event) {
    const place = this.#view.placeOf(event.target);
    if (!place || event.button !== 0) return;
    event.preventDefault();
    const onArrow = event.target.closest("td, th").getBoundingClientRect().right - event.clientX < ARROW_WIDTH;
    // A finger has no double click, and no keys until a field is open: its second tap edits.
    const again = place[0] === this.#active[0] && place[1] === this.#active[1] && (event.detail > 1 || (this.#isTouch && this.hasFocus));
    this.#view.grid.focus({ preventScroll: true });
    this.#runStart = null;
    if (place[1] < 0) return this.#selectAll(event.shiftKey ? this.#active[0] : place[0], place[0]);
    this.#go(place, event.shiftKey, false);
    if (event.shiftKey) return;
    if (this.column.kind === "flag") {
      if (event.target.role === "checkbox") this.#toggle();
    } else if (again || (onArrow && hasSuggestions(this.column))) {
      this.#edit(false);
    }
  }

  #dragged(event) {
    const place = this.#view.placeOf(event.target);
    if (place) this.#go([place[0], place[1] < 0 ? Infinity : place[1]], true, false);
  }

  #edit(replaces) {
    this.#go(this.#active);
    this.#editor.open(this.#view.cellAt(...this.#active), this.column, textOf(this.column, this.row?.[this.column.key]), replaces);
    return true;
  }

  #typed(text) {
    noteTyping({ table: this.#table.name, column: this.column, index: this.index, structure: draft.structure, text });
  }

  #closed(text, event) {
    if (text !== undefined) write(this.#table, [this.column], [[this.index, [text]]]);
    noteTyping(null);
    if (event && this.#pressed(event)) event.preventDefault();
  }

  #toggle() {
    const text = this.row?.[this.column.key] === true ? "" : "x";
    return this.#fill(() => text, [this.column]);
  }

  #fillDown() {
    const { top, bottom } = this.#range;
    const source = this.#view.rows[top === bottom ? top - 1 : top];
    return !source || this.#fill(column => textOf(column, source[column.key]));
  }

  /** Gives each selected cell the text that `textFor` makes of its column. */
  #fill(textFor, columns = this.columns.slice(this.#range.left, this.#range.right + 1)) {
    const { top, bottom } = this.#range;
    // A selection that merely reaches down to the empty row makes no new one.
    const indexes = top === bottom ? [this.index] : this.#indexes.slice(top, bottom + 1);
    write(this.#table, columns, indexes.map(index => [index, columns.map(textFor)]));
    return true;
  }

  #clipboard(event) {
    const pasted = event.type === "paste" && readCells(event.clipboardData.getData("text/plain"));
    const isBlock = pasted && (pasted.length > 1 || pasted[0].length > 1);
    if (isBlock && this.#editor.isOpen) this.#editor.close(undefined, false);
    if (!this.hasFocus) return;
    event.preventDefault();
    if (isBlock) return this.#paste(pasted);
    if (pasted) return event.clipboardData.types.includes("text/plain") && this.#fill(() => pasted[0][0]);

    const { top, bottom, left, right } = this.#range;
    const columns = this.columns.slice(left, right + 1);
    event.clipboardData.setData("text/plain", writeCells(
      this.#view.rows.slice(top, bottom + 1).map(row => columns.map(column => textOf(column, row[column.key])))));
    if (event.type === "cut") this.#fill(() => "");
  }

  #paste(cells) {
    const { top, left } = this.#range;
    const headed = cells.length > 1 && headedColumns(cells[0], allColumns(this.#table, this.#view.rows));
    const [columns, lines] = headed ? [headed, cells.slice(1)] : [this.columns.slice(left, left + cells[0].length), cells];
    if (columns.length < cells[0].length) {
      const [pasted, room] = [cells[0].length, columns.length];
      return say("paste", "fail", t(
        `Nothing was pasted: ${pasted} columns, and room for ${room} from here. Start further left, or show all columns.`,
        `Nulla è stato incollato: ${pasted} colonne, e da qui ce ne sono ${room}. Parti più a sinistra, o mostra tutte le colonne.`));
    }
    unsay("paste");
    write(this.#table, columns, lines.map((texts, i) => [this.#indexes[top + i], texts]));
    this.#go([top, left]);
    if (headed) {
      return mention(
        t(`Pasted by their headings: ${rowCount(lines.length)}.`, `Incollato secondo le intestazioni: ${rowCount(lines.length)}.`));
    }
    this.#corner = [Math.min(top + lines.length - 1, this.#indexes.length), Math.min(left + columns.length, this.columns.length) - 1];
    this.#paint();
  }
}
