// One chat for a file of tests, and the views that each test opens in it. None may have had a fault.

import assert from "node:assert/strict";
import { after, afterEach, before } from "node:test";

import { startChat } from "./chat.mjs";

export let chat;
let opened = [];

export async function open(name, input, options = {}) {
  const view = await (options.chat ?? chat).open(name, input, options);
  opened.push(view);
  return view;
}

export async function live(name, input, options) {
  const view = await open(name, input, options);
  await view.verdict();
  return view;
}

export const without = (...names) => (object) =>
  Object.fromEntries(Object.entries(object).filter(([name]) => !names.includes(name)));

before(async () => (chat = await startChat()));
after(() => chat.stop());
afterEach(async () => {
  const views = opened;
  opened = [];
  await Promise.all(views.map((view) => view.page.close()));
  assert.deepEqual(views.flatMap((view) => view.faults), []);
});
