// @ts-nocheck
// What every page does: local times, menus, and the way back.

/** Turns the UTC times under `root` to the reader's own. */
export function localiseTimes(root) {
  const italian = document.documentElement.lang === "it";
  const format = new Intl.DateTimeFormat(italian ? "it-IT" : "en-GB", {
    day: italian ? "2-digit" : "numeric", month: italian ? "2-digit" : "short", year: "numeric", hour: "2-digit", minute: "2-digit",
  });
  for (const time of root.querySelectorAll("time[datetime]")) {
    time.title = time.dateTime;
    time.textContent = format.format(new Date(time.dateTime));
  }
}

const openMenus = () => document.querySelectorAll(".menu[open]");

localiseTimes(document);

document.addEventListener("click", ({ target }) => {
  for (const menu of openMenus()) menu.open = menu.contains(target);

  // The address may have moved on since the page was drawn.
  const language = target.closest("[data-language]");
  if (language) {
    const address = new URL(location);
    address.searchParams.delete("handler");
    address.searchParams.set("lang", language.lang);
    language.href = address;
  }
});

document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  for (const menu of openMenus()) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

for (const button of document.querySelectorAll("[data-back]")) {
  button.hidden = history.length < 2;
  button.addEventListener("click", () => history.back());
}

// A link to a folded part unfolds it.
const unfoldTarget = () => document.querySelector("details:target")?.setAttribute("open", "");
addEventListener("load", unfoldTarget);
addEventListener("hashchange", unfoldTarget);

// Paper cannot unfold anything.
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open], .menu)");
  for (const details of folded) details.open = true;
  addEventListener("afterprint", () => folded.forEach(details => details.open = false), { once: true });
});
