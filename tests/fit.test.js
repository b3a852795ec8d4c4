// The whole step in view, whatever the box.

import assert from "node:assert/strict";
import { button, eventually, lessonIn, openCoursePage, openLesson, part, scenario, script, site, stepOf, withApi } from "./harness.js";
import { watchType } from "./type.js";

const touch = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true, reducedMotion: "reduce" });
const mouse = (width, height) => ({ viewport: { width, height }, reducedMotion: "reduce" });
const PHONE = touch(360, 640);
const BOXES = [PHONE, touch(640, 330), mouse(750, 450), mouse(830, 720), mouse(1024, 768), mouse(1920, 1080)];
/** `LONGHAND_STEPS=99` looks at every step, and `LONGHAND_LANG` in another language than Ukrainian, whose text is the widest. */
const [STEPS, LANG] = [Number(process.env.LONGHAND_STEPS ?? 3), process.env.LONGHAND_LANG ?? "uk"];

/** Gives the page `hidden(element)`: how many pixels of its height are scrolled away, cut off or covered. */
const watchSight = (page) =>
  page.addInitScript(() => {
    window.hidden = (element) => {
      const { top, left, width, height } = element.getBoundingClientRect();
      const isSeen = (y) => element.contains(element.getRootNode().elementFromPoint(left + width / 2, top + y));
      if (!height || !isSeen(3)) return Infinity;
      let seen = height - 3;
      while (!isSeen(seen) && seen > 3) seen -= 8;
      return height - 3 - seen;
    };
  });

/** In the page: what is out of sight at some steps of each link. */
async function flaws(lesson, { links, steps, isLow }) {
  const [found, one] = [[], (selector) => lesson.shadowRoot.querySelector(selector)];
  for (const link of links) {
    lesson.setAttribute("link", `#/${link}`);
    await lesson.ready;
    const [count, places] = [Math.min(steps, lesson.length), new Set()];
    for (let index = 0; index < count; index++) {
      lesson.step = Math.round((index * (lesson.length - 1)) / (count - 1));
      await lesson.ready;
      // The figure learns of its room with the next frame.
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      const [{ height }, invariant] = [one(".window").getBoundingClientRect(), one(".claim")];
      const checks = {
        "the lesson scrolls": [document.documentElement, one(".sheet")].some((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth),
        [`the figure has ${height} px`]: height < 200 || window.hidden(one(".figure")),
        "the narration is cut": window.hidden(one(".narration")),
        // Beside a long sentence, a low box has room only for the invariant's beginning.
        "the invariant is cut": window.hidden(invariant) > (isLow ? invariant.offsetHeight - 40 : 0),
        "Next is cut": window.hidden(one(".next")),
        [window.flawInType(one(".scene"))]: window.flawInType(one(".scene")),
      };
      found.push(...Object.keys(checks).filter((name) => checks[name]).map((name) => `${link}&step=${lesson.step}: ${name}`));
      places.add(JSON.stringify(one(".next").getBoundingClientRect()));
    }
    if (places.size > 1) found.push(`${link}: the controls move`);
  }
  return found;
}

for (const options of BOXES) {
  const { width, height } = options.viewport;
  scenario(`every lesson shows figure, sentence, invariant and controls together at ${width} by ${height}`, async (page) => {
    await Promise.all([watchSight(page), watchType(page)]);
    const lesson = await openLesson(page, `add?lang=${LANG}`);
    const links = (await withApi(page, (api) => api.lessons())).map(({ id }) => `${id}?lang=${LANG}`);
    await page.evaluate(() => document.fonts.ready);
    assert.deepEqual(await lesson.evaluate(flaws, { links, steps: STEPS, isLow: height < 400 }), []);
  }, options);
}

const settled = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
const hiddenOf = async (locator) => (await settled(locator.page()), locator.evaluate((element) => window.hidden(element)));

async function isInWindow(mark) {
  await settled(mark.page());
  const [inner, outer] = [await mark.boundingBox(), await mark.page().locator(".window").boundingBox()];
  const middle = inner.y + inner.height / 2;
  return middle > outer.y + 8 && middle < outer.y + outer.height - 8;
}

scenario("on a phone a failing claim and a hint come into view, and can be put away", async (page) => {
  await watchSight(page);
  const lesson = await openLesson(page, "add?u=758&v=467&fault=drop-carry&step=3");
  assert.equal(await lesson.locator(".claim.fails").count(), 0);
  await button(page, "Algorithm").tap();
  await button(page, "Next step").tap();
  assert.equal(await hiddenOf(lesson.locator(".claim.fails").first()), 0);
  assert.equal(await hiddenOf(button(page, "Next step")), 0);
  await button(page, "This step").tap();
  await lesson.locator(".stage.folded").waitFor();

  await openLesson(page, "add?u=58&v=9&mode=predict&step=1");
  assert.equal(await lesson.locator(".quiz input").first().getAttribute("inputmode"), "numeric");
  for (const blank of await lesson.locator(".quiz input").all()) await blank.fill("0");
  await button(page, "Check").tap();
  assert.equal(await hiddenOf(lesson.locator(".claim.fails")), 0);
  await button(page, "Show the answer").tap();
  await lesson.locator(".stage.folded").waitFor();
}, PHONE);

scenario("on the narrowest phone a transform's stage is in view at every step", async (page) => {
  await watchSight(page);
  for (const id of ["fft-multiply", "dft", "schonhage-strassen", "toom"]) {
    const lesson = await openLesson(page, `${id}?lang=${LANG}`);
    await page.evaluate(() => document.fonts.ready);
    const { lost, posted } = await lesson.evaluate(async (element) => {
      const [seen, one] = [{ lost: [], posted: new Set() }, (selector) => element.shadowRoot.querySelector(selector)];
      for (let step = 0; step < element.length - 1; step++) {
        element.step = step;
        await element.ready;
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        const stage = one(".signpost .current");
        const isCut = [...(one(".signpost")?.children ?? [])].some((title) => title.scrollWidth > title.clientWidth);
        if (stage ? window.hidden(stage) || isCut : one(".window").scrollTop) seen.lost.push(step);
        if (stage) seen.posted.add(stage.textContent);
      }
      return { ...seen, posted: seen.posted.size };
    });
    assert.deepEqual(lost, [], id);
    assert.ok(posted > 0, id);
  }
}, touch(320, 568));

scenario("in forced colours, the signpost tells the finished stages from those to come", async (page) => {
  const lesson = await openLesson(page, "fft-multiply?u=123&v=456&step=30");
  const ground = (stage) => lesson.locator(`.signpost ${stage}`).first().evaluate((title) => getComputedStyle(title).backgroundColor);
  const grounds = [await ground(""), await ground(".finished"), await ground(".current")];
  assert.equal(new Set(grounds).size, 3, grounds.join(" "));
}, { ...touch(320, 568), forcedColors: "active" });

scenario("the figure scrolls to what a step writes, and to a term that is pointed at", async (page) => {
  const lesson = await openLesson(page, "divide?step=13");
  await eventually(async () => assert.ok(await isInWindow(lesson.locator(".scene rect.current").first())));
  const digit = lesson.locator(".scene .result").first();
  assert.ok(!(await isInWindow(digit)));
  await lesson.locator(".claim .result[data-spot][tabindex]").first().focus();
  await eventually(async () => assert.ok(await isInWindow(lesson.locator(".pointed").first())));
}, touch(640, 330));

scenario("on a phone, the figure shows the part that the sentence is about", async (page) => {
  for (const [link, text] of [["divide?step=12", "⌊31"], ["divide?step=12&lang=uk", "⌊31"], ["divide?step=16", "281"], ["karatsuba?step=10", /^𝑚$/u]]) {
    const lesson = await openLesson(page, link);
    const texts = lesson.locator(".scene text").filter({ hasText: text });
    await eventually(async () => assert.ok((await Promise.all((await texts.all()).map(isInWindow))).some(Boolean), link));
  }
}, PHONE);

scenario("a swipe steps, and a scroll does not", async (page) => {
  const [lesson, browser] = [await openLesson(page, "fft-multiply?step=5"), await page.context().newCDPSession(page)];
  const drag = async (...points) => {
    for (const [index, [x, y]] of points.entries()) await browser.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints: [{ x, y }] });
    await browser.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await settled(page);
    return stepOf(lesson);
  };
  assert.equal(await drag([280, 200], [200, 204], [90, 210]), 6);
  assert.equal(await drag([90, 200], [200, 204], [280, 190]), 5);
  assert.equal(await drag([200, 280], [190, 200], [150, 100]), 5);
}, PHONE);

