// @ts-nocheck
// Requests to the page's own handlers. Whatever goes wrong is thrown as a Refusal, in the page's language.

import { t } from "./dom.js";
import { setup } from "./layout.js";
import { say, unsay } from "./messages.js";

let token = setup.token;

export class Refusal extends Error {
  constructor({ status = 0, detail, errors = [], latest }) {
    super(detail ?? t("The server does not answer. Your draft is kept.", "Il server non risponde. La bozza è conservata."));
    Object.assign(this, { status, errors, latest });
  }
}

async function send(handler, query, request) {
  const address = `${location.pathname}?${new URLSearchParams({ ...query, handler })}`;
  const headers =
    { Accept: "application/json", "Accept-Language": document.documentElement.lang, "Ntc-Part": "editor", RequestVerificationToken: token };
  try {
    const answer = await fetch(address, { ...request, headers, cache: "no-store" });
    const isJson = answer.headers.get("Content-Type")?.includes("json");
    return { status: answer.status, isJson, content: await (isJson ? answer.json() : answer.text()) };
  } catch (fault) {
    throw request.signal?.aborted ? fault : new Refusal({});
  }
}

async function ask(handler, query, request) {
  let answer = await send(handler, query, request);
  // The antiforgery check refuses with no words. A new token cures it.
  if (answer.status === 400 && !answer.isJson && request.method) {
    ({ token } = await get("Token"));
    answer = await send(handler, query, request);
  }
  if (answer.status >= 300) throw new Refusal({ ...(answer.isJson ? answer.content : {}), status: answer.status });
  unsay("server");
  return answer.content;
}

export const get = (handler, query = {}) => ask(handler, query, {});

export const asJson = value => new Blob([JSON.stringify(value)], { type: "application/json" });

export const post = (handler, body, query = {}, signal = undefined) =>
  ask(handler, query, { method: "POST", body: body instanceof FormData ? body : asJson(body), signal });

/** Says why a request came to nothing; one that was called off needs no words. */
export function report(fault, retry) {
  if (fault.name === "AbortError") return;
  if (!(fault instanceof Refusal)) throw fault;
  if (fault.status === 401) {
    const signIn = () => location.assign(`/sign-in?${new URLSearchParams({ next: location.pathname + location.hash })}`);
    say("server", "warn", t("Your session has ended. Your draft is kept.", "La sessione è scaduta. La bozza è conservata."),
      [t("Sign in", "Accedi"), signIn]);
  } else {
    const again = () => {
      unsay("server");
      retry();
    };
    const mayPass = retry && (fault.status === 0 || fault.status >= 500);
    say("server", "fail", fault.message, ...(mayPass ? [[t("Try again", "Riprova"), again]] : []));
  }
}

/** Makes a function whose every call calls off the one before; `work` takes the signal, then the call's arguments. */
export function onlyLatest(work) {
  let running;
  const call = async (...given) => {
    call.cancel();
    running = new AbortController();
    await work(running.signal, ...given).catch(fault => report(fault, () => call(...given)));
  };
  call.cancel = () => running?.abort();
  return call;
}
