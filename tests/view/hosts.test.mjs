// The view and its host: what each tells the other, and hosts that give less.

import assert from "node:assert/strict";
import { describe, test } from "node:test";

import { FLOOR_BEAM, SECTION, SECTION_TO_DESIGN } from "./calls.mjs";
import { startChat } from "./chat.mjs";
import { chat, live, open, without } from "./opening.mjs";

const argumentsIn = ({ content: [{ text }] }) => JSON.parse(text.split("\n").at(-1));

describe("what the host tells", () => {
  test("a second call takes the place of the first, whose verdict goes when the new arguments come", async () => {
    const view = await live("flexural_capacity", SECTION);
    const heavier = { ...SECTION, Mu: 300 };
    await view.host("sendToolInput", { arguments: heavier });
    await view.reaches("waiting");
    assert.doesNotMatch(await view.text(), /Pass|kip/);
    const result = { content: [], structuredContent: await chat.answer("flexural_capacity", heavier) };
    await view.host("sendToolResult", result);
    assert.equal(await view.verdict(), "Fail");
    assert.equal(await view.field("Mu").inputValue(), "300");
  });

  test("a second result is never taken for one of the first arguments", async () => {
    const view = await live("flexural_capacity", SECTION);
    const lighter = { ...SECTION, Mu: 100 };
    await view.host("sendToolResult", await chat.call("flexural_capacity", lighter));
    await view.frame.getByText("cannot calculate").waitFor();
    assert.match(await view.text("#verdict"), /Mu = 100/);
    assert.equal(await view.find("input:visible").count(), 0);
    await view.host("sendToolInput", { arguments: lighter });
    await view.verdict();
    assert.equal(await view.field("Mu").inputValue(), "100");
  });

  test("the same call, told again, leaves an edit as it is", async () => {
    const view = await live("flexural_capacity", SECTION);
    await view.change("Mu", "300");
    await view.host("sendToolInput", { arguments: SECTION });
    await view.host("sendToolResult", await chat.call("flexural_capacity", SECTION));
    await view.host("teardownResource", {}); // its answer shows that the view has had both
    assert.equal(await view.verdict(), "Fail");
    assert.equal(await view.field("Mu").inputValue(), "300");
  });

  test("arguments that would pass do not overrule a result that failed", async () => {
    const view = await live("flexural_capacity", SECTION);
    await view.host("sendToolInput", { arguments: { ...SECTION, Mu: 100 } });
    await view.host("sendToolResult", await chat.call("flexural_capacity", { ...SECTION, Mu: 300 }));
    await view.frame.getByText("cannot calculate").waitFor();
    assert.equal(await view.text("#badge"), "Fail");
  });

  test("a server that is down when the view opens can be asked again", async () => {
    let isDown = true;
    const relay = (params, send) => (isDown ? Promise.reject(new Error("The server has gone")) : send(params));
    const view = await open("flexural_capacity", SECTION, { relay });
    await view.button("Try again").waitFor();
    isDown = false;
    await view.button("Try again").click();
    assert.equal(await view.change("Mu", "300"), "Fail");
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

  test("what the host answers after an edit is not shown beside the new inputs", async () => {
    const view = await live("flexural_capacity", SECTION, { can: { serverTools: {}, message: {} }, declines: true });
    await view.page.evaluate(() => void (window.consent = new Promise((resolve) => (window.answer = resolve))));
    await view.button("Use this design").click();
    assert.equal(await view.change("Mu", "300"), "Fail");
    await view.page.evaluate(() => window.answer());
    await view.host("teardownResource", {}); // its answer shows that the view has had the refusal
    assert.doesNotMatch(await view.text(), /passes|Copy this/);
  });

  test("an edit after Use this design says that the assistant has the earlier one", async () => {
    const view = await live("flexural_capacity", SECTION);
    await view.button("Use this design").click();
    await view.button("Send to chat").waitFor();
    await view.change("Mu", "300");
    assert.match(await view.text("#outcome"), /used earlier, not this one/);
    await view.change("Mu", "180");
    assert.equal(await view.text("#outcome"), "");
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
