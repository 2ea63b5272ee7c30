// The buttons that hand something on: the design to the assistant, and its sheet to the user.
// A host may take long to answer, so each acts within a turn's `signal`, and is silent once the inputs have changed.

let handedOn = null; // the message of the last design that the host took for the assistant

const say = (words) => fill(byId("outcome"), words);

function withdrawActions() {
  byId("send").hidden = byId("copy").hidden = true;
  byId("use").disabled = byId("download").disabled = true;
  say("");
}

function offerActions(scene, carrier, signal) {
  byId("actions").hidden = byId("use").disabled = byId("download").disabled = false;
  byId("download").hidden = !host.can.downloadFile || !scene.has_pdf;
  byId("use").onclick = () => useDesign(scene, signal);
  byId("send").onclick = () => sendToChat(scene, signal);
  byId("download").onclick = () => downloadSheet(scene, carrier, signal);
  if (handedOn && handedOn !== scene.message) say("The assistant has the design that you used earlier, not this one.");
}

/** Whether the host took it. */
async function tellHost(method, params) {
  try {
    return !(await host.request(method, params))?.isError;
  } catch {
    return false;
  }
}

async function handOn({ message }, method, params = {}) {
  const isTaken = await tellHost(method, { ...params, content: [{ type: "text", text: message }] });
  if (isTaken) handedOn = message;
  return isTaken;
}

/** Some hosts accept a context that never reaches their model, so a message is offered even then. */
async function useDesign(scene, signal) {
  const isTaken = host.can.updateModelContext && (await handOn(scene, "ui/update-model-context"));
  if (signal.aborted) return;
  if (!isTaken) return sendToChat(scene, signal);
  byId("send").hidden = !host.can.message;
  say("The assistant gets this design with your next message.");
}

async function sendToChat(scene, signal) {
  const isTaken = host.can.message && (await handOn(scene, "ui/message", { role: "user" }));
  if (signal.aborted) return;
  if (isTaken) return say("Sent to the chat.");
  say("Copy this into the chat:");
  fill(byId("copy"), scene.message).hidden = false;
  getSelection().selectAllChildren(byId("copy"));
}

async function downloadSheet(scene, carrier, signal) {
  byId("download").disabled = true;
  say("Typesetting…");
  const outcome = await saveSheet(scene, carrier, signal).catch((error) => `There is no sheet. ${error.message}`);
  if (signal.aborted) return;
  say(outcome);
  byId("download").disabled = false;
}

/** Returns what came of it, in words. */
async function saveSheet(scene, carrier, signal) {
  const { blocks } = await askServer(carrier, { ...scene.call, wants: "sheet" }, signal);
  const contents = blocks.filter((block) => block.type === "resource");
  const isTaken = contents.length > 0 && (await tellHost("ui/download-file", { contents }));
  return isTaken ? "The sheet is ready." : "The sheet was not saved. You can ask the assistant for it.";
}
