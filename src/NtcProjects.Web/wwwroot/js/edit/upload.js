// @ts-nocheck
// Examples and uploads. A file is read and previewed as soon as it is given; the draft changes only when the preview is taken.

import { commitWith, suggestReason } from "./commit.js";
import { byId, el, parsed, t } from "./dom.js";
import { draft } from "./draft.js";
import { setup } from "./layout.js";
import { mention } from "./messages.js";
import { idsOf } from "./references.js";
import { asJson, get, onlyLatest, post, Refusal, report } from "./server.js";
import { openTab, tabEvents } from "./tabs.js";

const PAUSE = 400, MOST_ERRORS = 50;
const form = byId("upload");
const preview = byId("preview");
const { file, pasted, chosen } = form.elements;
let pause, isDue = false;

const source = () => file.files[0] ?? (pasted.value.trim() === "" ? null : new File([pasted.value], ""));

function request(posted) {
  const body = new FormData(form);
  body.delete("pasted");
  body.set("name", source().name);
  body.set("file", source(), "file");
  body.set("posted", asJson(posted), "posted");
  return body;
}

const read = onlyLatest(async signal => {
  Object.assign(chosen, { hidden: file.files.length === 0, value: file.files[0]?.name ?? "" });
  if (!source()) return show();
  show(el("p", { className: "notice" }, el("span", { className: "status pending" }, t("Reading…", "Lettura in corso…"))));
  try {
    show(...parsed(await post("Upload", request({ draft: draft.posted }), {}, signal)));
    preview.scrollIntoView({ block: "nearest" });
  } catch (fault) {
    if (!signal.aborted) show();
    if (!(fault instanceof Refusal) || ![413, 422].includes(fault.status)) throw fault;
    byId("upload-options").open ||= fault.errors.length > 0 && !/\.(ya?ml|json)$/i.test(source().name);
    show(el("div", { className: "notice fail", role: "alert" }, el("p", {}, fault.message),
      el("ul", {}, ...fault.errors.slice(0, MOST_ERRORS).map(describe))));
  }
});

const show = (...nodes) => preview.replaceChildren(...nodes);

const describe = ({ path, line, message }) =>
  el("li", {}, line && el("b", {}, `${t("Line", "Riga")} ${line} `), path && el("code", {}, `${path} `), message);

function take(tables, text) {
  draft.change(tables);
  const isEmpty = name => tables[name].length === 0;
  const waiting = [...tables["structure-omissions"], ...tables["check-omissions"]].some(row => !row.accepted);
  openTab(waiting ? "omissions" : !isEmpty("members") ? "members" : !isEmpty("checks") ? "checks" : "project");
  scrollTo(0, 0);
  mention(text);
}

function takeUpload() {
  const [tables, { name }] = [JSON.parse(byId("uploaded").textContent), source()];
  form.reset();
  take(tables, t("It is in the draft. Nothing is stored until you commit.", "È nella bozza. Nulla viene salvato finché non la registri."));
  if (name !== "") suggestReason(t(`Import ${name}`, `Importazione di ${name}`));
}

async function takeExample(name) {
  try {
    take(await get("Example", { name }), t("The example is in the draft.", "L'esempio è nella bozza."));
  } catch (fault) {
    report(fault, () => takeExample(name));
  }
}

function followDraft() {
  byId("upload-mode").hidden = !setup.project && !draft.isDirty;
  for (const [list, family] of setup.isTooLarge ? [] : [["upload-sections", "section"], ["upload-structures", "structure"]]) {
    byId(list).replaceChildren(...idsOf(draft.tables, family).map(value => el("option", { value })));
  }
}

export function startUpload() {
  const later = () => {
    read.cancel();
    show();
    clearTimeout(pause);
    isDue = byId("sheet-upload").hidden;
    if (!isDue) pause = setTimeout(read, PAUSE);
  };
  tabEvents.addEventListener("cursor", () => isDue && later());
  form.addEventListener("submit", event => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    if (target === pasted) file.value = "";
    if (target === file) read(); else later();
  });
  // Choosing a file again, after mending it, must read it again.
  file.addEventListener("click", () => {
    file.value = "";
    later();
  });
  // A preview holds the draft as it was, and would undo what came after.
  draft.addEventListener("change", () => {
    followDraft();
    later();
  });
  preview.addEventListener("click", ({ target }) => {
    if (target.id === "take") takeUpload();
    if (target.id === "commit-upload") commitWith(posted => post("Upload", request(posted), { commit: true }));
  });
  for (const example of document.querySelectorAll("[data-example]")) {
    example.addEventListener("click", () => takeExample(example.dataset.example));
  }
  followDraft();
}
