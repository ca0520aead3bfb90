// @ts-nocheck
// The bar at the foot of the page: undo, the draft's state, the reason, and the commit. It also keeps the draft on the shelf.

import { byId, t } from "./dom.js";
import { draft } from "./draft.js";
import { faults } from "./faults.js";
import { setup } from "./layout.js";
import { offerMerge } from "./merge.js";
import { mention, say, unsay } from "./messages.js";
import { get, post, Refusal, report } from "./server.js";
import { shelve } from "./draft-storage.js";
import { errorCount, goTo, goToNextFault } from "./tabs.js";
import { check } from "./what-if.js";

const form = byId("commit");
const { reason, key } = form.elements;
const submit = form.querySelector(".primary");
let attempt, ownKey = false, unsaved = 0, cannotSave = false, busy = false;

const newAttempt = () => attempt = crypto.getRandomValues(new Uint32Array(4)).join("-");

const keyFor = name =>
  name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^\p{L}\p{Nd}]+/gu, "-").slice(0, 40).replace(/^-|-$/g, "");

/** Takes up what a shelved draft had beside its tables. */
export function restoreCommit(record) {
  reason.value = record?.reason ?? "";
  ownKey = Boolean(record?.key);
  if (key && ownKey) key.value = record.key;
  attempt = record?.attempt ?? newAttempt();
}

export function suggestReason(text) {
  if (reason.value.trim() !== "") return;
  reason.value = text;
  save();
}

/** Sends a commit with `send`, which takes its body, and leaves the page if it is stored. */
export async function commitWith(send) {
  const empty = [key, setup.project && reason].find(field => field && field.value.trim() === "");
  if (empty) {
    return refuseAt(empty, empty === key
      ? t("Give the project a key.", "Dai una chiave al progetto.")
      : t("Give the reason for this revision.", "Indica il motivo di questa revisione."));
  }
  if (busy) return;
  setBusy(true);
  try {
    const { address } =
      await send({ draft: draft.posted, reason: reason.value.trim().toWellFormed() || reason.placeholder, key: key?.value ?? "", attempt });
    await shelve(null).catch(() => null);
    cannotSave = false;
    location.assign(address);
  } catch (fault) {
    setBusy(false);
    await explain(fault, () => commitWith(send));
  }
}

async function explain(fault, retry) {
  if (!(fault instanceof Refusal)) throw fault;
  const field = { key, message: reason }[fault.errors[0]?.path];
  if (field) return refuseAt(field, fault.message);
  if (fault.status === 409 && fault.latest > draft.state.base && !setup.isTooLarge) return offerMerge();
  if (fault.status === 422) await check();
  if (fault.status !== 422 || faults.all.length === 0) return report(fault, retry);
  say("commit", "fail", fault.message);
  goToNextFault();
}

function refuseAt(field, text) {
  field.ariaInvalid = "true";
  field.focus();
  say("commit", "fail", text);
}

// Nothing can be typed while a commit is on its way, since it would not be in the revision.
function setBusy(isBusy) {
  busy = byId("editor").inert = isBusy;
  form.ariaBusy = isBusy ? "true" : null;
}

async function save() {
  newAttempt();
  unsaved++;
  showState();
  const record = { ...draft.posted, reason: reason.value, key: ownKey ? key.value : "", attempt };
  cannotSave = await shelve(draft.isDirty || record.reason || record.key ? record : null).then(() => false, () => true);
  unsaved--;
  showState();
  if (!cannotSave) return unsay("shelf");
  say("shelf", "warn", t("This browser does not let the draft be kept. Commit it before you leave the page.",
    "Questo browser non permette di conservare la bozza. Registrala prima di lasciare la pagina."));
}

function showState() {
  const { base } = draft.state;
  const isKept = draft.isDirty && unsaved === 0 && !cannotSave;
  const state = !draft.isDirty ? (base > 0 ? t(`Revision ${base}, unchanged`, `Revisione ${base}, invariata`) : "")
    : base > 0 ? t(`Draft on revision ${base}`, `Bozza sulla revisione ${base}`) : t("Draft", "Bozza");
  byId("draft-state").textContent = state + (draft.isDirty && !cannotSave ? t(", kept in this browser", ", conservata nel browser") : "");
  byId("draft-state").dataset.kept = isKept;
  byId("undo").disabled = !draft.canUndo;
  byId("redo").disabled = !draft.canRedo;
  byId("discard").disabled = submit.disabled = !draft.isDirty;
  if (key && !ownKey) key.value = keyFor(draft.tables.project?.[0].name ?? "");
}

function travel(place) {
  if (place) goTo(place);
}

async function discard() {
  try {
    const base = Math.max(setup.latest, draft.state.base);
    const origin = base === draft.state.base ? draft.state.origin : await get("Tables", { revision: base });
    draft.change(origin, { base, origin });
    mention(t("The draft was discarded. Undo brings it back.", "La bozza è stata scartata. Con Annulla la recuperi."));
  } catch (fault) {
    report(fault, discard);
  }
}

export function startCommit() {
  draft.addEventListener("change", ({ detail }) => {
    unsay("commit");
    if (detail.isShelved) showState(); else save();
  });
  faults.addEventListener("change", () => Object.assign(byId("first-fault"), {
    hidden: faults.all.length === 0, textContent: errorCount(faults.all.length), title: t("Go to the next", "Vai al prossimo"),
  }));
  form.addEventListener("input", ({ target }) => {
    if (target === key) ownKey = true;
    target.ariaInvalid = null;
    unsay("commit");
    save();
  });
  form.addEventListener("submit", event => {
    event.preventDefault();
    commitWith(body => post("Commit", body));
  });
  byId("undo").addEventListener("click", () => travel(draft.undo()));
  byId("redo").addEventListener("click", () => travel(draft.redo()));
  byId("discard").addEventListener("click", discard);
  byId("first-fault").addEventListener("click", goToNextFault);
  document.addEventListener("keydown", event => {
    const letter = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
    // A field that is being typed in has its own undo.
    if (!["z", "y"].includes(letter) || busy || event.target.matches("dialog *, textarea, input:not([type=checkbox], [type=radio])")) {
      return;
    }
    event.preventDefault();
    travel(letter === "z" && !event.shiftKey ? draft.undo() : draft.redo());
  });
  addEventListener("beforeunload", event => cannotSave && draft.isDirty && event.preventDefault());
  showState();
}
