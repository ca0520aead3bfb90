// @ts-nocheck
// Looks at a figure from the server through a camera. The constants come with the figure, from Projection.cs.

import { Lettering } from "./lettering.js";

const RADIAN = Math.PI / 180;

/** The paper's x (right) and y (down) of a point in space, before scaling. */
function camera(yaw, pitch) {
  const [sin, cos, tilt, rise] = [Math.sin(yaw * RADIAN), Math.cos(yaw * RADIAN), Math.sin(pitch * RADIAN), Math.cos(pitch * RADIAN)];
  return { x: (x, y) => x * cos + y * sin, y: (x, y, z) => (x * sin - y * cos) * tilt - z * rise };
}

/** The scale and centre that show all of a figure in a box, and the height that it then takes. */
export function fit(figure, yaw, pitch, width, height) {
  const see = camera(yaw, pitch);
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const points of figure.layers.flatMap(layer => layer.traces)) {
    for (let i = 0; i < points.length; i += 3) {
      const x = see.x(points[i], points[i + 1]), y = see.y(points[i], points[i + 1], points[i + 2]);
      left = Math.min(left, x); right = Math.max(right, x); top = Math.min(top, y); bottom = Math.max(bottom, y);
    }
  }
  const marginX = Math.min(figure.marginX, width / 12);
  const scale = Math.min((width - 2 * marginX) / (right - left), (height - 2 * figure.marginY) / (bottom - top));
  return scale > 0 && Number.isFinite(scale)
    ? { scale, x: (left + right) / 2, y: (top + bottom) / 2, height: (bottom - top) * scale + 2 * figure.marginY }
    : { scale: 1, x: 0, y: 0, height: 0 };
}

export class Projection {
  #figure; #see; #scale; #x; #y; #width; #height;

  /** `view` is the reader's { yaw, pitch, zoom, panX, panY }; `fitted` comes from fit(). */
  constructor(figure, view, fitted, width, height) {
    [this.#figure, this.#width, this.#height] = [figure, width, height];
    this.#see = camera(view.yaw, view.pitch);
    this.#scale = fitted.scale * view.zoom;
    this.#x = width / 2 + view.panX - fitted.x * this.#scale;
    this.#y = height / 2 + view.panY - fitted.y * this.#scale;
  }

  place([x, y, z]) {
    return [this.#x + this.#scale * this.#see.x(x, y), this.#y + this.#scale * this.#see.y(x, y, z)];
  }

  /** All of a layer as one outline: each run of points [x0, y0, x1, y1, …] goes to `draw`. */
  runs(layer, draw) {
    const see = this.#see, scale = this.#scale;
    for (const points of layer.traces) {
      const run = [];
      for (let i = 0; i < points.length; i += 3) {
        run.push(this.#x + scale * see.x(points[i], points[i + 1]), this.#y + scale * see.y(points[i], points[i + 1], points[i + 2]));
      }
      if (run.length > 0) draw(run);
    }
    for (const glyph of layer.glyphs) {
      const [x, y] = this.place(glyph);
      const [u, v] = this.#direction(glyph.slice(3, 6)) ?? [0, 1];
      for (const run of this.#figure.symbols[glyph[6]]) {
        draw(run.map((value, i) => i % 2 ? y + v * run[i - 1] + u * value : x + u * value - v * run[i + 1]));
      }
    }
  }

  /** The first `most` notes that are in sight and find room. `measure` gives the width of a text. */
  labels(most, measure) {
    const { layers, notes, noteSize, mostAvoided, labelTries } = this.#figure;
    const lines = [], placed = [];
    for (const layer of layers) {
      this.runs(layer, run => {
        for (let i = 0; i + 2 < run.length && lines.length <= mostAvoided; i += 2) lines.push(run.slice(i, i + 4));
      });
    }
    const lettering = new Lettering(this.#width, this.#height, lines.length > mostAvoided ? [] : lines, labelTries);
    for (const [at, away, gap, text, colour, bold] of notes) {
      if (placed.length >= most) break;
      const [x, y] = this.place(at);
      if (x < 0 || y < 0 || x > this.#width || y > this.#height) continue;
      const spot = lettering.place([x, y], this.#direction(away) ?? [0, 0], gap, measure(text, bold) / 2, noteSize / 2);
      if (spot) placed.push({ x: spot.x, y: spot.y, text, colour, bold });
    }
    return placed;
  }

  /** The index of the member nearest to a point of the paper, or -1 if none is within `reach` pixels. */
  pick(x, y, reach) {
    let [nearest, least] = [-1, reach];
    this.#figure.targets.forEach(([start, end], index) => {
      const [ax, ay] = this.place(start), [bx, by] = this.place(end);
      const along = Math.max(0, Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0));
      const distance = Math.hypot(ax + along * (bx - ax) - x, ay + along * (by - ay) - y);
      if (distance < least) [nearest, least] = [index, distance];
    });
    return nearest;
  }

  #direction([x, y, z]) {
    const u = this.#see.x(x, y), v = this.#see.y(x, y, z), length = Math.hypot(u, v);
    return length > this.#figure.endOn * Math.hypot(x, y, z) ? [u / length, v / length] : null;
  }
}
