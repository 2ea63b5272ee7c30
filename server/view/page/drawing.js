// The figures, and the pointer that reads along them. It picks among the server's readings, and works none out.

const drawing = { figures: [], readings: [], units: {}, chosen: "envelopes", x: null, reading: null, check: null };
const LEAST_SCALE = 0.72; // of a figure, whose lettering is then 10 px high. A narrower view scrolls it
const KEY_STEPS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

function showDrawing({ figures, readings, reading_units, checks }) {
  Object.assign(drawing, { figures, readings, units: reading_units });
  byId("drawing").hidden = figures.length === 0;
  byId("pointer").hidden = readings.length === 0;
  const [first, ...others] = new Set(figures.map((figure) => figure.name));
  fill(byId("member"), figuresNamed(first));
  fill(byId("tabs"), others.length > 1 ? others.map(tabFor) : []);
  showDiagram(others.includes(drawing.chosen) ? drawing.chosen : others[0]);
  fitToView();
  if (readings.length === 0) return;

  Object.assign(byId("along"), { min: readings[0].x, max: readings.at(-1).x });
  const [worst] = governingChecks(checks).filter((check) => check.x != null);
  if (worst && (!worst.ok || drawing.x === null)) pointToCheck(worst);
  else pointTo(nearestReading(drawing.x ?? readings.at(-1).x / 2).x);
  followCursors();
}

/** The picture that came with an answer, for a host through which the view cannot ask for its own. */
function showPicture({ mimeType, data }) {
  const picture = element("img", { alt: "The drawing", src: `data:${mimeType};base64,${data}` });
  fill(byId("member"), element("figure", {}, element("div", { class: "paper" }, picture)));
  byId("drawing").hidden = false;
}

function clearDrawing() {
  showDrawing({ figures: [], readings: [] });
  drawing.x = null;
}

function tabFor(name) {
  const onclick = () => {
    drawing.chosen = name;
    showDiagram(name);
    fitToView();
  };
  return element("button", { type: "button", class: "quiet", "data-figure": name, onclick }, name);
}

function showDiagram(name) {
  for (const tab of byId("tabs").children) tab.setAttribute("aria-pressed", tab.dataset.figure === name);
  fill(byId("diagram"), figuresNamed(name));
}

function figuresNamed(name) {
  return drawing.figures.filter((figure) => figure.name === name).map(figureOf);
}

function figureOf({ svg, caption, width }) {
  const cursor = element("div", { class: "cursor", hidden: true });
  const style = `--width: ${width}px; --legible: ${LEAST_SCALE * width}px`;
  const paper = element("div", { class: "paper", style }, typeset(svg), cursor);
  paper.onpointermove = paper.onpointerdown = (event) => pointFrom(paper, event);
  const scroller = element("div", { class: "scroller" }, paper);
  return element("figure", {}, scroller, caption ? element("figcaption", {}, caption) : null);
}

/** The stretch of beam that a figure shows: its ends along the beam, and as fractions of the figure's width. */
function stretchOf(paper) {
  const marker = paper.querySelector(".along");
  if (!marker) return null;
  const [whole, box] = [paper.getBoundingClientRect(), marker.getBoundingClientRect()];
  const [left, right] = [box.left, box.right].map((edge) => (edge - whole.left) / whole.width);
  return { start: Number(marker.dataset.start), end: Number(marker.dataset.end), left, right };
}

/** Does all that depends on the width of the view. */
function fitToView() {
  byId("fit").hidden = drawing.figures.every(({ width }) => LEAST_SCALE * width <= byId("drawing").clientWidth);
  if (drawing.readings.length === 0) return;
  moveCursors();
  followCursors();
  alignSlider();
}

/** Sets the slider's ends under the beam's, if that is seen whole in one strip. */
function alignSlider() {
  const [paper, another] = byId("member").querySelectorAll(".paper");
  const isSeenWhole = !another && paper.offsetWidth <= byId("member").offsetWidth;
  const stretch = (isSeenWhole && stretchOf(paper)) || { left: 0, right: 1 };
  byId("pointer").style.setProperty("--left", `${100 * stretch.left}%`);
  byId("pointer").style.setProperty("--length", `${100 * (stretch.right - stretch.left)}%`);
}

