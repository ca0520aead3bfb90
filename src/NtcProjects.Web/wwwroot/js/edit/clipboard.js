// @ts-nocheck
// Cells as spreadsheets put them on the clipboard: tabs between, a line for each row, and quotes round a cell that holds either.

import { plain } from "./cells.js";
import { fullLabel } from "./layout.js";

/** Rows of equal length, less the empty rows and columns at the end. */
export function readCells(text) {
  const rows = [[]];
  for (const [, inQuotes, bare, end] of text.replace(/\r\n?/g, "\n").matchAll(/(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/g)) {
    rows.at(-1).push(inQuotes?.replaceAll('""', '"') ?? bare);
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  const filled = cell => cell.trim() !== "";
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(filled) + 1), 1);
  return rows.slice(0, Math.max(1, rows.findLastIndex(row => row.some(filled)) + 1))
    .map(row => Array.from({ length: width }, (_, i) => row[i] ?? ""));
}

export const writeCells = rows => rows.map(row => row.map(writeCell).join("\t")).join("\n");

function writeCell(text) {
  // A spreadsheet would run a name such as =A1 as a formula. It leaves a cell that starts with a space alone, and the grid trims that.
  const safe = /^[=+@-]/.test(text) && !/^-[\d.,]+(e[+-]?\d+)?$/.test(text) ? ` ${text}` : text;
  return /^"|[\t\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The columns that a row of headings names, or null if it is not one. A heading in another unit names nothing. */
export function headedColumns(headings, columns) {
  const bare = text => plain(text.replace(/[()[\]]/g, " "));
  const named = headings.map(heading => columns.find(column =>
    [column.label, `${column.label} ${column.unit ?? ""}`, fullLabel(column), column.key.replace(/^\d$/, column.label)]
      .some(name => bare(name) === bare(heading))));
  return headings.length > 1 && named.every(Boolean) && new Set(named).size === named.length ? named : null;
}
