// Takes the README's picture: `uv run .ci/view picture`.

import { startChat } from "./chat.mjs";

const WIDTH = 860;
const BEAM = {
  units: "US", spans: [22, 24], support_width: 16, bw: 14, h: 24, fc: 4000, fy: 60000, w_dead: 1.2, w_live: 1.3,
  bottom: "3#8", top: "4#8", stirrups: "#3@9",
};

const chat = await startChat();
const view = await chat.open("check_beam", BEAM, { width: WIDTH });
await view.verdict();
const buttons = await view.find("#actions").boundingBox();
const clip = { x: 0, y: 0, width: WIDTH, height: buttons.y + buttons.height + 10 };
await view.screenshot({ path: process.argv[2], clip });
await chat.stop();
