// @ts-nocheck
// One row as a form: every field that its shape has, each with its hint and its errors.

import { shownOf, textOf } from "./cells.js";
import { groupsOf } from "./columns.js";
import { el } from "./dom.js";
import { draft } from "./draft.js";
import { write } from "./edits.js";
import { faults } from "./faults.js";
import { noteTyping } from "./draft-storage.js";
import { closeSuggestions, stepSuggestions, suggest, takeSuggestion } from "./suggestions.js";

export class RowForm {
  #table; #index; #fields = new Map(); #shape; #isBuilding = false;

  element = el("div", { className: "form body" });

  constructor(table) {
    this.#table = table;
  }

  get #row() { return draft.tables[this.#table.name][this.#index]; }

  /** @param index Undefined for a row that is still to be made. */
  show(all, index) {
    this.#index = index;
    const row = this.#row;
    // A new row will take the first shape.
    const variant = row?.[this.#table.tag] ?? all.find(column => column.key === this.#table.tag)?.options[0].value;
    const columns = all.filter(column => ((column.usualFor ?? column.only)?.includes(variant) ?? true) || column.key in (row ?? {}));
    const shape = columns.map(column => column.key).join("\n");
    const typing = shape !== this.#shape && this.element.querySelector("[data-typing]:focus");
    if (typing) {
      // Its text goes into the row before its field is taken away.
      typing.blur();
      return this.show(all, index);
    }
    if (shape !== this.#shape) this.#build(columns);
    this.#shape = shape;

    for (const column of columns) {
      const { input, error } = this.#fields.get(column.key);
      const [value, found] = [row?.[column.key], row ? faults.at(row, column, columns) : []];
      if (input.type === "checkbox") input.checked = value === true;
      else if (input.tagName === "SELECT") input.value = value ?? column.default ?? "";
      else if (!input.dataset.typing) input.value = textOf(column, value);
      input.ariaInvalid = found.length > 0 ? "true" : null;
      error.textContent = found.map(fault => fault.message).join(" ");
    }
  }

  focus(key) {
    (this.#fields.get(key) ?? this.#fields.values().next().value).input.focus();
  }

  #build(columns) {
    const focused = [...this.#fields].find(([, { input }]) => input === document.activeElement)?.[0];
    this.#fields.clear();
    const sets = [];
    for (const { group, start, count } of groupsOf(columns)) {
      if (group || sets.length === 0 || sets.at(-1).querySelector("legend")) {
        sets.push(el("fieldset", {}, group && el("legend", {}, group)));
      }
      sets.at(-1).append(...columns.slice(start, start + count).map(column => this.#field(column)));
    }
    this.#isBuilding = true;
    this.element.replaceChildren(...sets);
    this.#isBuilding = false;
    if (focused) this.focus(focused);
  }

  #field(column) {
    const id = `field-${this.#table.name}-${this.#fields.size}`;
    const input = column.kind === "flag" ? this.#box(column) : column.kind === "choice" ? this.#list(column) : this.#line(column);
    const error = el("small", { className: "error" });
    input.id = id;
    input.setAttribute("aria-describedby", `${id}-notes`);
    this.#fields.set(column.key, { input, error });
    return el("div", { className: `field ${column.key === "name" ? "long" : ""}` },
      el("label", { htmlFor: id }, column.label, column.unit && el("span", { className: "unit" }, ` ${column.unit}`)),
      input, el("div", { id: `${id}-notes` }, error, column.hint && el("small", {}, column.hint)));
  }

  #write(column, text) {
    write(this.#table, [column], [[this.#index, [text]]]);
  }

  #box(column) {
    return el("input", { type: "checkbox", onchange: ({ target }) => this.#write(column, target.checked ? "x" : "") });
  }

  #list(column) {
    const options = column.default === undefined ? [{ value: "", label: "" }, ...column.options] : column.options;
    const chosen = ({ value }) =>
      value === column.default && draft.state.origin[this.#table.name][this.#index]?.[column.key] !== value ? "" : value;
    return el("select", { onchange: ({ target }) => this.#write(column, chosen(target)) },
      ...options.map(({ value, label }) => el("option", { value }, label)));
  }

  #line(column) {
    const input = el("input", { autocomplete: "off", spellcheck: false, placeholder: shownOf(column, column.default) });
    const settle = () => {
      closeSuggestions();
      delete input.dataset.typing;
      if (!this.#isBuilding && input.value !== textOf(column, this.#row?.[column.key])) this.#write(column, input.value);
      noteTyping(null);
    };
    const offer = filters => suggest(input, this.#table, column, filters, settle);
    input.addEventListener("click", () => offer(false));
    input.addEventListener("blur", settle);
    input.addEventListener("input", () => {
      input.dataset.typing = "true";
      noteTyping({ table: this.#table.name, column, index: this.#index, structure: draft.structure, text: input.value });
      offer(true);
    });
    input.addEventListener("keydown", event => {
      if (stepSuggestions(event)) event.preventDefault();
      else if (event.key === "ArrowDown") offer(false);
      else if (event.key === "Escape") closeSuggestions();
      else if (event.key === "Enter" || event.key === "Tab") {
        takeSuggestion();
        settle();
      }
    });
    return input;
  }
}
