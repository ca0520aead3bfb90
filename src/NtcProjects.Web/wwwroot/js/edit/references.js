// @ts-nocheck
// Ids and the cells that name them: what to suggest, what follows a new name, and what goes with a removed row.

import { FACTOR, tables } from "./layout.js";

const PER_STRUCTURE = ["node", "member", "case", "panel"];

/** A connection is outside the structures, so it names its member as structure/member. */
const isQualified = (table, column) => column.refers === "member" && !table.isScoped;

const definers = family => tables.filter(table => table.defines === family);

function rowsOf(all, family, structure) {
  const rows = definers(family).flatMap(table => all[table.name]).filter(row => row.id !== undefined);
  return PER_STRUCTURE.includes(family) && structure !== null ? rows.filter(row => row.structure === structure) : rows;
}

/** The ids that a column may name, by their lower case. */
export function knownTo(all, table, column, structure) {
  const ids = !column.refers ? []
    : isQualified(table, column) ? rowsOf(all, "member", null).map(row => `${row.structure}/${row.id}`)
    : rowsOf(all, column.refers, structure).map(row => row.id);
  return new Map(ids.map(id => [id.toLowerCase(), id]));
}

export const idsOf = (all, family, structure) => rowsOf(all, family, structure).map(row => row.id);

/**
 * Carries new names into every cell that holds an old one.
 * @param names New by old.
 * @returns The tables, and how many rows followed.
 */
export function rename(all, family, structure, names) {
  const renamed = id => names.get(id) ?? id;
  const renamedElement = element => {
    const [owner, member] = element.split("/");
    return member === undefined ? element
      : family === "structure" && names.has(owner) ? `${renamed(owner)}/${member}`
      : family === "member" && owner === structure && names.has(member) ? `${owner}/${renamed(member)}`
      : element;
  };

  const result = { ...all };
  let count = 0;
  for (const table of tables) {
    const columns = table.columns.filter(column => column.refers === family || isQualified(table, column));
    const hasFactors = family === "case" && table.columns.some(column => column.kind === "factors");
    if (columns.length === 0 && !hasFactors) continue;
    result[table.name] = all[table.name].map(row => {
      if (table.isScoped && PER_STRUCTURE.includes(family) && row.structure !== structure) return row;
      const fresh = hasFactors
        ? Object.fromEntries(
          Object.entries(row).map(([key, cell]) => [key.startsWith(FACTOR) ? FACTOR + renamed(key.slice(FACTOR.length)) : key, cell]))
        : { ...row };
      for (const column of columns.filter(column => column.key in row)) {
        const cell = row[column.key];
        fresh[column.key] = Array.isArray(cell) ? cell.map(renamed) : isQualified(table, column) ? renamedElement(cell) : renamed(cell);
      }
      if (JSON.stringify(fresh) === JSON.stringify(row)) return row;
      count++;
      return fresh;
    });
  }
  return { tables: result, count };
}

/** Removes the rows that stand inside things that are gone: a case's loads, a member's zones, a node's support. */
export function removeOwned(all, family, structure, gone) {
  const result = { ...all };
  let count = 0;
  for (const table of tables) {
    const owner = table.columns.find(column => column.isPlace && column.refers === family);
    if (!owner) continue;
    result[table.name] =
      all[table.name].filter(row => !gone.has(row[owner.key]) || (PER_STRUCTURE.includes(family) && row.structure !== structure));
    count += all[table.name].length - result[table.name].length;
  }
  return { tables: result, count };
}
