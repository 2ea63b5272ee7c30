// The conversation with the host: JSON-RPC over postMessage, as the MCP Apps extension defines it.

const PROTOCOL = "2026-01-26";
const METHOD_NOT_FOUND = -32601;

const host = {
  can: {},
  context: {},
  awaited: new Map(),
  lastId: 0,

  /** Greets the host. `listeners` has a function for each notification that matters. */
  async connect(listeners) {
    listeners["ui/notifications/host-context-changed"] = (changes) => this.adopt(changes);
    addEventListener("message", ({ source, data }) => {
      if (source === parent && data?.jsonrpc === "2.0") this.receive(data, listeners);
    });
    this.adopt({ theme: matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light" });
    const greeting = await this.request("ui/initialize", {
      protocolVersion: PROTOCOL,
      appInfo: { name: "rcbeam", version: document.documentElement.dataset.version },
      appCapabilities: {},
    });
    this.can = greeting.hostCapabilities ?? {};
    this.adopt(greeting.hostContext ?? {});
    this.notify("ui/notifications/initialized", {});
    new ResizeObserver(() => {
      this.notify("ui/notifications/size-changed", { height: Math.ceil(document.body.getBoundingClientRect().height) });
    }).observe(document.body);
  },

  /** The host's reply. Once `signal` aborts, the promise rejects and any reply is dropped. */
  request(method, params, signal) {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.awaited.set(id, { resolve, reject });
      signal?.addEventListener("abort", () => {
        if (this.awaited.delete(id)) this.notify("notifications/cancelled", { requestId: id });
        reject(signal.reason);
      });
      this.post({ id, method, params });
    });
  },

  notify(method, params) {
    this.post({ method, params });
  },

  post(message) {
    parent.postMessage({ jsonrpc: "2.0", ...message }, "*");
  },

  receive({ id, method, params, result, error }, listeners) {
    if (method === undefined) {
      const awaited = this.awaited.get(id);
      this.awaited.delete(id);
      if (error) awaited?.reject(new Error(error.message));
      else awaited?.resolve(result);
    } else if (id === undefined) {
      listeners[method]?.(params ?? {});
    } else if (method === "ping" || method === "ui/resource-teardown") {
      this.post({ id, result: {} });
    } else {
      this.post({ id, error: { code: METHOD_NOT_FOUND, message: `The view has no method ${method}.` } });
    }
  },

  /** Takes on the host's theme. It tells only what has changed. */
  adopt(changes) {
    Object.assign(this.context, changes);
    const root = document.documentElement;
    root.dataset.theme = this.context.theme;
    for (const [name, value] of Object.entries(changes.styles?.variables ?? {})) {
      root.style.setProperty(name, value ?? "");
    }
  },
};

const textOf = (result) => result.content?.find((block) => block.type === "text")?.text ?? "";
