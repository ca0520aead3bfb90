// @ts-nocheck
// Numbers as people type them and as spreadsheets copy them.

import { italian } from "./dom.js";

const OWN_MARK = italian ? "," : ".";
const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;

const tidy = text => text.trim().replace(/[−–—‐‑‒]/g, "-").replace(/\s/g, " ").replace(/^([+-]) +/, "$1");

/** Undefined for what is no number, and for 1,250 or 1.250 unless its mark is the decimal one. */
export function readNumber(typed, mark = OWN_MARK) {
  const text = tidy(typed);
  if ((MAY_BE_THOUSANDS.exec(text)?.[1] ?? mark) !== mark) return undefined;
  const grouped = GROUPED.exec(text);
  const number = PLAIN.test(text) ? Number(text.replace(",", "."))
    : grouped ? Number(`${grouped[1].replaceAll(grouped[2], "")}.${grouped[3] ?? ""}`)
    : NaN;
  return Number.isFinite(number) ? number + 0 : undefined;
}

/** The decimal mark that these numbers prove, as 1,5 does and 1,250 does not; else the language's own. */
export function markOf(texts) {
  const marks = new Set(
    texts.map(tidy).filter(text => PLAIN.test(text) && !MAY_BE_THOUSANDS.test(text)).map(text => /[.,]/.exec(text)?.[0]));
  marks.delete(undefined);
  return marks.size === 1 ? [...marks][0] : OWN_MARK;
}

/** Every digit, as it is edited and copied. */
export const writeNumber = number => String(number).replace(".", OWN_MARK);

export const showNumber = number => writeNumber(Number(number.toPrecision(9))).replace("-", "−");
