// @ts-nocheck
// Keeps a page up to date. Its [data-watch] element names an address that answers { state, progress }. While the state is the one
// in data-state only the progress bar moves; once it differs the page's content is fetched again, and what was typed is kept.

import { fetchPart, replace } from "./parts.js";

const WHILE_CALCULATING = 500;
const AT_REST = 5000;

const isCalculating = watcher => watcher.dataset.pending === "True";

function keepTyping(stale, fresh) {
  for (const field of stale.querySelectorAll("textarea[id], input[id]:is([type=text], [type=search], [type=date])")) {
    const same = fresh.querySelector(`#${CSS.escape(field.id)}`);
    if (same && (field.value !== field.defaultValue || !same.value)) same.value = field.value;
  }
  for (const details of stale.querySelectorAll("details[id][open]")) fresh.querySelector(`#${CSS.escape(details.id)}`)?.setAttribute("open", "");
}

async function look(watcher) {
  const answer = await fetch(watcher.dataset.watch, { headers: { Accept: "application/json" }, cache: "no-store" });
  if (!answer.ok || answer.redirected) return;
  const { state, progress } = await answer.json();
  if (progress > 0) watcher.querySelector("progress")?.setAttribute("value", progress);
  if (state === watcher.dataset.state) return;

  const fresh = await fetchPart(location.href, "main");
  if (!fresh) return;
  const stale = document.getElementById("main");
  keepTyping(stale, fresh);
  // The word on what the user has just done outlasts the calculation that it started.
  if (isCalculating(watcher)) fresh.prepend(...stale.querySelectorAll(":scope > .notice.pass"));
  replace(stale, fresh);
}

for (let watcher; watcher = document.querySelector("[data-watch]");) {
  await new Promise(resume => setTimeout(resume, isCalculating(watcher) ? WHILE_CALCULATING : AT_REST));
  // A server that is restarting will answer a later look.
  if (!document.hidden) await look(watcher).catch(() => {});
}
