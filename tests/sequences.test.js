import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { button, eventually, lessonIn, openCoursePage, openLab, openLesson, part, scenario, script, site, stepOf } from "./harness.js";
import { HOMEWORK, addColumn, answer, solveTheRest } from "./sequence.js";

const item = (scope) => scope.getByLabel("Item", { exact: true });
const headings = (page) => page.locator(".views h3").allTextContents();

async function openFile(page, buffer) {
  await page.getByLabel("Open a file…").setInputFiles({ name: "sequence.json", mimeType: "application/json", buffer: Buffer.from(buffer) });
  await page.locator(".said .notice").waitFor();
}

async function linkTo(page, sequence) {
  await page.goto(`${site}index.html#/sequences`);
  await openFile(page, JSON.stringify(sequence));
  return page.getByLabel("The link holds all of it").inputValue();
}

scenario("PageDown alone runs a lecture in Present, through its questions and its experiment", async (page) => {
  const lesson = await openLesson(page, "sequence?name=division-lecture");
  await button(page, "Present").click();
  await lesson.evaluate((element) => element.ready);
  const [places, asked] = [new Set(), new Set()];
  for (let presses = 0; !(await page.locator(".summary").count()); presses++) {
    assert.ok(presses < 200, "it goes no further");
    const place = await item(page).inputValue();
    places.add(place);
    if (await button(page, "Show the answer").count()) asked.add(place);
    if (await page.locator(".experiment").count()) await page.getByText("Loading the lab…").waitFor({ state: "detached" });
    assert.equal(await page.getByRole("alert").count(), 0);
    await page.keyboard.press("PageDown");
    await lesson.evaluate((element) => element.ready);
  }
  assert.deepEqual([places.size, [...asked], await page.locator(".presenting").count()], [16, ["2", "7", "13", "14"], 1]);
});

scenario("an experiment in a sequence takes its own clicks and keys, and leaves paging to the sequence", async (page) => {
  await page.addInitScript(() => {
    const attach = Element.prototype.attachShadow;
    Element.prototype.attachShadow = function (options) {
      const root = attach.call(this, options);
      if (options.mode === "closed") window.lab = root;
      return root;
    };
  });
  await page.goto(`${site}index.html#/sequence?name=division-lecture&item=16`);
  const inLab = async (selector) => (await page.waitForFunction((selector) => window.lab?.querySelector(selector), selector)).asElement();
  await inLab("main[aria-busy=false] .plot svg");
  await (await inLab(".methods input:not(:checked)")).click();
  await page.waitForFunction(() => window.lab.querySelectorAll(".methods input:checked").length === 4);
  await (await inLab(".setting input")).press("ArrowLeft");
  assert.match(page.url(), /sequence\?name=division-lecture&item=16$/);
  await page.keyboard.press("PageDown");
  await page.locator(".summary").waitFor();
});

scenario("views are collected, captioned and reordered, and come back from the link and the file", async (page) => {
  await openLesson(page, "divide?u=4100&v=588&variant=knuth&fault=no-add-back");
  await page.keyboard.press("ArrowRight");
  await button(page, "Add this view").click();
  await openLesson(page, "scratch?u=7&code=return%20u%20%2B%201");
  await button(page, "Add this view").click();
  await openLab(page, "experiment=ratio");
  await button(page, "Add this view").click();
  await page.getByRole("link", { name: "Your sequence, with items: 3" }).click();
  await page.getByLabel("Title").fill("Week <b>3</b>");
  await page.getByLabel("Caption").first().fill("Is $\\hat{q} \\le b$? 100%");
  await button(page, "Down").first().click();
  await page.keyboard.press("Enter");
  await eventually(async () => assert.match((await headings(page)).join(), /^1\. .*,2\. The complexity lab,3\. Long division$/));
  const order = await headings(page);
  await button(page, "Remove").first().click();
  await button(page, "Undo").click();
  await eventually(async () => assert.deepEqual(await headings(page), order));

  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as a file").click()]);
  const [file, link] = [readFileSync(await download.path()), await page.getByLabel("The link holds all of it").inputValue()];
  await button(page, "Start a new one").click();
  await button(page, "Close").click();
  await openFile(page, Buffer.from(`\ufeff${String(file).replaceAll("\n", "\r\n")}`, "utf16le"));
  await page.reload();
  assert.deepEqual([await page.getByLabel("The link holds all of it").inputValue(), await headings(page)], [link, order]);

  await page.goto(`${link}&item=3).`);
  const lesson = await lessonIn(page);
  await eventually(async () => assert.deepEqual([await stepOf(lesson), await page.title()], [1, "Week <b>3</b> · Longhand"]));
  assert.ok(await part(lesson, "caption").locator("math").count());
  await page.getByText("No add-back.").waitFor();
});

