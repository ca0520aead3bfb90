// @ts-nocheck
// The list under a cell or a field that is being typed in. There is one for the whole page.

import { directionsOf, plain, quoted } from "./cells.js";
import { el, t } from "./dom.js";
import { draft } from "./draft.js";
import { knownTo } from "./references.js";

const MOST = 100, ROOM = 240;
const list = el("ul", { id: "suggestions", role: "listbox", ariaLabel: t("Suggestions", "Suggerimenti"), hidden: true });
let input, offers = [], chosen = -1, onPick;

document.body.append(list);
list.addEventListener("mousedown", event => {
  event.preventDefault();
  chosen = [...list.children].indexOf(event.target.closest("li"));
  if (takeSuggestion()) onPick();
});
addEventListener("scroll", ({ target }) => target === list || list.hidden || place(), { capture: true });

export const hasSuggestions = column => Boolean(column.refers) || column.options.length > 0;

/** @param filters Whether the text so far narrows the list. */
export function suggest(field, table, column, filters, picked) {
  [input, onPick] = [field, picked];
  // In a list of names, the last is the one being typed.
  const kept = column.kind === "names"
    ? (filters ? /^.*[,;]\s*|/.exec(field.value)[0] : field.value.replace(/(?<=[^,;\s])\s*$/, ", ")) : "";
  const wanted = filters ? plain(field.value.slice(kept.length)) : "";
  const ids = [...knownTo(draft.tables, table, column, draft.structure).values()].map(id => ({ value: id, label: id }));
  const rank = ({ value, label }) =>
    [plain(value) === wanted || plain(label) === wanted, plain(label).startsWith(wanted), plain(label).includes(wanted)].indexOf(true);
  const ranked = Map.groupBy([...ids, ...column.options], rank);
  const found = [0, 1, 2].flatMap(order => ranked.get(order) ?? []).slice(0, MOST);
  offers = found.map(({ label }) => kept + (column.kind === "names" ? quoted(label) : label));

  // A name may be new, so it is never completed unasked; a choice is.
  const completes = column.kind === "choice" || (column.kind === "freedoms" && !directionsOf(field.value));
  if (found.length === 1 && filters && offers[0] === field.value) offers = [];
  list.replaceChildren(...found.map(({ label }, i) => el("li", { id: `suggestion-${i}`, role: "option" }, label)));
  list.hidden = offers.length === 0;
  Object.assign(
    field, { role: hasSuggestions(column) ? "combobox" : null, ariaExpanded: hasSuggestions(column) ? String(!list.hidden) : null });
  field.setAttribute("aria-controls", list.id);
  place();
  choose(wanted !== "" && completes ? 0 : offers.indexOf(field.value));
}

export function closeSuggestions() {
  [list.hidden, offers, chosen] = [true, [], -1];
  input?.removeAttribute("aria-activedescendant");
  if (input?.role) input.ariaExpanded = "false";
}

/** Puts the marked one, if any, in the field. */
export function takeSuggestion() {
  const text = offers[chosen];
  if (text !== undefined) input.value = text;
  closeSuggestions();
  return text !== undefined;
}

/** Whether the key was the list's. */
export function stepSuggestions({ key }) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (list.hidden || !step) return false;
  choose(Math.max(0, Math.min(offers.length - 1, chosen + step)));
  return true;
}

function choose(index) {
  chosen = index;
  for (const [i, item] of [...list.children].entries()) item.ariaSelected = String(i === index);
  const item = list.children[index];
  if (item) input.setAttribute("aria-activedescendant", item.id); else input.removeAttribute("aria-activedescendant");
  if (item) list.scrollTop = Math.max(Math.min(list.scrollTop, item.offsetTop), item.offsetTop + item.offsetHeight - list.clientHeight);
}

function place() {
  const { left, top, bottom, width } = input.getBoundingClientRect();
  const above = innerHeight - bottom < ROOM && top > ROOM;
  Object.assign(
    list.style, { minWidth: `${width}px`, left: "0", top: above ? "" : `${bottom}px`, bottom: above ? `${innerHeight - top}px` : "" });
  list.style.left = `${Math.max(0, Math.min(left, document.documentElement.clientWidth - list.offsetWidth))}px`;
}
