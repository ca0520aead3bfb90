// Follows a request that goes through the server's queue: a bar and a button that stops it, once it has taken a moment.

const PAUSE = 500;
const project = /^\/projects\/([^/]+)/.exec(location.pathname)?.[1];

/** @type {(en: string, it: string) => string} */
const t = (en, it) => (document.documentElement.lang === "it" ? it : en);

/**
 * @param {string} ticket
 * @returns {Promise<{ waiting?: boolean, progress?: number | null }>}
 */
async function stateOf(ticket) {
  if (!project) return {};
  const asking = fetch(`/api/projects/${project}/progress?ticket=${ticket}`);
  return await asking.then(answer => answer.json()).catch(() => ({}));
}

/**
 * Stopping closes the request, which ends the work wherever it runs, and so throws an AbortError.
 * @template T
 * @param {(bar: HTMLElement) => void} show Puts the bar on the page.
 * @param {(ticket: string, stop: AbortSignal) => Promise<T>} send
 * @returns {Promise<T>}
 */
export async function withProgress(show, send) {
  const ticket = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const request = new AbortController();
  const bar = Object.assign(document.createElement("progress"), { ariaLabel: t("Progress", "Avanzamento") });
  const state = Object.assign(document.createElement("span"), { className: "muted small" });
  const stop = Object.assign(document.createElement("button"), { type: "button", textContent: t("Stop", "Ferma") });
  const line = Object.assign(document.createElement("p"), { className: "progress" });
  stop.addEventListener("click", () => request.abort());
  line.append(bar, state, stop);

  let underway = true;
  async function look() {
    if (!underway) return;
    if (!line.isConnected) show(line);
    const { waiting, progress } = await stateOf(ticket);
    if (progress) bar.value = progress;
    const share = bar.value > 0 ? `${Math.floor(100 * bar.value)} %` : "";
    state.textContent = waiting ? t("In line", "In coda") : share;
    setTimeout(look, PAUSE);
  }

  setTimeout(look, PAUSE);
  try {
    return await send(ticket, request.signal);
  } finally {
    underway = false;
    line.remove();
  }
}
