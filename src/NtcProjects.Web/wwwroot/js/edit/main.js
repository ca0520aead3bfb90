// @ts-nocheck
// The editor starts here: it takes the draft down from the shelf, or begins one on the latest revision.

import { restoreCommit, startCommit, suggestReason } from "./commit.js";
import { byId, t } from "./dom.js";
import { draft } from "./draft.js";
import { write } from "./edits.js";
import { setup, tableNamed } from "./layout.js";
import { mention } from "./messages.js";
import { readNumber } from "./numbers.js";
import { get, report } from "./server.js";
import { interruptedTyping, noteTyping, takeDown, whenShelvedElsewhere } from "./draft-storage.js";
import { goToElement, openTab, startTabs } from "./tabs.js";
import { startUpload } from "./upload.js";
import { size, startWhatIf } from "./what-if.js";

const ELEMENT = "#element=";
const asked = new URLSearchParams(location.search);

/** Whether there was a draft. */
async function load() {
  const record = setup.isTooLarge ? null : await takeDown().catch(() => null);
  const isDraft = Object.keys(record?.tables ?? {}).length > 0;
  const base = isDraft ? record.base : Math.max(setup.latest, draft.state.base);
  const isAtHand = setup.isTooLarge || (draft.state.origin.project && base === draft.state.base);
  const origin = isAtHand ? draft.state.origin : await get("Tables", { revision: base });
  restoreCommit(record);
  draft.open(base, origin, record?.tables);
  return isDraft;
}

function followAddress() {
  if (location.hash.startsWith(ELEMENT)) goToElement(new URLSearchParams(location.hash.slice(1)).get("element"));
  else openTab(location.hash.slice(1));
}

function finishInterruptedTyping() {
  const cell = interruptedTyping();
  if (!cell) return;
  const table = tableNamed(cell.table);
  draft.structure = cell.structure;
  write(table, [cell.column], [[cell.index < draft.tables[table.name].length ? cell.index : undefined, [cell.text]]]);
  noteTyping(null);
}

async function start() {
  // Columns are measured in the page's own font.
  const [isResumed] = await Promise.all([load(), document.fonts.load('13px "IBM Plex Sans"', "aφ").catch(() => null)]);
  startTabs();
  startCommit();
  startUpload();
  if (asked.has("start")) openTab(asked.get("start")); else followAddress();
  if (!setup.isTooLarge) {
    finishInterruptedTyping();
    startWhatIf();
  }
  byId("editor").ariaBusy = null;
  if (isResumed) mention(t("Your draft is as you left it.", "La bozza è come l'avevi lasciata."));

  addEventListener("hashchange", followAddress);
  // Coming back to a page that has committed must not bring its draft back to life.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  whenShelvedElsewhere(() => load().catch(report));

  const element = asked.get("size") ?? asked.get("element");
  if (element === null || setup.isTooLarge) return;
  goToElement(element);
  if (asked.has("size") && await size(element, readNumber(asked.get("ductility") ?? "", "."))) {
    suggestReason(t(`Size ${element}`, `Dimensionamento di ${element}`));
  }
}

start().catch(fault => report(fault, () => location.reload()));
