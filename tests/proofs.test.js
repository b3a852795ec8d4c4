import assert from "node:assert/strict";
import { button, openLesson, part, scenario, stepOf } from "./harness.js";

scenario("a step shows the invariant and its part of the proof, and the whole proof is one click away", async (page) => {
  const lesson = await openLesson(page, "add?step=2");
  const claims = part(lesson, "claims");
  assert.match(await claims.locator(".claim").first().textContent(), /^Invariant/);
  const [line, panel] = [await claims.locator(".line").first().boundingBox(), await claims.boundingBox()];
  assert.ok(line.y + line.height <= panel.y + panel.height && panel.y + panel.height <= 720);

  await button(page, "Whole proof").click();
  await claims.locator(".theorem").waitFor();
  const stages = new Set(await claims.locator(".list .stage-name").allTextContents());
  assert.deepEqual([...stages], ["Theorem", "Base", "Step", "Termination", "Conclusion", "Cost"]);
  await button(page, "The numbers are those of step 0").click();
  assert.equal(await stepOf(lesson), 0);
  assert.match(await claims.locator(".part:focus").textContent(), /^Base/);
});

scenario("under a fault the first false line is marked and in sight, and the step is told as a failure", async (page) => {
  const lesson = await openLesson(page, "adder?u=7&v=1&fault=no-propagate&step=7");
  const line = lesson.locator(".line.breaks");
  assert.match(await line.textContent(), /The proof breaks here.*an OR gate adds/);
  const [marked, list] = [await line.boundingBox(), await lesson.locator(".list").boundingBox()];
  assert.ok(marked.y >= list.y - 1 && marked.y + marked.height <= list.y + list.height + 1);
  assert.match(await part(lesson, "narration").innerText(), /fails at this step/);
});

scenario("a corrected citation leads to the corrections", async (page) => {
  const lesson = await openLesson(page, "compare");
  await button(page, "Singer Alg. 1.3.7, corrected").click();
  assert.match(await lesson.locator(".corrections:focus").innerText(), /3 and 5 compare as equal/);
});

scenario("the whole proof gives no answer away", async (page) => {
  const lesson = await openLesson(page, "add?u=758&v=467&mode=predict");
  await button(page, "Whole proof").click();
  await lesson.locator(".part").first().waitFor();
  assert.doesNotMatch(await part(lesson, "claims").textContent(), /1225/);
  await button(page, "First question").click();
  await lesson.locator(".line.holds").first().waitFor({ state: "detached" });
});

scenario("a symbol is defined on hover and on focus, and all are listed", async (page) => {
  const lesson = await openLesson(page, "add?step=2");
  const definition = lesson.getByRole("tooltip");
  await part(lesson, "code").locator("[data-symbol=t]").first().hover();
  await definition.getByText("the total of a column").waitFor();
  await page.keyboard.press("Escape");
  await definition.waitFor({ state: "detached" });
  await part(lesson, "figure").locator("[data-symbol=c]").hover();
  await definition.getByText("the carry out of column").waitFor();
  await part(lesson, "claims").locator("[data-spot='0 2 u'][tabindex]").focus();
  await definition.getByText("the number formed by digits").waitFor();
  await button(page, "Symbols").click();
  await lesson.locator(".glossary").getByText("the length of").waitFor();
});

scenario("a definition goes with its step", async (page) => {
  const lesson = await openLesson(page, "add?step=2");
  // With no pointer that could leave the symbol, only the step can end it.
  await part(lesson, "code").locator("[data-symbol=t]").first().dispatchEvent("click");
  await lesson.getByRole("tooltip").waitFor();
  await lesson.evaluate((element) => element.next());
  await lesson.getByRole("tooltip").waitFor({ state: "detached" });
});

scenario("a tap defines a symbol, within a phone's screen", async (page) => {
  const lesson = await openLesson(page, "add?step=2");
  await part(lesson, "claims").locator("[data-symbol=b]").first().tap();
  await lesson.getByRole("tooltip").getByText("the base").waitFor();
  const { x, width } = await lesson.getByRole("tooltip").boundingBox();
  assert.ok(x >= 0 && x + width <= 360);
}, { viewport: { width: 360, height: 640 }, hasTouch: true });

scenario("an exercise keeps the goal in symbols until it is over", async (page) => {
  const claims = part(await openLesson(page, "integer-add?u=358&v=-927&mode=predict"), "claims");
  assert.match(await claims.textContent(), /Invariant/);
  assert.doesNotMatch(await claims.textContent(), /569/);
  assert.match(await part(await openLesson(page, "integer-add?u=358&v=-927"), "claims").textContent(), /569/);
});

scenario("the proof breaks at one step, which stays in sight when presenting begins", async (page) => {
  const lesson = await openLesson(page, "divide?u=4100&v=588&variant=knuth&fault=no-add-back&step=10");
  await lesson.getByText("The proof broke at step 9").waitFor();
  await button(page, "First failure: step 9").click();
  await lesson.getByText("The proof breaks here").waitFor();
  await button(page, "Present").click();
  await page.waitForFunction((element) => {
    const box = (selector) => element.shadowRoot.querySelector(selector).getBoundingClientRect();
    const startsIn = (line, list) => box(line).top >= box(list).top - 1 && box(line).top + 20 < box(list).bottom;
    return element.shadowRoot.querySelector(".presenting") && startsIn(".breaks", ".list") && startsIn(".code [aria-current]", ".code ol");
  }, await lesson.elementHandle());
});
