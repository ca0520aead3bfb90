// @ts-nocheck
// Which of a table's columns there are, which are shown, and how wide.

import { shownOf } from "./cells.js";
import { draft } from "./draft.js";
import { isPlane } from "./edits.js";
import { FACTOR } from "./layout.js";
import { idsOf } from "./references.js";

const PADDING = 19, ARROW = 14, WIDEST = 320, SAMPLE = 300;
const NARROWEST = { number: 62, intensity: 62, flag: 50, text: 84, choice: 92, freedoms: 104, names: 130 };
const measured = new Map();
let ruler;

function measure(text) {
  ruler ??= Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), { font: '500 13px "IBM Plex Sans", system-ui, sans-serif' });
  if (!measured.has(text)) measured.set(text, ruler.measureText(text).width);
  return measured.get(text);
}

/** With a column for each load case where the table has factors, and for any other that a row still gives a factor to. */
export function allColumns(table, rows) {
  return table.columns.filter(column => !(table.isScoped && column.key === "structure")).flatMap(column => {
    if (column.kind !== "factors") return column;
    const given = rows.flatMap(row => Object.keys(row).filter(key => key.startsWith(FACTOR)).map(key => key.slice(FACTOR.length)));
    return [...new Set([...idsOf(draft.tables, "case", draft.structure), ...given])]
      .map(name => ({ key: FACTOR + name, kind: "number", label: name, group: column.label, options: [] }));
  });
}

/**
 * Those that the rows' shapes usually need, and any that holds a value, so that nothing is ever hidden.
 * @param kept Keys of extra columns that have been in use, and stay in place.
 */
export function usualColumns(table, rows, kept) {
  const used = new Set();
  for (const row of rows) for (const key in row) used.add(key);
  const shapes = new Set(rows.map(row => row[table.tag]));
  if (table.tag && rows.length === 0) shapes.add(table.columns.find(column => column.key === table.tag).options[0].value);

  const plane = isPlane();
  return allColumns(table, rows).filter(column => {
    const isExtra = column.isExtra || (column.isSpatial && plane);
    if (isExtra && used.has(column.key)) kept.add(column.key);
    return used.has(column.key) || kept.has(column.key)
      || (!isExtra && ((column.usualFor ?? column.only)?.some(shape => shapes.has(shape)) ?? true));
  });
}

export function widthsOf(columns, rows) {
  const sample = rows.length > 2 * SAMPLE ? [...rows.slice(0, SAMPLE), ...rows.slice(-SAMPLE)] : rows;
  const widths = columns.map(column => {
    const texts = new Set([column.default, ...sample.map(row => row[column.key])].map(value => shownOf(column, value).slice(0, 120)));
    const arrow = column.refers || column.options.length > 0 ? ARROW : 0;
    const needed = Math.max(measure(`${column.label} ${column.unit ?? ""}`), ...[...texts].map(text => measure(text) + arrow));
    return Math.min(column === columns.at(-1) ? 2 * WIDEST : WIDEST, Math.max(NARROWEST[column.kind], needed + PADDING));
  });
  // A group's heading needs its room too.
  for (const { group, start, count } of groupsOf(columns)) {
    const short = measure(group ?? "") + PADDING - widths.slice(start, start + count).reduce((sum, width) => sum + width);
    for (let i = start; i < start + count && short > 0; i++) widths[i] += short / count;
  }
  return widths.map(Math.round);
}

/** Runs of neighbours under one heading; a column with none stands alone. */
export function groupsOf(columns) {
  const groups = [];
  for (const [start, { group }] of columns.entries()) {
    if (group && groups.at(-1)?.group === group) groups.at(-1).count++; else groups.push({ group, start, count: 1 });
  }
  return groups;
}