scenario("a broken file names its item, and the rest stays", async (page) => {
  await page.goto(`${site}index.html#/sequences`);
  await openFile(page, JSON.stringify(HOMEWORK, null, 2).replace('"claim"', '"claim').replace("#/divide", "#/divde"));
  assert.match(await page.locator(".said").innerText(), /Item 2 cannot be read at line 12/);
  assert.deepEqual((await page.getByRole("alert").allTextContents()).map((text) => text.slice(0, 26)), ["Item 2: It has no link to ", "Item 3: There is no lesson"]);
  await button(page, "Close").click();
  await openFile(page, "<html>");
  assert.equal((await headings(page)).length, 4);
  await page.getByRole("link", { name: "Open it" }).click();
  await item(page).selectOption("2");
  assert.match(await page.getByRole("alert").innerText(), /^Item 3: There is no lesson “divde”/);
});

scenario("a sequence is collected where storage is denied, and says that it will not last", async (page) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } }));
  await openLesson(page, "add");
  await button(page, "Add this view").click();
  await page.getByRole("link", { name: /Your sequence/ }).click();
  await page.getByLabel("Title").fill("Sums");
  await page.getByText("does not keep your sequence").waitFor();
  assert.deepEqual(await headings(page), ["1. Addition"]);
});

scenario("one link is homework for a class: it goes by the name, and resumes", async (page) => {
  const link = await linkTo(page, { ...HOMEWORK, homework: true });
  const enrol = async (name) => {
    await page.goto("about:blank");
    await page.goto(link);
    await page.getByLabel("Name or number").fill(name);
    await page.keyboard.press("Enter");
    await lessonIn(page);
  };
  await enrol("Ana Kovač");
  await addColumn(page);
  await enrol("Ben");
  await button(page, "First question").waitFor();
  await enrol("ana kovač");
  await page.evaluate(() => addEventListener("longhand-score", ({ detail }) => (window.scores ??= []).push(detail)));
  await page.locator(".quiz input").first().waitFor();
  await button(page, "Show the answer").click();
  await solveTheRest(page);
  assert.deepEqual(await page.evaluate(() => window.scores), [{ score: 0.875, correct: 4, total: 5 }]);
  const missed = await page.getByRole("link", { name: "Missed: step 2" }).getAttribute("href");
  await page.goto(missed);
  assert.equal(await stepOf(await lessonIn(page)), 2);
});

scenario("a wrong answer names its slip", async (page) => {
  await page.goto(await linkTo(page, { format: 1, items: [{ link: "#/fft-multiply?u=123&v=456", ask: "values" }] }));
  await button(page, "First question").click();
  await page.locator(".quiz input").waitFor();
  await eventually(async () => assert.doesNotMatch(await page.locator(".stage").innerText(), /\b8\b|176/));
  await answer(page, 4);
  await page.getByText("That has room for each operand, but not for their product.").waitFor();
});

scenario("a sequence is embedded as an element, whose page can turn it", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="sequence" name="floats-lecture" item="2" lang="sr"></longhand-lesson>`);
  const lesson = await lessonIn(page);
  const caption = await part(lesson, "caption").textContent();
  await lesson.evaluate((element) => (element.setAttribute("item", 3), element.ready));
  assert.notEqual(await part(lesson, "caption").textContent(), caption);
  assert.equal(await lesson.getByLabel("Stavka", { exact: true }).inputValue(), "2");
});

scenario("a sequence and a code exercise in a frame report through SPLICE", async (page) => {
  const link = await linkTo(page, HOMEWORK);
  const host = (source) => openCoursePage(page, `<script>addEventListener("message", ({ data, source }) => {
    if (data.subject === "SPLICE.getState") source.postMessage({ ...data, subject: "SPLICE.getState.response", state: JSON.parse(name || null) }, "*");
    if (data.subject === "SPLICE.reportScoreAndState") [window.score, window.name] = [data.score, JSON.stringify(data.state)];
  })</script><iframe src="${source}&embed=1" width="1100" height="640"></iframe>`);
  const frame = page.frameLocator("iframe");
  await host(`${link}&seed=ana`);
  await addColumn(frame);
  await page.waitForFunction(() => window.score === 0.125);
  await page.reload();
  await frame.locator(".quiz input").first().waitFor();
  assert.equal(await stepOf(await lessonIn(frame)), 2);

  await host(`${site}index.html#/add?task=blank`);
  await frame.locator("textarea").fill((await frame.locator("textarea").inputValue()).replace("???", "u[i] + v[i] + c"));
  await button(frame, "Check").click();
  await page.waitForFunction(() => window.score === 1);
});

scenario("Break it can ask which claim will fail, before it shows that", async (page) => {
  const lesson = await openLesson(page, "add?u=758&v=467");
  await button(page, "Break it").click();
  await page.getByLabel("Ask first which claim will fail").check();
  await button(page, "Drop the last carry").click();
  await page.getByText("Which of these claims is the first to fail?").waitFor();
  assert.equal(await page.locator(".broken, .claim, svg.scene").count(), 0);
  await page.locator(".options button", { hasNotText: "The result is right" }).first().click();
  await page.getByText("That claim holds throughout this run").waitFor();
  await page.locator(".options button", { hasText: "The result is right" }).click();
  await page.locator(".claim.fails").waitFor();
  assert.equal(await stepOf(lesson), 4);
});

