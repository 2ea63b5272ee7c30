// The course of a view: the assistant's call arrives, the server sets the scene, and each edit asks for another.

const TYPING_PAUSE = 200; // milliseconds

const session = {
  given: null, // the arguments of the assistant's call
  result: null, // and its result
  carriers: {}, // by tool, a sound call for the view's requests to ride on
  call: null, // the tool and arguments that the form stands for
  scene: null, // the server's answer to that very call; null while there is none
  turn: new AbortController(), // ends as soon as the call changes, and with it all that was asked of the old one
};

function beginTurn() {
  session.turn.abort();
  session.turn = new AbortController();
  session.scene = null;
  offerActions(null);
  return session.turn.signal;
}

// The assistant's call

function onInput(input) {
  if (session.given) session.result = null; // another call, to which the old result is no answer
  session.given = input.arguments ?? {};
  begin();
}

function onResult(result) {
  session.result = result;
  begin();
}

function onCancelled() {
  if (!session.result) withdrawVerdict("refused", "Cancelled");
}

/** Shows the result as it came, and then asks for the scene if the host will carry the request. */
async function begin() {
  const signal = beginTurn();
  const { given, result } = session;
  clearForm();
  clearDrawing();
  releaseHeights();
  for (const part of [byId("actions"), byId("ratios"), byId("reset"), ...byId("folds").children]) part.hidden = true;
  withdrawVerdict("waiting", "Calculating…");
  if (!result) return;
  if (result.isError) return withdrawVerdict("refused", "Not calculated", element("pre", {}, textOf(result)));

  const tool = toolOf(result);
  if (!host.can.serverTools || !tool || !given) return showAsItCame(result);
  if (result.structuredContent) showVerdict(result.structuredContent);
  session.call = { tool, arguments: given };
  session.carriers = { first: session.call };
  await askForScene(signal).then(showScene, () => signal.aborted || showAsItCame(result));
}

function toolOf(result) {
  return result.structuredContent?.tool ?? textOf(result).match(/^# (\w+)/)?.[1] ?? host.context.toolInfo?.tool.name;
}

/** Without the server, the view has only the result: its data, or else its text. */
function showAsItCame(result) {
  const answer = result.structuredContent;
  if (answer) {
    showVerdict(answer);
    const [, steps] = textOf(result).split("\n## Steps\n");
    byId("steps").hidden = !steps;
    if (steps) fill(byId("steps").querySelector("div"), steps.split("\n").filter(Boolean).map(lineOfMarkdown));
  } else {
    const status = textOf(result).match(/^# \w+: (PASS|FAIL|INFO)\b/)?.[1].toLowerCase();
    setState("current", VERDICTS[status] ?? "Answer", status);
    fill(byId("verdict"), element("pre", { tabindex: 0 }, textOf(result)));
  }
  const picture = result.content?.find((block) => block.type === "image");
  if (picture) showPicture(picture);
  const hint = `Here the view cannot calculate. Ask the assistant for ${picture ? "any change" : "a drawing or a change"}.`;
  byId("verdict").append(element("p", { class: "aside" }, hint));
}

function lineOfMarkdown(line) {
  if (line.startsWith("#")) return element("h2", {}, line.replace(/^#+ /, ""));
  return element("p", {}, line.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part)));
}

// Scenes

const carrier = () => session.carriers[session.call.tool] ?? session.carriers.first;

async function askForScene(signal) {
  const wants = byId("steps").open ? "scene and steps" : "scene";
  return (await askServer(carrier(), { ...session.call, wants }, signal)).reply;
}

function showScene(scene) {
  Object.assign(session, { scene, call: scene.call });
  if (scene.design?.is_served) session.carriers[scene.design.call.tool] ??= scene.design.call;
  showVerdict(scene);
  showDrawing(scene);
  showForm(scene.form, scene.values);
  byId("steps").hidden = false;
  showSteps();
  offerActions(scene, carrier());
}

/** The steps are long, so they are asked for only once their fold is open. */
async function showSteps() {
  const { scene, turn } = session;
  const place = byId("steps").querySelector("div");
  if (!scene || !byId("steps").open) return;
  try {
    if (scene.steps === null) fill(place, element("p", { class: "aside" }, "Typesetting…"));
    scene.steps ??= (await askForScene(turn.signal)).steps;
    if (!turn.signal.aborted) fill(place, workingOf(scene.steps));
  } catch (error) {
    if (!turn.signal.aborted) fill(place, element("p", { class: "problem" }, error.message));
  }
}

// Edits

function onEdit(name, value, endsDesign) {
  const { tool, arguments: old } = endsDesign ? session.scene.design.call : session.call;
  session.call = { tool, arguments: withValue(old, name, value) };
  const signal = beginTurn();
  holdHeights();
  withdrawVerdict("stale", "Calculating…");
  byId("reset").hidden = false;
  setTimeout(() => signal.aborted || recalculate(signal), TYPING_PAUSE);
}

function recalculate(signal) {
  askForScene(signal).then(showScene, (error) => signal.aborted || showFailure(error));
}

function showFailure(error) {
  if (error instanceof Refused) return showRefusal(error.problems);
  const retry = element("button", { type: "button", onclick: () => recalculate(beginTurn()) }, "Try again");
  withdrawVerdict("refused", "Not calculated", element("p", {}, error.message), retry);
}

function showRefusal(problems) {
  const elsewhere = showProblems(problems).map((problem) => problem.message);
  const marked = problems.length > elsewhere.length && element("p", {}, "Mend what is marked below to get a verdict.");
  withdrawVerdict("refused", "Not calculated", marked, listOf(elsewhere, "problem"));
}

/** Keeps the parts above the form from shrinking, so that a field stays put while it is typed in. */
function holdHeights() {
  for (const part of document.querySelectorAll(".steady")) {
    part.style.minHeight = `${part.getBoundingClientRect().height}px`;
  }
}

function releaseHeights() {
  for (const part of document.querySelectorAll(".steady")) part.style.minHeight = "";
}

form.onEdit = onEdit;
byId("steps").ontoggle = showSteps;
byId("tabs").addEventListener("click", releaseHeights);
byId("enlarge").addEventListener("click", releaseHeights);
new ResizeObserver(() => {
  releaseHeights();
  alignPointer(); // a host may have kept the view out of sight, where nothing can be measured
}).observe(byId("width"));
byId("reset").onclick = () => begin().then(() => byId("more").focus());
byId("more").onclick = () => {
  toggle(byId("more"));
  if (session.scene) showForm(form.groups, form.values);
  else recalculate(beginTurn());
};

host.connect({
  "ui/notifications/tool-input": onInput,
  "ui/notifications/tool-result": onResult,
  "ui/notifications/tool-cancelled": onCancelled,
});
