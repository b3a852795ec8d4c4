import assert from "node:assert/strict";
import axe from "axe-core";
import { button, lessonIn, openCoursePage, openLab, openLesson, part, scenario, script, site, stepOf, withApi } from "./harness.js";

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
/** A projector at 200% zoom. */
const ZOOMED = { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 };

const hasFocus = (locator) => locator.and(locator.page().locator(":focus")).waitFor();

async function violations(page, where) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], resultTypes: ["violations"] });
    const sideways = document.documentElement.scrollWidth > document.documentElement.clientWidth ? ["scrolls sideways"] : [];
    return [...sideways, ...violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`)];
  });
  return found.map((violation) => `${where}: ${violation}`);
}

async function show(lesson, link) {
  await lesson.evaluate((element, link) => (element.setAttribute("link", link), element.ready), `#/${link}`);
  await lesson.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

for (const [name, options] of [["light, on a phone", PHONE], ["dark", { colorScheme: "dark" }]]) {
  scenario(`every lesson passes axe: ${name}`, async (page) => {
    const [lesson, found] = [await openLesson(page, "add"), []];
    for (const { id } of await withApi(page, (api) => api.lessons())) {
      await show(lesson, `${id}?step=3`);
      found.push(...(await violations(page, id)));
    }
    assert.deepEqual(found, []);
  }, { ...options, reducedMotion: "reduce" });
}

for (const [name, options] of [["light", {}], ["dark, on a phone", { ...PHONE, colorScheme: "dark" }], ["zoomed, in Ukrainian", { ...ZOOMED, locale: "uk" }], ["forced colours", { forcedColors: "active" }]]) {
  scenario(`every other page and state passes axe: ${name}`, async (page) => {
    await page.goto(`${site}index.html`);
    await page.getByRole("searchbox").waitFor();
    const found = await violations(page, "gallery");
    for (const query of ["length=16", "experiment=recurrence", "experiment=estimates&samples=100"]) {
      await openLab(page, query);
      await page.locator("summary").click();
      found.push(...(await violations(page, query)));
    }
    const lesson = await openLesson(page, "divide");
    for (const link of ["divide?v=0", "add?u=758&v=467&fault=drop-carry&step=4", "divide?mode=predict&step=9", "nothing", "divide?step=6"]) {
      await show(lesson, link);
      found.push(...(await violations(page, link)));
    }
    for (const link of ["karatsuba?mode=edit&step=20", "gcd?task=write&mode=edit", "scratch?code=invariant%200%0Areturn%20u&step=1"]) {
      await show(lesson, link);
      found.push(...(await violations(page, link)));
    }
    await show(lesson, "divide?u=4100");
    for (const opener of [".tools button:nth-child(2)", ".tools button:nth-child(4)", ".examples button:last-child", ".tools button:nth-child(5)"]) {
      if (!(await lesson.locator(opener).first().isVisible())) await lesson.locator(".opener").click();
      await lesson.locator(opener).first().click();
      await lesson.locator("dialog, .presenting").first().waitFor();
      found.push(...(await violations(page, opener)));
      await page.keyboard.press("Escape");
    }
    assert.deepEqual(found, []);
  }, { ...options, reducedMotion: "reduce" });
}

scenario("every stop of the Tab key shows its focus, and the controls are among them", async (page) => {
  const [lesson, stops] = [await openLesson(page, "divide?step=6"), []];
  for (let presses = 0; presses < 80 && stops.at(-1) !== "end"; presses++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => {
      const focused = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
      if (focused === document.body) return "end";
      const marked = focused.type === "range" ? focused.nextElementSibling.querySelector("b") : focused;
      const isMarked = getComputedStyle(marked).outlineStyle !== "none" || getComputedStyle(marked, "::after").borderStyle === "solid";
      return isMarked ? (focused.ariaLabel ?? focused.textContent) : `unmarked ${focused.outerHTML}`;
    }));
  }
  assert.deepEqual(stops.filter((stop) => stop.startsWith("unmarked")), []);
  assert.ok(["Language", "Share", "Step", "Next step", "end"].every((name) => stops.includes(name)), stops.join());
  await button(lesson, "Next step").press("Enter");
  assert.equal(await stepOf(lesson), 7);
});

scenario("the figure is described with its values, but for those that are asked for", async (page) => {
  const described = async (link) => {
    const lesson = await openLesson(page, link);
    assert.equal(await part(lesson, "narration").locator("[aria-live=polite]").count(), 1);
    const id = await lesson.getByRole("img", { name: /two numbers in columns/ }).getAttribute("aria-describedby");
    return lesson.locator(`#${id}`).textContent();
  };
  assert.match(await described("add?u=58&v=19&step=1"), /u 5 \[?8\]?; v \+ 1 \[?9\]?; w \[7\]/);
  assert.match(await described("add?u=58&v=19&step=1&mode=predict"), /; w \?/);
});

