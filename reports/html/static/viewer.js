// A window onto a sheet, with the evidence highlighted.

const LEGIBLE_TEXT = 6; // px, of a capital letter
const COMFORTABLE_TEXT = 10;
const CROP_MARGIN = 3; // text heights
const PAGE_MARGIN = 12; // text heights above and below a cited line
const LONGEST_LINE = 110; // text heights
const SMALLEST_PROSE = 4.5; // px; a line is better small than cut
const REGION = 8; // text heights; a mark taller and wider than this is outlined, not painted
const ZOOM_STEP = 1.5;
const REDRAW_DELAY = 120; // ms
const LOCATOR_SIZE = [200, 150]; // px

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

function scaleFor({ sheet, textHeight }, fitting) {
  const least = sheetAt(sheet).isPage ? SMALLEST_PROSE : LEGIBLE_TEXT;
  return clamp(fitting, least / textHeight, COMFORTABLE_TEXT / textHeight);
}

/** On a page, the lines around the evidence are shown whole, unless they are far longer than prose. */
function contextOf({ sheet, box, textHeight }) {
  const around = grown(box, CROP_MARGIN * textHeight);
  if (!sheetAt(sheet).isPage) return around;
  const [top, bottom] = [box[1] - PAGE_MARGIN * textHeight, box[3] + PAGE_MARGIN * textHeight];
  const near = sheetAt(sheet).texts.filter((text) => text.y > top && text.y < bottom + textHeight);
  const lines = near.reduce((held, text) => union(held, text.box), grown(box, textHeight));
  const [left, , right] = widthOf(lines) > LONGEST_LINE * textHeight ? around : lines;
  return [left, top, right, bottom];
}

class Viewer {
  /** `size` is the frame's, in px. The picture then scales with the frame, on screen or on paper. */
  constructor(crop, size, strongest = crop.marks[0]) {
    this.crop = crop;
    this.size = size;
    this.strongest = strongest;
    this.sheet = sheetAt(crop.sheet);
    this.context = contextOf(crop);
    this.picture = svg("svg", { class: "drawing", role: "img", "aria-label": `Recorte de ${DATA.sheets[crop.sheet]}` });
    this.frame = html("div.frame", {}, this.picture);
    this.frame.style.aspectRatio = size.join(" / ");
    this.showEvidence();
  }

  scaleToFit(box) {
    return Math.min(this.size[0] / widthOf(box), this.size[1] / heightOf(box));
  }

  get view() {
    const [across, down] = this.size.map((side) => side / this.scale / 2);
    const [x, y] = this.centre;
    return [x - across, y - down, x + across, y + down];
  }

  /** The whole context if its text stays legible; otherwise the part that holds the most evidence. */
  showEvidence() {
    const { textHeight, marks } = this.crop;
    if (!marks.length) return this.showWhole(this.context);
    this.scale = scaleFor(this.crop, this.sheet.isPage ? this.size[0] / widthOf(this.context) : this.scaleToFit(this.context));
    const boxes = marks.map((mark) => grown(DATA.sources[mark].box, textHeight));
    const fits = (box) => this.scaleToFit(box) >= this.scale;
    const focus = boxes.reduce((held, box) => (fits(union(held, box)) ? union(held, box) : held));
    this.centre = centreOf(focus).map((middle, axis) => {
      const half = this.size[axis] / this.scale / 2;
      const [least, most] = [this.context[axis] + half, this.context[axis + 2] - half];
      return least < most ? clamp(middle, least, most) : (least + most) / 2;
    });
    this.draw();
  }

  showWhole(box) {
    this.scale = Math.min(this.scaleToFit(box), COMFORTABLE_TEXT / this.crop.textHeight);
    this.centre = centreOf(box);
    this.draw();
  }

  draw() {
    const view = this.view;
    this.drawn = grown(view, this.moved ? widthOf(view) / 2 : 0).map(Math.round);
    this.picture.replaceChildren(...this.highlights(this.drawn), drawSheet(this.sheet, this.drawn, this.scale), this.veil());
    this.place();
  }

  /** Fades the neighbours of a member's detail, so that their callouts are not taken for its own. */
  veil() {
    if (!this.crop.detail) return "";
    const outline = (box) => `M${box[0] - this.drawn[0]} ${box[1] - this.drawn[1]}h${widthOf(box)}v${heightOf(box)}h${-widthOf(box)}z`;
    const around = grown(union(this.drawn, this.context), 1);
    return svg("path", { d: outline(around) + outline(this.context), class: "veil" });
  }

  highlights(origin) {
    const { marks, textHeight } = this.crop;
    return [...marks].reverse().map((mark) => {
      const box = DATA.sources[mark].box;
      const region = !this.sheet.isPage && Math.min(widthOf(box), heightOf(box)) > REGION * textHeight;
      const kind = `mark${mark === this.strongest ? " strongest" : ""}${region ? " region" : ""}`;
      return rectangle(grown(box, textHeight * (this.sheet.isPage ? 0.15 : 0.4)), origin, kind);
    });
  }

  place() {
    const view = this.view;
    this.picture.setAttribute("viewBox", [view[0] - this.drawn[0], view[1] - this.drawn[1], widthOf(view), heightOf(view)].join(" "));
    this.locator?.lastChild.replaceWith(rectangle(view, this.context, "view"));
  }

  /** Moving only shifts the picture; it is drawn again once the hand rests. */
  move(centre, scale = this.scale) {
    Object.assign(this, { centre, scale, moved: true });
    this.place();
    clearTimeout(this.redraw);
    this.redraw = setTimeout(() => this.draw(), REDRAW_DELAY);
  }

