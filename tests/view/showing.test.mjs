// What the view shows of an answer, and reads along it.

import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { BEAM, FLOOR_BEAM, FRAME, SECTION, SECTION_TO_DESIGN, SLAB } from "./calls.mjs";
import { chat, live, open, without } from "./opening.mjs";

const CHIEF_TOOLS = [
  "flexural_capacity", "shear_capacity", "check_section", "design_section",
  "check_beam", "design_beam", "analyze_beam", "one_way_slab", "frame_beam",
];

const sidewaysOverflow = (view) => view.find("html").evaluate((page) => page.scrollWidth - page.clientWidth);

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

  test("without a demand there is no verdict, and a pass with a proviso says so wherever it is told", async () => {
    assert.equal(await (await live("flexural_capacity", without("Mu")(SECTION))).verdict(), "No verdict");
    const slab = await live("one_way_slab", SLAB);
    assert.match(await slab.text("#verdict"), /provided that a quarter of the bottom steel/);
    assert.deepEqual(await slab.find(".badge").allInnerTexts(), ["Conditional pass", "Conditional pass"]);
    const textOnly = await open("one_way_slab", SLAB, { can: {}, withhold: without("structuredContent") });
    await textOnly.reaches("current");
    assert.equal(await textOnly.text("#badge"), "Conditional pass");
  });

  test("each chief tool's example is drawn at 360 px, with the model's verdict and nothing off the side", async () => {
    for (const name of CHIEF_TOOLS) {
      const { description } = chat.tools.find((tool) => tool.name === name);
      const example = JSON.parse(description.match(/Example: (\{.*\})/)[1]);
      const view = await open(name, example, { width: 360 });
      const { status } = await chat.answer(name, example);
      assert.match(await view.verdict(), { pass: /pass$/i, fail: /^Fail$/, info: /^No verdict$/ }[status], name);
      assert.ok(await view.find("#member svg").isVisible(), name);
      await view.button("More inputs").click();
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

  test("at 360 px a beam's lettering can be read, at its failure; and the whole beam is one press away", async () => {
    const view = await live("check_beam", { ...BEAM, bottom: "2#8" }, { width: 360 });
    const scale = await view.find("#member svg").evaluate((svg) => svg.getScreenCTM().a);
    const lettering = await view.find("#member g[font-size]").first().getAttribute("font-size");
    assert.ok(scale * lettering >= 10);
    const isInSight = async (selector) => {
      const { x, width } = await view.find(selector).boundingBox();
      return x >= 0 && x + width <= 360;
    };
    assert.ok(await isInSight("#member .cursor.fails"));
    await view.find("#along").press("End");
    assert.ok(await isInSight("#member .cursor"));
    assert.equal(await isInSight("#member svg"), false);
    await view.button("Fit to width").click();
    assert.ok(await isInSight("#member svg"));
  });

  test("at 360 px no value is cut short in its field", async () => {
    const designs = { frame_beam: FRAME, design_section: SECTION_TO_DESIGN, design_beam: FLOOR_BEAM };
    const cutShort = (all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.value);
    for (const [tool, input] of Object.entries(designs)) {
      const view = await live(tool, input, { width: 360 });
      assert.deepEqual(await view.find("#form input").evaluateAll(cutShort), [], tool);
    }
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

  test("a frame beam reads its capacity shear apart from the shear that was given", async () => {
    const view = await live("frame_beam", FRAME);
    await view.find("#along").press("Home");
    assert.match(await view.text("#reading"), /Vu 190\s+Ve 2\d\d/);
  });

  test("the Tab key reaches every control", async () => {
    const view = await live("check_beam", BEAM);
    const count = await view.find(":is(input, select, button, summary):visible").count();
    await view.find("body").evaluate((body) => body.addEventListener("focusin", ({ target }) => (target.dataset.met = "")));
    for (let press = 0; press < count; press++) await view.page.keyboard.press("Tab");
    assert.equal(await view.find("[data-met]").count(), count);
  });
});
