// The result of the assistant's own call. It is all that the view has where it cannot ask the server.

// A host may withhold the result's data. Its text opens with "# check_beam: PASS", and has any proviso as a warning.
const FIRST_LINE = /^# (?<tool>\w+): (?<status>PASS|FAIL|INFO)\b/;
const PROVISO_LINE = /^- This passes provided that /m;

function toolOf(result) {
  const named = result.structuredContent ?? textOf(result).match(FIRST_LINE)?.groups;
  return named?.tool ?? host.context.toolInfo?.tool.name;
}

/** A key of VERDICTS; undefined if the result does not tell. */
function verdictIn(result) {
  if (result.structuredContent) return verdictOf(result.structuredContent);
  const status = textOf(result).match(FIRST_LINE)?.groups.status.toLowerCase();
  return verdictOf({ status, warnings: PROVISO_LINE.test(textOf(result)) ? [{ id: PROVISO }] : [] });
}

/** Shows its data, or else its text, with `more` under the verdict. */
function showAsItCame(result, ...more) {
  if (result.structuredContent) {
    showVerdict(result.structuredContent);
    const [, steps] = textOf(result).split("\n## Steps\n");
    byId("steps").hidden = !steps;
    if (steps) fill(byId("steps").querySelector("div"), steps.split("\n").filter(Boolean).map(lineOfMarkdown));
  } else {
    const verdict = verdictIn(result);
    setState("current", VERDICTS[verdict] ?? "Answer", verdict);
    fill(byId("verdict"), element("pre", { tabindex: 0 }, textOf(result)));
  }
  const picture = result.content?.find((block) => block.type === "image");
  if (picture) showPicture(picture);
  const hint = `Here the view cannot calculate. Ask the assistant for ${picture ? "any change" : "a drawing or a change"}.`;
  byId("verdict").append(element("p", { class: "aside" }, hint), ...more);
}

function lineOfMarkdown(line) {
  if (line.startsWith("#")) return element("h2", {}, line.replace(/^#+ /, ""));
  return element("p", {}, line.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part)));
}
