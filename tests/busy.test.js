// On a busy page Yew draws first and runs its effects later. What the viewer does in between must stand.

import assert from "node:assert/strict";
import { button, lessonIn, openCoursePage, openLesson, part, scenario, script } from "./harness.js";

/** Runs `body` with the effects of each drawing held back. Yew goes by the clock, and waits on a timer of no delay. */
async function beforeEffects(page, body) {
  const settled = () => page.locator("longhand-lesson").evaluate((element) => element.ready);
  await settled();
  await page.evaluate(() => {
    const [now, later, held] = [Date.now, setTimeout, []];
    let time = now();
    Date.now = () => (time += 20);
    window.setTimeout = (task, delay) => (delay === 0 ? held.push(task) : later(task, delay));
    // It also pauses before it draws, and is let on until there is something new to see.
    window.drawUntil = async (selector) => {
      for (let pauses = 0; !document.querySelector("longhand-lesson").shadowRoot.querySelector(selector); pauses++) {
        if (pauses === 1000) throw new Error(`${selector} is never drawn`);
        await new Promise((done) => later(done));
        held.shift()?.();
      }
      return held.length;
    };
    window.release = () => {
      [Date.now, window.setTimeout] = [now, later];
      held.forEach((task) => task());
    };
  });
  await body(async (selector) => assert.ok(await page.evaluate((selector) => window.drawUntil(selector), selector), "nothing was held back"));
  await page.evaluate(() => window.release());
  await settled();
}

const hasFocus = (locator) => locator.evaluate((element) => element.matches(":focus"));

scenario("a new question leaves the focus in the blank that the viewer has chosen", async (page) => {
  const second = (await openLesson(page, "add?u=58&v=9&mode=predict")).locator(".quiz input").last();
  await beforeEffects(page, async (drawn) => {
    await button(page, "First question").press("Enter");
    await drawn(".quiz input");
    await second.focus();
  });
  assert.ok(await hasFocus(second));
});

scenario("answers that are typed as soon as their blanks are there land in them", async (page) => {
  const blanks = (await openLesson(page, "add?u=58&v=9&mode=predict")).locator(".quiz input");
  await beforeEffects(page, async (drawn) => {
    await button(page, "First question").press("Enter");
    await drawn(".quiz input");
    for (const key of ["7", "Tab", "1"]) await page.keyboard.press(key);
  });
  assert.deepEqual(await blanks.evaluateAll((all) => all.map(({ value }) => value)), ["7", "1"]);
});

scenario("a question takes the focus of a viewer who came in while effects were waiting", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="add" u="58" v="9" mode="predict"></longhand-lesson>`);
  const lesson = await lessonIn(page);
  await beforeEffects(page, async (drawn) => {
    await lesson.evaluate((element) => element.setAttribute("theme", "dark"));
    await drawn(".dark");
    await button(page, "First question").press("Enter");
    await drawn(".quiz input");
  });
  assert.ok(await hasFocus(lesson.locator(".quiz input").first()));
});

scenario("a lesson leaves the focus with a viewer who has gone on to the page around", async (page) => {
  await openCoursePage(page, `${script}<input id="notes"><longhand-lesson lesson="add" u="58" v="9" mode="predict"></longhand-lesson>`);
  await lessonIn(page);
  await beforeEffects(page, async (drawn) => {
    await button(page, "First question").press("Enter");
    await drawn(".quiz input");
    await page.locator("#notes").focus();
  });
  assert.ok(await hasFocus(page.locator("#notes")));
});

scenario("a symbol that is pointed at just after a step keeps its definition", async (page) => {
  const lesson = await openLesson(page, "add");
  await beforeEffects(page, async (drawn) => {
    await lesson.evaluate((element) => void (element.step = 2));
    await drawn("[data-spot='0 2 u'][tabindex]");
    await part(lesson, "claims").locator("[data-spot='0 2 u'][tabindex]").focus();
  });
  assert.equal(await lesson.getByRole("tooltip").count(), 1);
});
