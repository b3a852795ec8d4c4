// Serves dist/ under a sub-path, and a course page on a second origin, both on loopback.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };
const PREFIX = "/courses/longhand/";

async function listen(handler) {
  const server = createServer(handler).unref();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

/** Gives the address of `folder`. */
export async function serve(folder, types = TYPES) {
  const origin = await listen(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const body = pathname.startsWith(PREFIX) && (await readFile(join(folder, pathname.slice(PREFIX.length))).catch(() => {}));
    const headers = { "content-type": types[extname(pathname)] ?? "application/octet-stream", "access-control-allow-origin": "*" };
    response.writeHead(body ? 200 : 404, headers).end(body || "");
  });
  return origin + PREFIX;
}

export const site = await serve("dist");
export const untypedSite = await serve("dist", { ...TYPES, ".wasm": "text/plain" });
export const script = `<script type="module" src="${site}longhand.js"></script>`;

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close());

/** A test with a page of its own. An uncaught error or a request to the outside fails it. */
export function scenario(name, body, options = {}) {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    await context.route(/^https?:\/\/(?!127\.0\.0\.1)/, (route) => faults.push(route.request().url()) && route.abort());
    try {
      await body(await context.newPage());
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

export const part = (scope, name) => scope.locator(`[part~=${name}]`).first();
export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });
export const stepOf = (lesson) => lesson.evaluate((element) => element.step);

export async function lessonIn(scope, index = 0) {
  const lesson = scope.locator("longhand-lesson").nth(index);
  await part(lesson, "figure").locator("svg").waitFor();
  return lesson;
}

export async function openLesson(page, link) {
  await page.goto("about:blank");
  await page.goto(`${site}index.html#/${link}`);
  return lessonIn(page);
}

export async function openCoursePage(page, html, headers = {}) {
  const whole = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${html}`;
  await page.goto(await listen((_, response) => response.writeHead(200, { "content-type": "text/html", ...headers }).end(whole)));
}

/** Runs `body` in the page, with the API as its first argument. */
export async function withApi(page, body, argument) {
  const api = await page.evaluateHandle((url) => import(url).then((module) => ({ ...module })), `${site}longhand.js`);
  return api.evaluate(body, argument);
}
