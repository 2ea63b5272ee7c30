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
  withdrawActions();
  return session.turn.signal;
}

// The assistant's call

// A host may tell of a call twice, which must not undo the user's edits; or of another, its halves in either order.

const areAlike = (one, other) => JSON.stringify(one) === JSON.stringify(other);

function onInput(input) {
  const given = input.arguments ?? {};
  if (areAlike(given, session.given)) return;
  if (session.given) session.result = null; // the old result is no answer to these arguments
  session.given = given;
  begin();
}

function onResult(result) {
  if (areAlike(result, session.result)) return;
  if (session.result) session.given = null; // nor are the old arguments those of this result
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
  showHeading("rcbeam", "");
  if (!result) return;
  if (result.isError) return withdrawVerdict("refused", "Not calculated", element("pre", {}, textOf(result)));

  const tool = toolOf(result);
  if (!host.can.serverTools || !tool || !given) return showAsItCame(result);
  if (result.structuredContent) showVerdict(result.structuredContent);
  session.call = { tool, arguments: given };
  session.carriers = { first: session.call };
  try {
    const scene = await askForScene(signal);
    // Another verdict means that the host told of other arguments than those that the server had.
    if (verdictOf(scene) === (verdictIn(result) ?? verdictOf(scene))) showScene(scene);
    else showAsItCame(result);
  } catch {
    if (!signal.aborted) showAsItCame(result, tryAgain(begin));
  }
}

const tryAgain = (onclick) => element("button", { type: "button", onclick }, "Try again");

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
  offerActions(scene, carrier(), session.turn.signal);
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
  const retry = tryAgain(() => recalculate(beginTurn()));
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
byId("fit").addEventListener("click", releaseHeights);
new ResizeObserver(() => {
  releaseHeights();
  fitToView(); // a host may have kept the view out of sight, where nothing can be measured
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