scenario("on a phone the controls are large enough for a finger", async (page) => {
  const lesson = await openLesson(page, "divide");
  for (const name of ["More controls", "Menu"]) await button(page, name).tap();
  const boxes = await lesson.locator(".controls :is(button, select, input), .tools button, .inputs :is(button, input, select), .heading button").evaluateAll((controls) =>
    controls.map((control) => ({ name: control.ariaLabel ?? control.textContent, ...control.getBoundingClientRect().toJSON() })));
  assert.deepEqual(boxes.filter(({ width, height }) => width < 40 || height < 40).map(({ name }) => name), []);
}, PHONE);

scenario("on a phone, the controls never cover what has the focus", async (page) => {
  const lesson = await openLesson(page, "divide?step=6");
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    const covered = await lesson.evaluate(({ shadowRoot }) => {
      const [focused, controls] = [shadowRoot.activeElement, shadowRoot.querySelector("[part=controls]")];
      return focused && !focused.contains(controls) && !controls.contains(focused) && focused.getBoundingClientRect().top + 24 > controls.getBoundingClientRect().top && focused.outerHTML;
    });
    assert.ok(!covered, covered);
  }
}, PHONE);

scenario("with the keyboard alone, the focus stays in the lesson when what had it goes", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="add" u="58" v="9" mode="predict" style="width:700px"></longhand-lesson>`);
  const lesson = await lessonIn(page);
  await button(page, "First question").press("Enter");
  await hasFocus(lesson.locator(".quiz input").first());
  await button(page, "Show the answer").press("Enter");
  await hasFocus(button(page, "Next question"));
  await page.keyboard.press("Enter");
  await hasFocus(lesson.locator(".quiz input").first());

  await lesson.evaluate((element) => Object.assign(element, { mode: null, u: 758, v: 467, fault: "drop-carry" }).ready);
  for (const names of [["Mend it"], ["Menu", "Break it", "Drop the last carry"], ["Menu", "All nines"], ["Menu", "Present"], ["Leave"]]) {
    for (const name of names) await button(page, name).press("Enter");
    await lesson.evaluate((element) => element.ready);
    await lesson.locator(":focus:visible").waitFor();
  }
});

scenario("the focus follows the keyboard from page to page, and into an opened step", async (page) => {
  await openLesson(page, "normalize");
  await page.keyboard.press("Tab");
  await page.getByRole("link", { name: /^Next lesson/ }).press("Enter");
  await page.getByRole("heading", { name: /Long division/ }).waitFor();
  await hasFocus(page.getByRole("link", { name: /^Next lesson/ }));
  await page.keyboard.press("PageDown");
  await button(page, /^Open/).press("Enter");
  await button(page, "Go back").waitFor();
  await hasFocus(page.locator(".box"));
  await page.getByRole("link", { name: "Lessons" }).press("Enter");
  await hasFocus(page.getByRole("link", { name: /^Normalizing/ }));
});

scenario("the focus is kept on every way into the lab and out of it", async (page) => {
  await page.goto(`${site}index.html`);
  const [lab, home] = [page.locator("a[href='#/lab']"), page.getByRole("link", { name: "Lessons" })];
  const leaveFromExperiment = () => page.locator(".groups button").first().focus().then(() => page.goBack());
  for (const leave of [() => home.press("Enter"), leaveFromExperiment, () => home.press("Enter")]) {
    await lab.press("Enter");
    await page.locator(".groups").first().waitFor();
    await hasFocus(home);
    await leave();
    await hasFocus(lab);
  }
});

scenario("the focus stays in the gallery when a search hides the lesson that was left", async (page) => {
  await page.goto(`${site}index.html`);
  const search = page.getByRole("searchbox");
  for (const [query, heir] of [["Karatsuba", page.locator(".gallery li a").first()], ["qqqq", search]]) {
    await search.fill(query);
    await page.evaluate(() => (location.hash = "#/compare"));
    await lessonIn(page);
    await page.getByRole("link", { name: "Lessons" }).press("Enter");
    await hasFocus(heir);
  }
});

for (const [name, options] of [["light", {}], ["dark, on a phone", { ...PHONE, colorScheme: "dark" }], ["zoomed, in Ukrainian", { ...ZOOMED, locale: "uk" }]]) {
  scenario(`the pages of a sequence pass axe: ${name}`, async (page) => {
    const [lesson, found] = [await openLesson(page, "add"), []];
    for (const place of ["", ...[1, 5, 6, 7, 8].map((item) => `&student=ana&item=${item}`)]) {
      await show(lesson, `sequence?name=division-homework${place}`);
      found.push(...(await violations(page, `homework${place}`)));
    }
    await page.goto(`${site}index.html#/sequences`);
    await page.locator(".library button").last().click();
    await page.locator(".packs").waitFor();
    assert.deepEqual([...found, ...(await violations(page, "builder"))], []);
  }, { ...options, reducedMotion: "reduce" });
}
