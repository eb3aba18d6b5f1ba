// Decodes what drawing.py packs, and draws any part of it. A box is [left, top, right, bottom].

const PENS = ["solid", "hatch", "dashed", "thin", "line"];
const CAPITAL_HEIGHT = 0.716; // of Arial and its metric twins, as a share of the font size
const SMALLEST_TEXT = 1.2; // px; anything smaller is drawn as a dash
const THICK_LINE = 1.2; // px
const MOST_STRETCH = 1.05; // of a report's text, whose cell may be much wider than it

const widthOf = (box) => box[2] - box[0];
const heightOf = (box) => box[3] - box[1];
const centreOf = (box) => [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
const grown = (box, by) => [box[0] - by, box[1] - by, box[2] + by, box[3] + by];
const overlap = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const union = (a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];

function unpack(packed) {
  const numbers = [];
  let value = 0;
  let weight = 1;
  for (let at = 0; at < packed.length; at++) {
    const digit = packed.charCodeAt(at) - 63;
    value += (digit % 32) * weight;
    weight *= 32;
    if (digit < 32) {
      numbers.push(value % 2 ? -(value + 1) / 2 : value / 2);
      value = 0;
      weight = 1;
    }
  }
  return numbers;
}

function rowsOf(packed, length) {
  const numbers = unpack(packed);
  return Array.from({ length: numbers.length / length }, (_, row) => numbers.slice(row * length, (row + 1) * length));
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = '100px Arial, "Liberation Sans", Helvetica, sans-serif';
const naturalWidth = (string, height) => (ruler.measureText(string).width / 100) * (height / CAPITAL_HEIGHT);

function decodeSheet(index) {
  const data = JSON.parse(document.getElementById(`drawing-${index}`).textContent);
  const points = unpack(data.points);
  for (let at = 2; at < points.length; at++) points[at] += points[at - 2];
  let end = 0;
  const strokes = rowsOf(data.strokes, 3).map(([count, pen, width]) => {
    const start = end;
    let box = [Infinity, Infinity, -Infinity, -Infinity];
    for (; end < start + 2 * count; end += 2) box = union(box, [points[end], points[end + 1], points[end], points[end + 1]]);
    return { start, end, pen, width, box };
  });
  const circles = rowsOf(data.circles, 4).map(([x, y, radius, solid]) => ({ x, y, radius, solid, box: grown([x, y, x, y], radius) }));
  const isPage = index >= DATA.firstPage;
  const texts = rowsOf(data.texts, 5).map(([x, y, height, room, tenths], row) => {
    const width = isPage ? Math.min(room, MOST_STRETCH * naturalWidth(data.strings[row], height)) : room;
    const angle = (tenths * Math.PI) / 1800;
    const [toX, toY] = [x + width * Math.cos(angle), y - width * Math.sin(angle)];
    const box = grown(union([x, y, x, y], [toX, toY, toX, toY]), height);
    return { x, y, toX, toY, height, width, degrees: tenths / 10, string: data.strings[row], box };
  });
  const boxes = [...strokes, ...circles, ...texts].map((item) => item.box);
  return { points, strokes, circles, texts, isPage, box: boxes.length ? boxes.reduce(union) : [0, 0, 1, 1] };
}

const decodedSheets = [];
const sheetAt = (index) => (decodedSheets[index] ??= decodeSheet(index));

/** What touches `box`, measured from the box's corner: SVG loses precision far from its origin. */
function drawSheet(sheet, box, pixelsPerStep) {
  const [left, top] = box;
  const visible = (items) => items.filter((item) => overlap(item.box, box));
  const outlines = PENS.map(() => []);
  const shapes = [];
  for (const { start, end, pen, width } of visible(sheet.strokes)) {
    let d = "M";
    for (let at = start; at < end; at += 2) d += `${sheet.points[at] - left} ${sheet.points[at + 1] - top} `;
    if (PENS[pen] === "solid") shapes.push(svg("path", { d, class: "solid" }));
    else if (width * pixelsPerStep > THICK_LINE) shapes.push(svg("path", { d, class: "thick", "stroke-width": width }));
    else outlines[pen].push(d);
  }
  for (const { x, y, radius, solid } of visible(sheet.circles)) {
    shapes.push(svg("circle", { cx: x - left, cy: y - top, r: radius, class: solid ? "dot" : "line" }));
  }
  const lettering = [];
  for (const text of visible(sheet.texts)) {
    const [x, y] = [text.x - left, text.y - top];
    if (text.height * pixelsPerStep < SMALLEST_TEXT) {
      outlines[PENS.indexOf("thin")].push(`M${x} ${y} ${text.toX - left} ${text.toY - top}`);
    } else {
      const transform = `translate(${x} ${y})rotate(${-text.degrees})`;
      const size = { "font-size": text.height / CAPITAL_HEIGHT, textLength: text.width, lengthAdjust: "spacingAndGlyphs" };
      lettering.push(svg("text", { transform, ...size }, text.string));
    }
  }
  const lines = outlines.map((paths, pen) => paths.length && svg("path", { d: paths.join(""), class: PENS[pen] }));
  return svg("g", {}, shapes, lines, lettering);
}

function rectangle(box, origin, kind) {
  return svg("rect", { x: box[0] - origin[0], y: box[1] - origin[1], width: widthOf(box), height: heightOf(box), class: kind });
}
