// Runs each test in a browser context of its own.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

export * from "./site.js";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

/** Yew pauses on a timer of no delay once it has worked for 16 ms. This has it pause often, and for long. */
function lag(milliseconds) {
  const [now, later] = [Date.now, setTimeout];
  let skew = 0;
  Date.now = () => now() + (skew += 6);
  window.setTimeout = (task, delay, ...rest) => later(task, delay === 0 ? milliseconds : delay, ...rest);
}

/** A test with a page of its own. A request to the outside fails it, and so does an uncaught error that does not match `uncaught`. */
export function scenario(name, body, { uncaught, ...options } = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    if (process.env.LONGHAND_LAG) await context.addInitScript(lag, Number(process.env.LONGHAND_LAG));
    const faults = [];
    context.on("weberror", (error) => uncaught?.test(error.error().message) || faults.push(error.error().message));
    await context.route(/^https?:\/\/(?!127\.0\.0\.1)/, (route) => faults.push(route.request().url()) && route.abort());
    try {
      await body(await context.newPage());
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}
