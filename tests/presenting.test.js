// A lecture: Present, and decks of slides.

import assert from "node:assert/strict";
import { button, lessonIn, openCoursePage, openLesson, part, scenario, script, site, stepOf } from "./harness.js";

async function present(page, link) {
  const lesson = await openLesson(page, link);
  await button(page, "Present").click();
  await page.locator(".box:fullscreen").waitFor();
  return lesson;
}

for (const viewport of [{ width: 1280, height: 720 }, { width: 1024, height: 768 }]) {
  scenario(`presenting at ${viewport.width} by ${viewport.height} is large, and panels can be hidden`, async (page) => {
    const lesson = await present(page, "fft-multiply?step=8");
    assert.ok((await part(page, "narration").evaluate((element) => parseFloat(getComputedStyle(element).fontSize))) >= 24);
    const [controls, claim] = [await part(page, "controls").boundingBox(), await lesson.locator(".claim").nth(1).boundingBox()];
    assert.ok(claim.y + claim.height <= controls.y && controls.y + controls.height <= viewport.height + 1);
    await button(page, "Panels").click();
    await button(page.getByRole("dialog"), "Algorithm").click();
    await part(page, "code").waitFor({ state: "detached" });
    await button(page, "Close").click();
    await page.keyboard.press("PageDown");
    assert.equal(await stepOf(lesson), 9);
    await page.keyboard.press("?");
    await page.getByRole("dialog", { name: "Keys" }).getByText("PageUp").waitFor();
    await button(page, "Close").click();
    await button(page, "Leave").click();
    await part(page, "inputs").waitFor();
    await part(page, "code").waitFor();
  }, { viewport });
}

scenario("Present has the examples, Break it, and a QR code as high as the screen", async (page) => {
  const lesson = await present(page, "divide");
  await button(page, "Numbers").click();
  await button(page, "Add-back").click();
  await button(page, "Break it").click();
  await button(page, "No add-back").click();
  await lesson.locator(".claim.fails").first().waitFor();
  await button(page, "QR code").click();
  assert.ok((await page.getByRole("img", { name: "QR code" }).boundingBox()).height > 620);
  await page.getByRole("dialog").getByText(/fault=no-add-back/).waitFor();
  await page.keyboard.press("PageDown");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.locator(".box:fullscreen").waitFor();
});

scenario("a clicker reveals what comes next, and gets through an exercise", async (page) => {
  const lesson = await present(page, "add?u=758&v=467&step=1");
  await button(page, "What comes next?").click();
  await lesson.locator(".quiz input:focus").waitFor();
  assert.equal(await stepOf(lesson), 2);
  await page.keyboard.press("PageDown");
  await lesson.locator(".quiz").waitFor({ state: "detached" });
  assert.equal(await stepOf(lesson), 2);
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);

  await present(page, "divide?u=4100&v=588&variant=upper&mode=predict");
  for (let press = 0; press < 24; press++) await page.keyboard.press(press % 2 ? "PageDown" : "ArrowRight");
  await page.getByText(/Score: 0 of/).waitFor();
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), []);
});

scenario("Present keeps the height of a frame that is denied the full screen", async (page) => {
  await openCoursePage(page, `<script>onmessage = ({ data }) => data.subject === "lti.frameResize" && (document.querySelector("iframe").height = data.height)</script>
    <iframe width="830" height="150" src="${site}index.html#/divide?embed=1"></iframe>`);
  const frame = page.frameLocator("iframe");
  await page.locator("iframe[height='720']").waitFor();
  await button(frame, "Present").click();
  await button(frame, "Break it").click();
  await button(frame, "Close").click();
  assert.equal(await page.locator("iframe").getAttribute("height"), "720");
});

const deck = (slides) => `<link rel="stylesheet" href="${site}examples/reveal/reveal.css"><script src="${site}examples/reveal/reveal.js"></script>
  <div class="reveal"><div class="slides">${slides}</div></div><script>Reveal.initialize()</script>`;
const slide = (page, index) => page.waitForFunction((index) => window.Reveal.getIndices().h === index, index);

async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

scenario("in a deck, a lesson takes the keys from the opening slide on, until either end", async (page) => {
  await page.goto(`${site}examples/slides.html#/1`);
  const [lesson, focused] = [page.locator("longhand-lesson"), page.locator(".present longhand-lesson:focus-within")];
  await focused.waitFor();
  await press(page, "ArrowRight", 5);
  await press(page, " ", 5);
  assert.equal(await stepOf(lesson), 10);
  for (const key of ["ArrowRight", " "]) {
    await press(page, key);
    await slide(page, 2);
    await press(page, "ArrowLeft");
    await focused.waitFor();
    assert.equal(await stepOf(lesson), 10);
  }
  await press(page, "PageUp", 11);
  await slide(page, 0);
});

scenario("a lesson in a deck waits for its fragment, and leaves the overview alone", async (page) => {
  await openCoursePage(page, `${script}${deck('<section>One<longhand-lesson class="fragment" lesson="add"></longhand-lesson></section><section>Two</section>')}`);
  const lesson = page.locator("longhand-lesson");
  await page.locator(".reveal.ready .box").waitFor({ state: "attached" });
  await press(page, "ArrowRight");
  await page.locator("longhand-lesson.visible:focus-within").waitFor();
  assert.equal(await stepOf(lesson), 0);
  await press(page, "Escape");
  await press(page, "ArrowRight");
  await slide(page, 1);
  assert.equal(await stepOf(lesson), 0);
});

scenario("a frame in a deck takes the clicker, and hands it back", async (page) => {
  const frame = `<iframe width="900" height="600" data-src="${site}index.html#/add?u=5&v=6&embed=1"></iframe>`;
  await openCoursePage(page, deck(["One", frame, "Three", "Four"].map((slide) => `<section>${slide}</section>`).join("")));
  await page.locator(".reveal.ready").waitFor();
  await press(page, "PageDown");
  const lesson = await lessonIn(page.frameLocator("iframe"));
  // For its first second the deck takes the focus from a frame.
  await page.frames()[1].waitForFunction(() => performance.now() > 2000 && document.hasFocus());
  await press(page, "b");
  await page.locator(".reveal.paused").waitFor({ state: "attached" });
  await page.evaluate(() => window.Reveal.togglePause(false));
  await press(page, "PageDown", 3);
  assert.equal(await stepOf(lesson), 3);
  await press(page, "PageDown");
  await slide(page, 2);
  await page.waitForFunction(() => document.activeElement.tagName !== "IFRAME");
  await press(page, "PageDown");
  await slide(page, 3);
});
