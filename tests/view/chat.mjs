// A chat host in miniature: rcbeam on stdio, the official client, and Chromium, which shows the view under the bridge.

import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";

import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { RESOURCE_MIME_TYPE, getToolUiResourceUri } from "@modelcontextprotocol/ext-apps/app-bridge";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";

// What the extension allows a view that asks for nothing.
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
const EVERYTHING = { serverTools: {}, downloadFile: {}, updateModelContext: { text: {} }, message: { text: {} } };
const HOST_PAGE = `<!doctype html><body style="margin: 0">
<iframe sandbox="allow-scripts allow-same-origin" style="display: block; width: 100%; border: 0"></iframe>`;
const PATIENCE = 30_000; // milliseconds

async function serve(html, headers = {}) {
  const server = createServer((_, response) => {
    response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers }).end(html);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

/** Waits until `isSo` gives something, and returns that. */
export async function until(isSo) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await pause(10)) {
    const found = await isSo();
    if (found) return found;
  }
  throw new Error(`This never came true: ${isSo}`);
}

/** Starts it all. `flags` go to `rcbeam serve`. */
export async function startChat(...flags) {
  const capabilities = { extensions: { "io.modelcontextprotocol/ui": { mimeTypes: [RESOURCE_MIME_TYPE] } } };
  const client = new Client({ name: "test host", version: "1" }, { capabilities });
  const args = ["-m", "rcbeam.server", "serve", ...flags];
  await client.connect(new StdioClientTransport({ command: process.env.PYTHON, args, stderr: "ignore" }));
  const { tools } = await client.listTools(); // from here on, the client holds each result to its tool's schema
  const { contents } = await client.readResource({ uri: tools.map(getToolUiResourceUri).find(Boolean) });

  const entry = fileURLToPath(new URL("bridge.mjs", import.meta.url));
  const [bridge] = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false }).outputFiles;
  const hostSite = await serve(HOST_PAGE);
  const viewSite = await serve(contents[0].text, { "content-security-policy": POLICY });
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-lcd-text"] });
  const profile = await browser.newContext(); // one for all the pages, since each costs as much as a test

  /**
   * Calls a tool as a model would, and opens its view.
   *
   * `withhold` changes each result on its way to the view, and `relay` stands between the view and the server.
   */
  async function open(name, input, options = {}) {
    const { can = EVERYTHING, theme = "light", width = 760, declines = false, tellsTool = true } = options;
    const { withhold = (result) => result, relay = (params, send) => send(params) } = options;
    const page = await profile.newPage();
    await page.setViewportSize({ width, height: 1400 });
    page.setDefaultTimeout(PATIENCE);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    page.on("request", (request) => [hostSite.url, viewSite.url].includes(request.url()) || faults.push(request.url()));
    await page.exposeFunction("callTool", async (params) => withhold(await relay(params, (sent) => client.callTool(sent))));
    await page.goto(hostSite.url);
    await page.addScriptTag({ content: bridge.text });

    const hostContext = { theme, ...(tellsTool && { toolInfo: { tool: tools.find((tool) => tool.name === name) } }) };
    const result = withhold(await client.callTool({ name, arguments: input }));
    const opening = { url: viewSite.url, capabilities: can, hostContext, input, result, declines };
    await page.evaluate((given) => window.openView(given), opening);
    return new View(page, faults);
  }

  async function stop() {
    await Promise.all([browser.close(), client.close()]);
    hostSite.close();
    viewSite.close();
  }

  /** What a model would get for a call: the whole result, or its data. */
  const call = (name, input) => client.callTool({ name, arguments: input });
  const answer = async (name, input) => (await call(name, input)).structuredContent;

  return { open, stop, call, answer, tools };
}

/** One open view, as its user meets it. */
class View {
  constructor(page, faults) {
    this.page = page;
    this.faults = faults; // errors, breaches of the policy, and outside requests
    this.frame = page.frameLocator("iframe");
  }

  find = (selector) => this.frame.locator(selector);
  field = (name) => this.find(`[name="${name}"]`);
  button = (name) => this.frame.getByRole("button", { name, exact: true });
  text = (selector = "main") => this.find(selector).innerText();
  told = () => this.page.evaluate(() => window.told);
  host = (method, params) => this.page.evaluate(([name, given]) => bridge[name](given), [method, params]);
  reaches = (state) => this.find(`main[data-state="${state}"]`).waitFor();

  /** Waits until the host has given the frame the height that the view asked for, and returns it. */
  settled() {
    const heightIfWhole = (body) => Math.ceil(body.getBoundingClientRect().height) === innerHeight && innerHeight;
    return until(() => this.find("body").evaluate(heightIfWhole));
  }

  /** Waits for a scene, and returns its verdict. */
  async verdict() {
    await this.find('main[data-state="current"] #use:enabled:visible').waitFor();
    await this.settled();
    return this.text("#badge");
  }

  async change(name, text) {
    await this.field(name).fill(text);
    return this.verdict();
  }

  async screenshot(options) {
    const height = await this.settled();
    await this.page.setViewportSize({ width: this.page.viewportSize().width, height });
    return this.page.screenshot(options);
  }
}
