// Editing a lesson's code, having it checked, and the exercises.

import assert from "node:assert/strict";
import { button, lessonIn, openCoursePage, openLesson, part, scenario, script, site, stepOf, withApi } from "./harness.js";

const editor = (page) => page.getByRole("textbox", { name: "Program", exact: true });
const findings = (page) => page.locator(".findings");
const field = (page, name) => part(page, "inputs").getByRole("textbox", { name, exact: true });
const linkTo = (lesson, values) => `${lesson}?${Object.entries(values).map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join("&")}`;
const addressHas = (page, text) => page.waitForFunction((text) => decodeURIComponent(location.hash).includes(text), text);

/** Selects the first `text` in the editor, so that what is typed next replaces it. */
async function select(page, text) {
  await editor(page).click();
  await editor(page).evaluate((area, text) => area.setSelectionRange(area.value.indexOf(text), area.value.indexOf(text) + text.length), text);
}

scenario("a student follows the counterexample, and mends the fault by typing", async (page) => {
  const lesson = await openLesson(page, "add?u=12&v=34");
  await lesson.evaluate((element) => element.addEventListener("longhand-score", ({ detail }) => (window.scores ??= []).push(detail)));
  await button(page, "Write it").click();
  await page.getByRole("combobox", { name: "Exercise" }).selectOption("mend");
  await button(page, "Check").click();
  await findings(page).getByText("it gives w = 0, but the right result is w = 2").waitFor();
  await part(page, "narration").getByText("the program returns").waitFor();
  assert.deepEqual([await field(page, "u").inputValue(), await field(page, "v").inputValue()], ["1", "1"]);

  await select(page, "return w");
  await page.keyboard.type("if c > 0\nw[len(u)] <- c\n");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("return w");
  assert.match(await editor(page).inputValue(), /\nif c > 0\n {4}w\[len\(u\)\] <- c\nreturn w$/);
  await page.keyboard.press("Control+Enter");
  await findings(page).getByText("not a proof").waitFor();
  assert.deepEqual(await page.evaluate(() => window.scores), [{ score: 0, correct: 0, total: 1 }, { score: 1, correct: 1, total: 1 }]);
});

scenario("a counterexample opens at its false invariant, which shows its values", async (page) => {
  await openLesson(page, "add?mode=edit");
  await select(page, "return w");
  await page.keyboard.type("invariant c = 0\nreturn w");
  await button(page, "Check").click();
  await part(page, "narration").getByText("Line 7: the invariant is false").waitFor();
  assert.equal(await page.locator(".editor [aria-current]").getAttribute("data-line"), "7");
  assert.match(await page.locator(".claim.fails .sides").textContent(), /c=0\s*1=0/);
});

scenario("an error is told at its line in the viewer's language, and the text outlives a reload and Back", async (page) => {
  await openLesson(page, "gcd?mode=edit&lang=hr");
  const [area, text] = [page.locator(".editor textarea"), "x <- u # 100%25 & više\ny <- (v +\nreturn x."];
  await area.fill(text);
  await part(page, "error").getByText(/^Redak 2/).waitFor();
  assert.equal(await page.locator(".editor .faulty").getAttribute("data-line"), "2");
  assert.ok(await area.evaluate((area) => area.matches(":focus")));
  await addressHas(page, "return x.");
  await page.reload();
  assert.equal(await area.inputValue(), text);
  await page.locator("button[aria-pressed=true]:not(.examples *)").first().click();
  await area.waitFor({ state: "detached" });
  await page.waitForFunction(() => !location.hash.includes("code="));
  await page.goBack();
  assert.equal(await area.inputValue(), text);
});

scenario("Back returns to a program that was left before its first run had ended", async (page) => {
  await page.context().route(/longhand-lab\.wasm/, () => {});
  await page.goto(`${site}index.html#/${linkTo("gcd", { mode: "edit", code: "return u" })}`);
  await editor(page).waitFor();
  await page.locator("button[aria-pressed=true]:not(.examples *)").first().click();
  await page.waitForFunction(() => !location.hash.includes("code="));
  await page.goBack();
  assert.equal(await editor(page).inputValue({ timeout: 10_000 }), "return u");
});

scenario("the address has the editor and its text while a run is still awaited", async (page) => {
  await page.context().route(/longhand-lab\.wasm/, () => {});
  await openLesson(page, "gcd");
  await button(page, "Write it").click();
  await addressHas(page, "mode=edit");
  await editor(page).fill("return 12345");
  await addressHas(page, "12345");
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("searchbox").waitFor();
  await page.goBack();
  assert.equal(await editor(page).inputValue(), "return 12345");
});

