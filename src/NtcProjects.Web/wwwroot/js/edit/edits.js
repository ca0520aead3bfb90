// @ts-nocheck
// What typing, pasting and removing do to the draft. Each call is one step to undo.

import { sameValue, valueOf } from "./cells.js";
import { rowCount, t } from "./dom.js";
import { draft } from "./draft.js";
import { applies, cellKeys, isNumeric } from "./layout.js";
import { mention } from "./messages.js";
import { markOf } from "./numbers.js";
import { idsOf, knownTo, removeOwned, rename } from "./references.js";

export const isPlane = () =>
  draft.structure === undefined || draft.tables.structures.some(row => row.id === draft.structure && row.plane === "xz");

/**
 * Writes texts into cells.
 * @param lines [index, texts] for each row; an index that is undefined makes a new row.
 */
export function write(table, columns, lines) {
  const structure = draft.structure ?? t("frame", "telaio");
  const known = columns.map(column => knownTo(draft.tables, table, column, structure));
  const mark = markOf(lines.flatMap(([, texts]) => texts.filter((_, i) => isNumeric(columns[i]))));
  const keys = columns.map(column => column.key);
  const rows = [...draft.tables[table.name]];
  const start = starter(table, rows, structure);
  const cleared = new Set();

  for (const [index, texts] of lines) {
    const cells = texts.map((text, i) => valueOf(columns[i], text, known[i], mark));
    if (index === undefined && cells.every(cell => cell === undefined)) continue;
    const before = rows[index] ?? start(keys);
    if (index !== undefined && keys.every((key, i) => sameValue(before[key], cells[i]))) continue;
    const row = { ...before };
    for (const [i, key] of keys.entries()) {
      if (cells[i] === undefined) delete row[key]; else row[key] = cells[i];
    }
    if (table.tag && row[table.tag] !== before[table.tag]) clearOtherShapes(table, row, keys, cleared);
    if (table.name === "cases" && !keys.includes("patterned")) patternImposed(before, row);
    rows[index ?? rows.length] = row;
  }

  let all = carryNames(table, rows, structure);
  all[table.name] = all[table.name].filter(row => table.name === "project" || cellKeys(row).some(key => key !== "structure"));
  if (table.isScoped && draft.structure === undefined && rows.length > 0) all = withFirstStructure(all, structure);
  draft.change(all, { place: { table, index: lines[0][0] ?? draft.tables[table.name].length, key: keys[0] } });
  if (cleared.size > 0) {
    mention(t("Cleared, as the new shape has none: ", "Svuotate, perché la nuova forma non le ha: ") + [...cleared].join(", "));
  }
}

export function remove(table, indexes) {
  const [rows, chosen] = [draft.tables[table.name], new Set(indexes)];
  let result = { tables: { ...draft.tables, [table.name]: rows.filter((_, index) => !chosen.has(index)) }, count: 0 };
  if (table.defines) {
    const left = new Set(idsOf(result.tables, table.defines, draft.structure));
    const gone = new Set(indexes.map(index => rows[index].id).filter(id => id !== undefined && !left.has(id)));
    result = removeOwned(result.tables, table.defines, draft.structure, gone);
  }
  if (!draft.change(result.tables, { place: { table, index: indexes[0] } })) return;
  const others = result.count === 0 ? "" : t(`, and ${result.count} that belonged to them`, `, più ${result.count} che ne facevano parte`);
  mention(`${t("Removed", "Eliminato")}: ${rowCount(indexes.length)}${others}.`);
}

/** An empty row above another, for lists whose order matters. */
export function insert(table, index) {
  const rows = draft.tables[table.name];
  const row = Object.fromEntries(
    table.columns.filter(column => column.isPlace && column.key in rows[index]).map(({ key }) => [key, rows[index][key]]));
  draft.change({ ...draft.tables, [table.name]: rows.toSpliced(index, 0, row) }, { place: { table, index } });
}

/** Makes new rows, filled with what goes without saying, but for the cells that are about to be written. */
function starter(table, rows, structure) {
  const [first, second] = table.columns.filter(column => column.key !== "structure");
  const owners = first.isPlace && first.refers && first.key !== "id" ? idsOf(draft.tables, first.refers, structure) : [];
  const isList = !table.columns.some(column => column.key === "id");
  const taken = new Set(table.idStem ? Object.values(draft.tables).flat().map(row => row.id?.toLowerCase()) : []);
  let number = 0;

  return written => {
    const row = {};
    if (table.tag) row[table.tag] = second.options[0].value;
    if (owners.length === 1 || (isList && rows.length > 0)) row[first.key] = owners.length === 1 ? owners[0] : rows.at(-1)[first.key];
    if (table.name === "nodes" && isPlane()) row[1] = 0;
    while (table.idStem && (row.id === undefined || taken.has(row.id.toLowerCase()))) row.id = table.idStem + ++number;
    for (const key of Object.keys(row).filter(key => written.includes(key) || row[key] === undefined)) delete row[key];
    return table.isScoped ? { structure, ...row } : row;
  };
}

/** A case that becomes an imposed load is patterned, and one that stops being so no longer is. The box can still be changed. */
function patternImposed(before, row) {
  const [was, is] = [before, row].map(({ category }) => /^[A-H]$/.test(category ?? ""));
  if (is && !was && !row.selfWeight) row.patterned = true;
  else if (was && !is) delete row.patterned;
}

function clearOtherShapes(table, row, written, cleared) {
  if (!table.columns.find(column => column.key === table.tag).options.some(option => option.value === row[table.tag])) return;
  for (const column of table.columns.filter(column => column.key in row && !written.includes(column.key) && !applies(table, column, row))) {
    delete row[column.key];
    cleared.add(column.label);
  }
}

/**
 * A row is renamed when its old id is gone and its new one is its own, and was nobody's. Other rows then follow. While its id is empty
 * or repeated, it remembers in `_was` the name that they know it by.
 */
function carryNames(table, rows, structure) {
  const all = { ...draft.tables, [table.name]: rows };
  if (!table.defines) return all;
  const before = new Set(idsOf(draft.tables, table.defines, structure));
  const uses = Map.groupBy(idsOf(all, table.defines, structure), id => id);
  const names = new Map();
  for (const [index, old] of draft.tables[table.name].entries()) {
    const [row, was] = [rows[index], old._was ?? old.id];
    if (row.id === old.id) continue;
    delete row._was;
    if (was === undefined || uses.has(was)) continue;
    if (uses.get(row.id)?.length !== 1 || row.id.includes("/")) row._was = was;
    else if (!before.has(row.id)) names.set(was, row.id);
  }
  if (names.size === 0) return all;
  const { tables, count } = rename(all, table.defines, structure, names);
  if (count > 0) {
    queueMicrotask(() =>
      mention(t(`The new name was carried into ${rowCount(count)}.`, `Il nuovo nome è stato riportato in ${rowCount(count)}.`)));
  }
  return tables;
}

/** The first node or member brings its structure with it: a plane frame, unless the nodes say otherwise. */
function withFirstStructure(all, id) {
  const isSpatial = all.nodes.some(node => typeof node[1] === "number" && node[1] !== 0);
  return { ...all, structures: [...all.structures, isSpatial ? { id } : { id, plane: "xz" }] };
}
