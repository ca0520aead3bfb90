// @ts-nocheck
// After each pause in typing: the draft's errors, then its drawing and its checks. What is out of date is dimmed until then.

import { withProgress } from "../progress.js";
import { byId, parsed, t } from "./dom.js";
import { draft } from "./draft.js";
import { faults } from "./faults.js";
import { offerMerge } from "./merge.js";
import { mention, say, unsay } from "./messages.js";
import { onlyLatest, post, report } from "./server.js";
import { cursor, tabEvents } from "./tabs.js";

const PAUSE = 250;
const DETAILED = ["section", "connection"];
const side = byId("what-if");
const drawing = {};
let pause, detailed;

export const check = onlyLatest(async signal => {
  clearTimeout(pause);
  const { tables, base } = draft.state;
  const found = await post("Check", { draft: draft.posted }, {}, signal);
  faults.set(found.faults, tables);
  if (found.latest?.revision > base) {
    const { revision, author } = found.latest;
    say("stale", "warn",
      t(`Meanwhile ${author} committed revision ${revision}.`, `Nel frattempo ${author} ha registrato la revisione ${revision}.`),
      [t("See it and merge", "Guardala e unisci"), offerMerge]);
  } else {
    unsay("stale");
  }
  showDetail(true);
  calculate();
});

const calculate = onlyLatest(async (signal, insist = false) => {
  side.ariaBusy = "true";
  const query = { ...drawing, structure: draft.structure ?? "", insist };
  const html = await withProgress(bar => side.append(bar), (ticket, stop) =>
    post("Try", { draft: draft.posted }, { ...query, ticket }, AbortSignal.any([signal, stop])));
  const focused = side.contains(document.activeElement) && document.activeElement.id;
  const parts = parsed(html);
  for (const figure of parts.flatMap(part => [...part.querySelectorAll?.("ntc-figure") ?? []])) {
    Object.assign(figure.dataset, { link: "#element=", height: 380 });
  }
  side.replaceChildren(...parts);
  side.ariaBusy = null;
  byId("verdict").replaceChildren(...[...side.querySelectorAll(".verdict > *")].map(part => part.cloneNode(true)));
  if (focused) byId(focused)?.focus({ preventScroll: true });
});

const drawDetail = onlyLatest(async (signal, query) => {
  byId("detail").replaceChildren(...parsed(await post("Detail", { draft: draft.posted }, query, signal)));
  byId("detail").hidden = false;
});

/** The section or connection that the active row is, or belongs to. */
function showDetail(changed) {
  const { table, row } = cursor() ?? {};
  const owner = table?.columns.find(column => column.isPlace && DETAILED.includes(column.refers));
  const [family, id] = DETAILED.includes(table?.defines) ? [table.defines, row.id] : owner ? [owner.refers, row[owner.key]] : [];
  if (!changed && detailed === `${family}/${id}`) return;
  detailed = `${family}/${id}`;
  if (id !== undefined) return drawDetail({ family, id });
  drawDetail.cancel();
  byId("detail").hidden = true;
}

/** The drawing shows the loads of the case that was edited. */
function followLoadCase() {
  const { table, index } = draft.state.place ?? {};
  const name = draft.tables[table?.name]?.[index]?.case;
  if (name) drawing.loads = `case:${name}`;
}

/** Puts a section or a connection that passes into the draft. */
export async function size(element, ductility) {
  const { state } = draft;
  say("size", "info", t(`Sizing ${element}…`, `Dimensionamento di ${element}…`));
  try {
    const tables = await post("Size", { draft: draft.posted, element, ductility });
    if (draft.state !== state) return await size(element, ductility);
    const changed = draft.change(tables);
    mention(changed ? t(`The proposal for ${element} is in the draft.`, `La proposta per ${element} è nella bozza.`)
      : t(`${element} already has what would be proposed.`, `${element} ha già ciò che verrebbe proposto.`));
    return changed;
  } catch (fault) {
    report(fault);
    return false;
  } finally {
    unsay("size");
  }
}

export function startWhatIf() {
  draft.addEventListener("change", () => {
    check.cancel();
    calculate.cancel();
    byId("verdict").replaceChildren();
    followLoadCase();
    side.ariaBusy = "true";
    clearTimeout(pause);
    pause = setTimeout(check, PAUSE);
  });
  draft.addEventListener("structure", () => calculate());
  tabEvents.addEventListener("cursor", () => showDetail(false));

  side.addEventListener("input", ({ target: { name, value } }) => {
    if (name === "structure") return draft.structure = value || side.querySelector("[name=structure] [value='']").textContent.trim();
    drawing[name] = value;
    calculate(side.querySelector(".verdict") !== null);
  });
  side.addEventListener("click", ({ target: { dataset } }) => {
    if ("insist" in dataset) calculate(true);
    if (dataset.size) size(dataset.size);
  });
  check();
}
