import assert from "node:assert/strict";
import { button, eventually, openLesson, part, scenario, stepOf } from "./harness.js";

async function answer(page, ...values) {
  for (const [index, value] of values.entries()) await part(page, "narration").getByRole("textbox").nth(index).fill(value);
  await page.keyboard.press("Enter");
}

async function finishExercise(page) {
  await page.evaluate(() => addEventListener("longhand-score", ({ detail }) => (window.score = detail)));
  await button(page, "First question").click();
  assert.doesNotMatch((await part(page, "figure").locator("svg").textContent()) + (await part(page, "claims").textContent()), /7/);
  await answer(page, "７", "+1");
  await button(page, "Next question").click();
  await answer(page, "5", "0");
  assert.match(await page.locator(".claim.fails").innerText(), /The column balances/);
  await answer(page, "6", "0");
  await page.getByText("Score: 1 of 2").waitFor();
  assert.deepEqual(await page.evaluate(() => window.score), { score: 0.5, correct: 1, total: 2 });
}

scenario("an exercise with a right and a wrong answer is scored, and survives a reload", async (page) => {
  await openLesson(page, "add?u=58&v=9&mode=predict");
  await finishExercise(page);
  await page.reload();
  await page.getByText("Score: 1 of 2").waitFor();
  await button(page, "Try again").click();
  await button(page, "First question").waitFor();
});

scenario("a wrong choice is shown with the remainder that it would leave", async (page) => {
  await openLesson(page, "divide?mode=predict&step=3");
  for (const name of ["Show the answer", "Next question", "It is lowered"]) await button(page, name).click();
  await page.locator(".claim.fails").waitFor();
  assert.match(await page.locator(".wrong").textContent(), /^Not quite: with that, “The remainder is in range” fails. It would lead to .*=1,.*=1112/);
});

scenario("one Enter too many makes no choice", async (page) => {
  const lesson = await openLesson(page, "divide?mode=predict&step=3");
  await button(page, "Show the answer").click();
  await button(page, "Next question").press("Enter");
  await button(page, "It is lowered").waitFor();
  await page.keyboard.press("Enter");
  await lesson.evaluate((element) => element.ready);
  assert.deepEqual(await page.locator(".wrong").allTextContents(), [""]);
  await page.keyboard.press("Tab");
  await page.locator(".quiz button:focus").waitFor();
});

scenario("an exercise works where storage is denied", async (page) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } }));
  await openLesson(page, "add?u=58&v=9&mode=predict");
  await finishExercise(page);
});

scenario("a fault leads to the first failing claim, or offers numbers that fail", async (page) => {
  const lesson = await openLesson(page, "add?u=12&v=34");
  await button(page, "Break it").click();
  await button(page, "Drop the last carry").click();
  await page.getByText("happen to survive").waitFor();
  assert.match(await page.locator(".code .removed").innerText(), /the last carry/);
  await button(page, "Try numbers that do not").click();
  await page.locator(".claim.fails").waitFor();
  assert.equal(await stepOf(lesson), 4);
  assert.match(await page.locator(".broken").textContent(), /w=225 where w=1225/);
  assert.match(await page.locator(".why").innerText(), /needs that carry/);
});

scenario("the dialog finds a rare event, and another on the next press", async (page) => {
  await openLesson(page, "divide?base=65536&variant=knuth");
  await button(page, "Find an example…").click();
  await page.getByLabel("With").selectOption("add-back");
  await button(page, "Find").click();
  const first = await page.getByText("Loaded u =").innerText();
  await button(page, "Find another").click();
  await page.getByText("Loaded u =").filter({ hasNotText: first }).waitFor();
  await button(page, "Go to that step").click();
  await eventually(async () => assert.match(await part(page, "claims").innerText(), /An error needs a remainder close to the divisor/));

  await button(page, "Find an example…").click();
  await page.getByLabel("Digits", { exact: true }).fill("2");
  await button(page, "Find").click();
  await page.getByText("cannot happen with these settings").waitFor();
});
