// The figures, and the pointer that reads along them. It picks among the server's readings, and works none out.

const drawing = { figures: [], readings: [], units: {}, chosen: "envelopes", x: null, check: null };
const KEY_STEPS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

function showDrawing({ figures, readings, reading_units, checks }) {
  Object.assign(drawing, { figures, readings, units: reading_units });
  byId("drawing").hidden = figures.length === 0;
  byId("pointer").hidden = readings.length === 0;
  const [first, ...others] = new Set(figures.map((figure) => figure.name));
  fill(byId("member"), figuresNamed(first));
  fill(byId("tabs"), others.length > 1 ? others.map(tabFor) : []);
  showDiagram(others.includes(drawing.chosen) ? drawing.chosen : others[0]);
  if (readings.length === 0) return;

  Object.assign(byId("along"), { min: readings[0].x, max: readings.at(-1).x });
  alignPointer();
  const [worst] = governingChecks(checks).filter((check) => check.x != null);
  if (worst && (!worst.ok || drawing.x === null)) pointToCheck(worst);
  else pointTo(nearestReading(drawing.x ?? readings.at(-1).x / 2).x);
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
    moveCursors();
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
  const paper = element("div", { class: "paper", style: `--width: ${width}px` }, typeset(svg), cursor);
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

/** Places the cursors, and sets the slider's ends under the beam's if that is drawn in one strip. */
function alignPointer() {
  if (drawing.readings.length === 0) return;
  moveCursors();
  const [paper, another] = byId("member").querySelectorAll(".paper");
  const stretch = (!another && stretchOf(paper)) || { left: 0, right: 1 };
  byId("pointer").style.setProperty("--left", `${100 * stretch.left}%`);
  byId("pointer").style.setProperty("--length", `${100 * (stretch.right - stretch.left)}%`);
}

function pointFrom(paper, { clientX }) {
  const stretch = stretchOf(paper);
  if (!stretch || drawing.readings.length === 0) return;
  const whole = paper.getBoundingClientRect();
  const fraction = ((clientX - whole.left) / whole.width - stretch.left) / (stretch.right - stretch.left);
  pointTo(nearestReading(stretch.start + Math.min(Math.max(fraction, 0), 1) * (stretch.end - stretch.start)).x);
}

function nearestReading(x) {
  return drawing.readings.reduce((best, each) => (Math.abs(each.x - x) < Math.abs(best.x - x) ? each : best));
}

function pointToCheck(check, { reveal = false } = {}) {
  pointTo(check.x, check);
  if (!reveal) return;
  byId("along").focus({ preventScroll: true });
  byId("member").querySelector(".cursor:not([hidden])")?.scrollIntoView({ block: "nearest", inline: "center" });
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

function showReading(reading, check) {
  const { distance, moment, force } = drawing.units;
  const pair = (name, letter, demand, strength, unit) => {
    const values = [valueLine("", letter, "u", demand), valueLine("φ", letter, "n", strength)];
    return element("div", {}, element("span", { class: "aside" }, `${name}, ${unit}`), values);
  };
  const about =
    check?.ok === false
      ? element("span", { class: "remedy" }, `${check.title} fails`)
      : element("span", { class: "aside" }, reading.place);
  fill(
    byId("reading"),
    element("p", {}, element("b", {}, amount(reading.x, distance)), " ", about),
    pair("Sagging", "M", reading.Mu_pos, reading.phi_Mn_pos, moment),
    pair("Hogging", "M", reading.Mu_neg, reading.phi_Mn_neg, moment),
    pair("Shear", "V", reading.Vu, reading.phi_Vn, force),
    drawing.readings.some((each) => each.Tu) && pair("Torsion", "T", reading.Tu, null, moment),
  );
}

function valueLine(factor, letter, subscript, value) {
  if (value == null) return null;
  const symbol = element("span", { class: "symbol" }, element("i", {}, factor + letter), element("sub", {}, subscript));
  return element("span", {}, symbol, " ", element("b", {}, amount(value)));
}

byId("along").oninput = ({ target }) => pointTo(nearestReading(target.valueAsNumber).x);

// Keys go from reading to reading, which the slider's own even steps would not.
byId("along").onkeydown = (event) => {
  const step = KEY_STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const { readings } = drawing;
  const next = readings[Math.min(Math.max(readings.indexOf(drawing.reading) + step, 0), readings.length - 1)];
  pointTo(next.x, null, next);
};

byId("enlarge").onclick = () => byId("drawing").classList.toggle("enlarged", toggle(byId("enlarge")));