function pointFrom(paper, { clientX }) {
  const stretch = stretchOf(paper);
  if (!stretch || drawing.readings.length === 0) return;
  const whole = paper.getBoundingClientRect();
  const fraction = ((clientX - whole.left) / whole.width - stretch.left) / (stretch.right - stretch.left);
  pointTo(nearestReading(stretch.start + clamp(fraction, 0, 1) * (stretch.end - stretch.start)).x);
}

function nearestReading(x) {
  return drawing.readings.reduce((best, each) => (Math.abs(each.x - x) < Math.abs(best.x - x) ? each : best));
}

function pointToCheck(check, { reveal = false } = {}) {
  pointTo(check.x, check);
  if (!reveal) return;
  byId("along").focus({ preventScroll: true });
  followCursors();
  byId("member").querySelector(".cursor:not([hidden])")?.scrollIntoView({ block: "nearest" });
}

function pointTo(x, check = null, reading = nearestReading(x)) {
  Object.assign(drawing, { x, check, reading });
  moveCursors();
  showReading(reading, check);
  byId("along").value = x;
  byId("along").setAttribute("aria-valuetext", byId("reading").innerText.replace(/\s+/g, " "));
}

function moveCursors() {
  for (const paper of byId("drawing").querySelectorAll(".paper")) {
    const stretch = stretchOf(paper);
    const cursor = paper.querySelector(".cursor");
    cursor.hidden = !stretch || drawing.x === null || drawing.x < stretch.start || drawing.x > stretch.end;
    if (cursor.hidden) continue;
    const fraction = (drawing.x - stretch.start) / (stretch.end - stretch.start);
    cursor.style.left = `${100 * (stretch.left + fraction * (stretch.right - stretch.left))}%`;
    cursor.classList.toggle("fails", drawing.check?.ok === false);
  }
}

/** Scrolls each figure that is wider than the view, to put its cursor in the middle; or else its own middle. */
function followCursors() {
  for (const scroller of byId("drawing").querySelectorAll(".scroller")) {
    const middle = scroller.querySelector(".cursor:not([hidden])")?.offsetLeft ?? scroller.scrollWidth / 2;
    scroller.scrollLeft = middle - scroller.clientWidth / 2;
  }
}

function showReading(reading, check) {
  const { distance, moment, force } = drawing.units;
  const column = (heading, ...values) => element("div", {}, element("span", { class: "aside" }, heading), values);
  const about =
    check?.ok === false
      ? element("span", { class: "remedy" }, `${check.title} fails`)
      : element("span", { class: "aside" }, reading.place);
  fill(
    byId("reading"),
    element("p", {}, element("b", {}, amount(reading.x, distance)), " ", about),
    column(`Sagging, ${moment}`, valueLine("M", "u", reading.Mu_pos), valueLine("φM", "n", reading.phi_Mn_pos)),
    column(`Hogging, ${moment}`, valueLine("M", "u", reading.Mu_neg), valueLine("φM", "n", reading.phi_Mn_neg)),
    column(
      `Shear, ${force}`,
      valueLine("V", "u", reading.Vu),
      valueLine("V", "e", reading.Ve),
      valueLine("φV", "n", reading.phi_Vn),
    ),
    drawing.readings.some((each) => each.Tu) && column(`Torsion, ${moment}`, valueLine("T", "u", reading.Tu)),
  );
}

function valueLine(letters, subscript, value) {
  if (value == null) return null;
  const symbol = element("span", { class: "symbol" }, element("i", {}, letters), element("sub", {}, subscript));
  return element("span", {}, symbol, " ", element("b", {}, amount(value)));
}

function slideTo(reading) {
  pointTo(reading.x, null, reading);
  followCursors();
}

byId("along").oninput = ({ target }) => slideTo(nearestReading(target.valueAsNumber));

// Keys go from reading to reading, which the slider's own even steps would not.
byId("along").onkeydown = (event) => {
  const step = KEY_STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const { readings } = drawing;
  slideTo(readings[clamp(readings.indexOf(drawing.reading) + step, 0, readings.length - 1)]);
};

byId("fit").onclick = () => {
  byId("drawing").classList.toggle("fitted", toggle(byId("fit")));
  fitToView();
};
