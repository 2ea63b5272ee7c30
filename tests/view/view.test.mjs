// The view as a user meets it, in Chromium under the official AppBridge. .ci/view runs this.

import assert from "node:assert/strict";
import { after, afterEach, before, describe, test } from "node:test";

import { BEAM, FLOOR_BEAM, FRAME, SECTION, SECTION_TO_DESIGN, SLAB } from "./calls.mjs";
import { startChat } from "./chat.mjs";

const CHIEF_TOOLS = [
  "flexural_capacity", "shear_capacity", "check_section", "design_section",
  "check_beam", "design_beam", "analyze_beam", "one_way_slab", "frame_beam",
];

let chat;
let opened = [];

async function open(name, input, options = {}) {
  const view = await (options.chat ?? chat).open(name, input, options);
  opened.push(view);
  return view;
}

async function live(name, input, options) {
  const view = await open(name, input, options);
  await view.verdict();
  return view;
}

/** A relay that keeps the server's replies back, once `hold` is called, until the test lets each go. */
function slowServer() {
  const waiting = [];
  let isHolding = false;
  return {
    hold: () => (isHolding = true),
    async relay(params, send) {
      const result = await send(params);
      if (isHolding) await new Promise((release) => waiting.push(release));
      return result;
    },
    async nextReply() {
      while (waiting.length === 0) await new Promise((resolve) => setTimeout(resolve, 10));
      return waiting.shift();
    },
  };
}

const without = (...names) => (object) =>
  Object.fromEntries(Object.entries(object).filter(([name]) => !names.includes(name)));
const argumentsIn = ({ content: [{ text }] }) => JSON.parse(text.split("\n").at(-1));
const sidewaysOverflow = (view) => view.find("html").evaluate((page) => page.scrollWidth - page.clientWidth);

before(async () => (chat = await startChat()));
after(() => chat.stop());
afterEach(async () => {
  const views = opened;
  opened = [];
  await Promise.all(views.map((view) => view.page.close()));
  assert.deepEqual(views.flatMap((view) => view.faults), []);
});

describe("what it shows", () => {
  test("a section has its drawing, verdict, bars, cautions and typeset steps", async () => {
    const view = await live("flexural_capacity", SECTION);
    assert.equal(await view.verdict(), "Pass");
    assert.match(await view.text("#verdict"), /206\.5 kip-ft/);
    assert.ok(await view.find("#member svg").isVisible());
    assert.match(await view.text("#ratios li >> nth=0"), /0\.87/); // 180 / 206.5
    for (const fold of ["unchecked", "assumptions", "steps"]) {
      assert.equal(await view.find(`#${fold} > div`).isVisible(), false);
      await view.find(`#${fold} > summary`).click();
    }
    assert.match(await view.text("#unchecked"), /shear/);
    assert.match(await view.text("#assumptions"), /29,000,000 psi/);
    await view.find("#steps math mfrac").first().waitFor();
    assert.match(await view.text("#steps"), /4\.412/);
  });

  test("without a demand there is no verdict, and a pass keeps its proviso", async () => {
    assert.equal(await (await live("flexural_capacity", without("Mu")(SECTION))).verdict(), "No verdict");
    const slab = await live("one_way_slab", SLAB);
    assert.match(await slab.text("#verdict"), /provided that a quarter of the bottom steel/);
  });

  test("each chief tool's example is drawn at 360 px, with the model's verdict and nothing off the side", async () => {
    for (const name of CHIEF_TOOLS) {
      const { description } = chat.tools.find((tool) => tool.name === name);
      const example = JSON.parse(description.match(/Example: (\{.*\})/)[1]);
      const view = await open(name, example, { width: 360 });
      const { status } = await chat.answer(name, example);
      assert.equal(await view.verdict(), { pass: "Pass", fail: "Fail", info: "No verdict" }[status], name);
      assert.ok(await view.find("#member svg").isVisible(), name);
      await view.button("More inputs").click();
      await view.button("Enlarge").click();
      await view.find("#steps > summary").click();
      await view.find("#steps math").first().waitFor({ state: "attached" });
      assert.equal(await sidewaysOverflow(view), 0, name);
      const values = await view.find("#form input").evaluateAll((all) => all.map((each) => each.value));
      assert.doesNotMatch(values.join(), /object/, name);
      await view.page.close();
    }
  });

  test("it follows the host into the dark, and so does the drawing", async () => {
    const view = await live("flexural_capacity", SECTION);
    const brightness = async () => {
      const picture = (await view.find("#member .paper").screenshot()).toString("base64");
      return view.page.evaluate(async (data) => {
        const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (each) => each.charCodeAt(0))]));
        const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
        canvas.drawImage(bitmap, 0, 0);
        const reds = canvas.getImageData(0, 0, bitmap.width, bitmap.height).data.filter((_, index) => index % 4 === 0);
        return reds.reduce((sum, red) => sum + red) / reds.length;
      }, picture);
    };
    assert.ok((await brightness()) > 200);
    await view.page.evaluate(() => bridge.sendHostContextChange({ theme: "dark" }));
    await view.find('html[data-theme="dark"]').waitFor();
    assert.ok((await brightness()) < 70);
    assert.deepEqual(await view.page.evaluate(() => bridge.teardownResource({})), {});
  });

  test("a second call takes the place of the first, whose verdict goes when the new arguments come", async () => {
    const view = await live("flexural_capacity", SECTION);
    const heavier = { ...SECTION, Mu: 300 };
    await view.page.evaluate((input) => bridge.sendToolInput({ arguments: input }), heavier);
    await view.reaches("waiting");
    assert.doesNotMatch(await view.text(), /Pass|kip/);
    const result = { content: [], structuredContent: await chat.answer("flexural_capacity", heavier) };
    await view.page.evaluate((given) => bridge.sendToolResult(given), result);
    assert.equal(await view.verdict(), "Fail");
    assert.equal(await view.field("Mu").inputValue(), "300");
  });

  test("a user's text stays text, in a field's error and in a refused call", async () => {
    const text = "<img src=x onerror=alert(1)><u>";
    const edited = await live("flexural_capacity", SECTION);
    await edited.field("As").fill(text);
    const refused = await open("flexural_capacity", { ...SECTION, As: text });
    for (const view of [edited, refused]) {
      await view.reaches("refused");
      assert.ok((await view.text()).includes(text));
      assert.equal(await view.find("img, u").count(), 0);
    }
  });
});

