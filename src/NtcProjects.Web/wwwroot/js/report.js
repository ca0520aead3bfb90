// @ts-nocheck
// The report's form: shows how far the server has got, saves the file, and remembers what was typed.

import { withProgress } from "./progress.js";

const form = document.getElementById("report");
const [button, outcome] = ["button", "#outcome"].map(selector => form.querySelector(selector));
const texts = [...form.querySelectorAll("textarea, [type=text]")];

const remembered = JSON.parse(sessionStorage.getItem(form.dataset.memory)) ?? {};
for (const field of texts) field.value ||= remembered[field.name] ?? "";
form.addEventListener("input", () =>
  sessionStorage.setItem(form.dataset.memory, JSON.stringify(Object.fromEntries(texts.map(field => [field.name, field.value])))));

async function make(ticket, signal) {
  const body = new URLSearchParams([...new FormData(form), ["ticket", ticket]]);
  const answer = await fetch(form.action, { method: "POST", body, headers: { Accept: "text/html" }, signal });
  const name = /filename\*=UTF-8''([^;]+)/.exec(answer.headers.get("Content-Disposition"))?.[1];
  if (!name) {
    const refusal = new DOMParser().parseFromString(await answer.text(), "text/html").querySelector("[role=alert]");
    // With no reason to show, the session has ended: the page leads to signing in, and the texts are remembered.
    return refusal ? outcome.append(refusal) : location.reload();
  }
  const file = URL.createObjectURL(await answer.blob());
  Object.assign(document.createElement("a"), { href: file, download: decodeURIComponent(name) }).click();
  setTimeout(URL.revokeObjectURL, 60_000, file);
}

form.addEventListener("submit", async event => {
  event.preventDefault();
  outcome.replaceChildren();
  button.disabled = true;
  await withProgress(bar => outcome.after(bar), make).catch(fault => fault.name === "AbortError" ||
    outcome.append(Object.assign(document.createElement("p"), { className: "notice fail", role: "alert", textContent: form.dataset.lost })));
  button.disabled = false;
});
