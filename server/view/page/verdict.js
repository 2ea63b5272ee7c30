// The verdict: its badge and words, a bar for each ratio, and the folded lists.

const VERDICTS = { pass: "Pass", conditional: "Conditional pass", fail: "Fail", info: "No verdict" };
const PROVISO = "provided_that"; // the warning of a pass that needs more than was given
const ALWAYS_SHOWN = ["strength", "flexure", "shear", "capacity_shear", "torsion", "deflection"];
const FEW_GROUPS = 6; // of steps, which then stand open
const FULL_BAR = 1.25; // the ratio at a bar's right end

/** `state` is waiting, current, stale or refused. Only a current view shows anything that was calculated. */
function setState(state, words, verdict = "") {
  byId("view").dataset.state = state;
  for (const badge of [byId("badge"), byId("echo")]) {
    badge.textContent = words;
    badge.dataset.verdict = verdict;
  }
  byId("drawing").inert = state !== "current";
}

/** A key of VERDICTS. The badge beside the form is often read alone, so it must say that a pass has a condition. */
function verdictOf({ status, warnings }) {
  return status === "pass" && warnings.some((warning) => warning.id === PROVISO) ? "conditional" : status;
}

/** Shows an answer, which is a tool's structured content or the server's scene. */
function showVerdict(answer) {
  const verdict = verdictOf(answer);
  setState("current", VERDICTS[verdict], verdict);
  showHeading(answer.title ?? answer.tool.replaceAll("_", " "), `${answer.code} · ${answer.units}`);
  const warnings = answer.warnings.map((warning) => warning.message).filter((text) => !answer.summary.includes(text));
  fill(byId("verdict"), element("p", {}, answer.summary), warnings.length > 0 && listOf(warnings, "warnings"));

  const governing = governingChecks(answer.checks);
  byId("ratios").hidden = governing.length === 0;
  fill(byId("ratios"), element("h2", {}, "Demand ÷ limit"), barsOf(governing));
  showFold("checks", answer.checks.length > governing.length ? answer.checks : [], barsOf);
  showFold("unchecked", answer.not_checked, listOf);
  showFold("assumptions", answer.assumptions, listOf);
}

function showHeading(title, basis) {
  fill(byId("title"), title);
  fill(byId("basis"), basis);
}

/** Takes away all that was calculated, and says why in its place. */
function withdrawVerdict(state, words, ...explanation) {
  setState(state, words);
  fill(byId("verdict"), ...explanation);
  fill(byId("ratios"));
  fill(byId("reading"));
  for (const part of byId("folds").querySelectorAll(":scope > * > div, :scope > * > summary small")) fill(part);
}

function showFold(id, items, render) {
  byId(id).hidden = items.length === 0;
  fill(byId(id).querySelector("small"), String(items.length));
  fill(byId(id).querySelector("div"), render(items));
}

function workingOf({ groups, left_out }) {
  const folds = groups.map(([heading, html]) => {
    const open = groups.length <= FEW_GROUPS || !heading;
    return element("details", { open }, element("summary", {}, heading || "First steps"), typeset(html));
  });
  const rest = `${left_out} more parts are too long to show here. Ask the assistant for the full sheet.`;
  return [...folds, left_out > 0 && element("p", { class: "aside" }, rest)];
}

function listOf(texts, kind) {
  return element("ul", { class: kind }, texts.map((text) => element("li", {}, text)));
}

/** A failure against a limit of zero has no ratio, and is the worst there is. */
function worseFirst(one, other) {
  const size = (check) => check.ratio ?? (check.ok ? 0 : Number.MAX_VALUE);
  return one.ok - other.ok || size(other) - size(one);
}

/** The worst check of each kind that fails, or that a reader looks for; and the worst of all the rest. */
function governingChecks(checks) {
  const sorted = checks.toSorted(worseFirst);
  const worst = sorted.filter((check) => check === sorted.find((other) => other.id === check.id));
  const main = worst.filter((check) => !check.ok || ALWAYS_SHOWN.includes(check.id));
  return [...main, ...worst.filter((check) => !main.includes(check)).slice(0, 1)];
}

function barsOf(checks) {
  return element("ul", { class: "bars", style: `--limit: ${100 / FULL_BAR}%` }, checks.map(barOf));
}

function barOf(check) {
  const filled = Math.min((check.ratio ?? (check.ok ? 0 : FULL_BAR)) / FULL_BAR, 1);
  const amounts = check.amounts ?? `${amount(check.demand)} against ${amount(check.limit, check.unit)}`;
  return element(
    "li",
    { class: check.ok ? "holds" : "fails", "data-check": check.id },
    element("span", { class: "name" }, check.title, " ", placeOf(check)),
    element("b", {}, ratioOf(check)),
    element("span", { class: "bar", "aria-hidden": "true", style: `--filled: ${100 * filled}%` }),
    element("span", { class: "aside" }, amounts, " ", element("span", { class: "code" }, `(${check.clause})`)),
    check.remedy ? element("span", { class: "remedy" }, check.remedy) : null,
  );
}

/** A failure is named as one, so that neither colour nor rounding has to tell it. */
function ratioOf(check) {
  const ratio = check.ratio?.toFixed(check.ok || check.ratio >= 1.005 ? 2 : 3) ?? "";
  return check.ok ? ratio || "holds" : `${ratio} fails`.trim();
}

function placeOf(check) {
  const words = check.at && `at ${amount(check.at.value, check.at.unit)}`;
  if (check.x == null) return words;
  const onclick = () => pointToCheck(check, { reveal: true });
  return element("button", { type: "button", class: "place", onclick }, words ?? "show");
}
