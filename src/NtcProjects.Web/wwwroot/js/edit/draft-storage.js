// @ts-nocheck
// Keeps the draft in this browser, one for each user and project, and tells the other tabs that have it open.

import { setup } from "./layout.js";

const STORE = "drafts";
const TYPING = `ntc-typing ${setup.shelf}`;
const tabs = new BroadcastChannel(`ntc-draft ${setup.shelf}`);

const database = new Promise((resolve, reject) => {
  const opening = indexedDB.open("ntc", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  opening.onsuccess = () => resolve(opening.result);
  opening.onerror = () => reject(opening.error);
});

async function run(mode, act) {
  const transaction = (await database).transaction(STORE, mode);
  const request = act(transaction.objectStore(STORE));
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const takeDown = () => run("readonly", store => store.get(setup.shelf));

/** Null clears the shelf. */
export async function shelve(record) {
  await run("readwrite", store => record ? store.put(record, setup.shelf) : store.delete(setup.shelf));
  tabs.postMessage(null);
}

export const whenShelvedElsewhere = listener => tabs.addEventListener("message", listener);

/** The cell that is open, noted at every key, since a page that is closing cannot wait for the database. Null when it closes. */
export function noteTyping(cell) {
  try {
    if (cell) sessionStorage.setItem(TYPING, JSON.stringify(cell)); else sessionStorage.removeItem(TYPING);
  } catch {
    // Where storage is refused, the page already says that the draft is not kept.
  }
}

export function interruptedTyping() {
  try {
    return JSON.parse(sessionStorage.getItem(TYPING));
  } catch {
    return null;
  }
}
