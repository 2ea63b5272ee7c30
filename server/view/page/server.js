// Asking the server, through the host. requests.py and replies.py are the other end.

/** The server found fault with the arguments. Each problem has an `argument` and a `message`. */
class Refused extends Error {
  constructor(problems) {
    super(problems.map((problem) => problem.message).join(" "));
    this.problems = problems;
  }
}

/**
 * What the server has for the view, and the blocks that came with it.
 *
 * The request rides on `carrier`, an ordinary call of a listed tool. It goes twice, since one host drops a call's
 * `_meta` and another drops arguments that the schema does not name.
 */
async function askServer(carrier, request, signal) {
  const params = {
    name: carrier.tool,
    arguments: { ...carrier.arguments, _view: request },
    _meta: { "rcbeam/view": request },
  };
  const result = await host.request("tools/call", params, signal);
  const text = textOf(result);
  if (!text.startsWith("{")) throw new Error(result.isError ? text : "The host did not pass the request on.");
  const reply = JSON.parse(text);
  if (reply.problems) throw new Refused(reply.problems);
  return { reply, blocks: result.content };
}
