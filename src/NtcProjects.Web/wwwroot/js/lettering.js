// @ts-nocheck
// Finds each note a place on the paper: never over another, and clear of the lines where it can be.

/** Whether a segment meets a box: no axis of either separates them. */
function crosses([x0, y0, x1, y1], box) {
  const x = (x0 + x1) / 2 - box.x, y = (y0 + y1) / 2 - box.y, dx = (x1 - x0) / 2, dy = (y1 - y0) / 2;
  return Math.abs(x) < box.halfWidth + Math.abs(dx) && Math.abs(y) < box.halfHeight + Math.abs(dy)
    && Math.abs(dx * y - dy * x) < box.halfWidth * Math.abs(dy) + box.halfHeight * Math.abs(dx);
}

const touch = (a, b) => Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth + 2 && Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight + 2;

export class Lettering {
  #width; #height; #lines; #tries;
  #taken = [];

  /** `lines` are the segments [x0, y0, x1, y1] to keep clear of. `tries` are the places to try, from LabelPlacement.cs. */
  constructor(width, height, lines, tries) {
    [this.#width, this.#height, this.#lines, this.#tries] = [width, height, lines, tries];
  }

  /** The centre { x, y } of a text beside a point, on the side of a unit vector; undefined where there is no room. */
  place([x, y], [u, v], gap, halfWidth, halfHeight) {
    const free = this.#tries.map(([turn, further]) => {
      const [sin, cos] = [Math.sin(turn * Math.PI / 4), Math.cos(turn * Math.PI / 4)];
      const [dx, dy] = [u * cos - v * sin, v * cos + u * sin];
      const corner = 1 / Math.max(1e-9, Math.abs(dx), Math.abs(dy));
      return {
        x: Math.max(halfWidth, Math.min(this.#width - halfWidth, x + dx * (gap + further + corner * halfWidth))),
        y: Math.max(halfHeight, Math.min(this.#height - halfHeight, y + dy * (gap + further + corner * halfHeight))),
        halfWidth, halfHeight,
      };
    }).filter(spot => !this.#taken.some(other => touch(other, spot)));

    const chosen = free.find(spot => !this.#lines.some(line => crosses(line, spot))) ?? free[0];
    if (chosen) this.#taken.push(chosen);
    return chosen;
  }
}
