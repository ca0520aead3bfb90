// @ts-nocheck
// The page's language, and elements made without ever reading text as markup.

export const italian = document.documentElement.lang === "it";

export const t = (english, inItalian) => italian ? inItalian : english;

/** "1 row", "3 rows"; each form is [English, Italian]. */
export const counted = (count, one, many) => `${count} ${t(...(count === 1 ? one : many))}`;

export const rowCount = count => counted(count, ["row", "riga"], ["rows", "righe"]);

export const byId = id => document.getElementById(id);

export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter(child => child || child === 0));
  return element;
}

export const button = (text, onclick, className = "quiet") => el("button", { type: "button", className, onclick }, text);

/** The nodes of a part that the server drew. */
export const parsed = html => [...new DOMParser().parseFromString(html, "text/html").body.childNodes];
