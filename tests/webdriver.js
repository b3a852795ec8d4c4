// Just enough of a WebDriver client to drive WebKitGTK on a display of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { freePort } from "./port.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const PATIENCE = 60_000;
export const KEYS = { left: "\uE012", right: "\uE014", end: "\uE010" };

/** Tries `attempt` until it gives something. */
async function poll(attempt, what) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await setTimeout(25)) {
    const value = await attempt();
    if (value) return value;
  }
  throw new Error(`waited in vain for ${what}`);
}

export async function launchWebKit() {
  const home = await mkdtemp(join(tmpdir(), "longhand-"));
  const undo = [() => rm(home, { recursive: true, maxRetries: 10 })];

  async function close() {
    while (undo.length) await undo.pop()();
  }

  async function start(program, options, settings) {
    const child = spawn(program, options, settings);
    await once(child, "spawn");
    const ended = once(child, "exit");
    undo.push(() => (child.kill(), ended));
    return child;
  }

  try {
    // Xvfb picks a free display, and names it when it is ready. The browser cannot outlive its display.
    const xvfb = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
    const [number] = await once(xvfb.stdout, "data", { signal: AbortSignal.timeout(PATIENCE) });
    const display = `:${parseInt(number)}`;
    const port = await freePort();
    // None of the user's desktop is passed on, and there is no graphics card.
    const env = { PATH: process.env.PATH, HOME: home, DISPLAY: display, LANG: "C.UTF-8", DBUS_SESSION_BUS_ADDRESS: "disabled:", WEBKIT_DISABLE_DMABUF_RENDERER: "1", LIBGL_ALWAYS_SOFTWARE: "1" };
    await start("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { stdio: "ignore", env });

    async function request(method, path, body) {
      const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(3 * PATIENCE) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
      return value;
    }

    await poll(() => request("GET", "status").catch(() => {}), "WebKitWebDriver");
    const { sessionId } = await request("POST", "session", { capabilities: { alwaysMatch: { timeouts: { script: 2 * PATIENCE } } } });
    undo.push(() => request("DELETE", `session/${sessionId}`).catch(() => {}));
    const send = (command, body) => request("POST", `session/${sessionId}/${command}`, body);
    /** Runs `body`, a function or the text of one, in the page. */
    const evaluate = (body, ...args) => send("execute/sync", { script: `return (${body})(...arguments)`, args });

    return {
      display,
      close,
      evaluate,
      waitFor: (body, ...args) => poll(() => evaluate(body, ...args), body),
      goto: (url) => send("url", { url }),
      enterFrame: (id) => send("frame", { id }),
      click: (element) => send(`element/${element[ELEMENT]}/click`, {}),
      press: (value) => send("actions", { actions: [{ type: "key", id: "keyboard", actions: [{ type: "keyDown", value }, { type: "keyUp", value }] }] }),
    };
  } catch (error) {
    await close();
    throw error;
  }
}
