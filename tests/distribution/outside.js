// A folder outside the checkout in which to follow the recipes, and what a reader then does.

import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import { button, lessonIn, part, serve, stepOf } from "../harness.js";

export const checkout = process.cwd();
export const zip = `"${checkout}"/target/package/*.zip`;
export const tarball = `"${checkout}"/target/package/*.tgz`;
export const outside = mkdtempSync(join(tmpdir(), "longhand-"));
after(() => rmSync(outside, { recursive: true }));

/** Writes `files` to the folder `name`, runs `command` there, and gives its output. */
export function inFolder(name, files, command) {
  const cwd = join(outside, name);
  mkdirSync(cwd, { recursive: true });
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }
  try {
    return execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
  } catch (cause) {
    // Compilers and bundlers complain on their standard output.
    throw new Error(cause.message + cause.stdout, { cause });
  }
}

/** Serves a folder under a sub-path, and gives its address. */
export const published = (name) => serve(join(outside, name));

/** The first block of code in `language` under that heading of the guide, with `host` as Longhand's folder. */
export function recipe(heading, language, host) {
  const section = readFileSync("docs/embedding.md", "utf8").split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const code = section?.match(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "ms"))?.[1];
  assert.ok(code, `docs/embedding.md has no ${language} under "${heading}"`);
  return host ? code.replaceAll("https://your.host/longhand/", host) : code;
}

/** Whether all of `element` is in the window as things are scrolled now, and nothing covers its middle. */
function isInSight(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const isInside = left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
  return isInside && element.contains(element.getRootNode().elementFromPoint((left + right) / 2, (top + bottom) / 2));
}

/** Scrolls to the lesson in a page or a frame once, clicks through to its last step, and gives it. */
export async function stepThrough(scope) {
  const lesson = await lessonIn(scope);
  await lesson.evaluate((element) => element.scrollIntoView({ block: "start", behavior: "instant" }));
  const next = button(lesson, "Next step");
  const first = await stepOf(lesson);
  const last = await lesson.evaluate((element) => Number(element.getAttribute("to") ?? element.length - 1));
  assert.ok(first < last);
  for (let step = first; step < last; step++) {
    // Playwright would scroll to the button by itself.
    assert.ok(await next.evaluate(isInSight), `Next is out of sight at step ${step}`);
    assert.ok(await part(lesson, "figure").evaluate(isInSight), `the figure is out of sight at step ${step}`);
    await next.click();
  }
  assert.equal(await stepOf(lesson), last);
  return lesson;
}

/** Steps through the first example of long division, to its result. */
export async function finish(scope) {
  const lesson = await stepThrough(scope);
  await part(lesson, "narration").filter({ hasText: "The quotient is 274 and the remainder is 281" }).waitFor();
  return lesson;
}
