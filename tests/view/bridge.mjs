// The browser's half of the host: the official AppBridge, with the view in a sandboxed frame. chat.mjs bundles it.

import { AppBridge, PostMessageTransport } from "@modelcontextprotocol/ext-apps/app-bridge";

window.told = { contexts: [], messages: [], downloads: [] };

window.openView = async ({ url, capabilities, hostContext, input, result, declines }) => {
  const frame = document.querySelector("iframe");
  const bridge = new AppBridge(null, { name: "test host", version: "1" }, capabilities, { hostContext });
  const keep = (list) => async (params) => {
    await window.consent; // a test may keep the host waiting, as a user who is asked to confirm would
    if (declines) throw new Error("Declined");
    list.push(params);
    return {};
  };
  if (capabilities.serverTools) bridge.oncalltool = (params) => window.callTool(params);
  if (capabilities.updateModelContext) bridge.onupdatemodelcontext = keep(told.contexts);
  if (capabilities.message) bridge.onmessage = keep(told.messages);
  if (capabilities.downloadFile) bridge.ondownloadfile = keep(told.downloads);
  bridge.removeNotificationHandler("notifications/cancelled"); // so that late replies do reach the view
  bridge.onsizechange = ({ height }) => (frame.style.height = `${height}px`);
  bridge.oninitialized = async () => {
    await bridge.sendToolInput({ arguments: input });
    await bridge.sendToolResult(result);
  };
  await bridge.connect(new PostMessageTransport(frame.contentWindow, frame.contentWindow));
  frame.src = url;
  window.bridge = bridge;
};
