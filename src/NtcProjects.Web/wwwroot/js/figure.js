// @ts-nocheck
// <ntc-figure>: a structure's drawing that can be panned, zoomed and turned, and whose members lead to their pages.

import { fit, Projection } from "./projection.js";
import { paintCanvas, paintHighlight, paintSvg } from "./painters.js";

const LEAST_HEIGHT = 240;
const MANY_LINES = 600;
const DEGREES_PER_PIXEL = 0.4;
const ZOOM_STEP = 1.3;
const PAN_STEP = 40;
const DRAG_THRESHOLD = 4;
const SWING_MS = 1500;
const SWINGS = 3;
const ANGLES = { front: [0, 0], side: [90, 0], plan: [0, 90] };
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

// Figures of one subject share a view, so it outlives a change of diagram and two versions turn together.
const views = new Map();

class FigureElement extends HTMLElement {
  #figure; #paper; #picture; #highlight; #tip; #view; #fitted; #projection; #resizes;
  #width = 0; #height = 0; #chosen = -1; #frame = 0; #rest = 0; #dragged = 0; #swinging = 0;
  #pointers = new Map();

  connectedCallback() {
    this.#figure = JSON.parse(this.querySelector("script").textContent);
    this.#paper = this.querySelector(".paper");
    this.#tip = this.querySelector("output");
    const key = `${this.dataset.subject} ${this.#figure.yaw} ${this.#figure.pitch}`;
    if (!views.has(key)) views.set(key, this.#home());
    this.#view = views.get(key);

    this.#paper.replaceChildren(this.#picture = document.createElement("div"), this.#highlight = document.createElement("div"));
    this.#listen();
    this.#resize();
    this.#resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#resize()));
    this.#resizes.observe(this);
    if (document.fonts.status !== "loaded") document.fonts.ready.then(() => this.#width && this.#paint(false));
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches) this.#swing();
  }

  disconnectedCallback() {
    cancelAnimationFrame(this.#swinging);
    this.#resizes.disconnect();
  }

  /** Picks out an element by its id; anything else picks out nothing. */
  show(element) {
    const index = element === undefined ? -1 : this.#figure.targets.findIndex(target => target[2] === element);
    if (index !== this.#chosen) this.#choose(index);
  }

  #home([yaw, pitch] = [this.#figure.yaw, this.#figure.pitch]) {
    return { yaw, pitch, zoom: 1, panX: 0, panY: 0, fittedTo: [yaw, pitch] };
  }

  #resize() {
    if (this.#paper.clientWidth === this.#width || this.#paper.clientWidth === 0) return;
    this.#width = this.#paper.clientWidth;
    const most = Math.max(LEAST_HEIGHT, Math.min(Number(this.dataset.height), innerHeight * 0.72));
    this.#height = Math.round(Math.max(LEAST_HEIGHT, fit(this.#figure, this.#figure.yaw, this.#figure.pitch, this.#width, most).height));
    this.#paper.style.aspectRatio = `${this.#width} / ${this.#height}`;
    this.#fitted = null;
    this.#paint(false);
  }

  #paint(moving) {
    const [figure, view, width, height] = [this.#figure, this.#view, this.#width, this.#height];
    if (this.#fitted?.to !== view.fittedTo) this.#fitted = { ...fit(figure, ...view.fittedTo, width, height), to: view.fittedTo };
    this.#projection = new Projection(figure, view, this.#fitted, width, height);

    const hurried = moving && figure.layers.reduce((sum, layer) => sum + layer.traces.length, 0) > MANY_LINES;
    const picture = hurried
      ? paintCanvas(figure, this.#projection, width, height, this.#paper.querySelector("canvas") ?? undefined)
      : paintSvg(figure, this.#projection, width, height, Math.min(400, figure.mostNotes * Math.min(1, width / figure.fullWidth) * Math.max(1, view.zoom)));
    if (picture !== this.#picture) this.#picture.replaceWith(this.#picture = picture);
    clearTimeout(this.#rest);
    if (hurried) this.#rest = setTimeout(() => this.#paint(false), 250);
    this.#choose(this.#chosen);
  }

  /** Swings a mode's shape about its place at rest a few times, and leaves it as it was drawn. */
  #swing() {
    const layers = this.#figure.layers.filter(layer => layer.rests.length > 0);
    if (layers.length === 0) return;
    const start = performance.now();
    const step = now => {
      const turns = Math.min(SWINGS, (now - start) / SWING_MS), phase = Math.cos(2 * Math.PI * turns);
      for (const layer of layers) {
        layer.drawn ??= layer.traces;
        layer.traces = layer.rests.map((rest, i) => rest.map((at, k) => at + phase * (layer.drawn[i][k] - at)));
      }
      if (this.#width) this.#paint(turns < SWINGS);
      if (turns < SWINGS) this.#swinging = requestAnimationFrame(step);
    };
    cancelAnimationFrame(this.#swinging);
    this.#swinging = requestAnimationFrame(step);
  }

  #change(view) {
    Object.assign(this.#view, view);
    for (const each of document.querySelectorAll("ntc-figure")) {
      if (each.#view !== this.#view) continue;
      cancelAnimationFrame(each.#frame);
      each.#frame = requestAnimationFrame(() => each.#paint(true));
    }
  }

  #move(dx, dy, pans) {
    const { yaw, pitch, panX, panY } = this.#view;
    this.#change(pans || this.#figure.flat
      ? { panX: panX + dx, panY: panY + dy }
      : { yaw: yaw - dx * DEGREES_PER_PIXEL, pitch: Math.max(-90, Math.min(90, pitch + dy * DEGREES_PER_PIXEL)) });
  }

  /** The point of the paper at `about` stays where it is. */
  #zoom(factor, about = [this.#width / 2, this.#height / 2]) {
    const { zoom, panX, panY } = this.#view;
    const ratio = Math.max(0.4, Math.min(200, zoom * factor)) / zoom;
    const [x, y] = [about[0] - this.#width / 2, about[1] - this.#height / 2];
    this.#change({ zoom: zoom * ratio, panX: x + (panX - x) * ratio, panY: y + (panY - y) * ratio });
  }

  #choose(index) {
    const target = this.#figure.targets[index];
    if (!this.#projection) return;
    this.#chosen = index;
    const ends = target && [this.#projection.place(target[0]), this.#projection.place(target[1])];
    this.#highlight.replaceWith(this.#highlight = paintHighlight(ends, this.#width, this.#height));
    if (this.#tip.textContent !== (target?.[3] ?? "")) this.#tip.textContent = target?.[3] ?? "";
    this.#paper.classList.toggle("pointing", Boolean(target && this.dataset.link));
  }

  #open(elsewhere) {
    const target = this.#figure.targets[this.#chosen];
    if (!target || !this.dataset.link) return;
    const address = this.dataset.link + encodeURIComponent(target[2]);
    if (elsewhere) open(address); else location.assign(address);
  }

  #command(name) {
    if (name === "in" || name === "out") this.#zoom(name === "in" ? ZOOM_STEP : 1 / ZOOM_STEP);
    else if (name === "swing") this.#swing();
    else this.#change(this.#home(ANGLES[name]));
  }

  #at({ clientX, clientY }) {
    const { left, top } = this.#paper.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  #listen() {
    const on = (type, listener) => this.#paper.addEventListener(type, listener, { passive: false });
    on("pointerdown", event => {
      this.#paper.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, this.#at(event));
      this.#dragged = 0;
    });
    on("pointermove", event => this.#pointerMoved(event));
    on("lostpointercapture", event => this.#pointers.delete(event.pointerId));
    on("pointerleave", () => this.#choose(-1));
    on("click", event => {
      if (this.#dragged > DRAG_THRESHOLD) return;
      this.#choose(this.#projection.pick(...this.#at(event), 12));
      this.#open(event.ctrlKey || event.metaKey);
    });
    // The wheel scrolls the page until the reader has taken hold of the drawing.
    on("wheel", event => {
      if (!event.ctrlKey && document.activeElement !== this.#paper) return;
      event.preventDefault();
      this.#zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / (event.deltaMode ? 3 : 100))), this.#at(event));
    });
    on("keydown", event => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.#pressed(event)) event.preventDefault();
    });
    for (const button of this.querySelectorAll("[data-command]")) button.addEventListener("click", () => this.#command(button.dataset.command));
  }

  #pointerMoved(event) {
    const now = this.#at(event), before = this.#pointers.get(event.pointerId);
    if (!before) return this.#choose(this.#projection.pick(...now, 12));

    const [dx, dy] = [now[0] - before[0], now[1] - before[1]];
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.#pointers.set(event.pointerId, now);
    this.#dragged += Math.hypot(dx, dy);
    if (this.#dragged <= DRAG_THRESHOLD) return;

    this.#chosen = -1;
    const apart = point => Math.max(1, Math.hypot(point[0] - other[0], point[1] - other[1]));
    if (other) this.#zoom(apart(now) / apart(before), other);
    else this.#move(dx, dy, event.shiftKey || event.buttons === 4);
  }

  /** Whether the key meant anything. */
  #pressed({ key, shiftKey }) {
    const count = this.#figure.targets.length;
    const action = {
      "+": () => this.#command("in"),
      "=": () => this.#command("in"),
      "-": () => this.#command("out"),
      "0": () => this.#command("home"),
      n: () => this.#choose((this.#chosen + 1) % count),
      p: () => this.#choose((Math.max(this.#chosen, 0) + count - 1) % count),
      Enter: () => this.#open(false),
      Escape: () => this.#paper.blur(),
    }[key] ?? (ARROWS[key] && (() => this.#move(ARROWS[key][0] * PAN_STEP, ARROWS[key][1] * PAN_STEP, shiftKey)));
    action?.();
    return Boolean(action);
  }
}

customElements.define("ntc-figure", FigureElement);

// Pointing at an element's row picks it out in the drawings.
for (const type of ["mouseover", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    if (target.closest("ntc-figure")) return;
    const element = target.closest("[data-element]")?.dataset.element;
    for (const figure of document.querySelectorAll("ntc-figure")) figure.show(element);
  });
}
