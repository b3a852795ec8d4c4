// Runs each test in a browser context of its own.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

export * from "./site.js";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

/** A test with a page of its own. A request to the outside fails it, and so does an uncaught error that does not match `uncaught`. */
export function scenario(name, body, { uncaught, ...options } = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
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
