// @ts-nocheck
// The report's form: shows how far the server has got, saves the file, and remembers what was typed.

const PAUSE = 400;
const form = document.getElementById("report");
const [bar, button, outcome] = ["progress", "button", "#outcome"].map(selector => form.querySelector(selector));
const texts = [...form.querySelectorAll("textarea, [type=text]")];

const remembered = JSON.parse(sessionStorage.getItem(form.dataset.memory)) ?? {};
for (const field of texts) field.value ||= remembered[field.name] ?? "";
form.addEventListener("input", () =>
  sessionStorage.setItem(form.dataset.memory, JSON.stringify(Object.fromEntries(texts.map(field => [field.name, field.value])))));

async function follow(ticket) {
  while (!bar.hidden) {
    await new Promise(resume => setTimeout(resume, PAUSE));
    const { progress } = await fetch(form.dataset.progress + ticket).then(answer => answer.json()).catch(() => ({}));
    if (progress > 0 && !bar.hidden) bar.value = progress;
  }
}

async function make(ticket) {
  const body = new URLSearchParams([...new FormData(form), ["ticket", ticket]]);
  const answer = await fetch(form.action, { method: "POST", body, headers: { Accept: "text/html" } });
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
  const ticket = crypto.getRandomValues(new Uint32Array(2)).join("-");
  outcome.replaceChildren();
  bar.removeAttribute("value");
  [bar.hidden, button.disabled] = [false, true];
  follow(ticket);
  await make(ticket).catch(() =>
    outcome.append(Object.assign(document.createElement("p"), { className: "notice fail", role: "alert", textContent: form.dataset.lost })));
  [bar.hidden, button.disabled] = [true, false];
});