describe("editing", () => {
  test("size, bars, strengths and loads each give a new verdict, and can be undone", async () => {
    const view = await live("flexural_capacity", SECTION);
    assert.equal(await view.change("As", "2#9"), "Fail");
    assert.match(await view.text("#verdict"), /144\.3 kip-ft/); // 0.9 × 120 × (17.5 − 2.941 / 2) / 12
    assert.equal(await view.change("d", "2 ft"), "Pass");
    assert.match(await view.text("#verdict"), /202\.8 kip-ft/);
    assert.equal(await view.change("fy", "40000"), "Fail");
    assert.equal(await view.field("d").inputValue(), "24");
    assert.equal(await view.change("Mu", "100"), "Pass");
    await view.button("Undo changes").click();
    await view.verdict();
    assert.match(await view.text("#verdict"), /206\.5 kip-ft/);
    assert.equal(await view.field("As").inputValue(), "3#9");
  });

  test("the old verdict goes with the first key, and a late answer never brings it back", async () => {
    const server = slowServer();
    const view = await live("check_beam", BEAM, server);
    await view.find("#steps > summary").click();
    await view.find("#steps math").first().waitFor({ state: "attached" });
    const isWithdrawn = async () => {
      const texts = await view.find("header, #verdict, #ratios, #reading, #folds, #echo").allTextContents();
      assert.doesNotMatch(texts.join(), /Pass|Fail|kip/);
      assert.ok(await view.button("Use this design").isDisabled());
      assert.match(await view.find("#drawing").evaluate((part) => getComputedStyle(part).filter), /blur/);
    };
    server.hold();
    await view.field("wu").fill("3");
    await isWithdrawn();
    const passing = await server.nextReply();
    await view.field("wu").press("End");
    await view.field("wu").press("0");
    const failing = await server.nextReply();
    failing();
    assert.equal(await view.verdict(), "Fail");
    passing();
    await view.field("wu").fill("2");
    const superseded = await server.nextReply();
    await view.field("wu").fill("20");
    superseded();
    const latest = await server.nextReply();
    await isWithdrawn();
    latest();
    assert.equal(await view.verdict(), "Fail");
  });

  test("a wrong entry has its error beside it and no verdict, until it is mended", async () => {
    const view = await live("check_beam", BEAM);
    await view.screenshot();
    const before = await view.field("bottom").boundingBox();
    await view.field("bottom").fill("3#99");
    await view.reaches("refused");
    assert.equal(await view.text("#badge"), "Not calculated");
    assert.equal(await view.text("#ratios"), "");
    const note = view.find(`#${await view.field("bottom").getAttribute("aria-describedby")}`);
    assert.match(await note.innerText(), /3#99/);
    const [field, error] = [await view.field("bottom").boundingBox(), await note.boundingBox()];
    assert.ok(Math.abs(field.y - before.y) < 1);
    assert.ok(error.y > field.y && error.y < field.y + 2 * field.height);
    assert.equal(await view.change("bottom", "3#9"), "Pass");
    assert.equal(await view.find(".problem, [aria-invalid]").count(), 0);
  });

  test("a load is added, refused in its own cell, and removed", async () => {
    const view = await live("check_beam", BEAM);
    await view.button("+ Add load").click();
    await view.field("loads[0].case").selectOption("factored");
    await view.field("loads[0].P").fill("40");
    await view.field("loads[0].at").fill("30");
    await view.find('[name="loads[0].at"][aria-invalid]').waitFor();
    assert.equal(await view.change("loads[0].at", "10"), "Fail");
    assert.match(await view.text('#ratios [data-check="flexure"]'), /400/); // 200 + 40 × 20 / 4
    await view.button("Remove load 1").click();
    assert.equal(await view.verdict(), "Pass");
  });

  test("a design is made again for new loads, and becomes a check when its steel is edited", async () => {
    const view = await live("design_section", SECTION_TO_DESIGN);
    const first = await view.field("bottom").inputValue();
    assert.equal(await view.change("Mu", "300"), "Pass");
    assert.notEqual(await view.field("bottom").inputValue(), first);
    await view.field("bottom").fill("2Ø");
    await view.reaches("refused"); // and the steel can still be mended
    assert.equal(await view.change("bottom", "2Ø16"), "Fail");
    assert.equal(await view.text("#title"), "Section check");
    assert.equal(await view.field("Mu").inputValue(), "300");
    assert.equal(await view.change("Vu", "400"), "Fail");
    assert.match(await view.text('#ratios [data-check="shear"]'), /fails/); // so the stirrups were not chosen again
  });

  test("the steel of the last design is not shown beside inputs that have none", async () => {
    const view = await live("design_section", SECTION_TO_DESIGN);
    await view.field("h").fill("tall");
    await view.reaches("refused");
    const isVeiled = (field) => getComputedStyle(field).color === "rgba(0, 0, 0, 0)" && field.matches("[inert] *");
    assert.ok(await view.field("bottom").evaluate(isVeiled));
    await view.change("h", "600");
    assert.equal(await view.field("bottom").evaluate(isVeiled), false);
  });

  test("a designed beam, slab or frame beam becomes a check too, with the cursor left where it was typing", async () => {
    for (const [tool, input, name, text] of [
      ["design_beam", FLOOR_BEAM, "bars[0].callout", "2Ø10"],
      ["one_way_slab", SLAB, "bottom", "#3@18"],
      ["frame_beam", FRAME, "top[2]", "2Ø16"],
    ]) {
      const view = await live(tool, input);
      assert.equal(await view.change(name, text), "Fail", tool);
      assert.equal(await view.find(":focus").getAttribute("name"), name);
      assert.equal(await view.find(".chosen.steel").count(), 0);
    }
  });

  test("a server that fails to answer leaves no verdict, and can be asked again", async () => {
    let isDown = false;
    const relay = (params, send) => (isDown ? Promise.reject(new Error("The server has gone")) : send(params));
    const view = await live("flexural_capacity", SECTION, { relay });
    isDown = true;
    await view.field("Mu").fill("300");
    await view.reaches("refused");
    assert.match(await view.text("#verdict"), /The server has gone/);
    isDown = false;
    await view.button("Try again").click();
    assert.equal(await view.verdict(), "Fail");
  });
});

describe("pointing", () => {
  const readingOf = async (view) => (await view.find("#reading b").allInnerTexts()).map(parseFloat);

  test("the mouse and the keys read the moment, the shear and the strengths", async () => {
    const view = await live("check_beam", BEAM);
    const beam = await view.find("#member .along").boundingBox();
    await view.page.mouse.move(beam.x + beam.width / 4, beam.y + beam.height / 2);
    const [x, Mu, phi_Mn, , , Vu] = await readingOf(view);
    assert.ok(Math.abs(x - 5) < 0.2);
    assert.ok(Math.abs(Mu - 2 * x * (20 - x)) < 0.2);
    assert.ok(Math.abs(Vu - 4 * (10 - x)) < 0.1);
    // 0.9 × 180 × (21.56 − 3.782 / 2) / 12, and a little for the top bars
    assert.ok(Math.abs(phi_Mn / 265.6 - 1) < 0.01);
    const cursor = await view.find("#member .cursor").boundingBox();
    assert.ok(Math.abs(cursor.x + cursor.width / 2 - (beam.x + (beam.width * x) / 20)) < 2);

    await view.find("#along").press("ArrowRight");
    assert.ok((await readingOf(view))[0] > x);
    await view.find("#along").press("End");
    assert.match(await view.find("#along").getAttribute("aria-valuetext"), /20 ft/);
  });

  test("a failing check points to its place, at once and from its bar", async () => {
    const view = await live("check_beam", { ...BEAM, bottom: "2#8" });
    assert.match(await view.text("#reading"), /10\sft[^]*flexural strength/);
    await view.find("#along").press("Home");
    assert.equal(await view.find(".cursor.fails").count(), 0);
    await view.find('#ratios [data-check="flexure"] button').press("Enter");
    const beam = await view.find("#member .along").boundingBox();
    const cursor = await view.find("#member .cursor.fails").boundingBox();
    assert.ok(Math.abs(cursor.x + cursor.width / 2 - (beam.x + beam.width / 2)) < 2);
  });

  test("that of a frame beam points to its end", async () => {
    const view = await live("frame_beam", { ...FRAME, top: ["3Ø28", "3Ø28", "2Ø20"] });
    assert.match(await view.text("#reading"), /Right end/);
  });

  test("the Tab key reaches every control", async () => {
    const view = await live("check_beam", BEAM);
    const count = await view.find(":is(input, select, button, summary):visible").count();
    await view.find("body").evaluate((body) => body.addEventListener("focusin", ({ target }) => (target.dataset.met = "")));
    for (let press = 0; press < count; press++) await view.page.keyboard.press("Tab");
    assert.equal(await view.find("[data-met]").count(), count);
  });
});

describe("handing on", () => {
  test("Use this design gives the model arguments that have the verdict shown, and offers a message too", async () => {
    const view = await live("design_beam", FLOOR_BEAM);
    const verdict = await view.change("bars[0].callout", "2Ø10");
    await view.button("Use this design").click();
    await view.button("Send to chat").click();
    await view.frame.getByText("Sent to the chat.").waitFor();
    const { contexts: [context], messages: [message] } = await view.told();
    assert.deepEqual(message.content, context.content);
    assert.match(context.content[0].text, /It FAILS[^]*arguments for check_beam/);
    assert.equal(argumentsIn(context).bars[0].callout, "2Ø10");
    assert.equal((await chat.answer("check_beam", argumentsIn(context))).status, verdict.toLowerCase());
  });

  test("without a context it sends a message, and if that is declined it gives the text to copy", async () => {
    const view = await live("flexural_capacity", SECTION, { can: { serverTools: {}, message: {} } });
    assert.equal(await view.button("Download sheet").count(), 0);
    await view.button("Use this design").click();
    await view.frame.getByText("Sent to the chat.").waitFor();
    assert.deepEqual(argumentsIn((await view.told()).messages[0]), SECTION);

    const declined = await live("flexural_capacity", SECTION, { declines: true });
    await declined.button("Use this design").click();
    await declined.find("#copy").waitFor();
    assert.match(await declined.text("#copy"), /"As": "3#9"/);
  });

  test("with only a design tool served, its steel is still checked, and the sheet is of that check", async () => {
    const narrow = await startChat("--tools", "design_section");
    try {
      const view = await live("design_section", SECTION_TO_DESIGN, { chat: narrow });
      assert.equal(await view.change("bottom", "2Ø16"), "Fail");
      await view.button("Download sheet").click();
      await view.frame.getByText("The sheet is ready.").waitFor();
      const [{ contents: [{ resource }] }] = (await view.told()).downloads;
      assert.match(resource.uri, /check_section\.pdf$/);
      assert.equal(atob(resource.blob).slice(0, 5), "%PDF-");
    } finally {
      await narrow.stop();
    }
  });
});

describe("hosts that give less", () => {
  const withoutArgument = (params) => ({ ...params, arguments: without("_view")(params.arguments) });

  for (const [what, options] of Object.entries({
    "structuredContent, _meta and the tool's name": { withhold: without("structuredContent", "_meta"), tellsTool: false },
    "a request's _meta": { relay: (params, send) => send(without("_meta")(params)) },
    "unlisted arguments": { relay: (params, send) => send(withoutArgument(params)) },
  })) {
    test(`it is whole without ${what}`, async () => {
      const view = await live("flexural_capacity", SECTION, options);
      assert.ok(await view.find("#member svg").isVisible());
      assert.equal(await view.change("As", "2#9"), "Fail");
    });
  }

  for (const [what, options] of Object.entries({
    "server tools": { can: {} },
    "server tools or structuredContent": { can: {}, withhold: without("structuredContent") },
    "any way to carry a request": { relay: (params, send) => send(without("_meta")(withoutArgument(params))) },
  })) {
    test(`without ${what} it shows the answer as it came, and no form`, async () => {
      const view = await open("flexural_capacity", { ...SECTION, Mu: 300, drawing: true }, options);
      await view.frame.getByText("cannot calculate").waitFor();
      assert.equal(await view.text("#badge"), "Fail");
      assert.match(await view.text("#verdict"), /206\.5 kip-ft/);
      assert.match(await view.find("main").textContent(), /= 4\.412 in/); // from the steps
      assert.ok(await view.find("#member img").isVisible());
      assert.equal(await view.find("input:visible, #use:visible").count(), 0);
    });
  }
});
