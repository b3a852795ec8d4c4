// Serves dist/ under a sub-path, and a course page on a second origin, both on loopback.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout } from "node:timers/promises";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };
const PREFIX = "/courses/longhand/";

export async function listen(handler) {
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

export const part = (scope, name) => scope.locator(`[part~=${name}]`).first();
export const button = (scope, name) => scope.getByRole("button", { name, exact: typeof name === "string" });
export const stepOf = (lesson) => lesson.evaluate((element) => element.step);

/** Asserts until that passes. A busy page draws, scrolls and sets its title some time after the viewer has acted. */
export async function eventually(assertion) {
  for (const end = Date.now() + 30_000; ; await setTimeout(50)) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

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

/** Keeps the page's WebAssembly `memories`, whose size `wasmBytes()` gives. */
export const watchMemory = (page) =>
  page.addInitScript(() => {
    const [instantiate, memories] = [WebAssembly.instantiate, (window.memories = [])];
    WebAssembly.instantiate = async (...given) => {
      const instance = await instantiate(...given);
      memories.push(instance.exports.memory);
      return instance;
    };
    window.wasmBytes = () => memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0);
  });

/** The memory after each hundred of a thousand changes of `u`. Needs `watchMemory`. */
export const memoryOverChanges = (lesson) =>
  lesson.evaluate(async (element) => {
    const sizes = [];
    for (let change = 1; change <= 1000; change++) {
      element.setAttribute("u", 1e11 + change * 7919);
      await element.ready;
      element.step = change % element.length;
      if (change % 100 === 0) sizes.push(window.wasmBytes());
    }
    return sizes;
  });

/** Waits until the lab has measured everything. */
export const settled = (page) => page.locator("main[aria-busy=false] .plot svg").waitFor({ timeout: 120_000 });

export async function openLab(page, query) {
  await page.goto("about:blank");
  await page.goto(`${site}index.html#/lab?${query}`);
  await settled(page);
}
