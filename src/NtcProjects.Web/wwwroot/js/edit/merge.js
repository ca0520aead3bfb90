// @ts-nocheck
// A colleague has committed since the draft began: who changed what, and a choice for each value that both changed.

import { localiseTimes } from "../site.js";
import { byId, parsed, t } from "./dom.js";
import { draft } from "./draft.js";
import { mention, unsay } from "./messages.js";
import { get, post, report } from "./server.js";

const dialog = byId("merge");

export async function offerMerge() {
  try {
    dialog.replaceChildren(...parsed(await post("Merge", { draft: draft.posted })));
    localiseTimes(dialog);
    dialog.showModal();
  } catch (fault) {
    report(fault, offerMerge);
  }
}

async function merge(onto, mine) {
  const { state } = draft;
  try {
    const [tables, origin] = await Promise.all([post("Merge", { draft: draft.posted, onto, mine }), get("Tables", { revision: onto })]);
    // What was typed meanwhile is not in these tables.
    if (draft.state !== state) return await offerMerge();
    draft.change(tables, { base: onto, origin });
    unsay("stale");
    mention(t(`Your draft now starts from revision ${onto}. Look at the checks, then commit.`,
      `Ora la bozza parte dalla revisione ${onto}. Guarda le verifiche, poi registrala.`));
  } catch (fault) {
    report(fault, () => merge(onto, mine));
  }
}

dialog.addEventListener("click", ({ target: { dataset: { all } } }) => {
  for (const choice of dialog.querySelectorAll("[type=radio]")) choice.checked ||= choice.value === all;
});

dialog.addEventListener("submit", ({ target: form, submitter }) => {
  if (submitter.value !== "merge") return;
  merge(Number(form.dataset.onto), [...form.querySelectorAll("[value=mine]:checked")].map(choice => choice.dataset.path));
});
