import assert from "node:assert/strict";
import { button, lessonIn, openLesson, part, scenario, stepOf, withApi } from "./harness.js";

scenario("next three times at the end, then back, shows the last step but one", async (page) => {
  const lesson = await openLesson(page, "add?u=758&v=467&step=99");
  for (let press = 0; press < 3; press++) await button(page, "Next step").click({ force: true });
  await button(page, "Previous step").click();
  assert.equal(await stepOf(lesson), 4);
  assert.match(await part(page, "narration").innerText(), /new leading digit/);
});

scenario("the address follows the step without adding to the history", async (page) => {
  await openLesson(page, "multiply?u=12&v=34");
  const entries = await page.evaluate(() => history.length);
  for (let press = 0; press < 5; press++) await page.keyboard.press("PageDown");
  await page.waitForURL(/#\/multiply\?u=12&v=34&base=10&variant=rows&step=5$/);
  assert.equal(await page.evaluate(() => history.length), entries);
  await page.reload();
  assert.equal(await stepOf(await lessonIn(page)), 5);
});

scenario("new input in mid-play leaves nothing of the old run", async (page) => {
  await page.clock.install();
  const lesson = await openLesson(page, "add?u=77777&v=77777&autoplay");
  await page.waitForFunction(() => document.querySelector("longhand-lesson").step > 0);
  await page.getByLabel("u", { exact: true }).fill("12");
  await page.getByLabel("v", { exact: true }).fill("34");
  await page.clock.runFor(10_000);
  await part(page, "narration").getByText("34").waitFor();
  assert.equal(await stepOf(lesson), 0);
  assert.doesNotMatch(await part(page, "figure").locator("svg").textContent(), /7/);
  await button(page, "Play").waitFor();
});

scenario("bad input is named beside its field, and nothing is lost", async (page) => {
  await openLesson(page, "divide?u=4100&v=588&step=3");
  await page.getByLabel("v", { exact: true }).fill("58x");
  assert.match(await page.getByRole("alert").innerText(), /v cannot be read at “x”/);
  assert.equal(await page.getByLabel("v", { exact: true }).inputValue(), "58x");
  assert.match(await part(page, "figure").innerText(), /588.*Out of date/s);
});

scenario("pointing at a term lights up its digits", async (page) => {
  await openLesson(page, "add?u=758&v=467&step=2");
  await part(page, "claims").locator("[data-spot='0 2 u'][tabindex]").focus();
  assert.deepEqual(await page.locator(".pointed").allTextContents(), ["8", "5"]);
});

for (const [reducedMotion, moves] of [["no-preference", true], ["reduce", false]]) {
  scenario(`a carry ${moves ? "moves" : "stays still"} under the motion preference ${reducedMotion}`, async (page) => {
    const lesson = await openLesson(page, "add?u=758&v=467");
    await lesson.locator("svg.scene").waitFor();
    const moving = await lesson.evaluate(async (element) => {
      element.next();
      await element.ready;
      return element.shadowRoot.getAnimations().some((animation) => animation.animationName === "spark");
    });
    assert.equal(moving, moves);
  }, { reducedMotion });
}

scenario("motion follows the speed, and after a jump plays only the new step", async (page) => {
  const lesson = await openLesson(page, "karatsuba?u=3122&v=1413&step=7");
  const arrivals = () =>
    lesson.evaluate(async (element) => {
      element.step = 7;
      await element.ready;
      element.next();
      await element.ready;
      const moving = element.shadowRoot.getAnimations().filter(({ animationName }) => ["arrive", "derive"].includes(animationName));
      return moving.map(({ effect }) => [effect.target.textContent, effect.getTiming().duration]);
    });
  const slow = await arrivals();
  assert.deepEqual(slow.map(([text]) => text), ["4×5"]);
  await lesson.getByLabel("Speed").selectOption("4");
  assert.deepEqual(await arrivals(), [["4×5", slow[0][1] / 4]]);
}, { reducedMotion: "no-preference" });

scenario("every lesson fits 1280 by 720, and its controls stay put", async (page) => {
  const [lesson, flaws] = [await openLesson(page, "add"), []];
  for (const { id } of await withApi(page, (api) => api.lessons())) {
    flaws.push(...(await lesson.evaluate(async (element, id) => {
      element.setAttribute("link", `#/${id}`);
      await element.ready;
      const [places, flaws] = [new Set(), []];
      for (let step = 0; step < element.length; step++) {
        element.step = step;
        await element.ready;
        places.add(JSON.stringify(element.shadowRoot.querySelector(".next").getBoundingClientRect()));
        const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
        const boxes = [document.documentElement, ...all(".narration, .claims, .code")];
        flaws.push(...boxes.filter((box) => box.scrollHeight > box.clientHeight + 2).map((box) => `${id} at ${step}: ${box.className} scrolls`));
        // A long proof and long code scroll within their panels. These parts of them need no scrolling.
        for (const [selector, panel] of [[".claim:not(.part ~ *)", ".claims"], [".part:first-of-type > p", ".list"], ["li[aria-current]", ".code ol"]]) {
          const { top, bottom } = all(panel)[0].getBoundingClientRect();
          const isCut = all(selector).map((shown) => shown.getBoundingClientRect()).some((box) => box.top < top - 2 || box.bottom > bottom + 2);
          if (isCut) flaws.push(`${id} at ${step}: ${selector} is cut`);
        }
      }
      return places.size === 1 ? flaws : [...flaws, `${id}: the controls move`];
    }, id)));
  }
  assert.deepEqual(flaws, []);
});

scenario("a million steps show progress, and then scrub through a window", async (page) => {
  const lesson = await openLesson(page, "multiply?v=10^1000-3");
  const showedProgress = await lesson.evaluate(async (element) => {
    let seen = false;
    new MutationObserver(() => (seen ||= !!element.shadowRoot.querySelector("progress"))).observe(element.shadowRoot, { childList: true, subtree: true });
    element.setAttribute("u", "10^1000-7");
    await element.ready;
    return seen;
  });
  assert.ok(showedProgress);
  await page.getByRole("slider", { name: "Step" }).fill("777777");
  await page.getByText("777777 / 1002001").waitFor();
  assert.ok((await part(page, "figure").locator("svg g").count()) < 400);
});