  zoom(factor, about = this.centre) {
    const scale = clamp(this.scale * factor, this.scaleToFit(this.sheet.box) / 2, (10 * COMFORTABLE_TEXT) / this.crop.textHeight);
    this.move(this.centre.map((middle, axis) => about[axis] + ((middle - about[axis]) * this.scale) / scale), scale);
  }

  pointAt(event) {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.picture.getScreenCTM().inverse());
    return [point.x + this.drawn[0], point.y + this.drawn[1]];
  }

  /** Within the page the wheel zooms only with Ctrl, so that it still scrolls. */
  listen(wheelZooms) {
    let grabbed = null;
    filled(this.picture, {
      pointerdown: (event) => {
        grabbed = this.pointAt(event);
        this.picture.setPointerCapture(event.pointerId);
      },
      pointermove: (event) => {
        if (!grabbed || !event.isPrimary) return;
        const point = this.pointAt(event);
        this.move(this.centre.map((middle, axis) => middle + grabbed[axis] - point[axis]));
      },
      lostpointercapture: () => (grabbed = null),
      dblclick: (event) => this.zoom(ZOOM_STEP, this.pointAt(event)),
    }, []);
    this.picture.addEventListener("wheel", (event) => {
      if (!wheelZooms && !event.ctrlKey) return;
      event.preventDefault();
      this.zoom(ZOOM_STEP ** -clamp(event.deltaY / 100, -1, 1), this.pointAt(event));
    }, { passive: false });
  }

  /** A thumbnail of the whole detail, when the view shows only part of it. */
  makeLocator() {
    if (!this.crop.detail || this.scaleToFit(this.crop.box) >= this.scale) return null;
    const sides = [widthOf(this.context), heightOf(this.context)];
    const scale = Math.min(...sides.map((side, axis) => LOCATOR_SIZE[axis] / side));
    const attributes = { class: "drawing locator", viewBox: `0 0 ${sides.join(" ")}`, width: sides[0] * scale, height: sides[1] * scale };
    this.locator = svg("svg", { ...attributes, "aria-hidden": true },
      drawSheet(this.sheet, this.context, scale), rectangle(this.view, this.context, "view"));
    const [left, top] = this.emptiestCorner();
    Object.assign(this.locator.style, { [left ? "left" : "right"]: "6px", [top ? "top" : "bottom"]: "6px" });
    return this.locator;
  }

  /** [left, top] of the quarter of the view that holds the least evidence. */
  emptiestCorner() {
    const view = this.view;
    const [x, y] = this.centre;
    const crowding = ([left, top]) => {
      const quarter = [left ? view[0] : x, top ? view[1] : y, left ? x : view[2], top ? y : view[3]];
      const marks = this.crop.marks.filter((mark) => overlap(DATA.sources[mark].box, quarter));
      return marks.includes(this.strongest) ? this.crop.marks.length + 1 : marks.length;
    };
    return [[false, true], [true, true], [false, false], [true, false]].sort((a, b) => crowding(a) - crowding(b))[0];
  }

  tools() {
    return [
      button("−", () => this.zoom(1 / ZOOM_STEP), "Alejar"),
      button("+", () => this.zoom(ZOOM_STEP), "Acercar"),
      this.crop.marks.length && button("Evidencia", () => this.showEvidence(), "Volver a la evidencia"),
      this.crop.detail && button("Elemento", () => this.showWhole(this.context), "Ver el elemento completo"),
      this.sheet.isPage
        ? button("Página", () => this.showWhole(this.sheet.box), "Ver la página completa")
        : button("Plano", () => this.showWhole(this.sheet.box), "Ver el plano completo"),
    ];
  }
}

const MAIN_HEIGHTS = [220, 440]; // px
const SMALL_HEIGHT = 130;

function mainCrop(crop, width, title, strongest) {
  const box = contextOf(crop);
  const scale = scaleFor(crop, width / widthOf(box));
  const viewer = new Viewer(crop, [width, Math.round(clamp(heightOf(box) * scale, ...MAIN_HEIGHTS))], strongest);
  viewer.listen(false);
  viewer.frame.append(viewer.makeLocator() ?? "");
  const tools = html("span.tools.screen", {}, viewer.tools(), button("Ampliar", () => enlarge(crop, title)));
  return html("figure.crop", {}, viewer.frame, html("figcaption", {}, html("span", {}, DATA.sheets[crop.sheet]), tools));
}

function smallCrop(crop, width, title, strongest) {
  const viewer = new Viewer(crop, [width, SMALL_HEIGHT], strongest);
  // A little too wide for legible text is better shrunk than cut; a whole region is shown whole.
  if (viewer.scaleToFit(crop.box) < viewer.scale) viewer.showWhole(grown(crop.box, crop.textHeight));
  return html("button.crop.small", { type: "button", title: "Ampliar", click: () => enlarge(crop, title) },
    viewer.frame, html("span.caption", {}, title && html("b", {}, title), DATA.sheets[crop.sheet]));
}

function enlarge(crop, title) {
  const dialog = document.getElementById("enlarged");
  const stage = dialog.lastElementChild;
  dialog.querySelector("strong").textContent = [title, DATA.sheets[crop.sheet]].filter(Boolean).join(" · ");
  stage.replaceChildren();
  dialog.showModal();
  const viewer = new Viewer(crop, [stage.clientWidth, stage.clientHeight]);
  viewer.listen(true);
  stage.append(viewer.frame, html("span.tools", {}, viewer.tools()));
}

function enlargeSource(index) {
  const { sheet, box, textHeight } = DATA.sources[index];
  enlarge({ sheet, box, textHeight, marks: [index] });
}

function enlargeSheet(sheet) {
  const { box, texts } = sheetAt(sheet);
  const heights = texts.map((text) => text.height).sort((a, b) => a - b);
  enlarge({ sheet, box, textHeight: heights[heights.length >> 1] || 1, marks: [] });
}