scenario("an empty blank is named as it is typeset", async (page) => {
  await page.goto(await linkTo(page, { format: 1, items: [HOMEWORK.items[2]] }));
  await answer(page, "");
  assert.equal(await page.getByRole("status").filter({ hasText: "is empty" }).locator("math mi").textContent(), "u");
});

scenario("the arrow keys go through the menu of items, past those that ask at once", async (page) => {
  await page.goto(await linkTo(page, HOMEWORK));
  const lesson = await lessonIn(page);
  await item(page).focus();
  for (let presses = 0; presses < HOMEWORK.items.length; presses++) {
    await page.keyboard.press("ArrowDown");
    await lesson.evaluate((element) => element.ready);
  }
  assert.equal(await item(page).inputValue(), "4");
});

scenario("the focus waits for the questions of an item that has to be loaded", async (page) => {
  const items = ["#/add?u=5&v=7", "#/divide?u=4100&v=588"].map((link) => ({ link, ask: "values" }));
  await page.goto(await linkTo(page, { format: 1, items }));
  await addColumn(page);
  await button(page, "Go on").press("Enter");
  await page.locator("button:focus", { hasText: "First question" }).waitFor();
});

scenario("two tabs on one homework share its answers", async (page) => {
  const [link, other] = [`${await linkTo(page, HOMEWORK)}&seed=ana`, await page.context().newPage()];
  for (const tab of [page, other]) await tab.goto(link).then(() => lessonIn(tab));
  await addColumn(page);
  await addColumn(page);
  await other.getByText("Score: 2 of 2").waitFor();
  await button(other, "Go on").press("Enter");
  await other.locator(".options:focus").waitFor();
  await other.keyboard.press("Enter");
  await page.reload();
  await item(page).selectOption("0");
  await page.getByText("Score: 2 of 2").waitFor();
  assert.match(await page.evaluate(() => Object.values(localStorage).join()), /marks=211,1,,/);
});

scenario("browsing the shipped sequences does not cost the viewer's own", async (page) => {
  await linkTo(page, HOMEWORK);
  for (const index of [0, 1, 2]) await button(page, "Edit or hand out").nth(index).click();
  // A drawing in the middle of `fill` would undo its selection.
  await page.locator(".said").getByText(await page.locator(".library a").nth(2).textContent()).waitFor();
  await page.getByLabel("Title").fill("Changed");
  await button(page, "Undo").waitFor({ state: "detached" });
  await page.reload();
  await page.getByText("Earlier sequences").click();
  await button(page, `${HOMEWORK.title} (items: 4)`).click();
  await eventually(async () => assert.equal(await page.getByLabel("Title").inputValue(), HOMEWORK.title));
  await button(page, /^Changed/).waitFor();
});

for (const homework of [false, true]) {
  scenario(`another language keeps the answers of a ${homework ? "homework" : "lecture"}`, async (page) => {
    await page.goto(`${await linkTo(page, { ...HOMEWORK, homework, items: HOMEWORK.items.slice(0, 2) })}&utm_source=mail`);
    if (homework) {
      await page.getByLabel("Name or number").fill("Ana");
      await page.keyboard.press("Enter");
    }
    await addColumn(page, true);
    await addColumn(page);
    await item(page).selectOption({ index: 2 });
    const summary = await page.locator(".summary").innerText();
    assert.match(summary, /Score: 25%/);
    await button(page, "Menu").click();
    await page.getByLabel("Language").selectOption("hr");
    await page.locator(".lesson[lang=hr] .summary").waitFor();
    await button(page, "Izbornik").click();
    await page.getByLabel("Jezik").selectOption("en");
    assert.equal(await page.locator(".lesson[lang=en] .summary").innerText(), summary);
  });
}

scenario("another language keeps what stands in the blanks", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="sequence" name="division-lecture" item="3"></longhand-lesson>`);
  const [lesson, blank] = [page.locator("longhand-lesson"), page.locator(".quiz input").first()];
  await lessonIn(page);
  if (!(await blank.count())) await lesson.locator(".quiz button.primary").click();
  await blank.fill("77");
  await lesson.evaluate((element) => (element.setAttribute("lang", "hr"), element.ready));
  await page.locator(".lesson[lang=hr]").waitFor();
  assert.equal(await blank.inputValue(), "77");
});

scenario("an element that is given to another student has none of the first one's program", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="sequence" name="division-homework" student="Ana" item="7"></longhand-lesson>`);
  const [lesson, editor] = [page.locator("longhand-lesson"), page.locator("textarea")];
  const set = (name, value) => lesson.evaluate((element, pair) => (element.setAttribute(...pair), element.ready), [name, value]);
  const blank = await editor.inputValue();
  await editor.fill("# Ana's");
  await set("theme", "dark");
  assert.equal(await editor.inputValue(), "# Ana's");
  for (const [student, text] of [["Ben", blank], ["Ana", "# Ana's"]]) {
    await set("item", 8);
    await set("student", student);
    await set("item", 7);
    assert.equal(await editor.inputValue(), text);
    assert.equal(await lesson.locator(".notice button").count(), 0);
  }
});
