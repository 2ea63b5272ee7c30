// Edits in the view: a verdict stands only beside the inputs that it is for.

import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { BEAM, FLOOR_BEAM, FRAME, SECTION, SECTION_TO_DESIGN, SLAB } from "./calls.mjs";
import { until } from "./chat.mjs";
import { live, without } from "./opening.mjs";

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
    nextReply: () => until(() => waiting.shift()),
  };
}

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

  test("steel that is emptied, and so chosen again, is named in its field while the cursor is still there", async () => {
    const view = await live("frame_beam", { ...FRAME, top: "3Ø28", bottom: "3Ø20", stirrups: "Ø10@100" });
    for (const place of [0, 1, 2]) await view.field(`stirrups[${place}]`).fill("");
    await view.verdict();
    const last = view.field("stirrups[2]");
    assert.equal(await last.inputValue(), "");
    assert.match(await last.getAttribute("placeholder"), /Ø\d+@\d+/);
  });

  test("an edit keeps the rest of the call: clear spans, loads in parts, and a place in words", async () => {
    const input = {
      ...without("wu")(BEAM), spans: ["240 in"], spans_are_clear: true, support_width: "1 ft",
      w_dead: "500 plf + 50 psf × 10 ft", loads: [{ case: "live", P: "5000 lb", at: "midspan" }],
    };
    const view = await live("check_beam", input);
    await view.change("h", "26");
    assert.equal(await view.field("spans_are_clear").inputValue(), "true");
    assert.equal(await view.field("w_dead").inputValue(), "1");
    // On 21 ft, with the beam's own 0.379 kip/ft: 1.2 × 1.379 × 21² / 8 + 1.6 × 5 × 21 / 4
    assert.match(await view.text('#ratios [data-check="flexure"]'), /133\.2/);
  });
});
