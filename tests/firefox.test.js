// Firefox needs no driver here: a page steps through the lessons by itself, and posts what it saw.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { test } from "node:test";
import { listen } from "./site.js";
import { FAULTLESS, tour } from "./tour.js";

/** Firefox's own traffic goes to a proxy on loopback, which refuses it. */
const offline = (port) => ({ "network.proxy.type": 1, "network.proxy.http": "127.0.0.1", "network.proxy.http_port": port, "network.proxy.ssl": "127.0.0.1", "network.proxy.ssl_port": port, "network.proxy.failover_direct": false });

test("Firefox steps through a lesson of each kind of figure", { timeout: 180_000 }, async (context) => {
  let report;
  const reported = new Promise((resolve) => (report = resolve));
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><body><script type="module">
    const seen = await ${tour}.catch(String);
    fetch("/", { method: "POST", body: JSON.stringify(seen) });</script>`;
  const origin = await listen(async (request, response) => {
    if (request.url !== "/") return void response.writeHead(403).end();
    if (request.method === "POST") report(await json(request));
    response.writeHead(200, { "content-type": "text/html" }).end(page);
  });
  const profile = await mkdtemp(join(tmpdir(), "longhand-"));
  const preferences = Object.entries(offline(Number(new URL(origin).port)));
  await writeFile(join(profile, "user.js"), preferences.map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`).join(""));
  const firefox = spawn(process.env.FIREFOX ?? "firefox", ["--headless", "--no-remote", "--profile", profile, origin], { stdio: "ignore", env: { ...process.env, HOME: profile } });
  const ended = once(firefox, "exit");
  context.after(async () => {
    firefox.kill();
    await ended;
    await rm(profile, { recursive: true, maxRetries: 10 });
  });
  assert.deepEqual(await Promise.race([reported, ended]), FAULTLESS);
});