scenario("in a course page a reload offers what was typed, even after a stray key", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="gcd" task="write" mode="edit"></longhand-lesson>`);
  const holds = (text) => editor(page).evaluate(async (area, text) => {
    while (area.value !== text) await new Promise(requestAnimationFrame);
  }, text);
  await editor(page).fill("x <- abs(u)");
  await page.reload();
  await editor(page).click();
  await page.keyboard.type("y");
  await page.reload();
  for (const text of ["y", "x <- abs(u)"]) {
    await button(page, "Bring it back").click();
    await holds(text);
  }
});

scenario("within a visit an exercise opens as it was left", async (page) => {
  await openLesson(page, "add?task=mend&mode=edit");
  await editor(page).fill("return u");
  await page.getByRole("combobox", { name: "Exercise" }).selectOption("blank");
  await part(page, "error").getByText("???").waitFor();
  await page.getByRole("combobox", { name: "Exercise" }).selectOption("mend");
  await part(page, "narration").waitFor();
  assert.equal(await editor(page).inputValue(), "return u");
  assert.equal(await button(page, "Bring it back").count(), 0);
});

scenario("on a phone long lines wrap, and the field still covers them", async (page) => {
  await openLesson(page, "karatsuba?mode=edit&step=3");
  const spill = await editor(page).evaluate((area) => [area.scrollWidth - area.clientWidth, area.clientHeight - area.scrollHeight]);
  assert.deepEqual(spill, [0, 0]);
  assert.ok(await page.locator(".editor").evaluate((frame) => frame.scrollWidth <= frame.clientWidth));
  const [sentence, controls] = await Promise.all([part(page, "narration"), part(page, "controls")].map((box) => box.boundingBox()));
  assert.ok(sentence.y + sentence.height <= controls.y);
}, { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

scenario("Tab indents, can be undone, and does not trap the keyboard", async (page) => {
  await openLesson(page, linkTo("scratch", { code: "return u", mode: "edit" }));
  await select(page, "return u");
  await page.keyboard.press("Tab");
  assert.equal(await editor(page).inputValue(), "    return u");
  await page.keyboard.press("Control+z");
  assert.equal(await editor(page).inputValue(), "return u");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  assert.equal(await editor(page).evaluate((area) => area.matches(":focus")), false);
});

scenario("a lecturer's own algorithm plays in a course page, typeset, with its calls", async (page) => {
  const code = "procedure f(n)\n  if n = 0: return 1\n  return n * f(n - 1)\nw <- f(u)\ninvariant w > 0\nreturn w";
  await openCoursePage(page, `${script}<longhand-lesson lesson="scratch" u="3" step="6" code="${code}"></longhand-lesson>`);
  const lesson = await lessonIn(page);
  assert.equal(await editor(page).count(), 0);
  assert.equal(await part(page, "code").locator("li").count(), 6);
  assert.match(await part(page, "figure").textContent(), /f\(3\).*f\(2\).*f\(1\)/s);
  await lesson.evaluate((element) => (element.step = element.length - 1));
  await page.locator(".claim.holds").waitFor();
  assert.match(await part(page, "narration").textContent(), /returns.*6/);
});

scenario("names and comments from a link are only text", async (page) => {
  const comment = "<img src=x onerror=alert(1)> `u` { $line } ⟨u⟩";
  await openLesson(page, linkTo("scratch", { code: `script <- 1 # ${comment}\nreturn script`, step: 1 }));
  assert.equal(await part(page, "code").locator(".remark").textContent(), comment);
  assert.equal(await page.locator("longhand-lesson").locator("img").count(), 0);
});

scenario("an endless loop is stopped at its line, and its first steps can be watched", async (page) => {
  const lesson = await openLesson(page, linkTo("scratch", { code: "x <- 0\nwhile x < 1: u <- u + 1\nreturn x", mode: "edit" }));
  await part(page, "error").getByText("Line 2: the run was stopped").waitFor();
  await button(page, "Next step").click();
  assert.equal(await stepOf(lesson), 1);
});

scenario("a program runs in a worker, and can be cancelled", async (page) => {
  await page.addInitScript(() => (Worker.prototype.postMessage = () => {}));
  await page.goto(`${site}index.html#/scratch?mode=edit`);
  await button(page, "Cancel").click();
  await part(page, "error").waitFor();
  assert.equal(await part(page, "figure").locator("svg").count(), 0);
});

scenario("a viewer who does not edit fetches no interpreter", async (page) => {
  const modules = [];
  page.context().on("request", (request) => request.url().endsWith(".wasm") && modules.push(request.url()));
  await openLesson(page, "add");
  await button(page, "Next step").click();
  assert.equal(modules.length, 1);
  await button(page, "Write it").click();
  await part(page, "narration").getByText("Line 1").waitFor();
  assert.ok(new Set(modules).size === 2, modules.join());
});

scenario("examine gives a request that trace and run take", async (page) => {
  await openCoursePage(page, "");
  const found = await withApi(page, async ({ code, examine, run }) => {
    const lesson = "multiply-digit";
    const wrong = await examine({ lesson, code: await code({ lesson, task: "mend" }), lang: "uk" });
    const results = await Promise.all([wrong.counterexample, { ...wrong.counterexample, code: undefined }].map(run));
    return { wrong, results, right: await examine({ lesson, code: await code({ lesson }) }) };
  });
  assert.equal(found.wrong.passed, false);
  assert.match(found.wrong.reason, /[а-я]/);
  assert.notDeepEqual(found.results[0].result, found.results[1].result);
  assert.ok(found.right.passed && found.right.tried > 100 && found.right.counterexample === null);
});
