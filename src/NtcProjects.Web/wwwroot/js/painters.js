// @ts-nocheck
// Two ways to put a projection on the page: SVG at rest, which is sharp on paper and can be read and searched,
// and a canvas while a large figure moves, which is several times quicker.

const SVG = "http://www.w3.org/2000/svg";
const ruler = document.createElement("canvas").getContext("2d");
const weightOf = bold => bold ? 700 : 450;

function create(name, attributes) {
  const element = document.createElementNS(SVG, name);
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
  return element;
}

/** Areas that overlap in one path cancel out unless they all run the same way round. */
function isClockwise(run) {
  let area = 0;
  for (let i = 0, before = run.length - 2; i < run.length; before = i, i += 2) area += run[before] * run[i + 1] - run[i] * run[before + 1];
  return area >= 0;
}

function pathData(projection, layer) {
  let data = "";
  projection.runs(layer, run => {
    const points = [];
    for (let i = 0; i < run.length; i += 2) points.push(`${Math.round(run[i] * 10) / 10} ${Math.round(run[i + 1] * 10) / 10}`);
    if (layer.attributes.fill && !isClockwise(run)) points.reverse();
    data += `M${points.join("L")}${layer.closed ? "Z" : ""}`;
  });
  return data;
}

export function paintSvg(figure, projection, width, height, mostNotes) {
  const svg = create("svg", {
    class: "drawing", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": figure.title,
    fill: "none", "stroke-linecap": "round", "stroke-linejoin": "round",
  });
  svg.append(...figure.layers.map(layer => create("path", { ...layer.attributes, d: pathData(projection, layer) })));
  const family = getComputedStyle(document.body).fontFamily;
  const measure = (text, bold) => {
    ruler.font = `${weightOf(bold)} ${figure.noteSize}px ${family}`;
    return ruler.measureText(text).width + 2;
  };
  for (const { x, y, text, colour, bold } of projection.labels(mostNotes, measure)) {
    const label = create("text", { x, y: y + 0.35 * figure.noteSize, fill: colour, "font-size": figure.noteSize, "font-weight": weightOf(bold) });
    label.textContent = text;
    svg.append(label);
  }
  return svg;
}

/** Lines only, and the fine ones a pixel wide, which a browser draws fastest. */
export function paintCanvas(figure, projection, width, height, canvas = document.createElement("canvas")) {
  [canvas.width, canvas.height] = [width, height];
  const pen = canvas.getContext("2d");
  for (const layer of figure.layers.filter(layer => layer.attributes.stroke)) {
    const weight = Number(layer.attributes["stroke-width"]);
    pen.strokeStyle = layer.attributes.stroke;
    pen.lineWidth = weight < 1.5 ? Math.min(weight, 1) : weight;
    projection.runs(layer, run => {
      pen.beginPath();
      for (let i = 0; i < run.length; i += 2) pen.lineTo(run[i], run[i + 1]);
      if (layer.closed) pen.closePath();
      pen.stroke();
    });
  }
  return canvas;
}

/** A line over the picture, so that pointing at a member repaints nothing else. */
export function paintHighlight(ends, width, height) {
  const svg = create("svg", { class: "highlight", viewBox: `0 0 ${width} ${height}`, "aria-hidden": true });
  if (ends) svg.append(create("path", { d: `M${ends[0]}L${ends[1]}` }));
  return svg;
}
