// @ts-nocheck
// The lines above the commit bar. Each topic has at most one.

import { button, byId, el, t } from "./dom.js";

const PASSING = 8000;
const lines = new Map();
let passing;

/** @param actions [text, listener] for each button. */
export function say(topic, tone, text, ...actions) {
  const close = Object.assign(button("×", () => unsay(topic), "quiet push"), { ariaLabel: t("Close", "Chiudi") });
  const line = el(
    "p", { className: `notice row ${tone}` }, el("span", {}, text), ...actions.map(([label, act]) => button(label, act, "")), close);
  if (lines.get(topic)?.textContent === line.textContent) return;
  unsay(topic);
  lines.set(topic, line);
  byId("messages").append(line);
}

export function unsay(topic) {
  lines.get(topic)?.remove();
  lines.delete(topic);
}

/** What an edit did besides the obvious. It goes away by itself. */
export function mention(text) {
  say("edit", "info", text);
  clearTimeout(passing);
  passing = setTimeout(unsay, PASSING, "edit");
}
