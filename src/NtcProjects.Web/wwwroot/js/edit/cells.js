// @ts-nocheck
// A cell's value and its text. What is not understood stays as it was typed, and the server says what is wrong with it.

import { t } from "./dom.js";
import { isNumeric } from "./layout.js";
import { readNumber, showNumber, writeNumber } from "./numbers.js";

const DIRECTIONS = ["ux", "uy", "uz", "rx", "ry", "rz"];
const YES = /^(yes|y|s[iì]|s|true|vero|x|1|✓)$/i;
const NO = /^(no|n|false|falso|0)$/i;
const BAR_ROWS = /^reinforcement\/(top|bottom|sides|ring)$/;
const SHORTEST_START = 3;

export const plain = text => text.toLowerCase().replace(/\s+/g, " ").trim();

export const labelOf = (column, value) => column.options.find(option => option.value === value)?.label ?? value;

/** As it is edited and copied. */
export function textOf(column, value) {
  if (value === undefined) return "";
  if (value === true) return t("yes", "sì");
  if (typeof value === "number") return writeNumber(value);
  return Array.isArray(value) ? value.map(quoted).join(", ") : labelOf(column, value);
}

export const shownOf = (column, value) => typeof value === "number" ? showNumber(value) : textOf(column, value);

export const quoted = name => /[,;"*]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;

export const sameValue = (a, b) =>
  a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((x, i) => x === b[i]));

/**
 * Undefined for an empty cell.
 * @param known The ids that the column may name, by their lower case.
 * @param mark The decimal mark, where it is not the language's own.
 */
export function valueOf(column, typed, known, mark) {
  const text = typed.toWellFormed().replace(/[\t\r\n]+/g, " ").trim();
  if (text === "") return undefined;
  if (isNumeric(column)) return readNumber(text, mark) ?? text;
  switch (column.kind) {
    case "flag": return YES.test(text) ? true : NO.test(text) ? undefined : text;
    case "choice": return optionOf(column, text) ?? text;
    case "freedoms": return directionsOf(text) ?? optionOf(column, text) ?? text;
    case "names": return namesOf(text, known);
    default: return BAR_ROWS.test(column.key) ? text.replace(/(?<=\d) *(fi|[fdøΦϕ⌀∅]) *(?=\d)/gi, "φ") : nameOf(column, text, known);
  }
}

/** In its own letter case, if it is a known one. */
const nameOf = (column, text, known) =>
  known.get(text.toLowerCase()) ?? column.options.find(option => plain(option.value) === plain(text))?.value ?? text;

export function directionsOf(text) {
  const words = plain(text).split(/[ ,;[\]]+/).filter(Boolean);
  const sorted = DIRECTIONS.filter(direction => words.includes(direction));
  return words.length > 0 && sorted.length === words.length ? sorted.join(" ") : undefined;
}

/** By its keyword or its label, or by the start of only one. */
function optionOf(column, text) {
  const wanted = plain(text);
  const matching = test => column.options.filter(option => test(plain(option.value)) || test(plain(option.label)));
  const begun = wanted.length >= SHORTEST_START ? matching(word => word.startsWith(wanted)) : [];
  return (matching(word => word === wanted)[0] ?? (begun.length === 1 ? begun[0] : undefined))?.value;
}

function namesOf(text, known) {
  const spelt = name => known.get(name.toLowerCase());
  if (spelt(text)) return [spelt(text)];
  const names = [...text.matchAll(/\s*"((?:[^"]|"")*)"|[^,;]+/g)].flatMap(([bare, inQuotes]) => {
    const name = (inQuotes?.replaceAll('""', '"') ?? bare).trim();
    if (spelt(name) || inQuotes !== undefined) return spelt(name) ?? name;
    const each = name.split(/\s+/).map(word => spelt(word) ? [spelt(word)] : matching(word, known));
    return each.every(found => found.length > 0) ? each.flat() : name;
  }).filter(Boolean);
  return names.length > 0 ? names : [text];
}

/** The ids that fit a pattern with stars. */
function matching(pattern, known) {
  const [first, ...rest] = pattern.toLowerCase().split("*");
  const last = rest.pop();
  const fits = id => {
    let at = id.startsWith(first) ? first.length : -1;
    for (const part of rest) at = at < 0 || !id.includes(part, at) ? -1 : id.indexOf(part, at) + part.length;
    return at >= 0 && id.slice(at).endsWith(last);
  };
  return last === undefined ? [] : [...known].filter(([id]) => fits(id)).map(([, id]) => id);
}
