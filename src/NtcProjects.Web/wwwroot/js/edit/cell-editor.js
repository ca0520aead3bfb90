// @ts-nocheck
// The field that lies over a cell while it is typed in.

import { el } from "./dom.js";
import { fullLabel, isNumeric } from "./layout.js";
import { closeSuggestions, hasSuggestions, stepSuggestions, suggest, takeSuggestion } from "./suggestions.js";

const NARROWEST = 96;

export class CellEditor {
  #input = el("input", { className: "cell-editor", hidden: true, autocomplete: "off", autocapitalize: "off", spellcheck: false });
  #open;

  /**
   * @param typed Takes the text at every key.
   * @param closed Takes the text, or undefined if it was given up or is unchanged, and the key that closed it, if one did.
   */
  constructor(scroller, table, typed, closed) {
    scroller.append(this.#input);
    Object.assign(this, { scroller, table, closed });
    this.#input.addEventListener("input", () => {
      typed(this.#input.value);
      this.#suggest(true);
    });
    this.#input.addEventListener("keydown", event => this.#pressed(event));
    this.#input.addEventListener("blur", () => this.close());
  }

  get isOpen() { return Boolean(this.#open); }

  /** @param replaces Typing has begun over the cell, so the arrows go on to the next cell instead of through the text. */
  open(cell, column, text, replaces) {
    const [box, frame] = [cell.getBoundingClientRect(), this.scroller.getBoundingClientRect()];
    this.#open = { column, text, replaces };
    Object.assign(this.#input, { hidden: false, value: replaces ? "" : text, ariaLabel: fullLabel(column) });
    Object.assign(this.#input.style, {
      left: `${box.left - frame.left + this.scroller.scrollLeft}px`,
      top: `${box.top - frame.top + this.scroller.scrollTop}px`,
      width: `${isNumeric(column) ? box.width : Math.max(box.width, Math.min(NARROWEST, frame.right - box.left))}px`,
      height: `${box.height}px`,
      textAlign: isNumeric(column) ? "right" : "left",
    });
    this.#input.focus({ preventScroll: true });
    if (!replaces) this.#suggest(false);
    if (hasSuggestions(column) && column.kind !== "names") this.#input.select();
  }

  close(event, keeps = true) {
    if (!this.#open) return;
    const { text } = this.#open;
    this.#open = null;
    closeSuggestions();
    if (document.activeElement === this.#input && document.hasFocus()) this.scroller.querySelector("table").focus({ preventScroll: true });
    this.#input.hidden = true;
    this.closed(keeps && this.#input.value !== text ? this.#input.value : undefined, event);
  }

  #suggest(filters) {
    suggest(this.#input, this.table, this.#open.column, filters, () => this.close());
  }

  #pressed(event) {
    if (event.isComposing) return;
    const { key } = event;
    if (stepSuggestions(event)) {
      event.preventDefault();
    } else if (key === "Escape") {
      this.close(undefined, false);
    } else if (key === "F2") {
      this.#open.replaces = !this.#open.replaces;
    } else if (["Enter", "Tab", "ArrowUp", "ArrowDown"].includes(key) || (this.#open.replaces && key.startsWith("Arrow"))) {
      takeSuggestion();
      this.close(event);
    }
  }
}
