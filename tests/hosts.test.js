// Pages that do a lesson no favours.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { button, lessonIn, openCoursePage, part, scenario, script, site, stepOf, withApi } from "./harness.js";

const DIVIDE = '<longhand-lesson lesson="divide" u="4100" v="588"></longhand-lesson>';
const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name);

scenario("a lesson takes the width that there is in a flex, a centred or a shrinking parent", async (page) => {
  const parents = ["display:flex", "display:flex;flex-direction:column;align-items:center", "display:grid;place-content:center", "display:inline-block", "float:left"];
  await openCoursePage(page, script + parents.map((style) => `<div style="${style}"><div>${DIVIDE}</div></div>`).join(""));
  await lessonIn(page);
  const widths = await page.locator("longhand-lesson").evaluateAll((lessons) => lessons.map((lesson) => lesson.offsetWidth));
  assert.deepEqual(widths, parents.map(() => 900 - 16));
}, { viewport: { width: 900, height: 720 } });

scenario("a lesson reads left to right in any page, and takes the page's colour scheme", async (page) => {
  await openCoursePage(page, `${script}<body dir="rtl">${DIVIDE}`);
  await lessonIn(page);
  assert.equal(await styleOf(part(page, "code"), "direction"), "ltr");
  const paper = () => styleOf(part(page, "figure"), "backgroundColor");
  assert.equal(await paper(), "rgb(255, 255, 255)");
  await page.addStyleTag({ content: "body { color-scheme: light dark }" });
  assert.equal(await paper(), "rgb(30, 33, 40)");
}, { colorScheme: "dark" });

scenario("a translator is asked to leave the lesson alone", async (page) => {
  await openCoursePage(page, script + DIVIDE);
  const lesson = await lessonIn(page);
  await button(page, "Share").click();
  assert.deepEqual(await lesson.locator("p, button, li").evaluateAll((texts) => [...new Set(texts.map((text) => text.translate))]), [false]);
});

scenario("on paper every lesson is there, dark on light and whole", async (page) => {
  await openCoursePage(page, `${script}<p style="height:3000px"></p><longhand-lesson lesson="fft-multiply" step="8" theme="dark" style="width:400px;height:500px"></longhand-lesson>`);
  const lesson = await lessonIn(page);
  await page.emulateMedia({ media: "print" });
  assert.equal(await styleOf(part(page, "narration"), "color"), "rgb(28, 31, 38)");
  assert.ok(!(await part(page, "controls").isVisible()));
  assert.ok(await lesson.locator(".window, .list").evaluateAll((boxes) => boxes.every((box) => box.scrollHeight <= box.clientHeight + 1)));
  const [whole, claims] = [await lesson.boundingBox(), await part(page, "claims").boundingBox()];
  assert.ok(claims.y + claims.height <= whole.y + whole.height);
});

scenario("answers and searches are sent in a sandbox without forms", async (page) => {
  await openCoursePage(page, `<iframe width="1100" height="700" sandbox="allow-scripts" src="${site}index.html#/add?u=7&v=8&mode=predict&step=1&embed=1"></iframe>`);
  const frame = page.frameLocator("iframe");
  await frame.locator(".quiz input").first().fill("5");
  await frame.locator(".quiz input").last().fill("0");
  await button(frame, "Check").click();
  await frame.getByText("Not quite").waitFor();
  await frame.locator(".quiz input").last().fill("1");
  await page.keyboard.press("Enter");
  await frame.getByText("Right.").waitFor();
  await button(frame, "Find an example…").click();
  await button(frame, "Find").click();
  await frame.getByText("Loaded u =").waitFor();
});

scenario("the module can be imported where there is no page", async () => {
  const source = `console.log(Object.keys(await import("./dist/longhand.js")).join())`;
  assert.match(execFileSync(process.execPath, ["--input-type=module", "--eval", source], { encoding: "utf8" }), /code,examine,find,lessons,pack,run,time,trace/);
});

scenario("every parameter and setting is a property, even one that is set before the element is defined", async (page) => {
  await openCoursePage(page, `<longhand-lesson lang="hr"></longhand-lesson>
    <script>Object.assign(document.querySelector("longhand-lesson"), { lesson: "real-digits", u: 1.125, step: 2, panels: ["figure", "narration"] })</script>${script}`);
  const lesson = await lessonIn(page);
  assert.equal(await stepOf(lesson), 2);
  assert.equal(await page.locator("[part]").count(), 2);
  await lesson.evaluate((element) => Object.assign(element, { lesson: "dft", u: [1n, 2.125], inverse: false, panels: undefined }).ready);
  assert.equal(await page.getByLabel("u", { exact: true }).inputValue(), "[1, 2.1250]");
  assert.ok(!(await page.getByRole("checkbox").isChecked()));
  const names = (await withApi(page, (api) => api.lessons())).flatMap(({ parameters }) => parameters);
  assert.deepEqual(await lesson.evaluate((element, names) => names.filter((name) => !(name in element)), names), []);
});

scenario("a step that is set before the element is on the page waits for the page's language", async (page) => {
  await openCoursePage(page, `${script}<main lang="hr"></main>`);
  await page.evaluate(async () => {
    const lesson = Object.assign(document.createElement("longhand-lesson"), { lesson: "divide", step: 3n });
    await Object.assign(document.createElement("longhand-lesson"), { lesson: "add" }).ready;
    document.querySelector("main").append(lesson);
  });
  await page.getByText("3 / 16").waitFor();
  await button(page, "Podijeli").waitFor();
});

scenario("an arrow past either end does not reach a page that turns with arrows, unless that is a deck", async (page) => {
  await openCoursePage(page, `${script}<script>window.keys = []; onkeydown = ({ key }) => keys.push(key)</script>${DIVIDE}`);
  await (await lessonIn(page)).evaluate((element) => element.focus());
  const keysAfter = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return page.evaluate(() => window.keys.splice(0));
  };
  assert.deepEqual(await keysAfter("ArrowLeft", "End", "ArrowRight", "PageDown"), ["PageDown"]);
  await page.evaluate(() => document.body.toggleAttribute("data-deck"));
  assert.deepEqual(await keysAfter("ArrowRight", "ArrowLeft"), ["ArrowRight"]);
});
