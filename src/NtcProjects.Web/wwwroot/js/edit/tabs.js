// @ts-nocheck
// The tabs, with their counts of errors, and the ways to a row. The address keeps the tab.

import { byId, counted, el } from "./dom.js";
import { draft } from "./draft.js";
import { faults } from "./faults.js";
import { setup, tableNamed, tables } from "./layout.js";
import { Panel } from "./panel.js";

const buttons = [...document.querySelectorAll("#editor [role=tab]")];
const nameOf = tab => tab.id.slice("tab-".length);
const chooser = byId("structure-choice");
let current, panels = [], activePanel;

/** Fires "cursor" when the row that is being worked on may be another. */
export const tabEvents = new EventTarget();

/** The table and the row that are being worked on, on the tab in view. */
export function cursor() {
  const panel = activePanel?.table.tab === current && activePanel.row
    ? activePanel
    : panels.find(each => each.table.tab === current && each.row);
  return panel && { table: panel.table, row: panel.row };
}

export const errorCount = count => counted(count, ["error", "errore"], ["errors", "errori"]);

export function openTab(name) {
  current = buttons.some(tab => nameOf(tab) === name) ? name : current ?? nameOf(buttons[0]);
  for (const tab of buttons) {
    const isOpen = nameOf(tab) === current;
    Object.assign(tab, { ariaSelected: String(isOpen), tabIndex: isOpen ? 0 : -1 });
    byId(`sheet-${nameOf(tab)}`).hidden = !isOpen;
  }
  history.replaceState(null, "", `${location.pathname}#${current}`);
  refresh();
  const tab = byId(`tab-${current}`);
  tab.parentElement.scrollLeft = tab.offsetLeft - (tab.parentElement.clientWidth - tab.offsetWidth) / 2;
  tabEvents.dispatchEvent(new Event("cursor"));
}

export function goTo({ table, index, key }) {
  if (table.isScoped) draft.structure = draft.tables[table.name][index]?.structure;
  openTab(table.tab);
  panels.find(panel => panel.table === table).goTo(index, key);
}

export function goToElement(element) {
  for (const name of ["members", "checks", "bolted", "welds"]) {
    const index = draft.tables[name]?.findIndex(row => (row.structure ? `${row.structure}/${row.id}` : row.id) === element);
    if (index >= 0) return goTo({ table: tableNamed(name), index, key: "section" });
  }
  openTab(current);
}

/** The one after the last that was shown, so that pressing again goes through them all. */
export const goToNextFault = (() => {
  let shown = -1;
  return () => {
    const placed = faults.all.filter(fault => fault.row && draft.tables[fault.table.name].includes(fault.row));
    const fault = placed[shown = shown + 1 < placed.length ? shown + 1 : 0];
    if (fault) goTo({ table: fault.table, index: draft.tables[fault.table.name].indexOf(fault.row), key: fault.column });
    else byId("loose-faults").scrollIntoView({ block: "center" });
  };
})();

export function startTabs() {
  const moved = panel => {
    activePanel = panel;
    tabEvents.dispatchEvent(new Event("cursor"));
  };
  panels = setup.isTooLarge ? [] : tables.map(table => new Panel(table, moved));
  for (const panel of panels) byId(`sheet-${panel.table.tab}`).append(panel.element);

  for (const tab of buttons) {
    tab.append(el("span", { className: "count", hidden: true }));
    tab.addEventListener("click", () => openTab(nameOf(tab)));
    tab.addEventListener("keydown", ({ key }) => {
      const shown = buttons.filter(each => !each.hidden);
      const next = shown.at(
        { ArrowLeft: shown.indexOf(tab) - 1, ArrowRight: (shown.indexOf(tab) + 1) % shown.length, Home: 0, End: -1 }[key] ?? Infinity);
      next?.focus();
      next?.click();
    });
  }
  chooser.querySelector("select").addEventListener("change", ({ target }) => draft.structure = target.value);
  for (const [source, type] of [[draft, "change"], [draft, "structure"], [faults, "change"]]) source.addEventListener(type, refresh);
}

function refresh() {
  if (setup.isTooLarge) return;
  const own = panels.filter(panel => panel.table.tab === current);
  for (const panel of own) panel.refresh();

  chooser.hidden = draft.structures.length < 2 || !own.some(panel => panel.table.isScoped);
  const options = draft.structures.map(id => {
    const count = faults.all.filter(fault => fault.row?.structure === id).length;
    return el("option", { value: id, selected: id === draft.structure }, count > 0 ? `${id} (${errorCount(count)})` : id);
  });
  chooser.querySelector("select").replaceChildren(...options);

  const omissions = tables.filter(table => table.tab === "omissions").flatMap(table => draft.tables[table.name]);
  byId("tab-omissions").hidden = omissions.length === 0 && current !== "omissions";
  for (const tab of buttons) {
    const found = faults.all.filter(fault => fault.table?.tab === nameOf(tab));
    const waiting = nameOf(tab) === "omissions" ? omissions.filter(row => row.accepted !== true).length : 0;
    Object.assign(tab.lastChild, {
      textContent: found.length || waiting,
      hidden: found.length + waiting === 0,
      className: `count ${found.length === 0 ? "unchecked" : found.every(fault => fault.isGap) ? "warn" : "fail"}`,
      title: found.length > 0 ? errorCount(found.length) : counted(waiting, ["to accept", "da accettare"], ["to accept", "da accettare"]),
    });
  }

  const loose = faults.all.filter(fault => !fault.row);
  byId("loose-faults").hidden = loose.length === 0;
  byId("loose-faults").replaceChildren(...loose.map(fault => el("p", {}, fault.message)));
}
