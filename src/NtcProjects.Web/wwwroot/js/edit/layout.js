// @ts-nocheck
// The tabs, tables and columns, as the server describes them.

import { byId } from "./dom.js";

export const setup = JSON.parse(byId("setup").textContent);

/** Each knows its tab, and whether it shows the rows of one structure at a time. */
export const tables = setup.tabs.flatMap(tab => tab.tables.map(table => ({
  ...table, tab: tab.name, isScoped: table.columns[0].key === "structure" && tab.name !== "omissions",
})));

export const tableNamed = name => tables.find(table => table.name === name);

/** Whether the row's shape has such a value. */
export const applies = (table, column, row) => !column.only || !row?.[table.tag] || column.only.includes(row[table.tag]);

export const isNumeric = column => column.kind === "number" || column.kind === "intensity";

/** Keys that start with an underscore are notes, not cells. */
export const cellKeys = row => Object.keys(row).filter(key => key[0] !== "_");

export const FACTOR = "factors/";

export const fullLabel = column => [column.group, column.label, column.unit && `(${column.unit})`].filter(Boolean).join(" ");
