// The buttons that hand something on: the design to the assistant, and its sheet to the user.

const say = (words) => fill(byId("outcome"), words);

/** The buttons act on `scene`; with none, they wait. */
function offerActions(scene, carrier) {
  byId("download").hidden = !host.can.downloadFile || scene?.has_pdf === false;
  byId("send").hidden = byId("copy").hidden = true;
  byId("use").disabled = byId("download").disabled = !scene;
  say("");
  if (!scene) return;
  byId("actions").hidden = false;
  byId("use").onclick = () => useDesign(scene);
  byId("send").onclick = () => sendToChat(scene);
  byId("download").onclick = () => downloadSheet(scene, carrier);
}

/** Whether the host took it. */
async function tellHost(method, params) {
  try {
    return !(await host.request(method, params))?.isError;
  } catch {
    return false;
  }
}

/** Some hosts accept a context that never reaches their model, so a message is offered even then. */
async function useDesign(scene) {
  const content = [{ type: "text", text: scene.message }];
  const isTaken = host.can.updateModelContext && (await tellHost("ui/update-model-context", { content }));
  if (scene !== session.scene) return; // edited meanwhile
  if (isTaken) {
    byId("send").hidden = !host.can.message;
    say("The assistant gets this design with your next message.");
  } else {
    await sendToChat(scene);
  }
}

async function sendToChat(scene) {
  const message = { role: "user", content: [{ type: "text", text: scene.message }] };
  if (host.can.message && (await tellHost("ui/message", message))) return say("Sent to the chat.");
  say("Copy this into the chat:");
  fill(byId("copy"), scene.message).hidden = false;
  getSelection().selectAllChildren(byId("copy"));
}

async function downloadSheet(scene, carrier) {
  const { signal } = session.turn; // a sheet of inputs that have since changed is not wanted
  byId("download").disabled = true;
  say("Typesetting…");
  try {
    const { blocks } = await askServer(carrier, { ...scene.call, wants: "sheet" }, signal);
    const contents = blocks.filter((block) => block.type === "resource");
    const isTaken = contents.length > 0 && (await tellHost("ui/download-file", { contents }));
    say(isTaken ? "The sheet is ready." : "The sheet was not saved. You can ask the assistant for it.");
  } catch (error) {
    if (!signal.aborted) say(`There is no sheet. ${error.message}`);
  }
  if (!signal.aborted) byId("download").disabled = false;
}
