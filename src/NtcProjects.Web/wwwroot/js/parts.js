// @ts-nocheck
// Redraws one part of a page in place. A link or a GET form with data-swap="ID" asks for the part with that id, which lists the
// query parameters that it owns in data-params. The address keeps them, so every view can be bookmarked. Without this script
// the same links and forms load the whole page.

import { withProgress } from "./progress.js";
import { localiseTimes } from "./site.js";

const TYPING_PAUSE = 200;
const underway = new Map();
let typing;

/** Puts `fresh` in the place of `stale`, and keeps the focus on the control that had it. */
export function replace(stale, fresh) {
  const focused = stale.contains(document.activeElement) && document.activeElement.id;
  localiseTimes(fresh);
  stale.replaceWith(fresh);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
  fetchSlowParts(fresh);
}

/** A part that takes long to make comes as a link with data-later, inside the element that it will replace. */
function fetchSlowParts(root) {
  for (const link of root.querySelectorAll("a[data-later]")) {
    const part = link.closest(`#${link.dataset.later}`);
    link.classList.add("status", "pending");
    withProgress(bar => link.parentElement.after(bar), (ticket, signal) => fetchPart(link.href, part.id, signal, ticket))
      .then(fresh => fresh && part.isConnected && replace(part, fresh))
      .catch(() => {})
      .finally(() => link.classList.remove("status", "pending"));
  }
}

/** The element with this id in the server's answer; null if it answered with something else. */
export async function fetchPart(address, id, signal, ticket) {
  const headers = { Accept: "text/html", "Ntc-Part": id, ...(ticket && { "Ntc-Ticket": ticket }) };
  const answer = await fetch(address, { headers, cache: "no-store", signal });
  return answer.ok ? new DOMParser().parseFromString(await answer.text(), "text/html").getElementById(id) : null;
}

async function swap(id, wanted) {
  const part = document.getElementById(id);
  const address = new URL(location);
  for (const name of part.dataset.params.split(" ")) {
    if (wanted.get(name)) address.searchParams.set(name, wanted.get(name));
    else address.searchParams.delete(name);
  }
  address.searchParams.delete("handler");
  history.replaceState(null, "", address);

  underway.get(id)?.abort();
  const request = new AbortController();
  underway.set(id, request);
  part.ariaBusy = "true";
  const fresh = await fetchPart(address, id, request.signal).catch(() => null);
  if (request.signal.aborted) return;
  // Whatever went wrong, the whole page says it best.
  if (fresh) replace(document.getElementById(id), fresh); else location.assign(address);
}

function submit(form) {
  clearTimeout(typing);
  const wanted = new URLSearchParams(location.search);
  wanted.delete("page");
  for (const [name, value] of new FormData(form)) wanted.set(name, value);
  swap(form.dataset.swap, wanted);
}

fetchSlowParts(document);

document.addEventListener("click", event => {
  const link = event.target.closest("a[data-swap]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  swap(link.dataset.swap, new URL(link.href).searchParams);
});

document.addEventListener("submit", event => {
  if (!event.target.dataset.swap) return;
  event.preventDefault();
  submit(event.target);
});

document.addEventListener("input", ({ target }) => {
  if (!target.form?.dataset.swap || target.type === "text") return;
  clearTimeout(typing);
  if (target.type === "search") typing = setTimeout(submit, TYPING_PAUSE, target.form); else submit(target.form);
});