scenario("the menu holds the inputs, names an error beside its field, and gives way to an example", async (page) => {
  const lesson = await openLesson(page, "divide?step=3");
  await button(page, "Menu").tap();
  await page.getByLabel("v", { exact: true }).fill("0");
  await lesson.locator(".field .error").waitFor();
  await button(page, "Menu").tap();
  assert.match(await lesson.getByRole("alert").innerText(), /zero/);
  await button(page, "Menu").tap();
  await button(page, "Add-back").tap();
  await part(page, "inputs").waitFor({ state: "hidden" });

  await page.goto("about:blank");
  await page.goto(`${site}index.html#/divide?v=0`);
  await page.getByLabel("v", { exact: true }).fill("7");
  await lessonIn(page);
  await page.keyboard.type("1");
  assert.equal(await page.getByLabel("v", { exact: true }).inputValue(), "71");
}, PHONE);

scenario("an element takes the height that it is given, and otherwise no more than the window", async (page) => {
  await watchSight(page);
  for (const [html, height] of [
    ['<longhand-lesson lesson="divide" style="height:400px">', 400],
    ['<longhand-lesson lesson="divide" style="max-height:400px">', 400],
    ['<div style="display:flex;flex-direction:column;height:500px"><p style="margin:0;flex:0 0 50px"></p><longhand-lesson lesson="divide" style="flex:1">', 450],
    ['<longhand-lesson lesson="divide">', 600 - 80],
  ]) {
    await openCoursePage(page, `${script}<body style="margin:0">${html}`);
    assert.equal((await (await lessonIn(page)).boundingBox()).height, height, html);
    assert.equal(await hiddenOf(button(page, "Next step")), 0, html);
  }
}, mouse(830, 600));

scenario("at 400% zoom the controls leave most of the window to the lesson", async (page) => {
  await openLesson(page, "divide?step=3");
  const { y, height } = await part(page, "controls").boundingBox();
  assert.ok(height <= 0.3 * 180 && y + height <= 180);
}, mouse(320, 180));
