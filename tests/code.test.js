// The pseudocode: as a program in the API, and as a panel on the page.

import assert from "node:assert/strict";
import { button, openCoursePage, openLesson, part, scenario, withApi } from "./harness.js";

const lines = (page) => part(page, "code").locator("li:visible");
const numbers = (found) => found.evaluateAll((items) => items.map((item) => Number(item.dataset.line)));

scenario("the code of every example and fault gives what its run gives", async (page) => {
  await openCoursePage(page, "");
  const pairs = await withApi(page, async ({ lessons, code, run }) => {
    const pairs = [];
    for (const { request } of (await lessons()).flatMap(({ examples, faults }) => [...examples, ...faults])) {
      const { result } = await run(request);
      // An endless run has no result, and floating sums depend on their order.
      if (Object.keys(result).length === 0 || result.re) continue;
      pairs.push([request, result, (await run({ ...request, fault: undefined, code: await code(request) })).result]);
    }
    return pairs;
  });
  assert.ok(pairs.length > 150, `only ${pairs.length} were run`);
  for (const [request, wanted, given] of pairs) assert.deepEqual(given, wanted, JSON.stringify(request));
});

scenario("a program that cannot be read, fails or overruns is refused with its line", async (page) => {
  await openCoursePage(page, "");
  const programs = [
    "w <- 0\nw <- u mod\nreturn w",
    "w <- 0\nw[0] <- b\nreturn w",
    "w <- 0\nwhile w < 1: u <- u + 1\nreturn w",
    "w <- 2\nwhile w > 1: w <- w * w\nreturn w",
    "w <- [1]\nwhile 1: w <- [w]\nreturn w",
    "return f(u)\nprocedure f(x): return 2 * f(x) + 1",
    `return f(u)\nprocedure f(x): ${"for i from 0 to 1: ".repeat(30)}return ${"- ".repeat(150)}f(x)`,
    `return f(u)\nprocedure f(x): return ${"sum([".repeat(14)}f(x)${"][0] for j from 0 to 1)".repeat(14)}`,
    `return f(u)\nprocedure f(x): return ${"1 + (".repeat(30)}f(x)${")".repeat(30)}`,
  ];
  const refusals = await withApi(page, async ({ run }, programs) => {
    const told = (error) => `${error.code} ${error.parameter} ${error.message.split(":")[0]}`;
    return Promise.all(programs.map((code) => run({ lesson: "add", code }).catch(told)));
  }, programs);
  assert.deepEqual(refusals, ["input", "domain", ...Array(7).fill("limit")].map((code) => `${code} code Line 2`));
});

scenario("recursion goes deeper than a worker's stack", async (page) => {
  await openCoursePage(page, "");
  const code = "procedure f(n)\n  if n = 0: return 1\n  return n * f(n - 1)\nreturn len(f(u))";
  assert.deepEqual(await withApi(page, async ({ run }, code) => (await run({ lesson: "add", u: "3000", code })).result, code), { w: "9131" });
});

scenario("the marked line is the step's line of the text, and shows its values", async (page) => {
  const request = { lesson: "add", u: "758", v: "467", variant: "plain" };
  await openLesson(page, "add?u=758&v=467&variant=plain&step=1");
  const [text, line] = await withApi(page, async ({ code, trace }, request) => [await code(request), (await trace(request)).step(1).line], request);
  const current = part(page, "code").locator("[aria-current]");
  assert.equal(await lines(page).count(), text.trimEnd().split("\n").length);
  assert.deepEqual(await numbers(current), [line]);
  assert.equal(text.split("\n")[line - 1].trim(), "w[i] <- t mod b; c <- t div b");
  assert.equal(await current.locator(".values").textContent(), "w0=5,c=1");
});

scenario("a fault's lines are marked as changed or removed", async (page) => {
  await openLesson(page, "peasant?fault=stop-at-one");
  assert.deepEqual(await numbers(part(page, "code").locator(".changed")), [2]);
  await openLesson(page, "add?fault=drop-carry");
  assert.match(await part(page, "code").locator(".removed").innerText(), /^if/);
  assert.equal(await part(page, "code").locator(".changed").count(), 0);
});

scenario("a procedure that is not running is folded, and opens on request", async (page) => {
  await openLesson(page, "toom");
  const folded = await numbers(lines(page));
  assert.ok(folded.includes(3), "the main program is only a call, so its procedure is open");
  await button(page, /line \d+/).last().click();
  const unfolded = await numbers(lines(page));
  assert.ok(unfolded.length > folded.length && folded.every((line) => unfolded.includes(line)), `${folded} and ${unfolded}`);
});

scenario("unfolding does not scroll, and a question leaves its procedure unfolded", async (page) => {
  await openLesson(page, "schonhage-strassen?step=6");
  const list = part(page, "code").locator("ol");
  await list.evaluate((list) => list.scrollTo(0, 0));
  await button(page, /line 3$/).click();
  await list.locator('[data-line="4"]').waitFor();
  assert.equal(await list.evaluate((list) => list.scrollTop), 0);
  await openLesson(page, "fft-multiply?mode=predict&step=3");
  assert.equal(await list.locator("[aria-current], .values").count(), 0);
  assert.ok((await numbers(lines(page))).includes(20));
});

scenario("no line is wider than a phone, and a short one keeps to one row", async (page) => {
  const lesson = await openLesson(page, "add");
  await button(page, "Algorithm").click();
  const requests = (await withApi(page, (api) => api.lessons())).flatMap(({ id, variants }) => [id, ...variants.slice(1).map((variant) => `${id}?variant=${variant}`)]);
  const flaws = await lesson.evaluate(async (element, links) => {
    const flaws = [];
    await document.fonts.ready;
    for (const link of links) {
      element.setAttribute("link", `#/${link}`);
      await element.ready;
      const list = element.shadowRoot.querySelector("[part=code] ol");
      for (const line of list.children) {
        const { hidden } = line;
        line.hidden = false;
        const { width, height } = line.querySelector(".statement").getBoundingClientRect();
        if (line.scrollWidth > line.clientWidth || (width < 150 && height > 36)) flaws.push(`${link}, line ${line.dataset.line}`);
        line.hidden = hidden;
      }
    }
    return flaws;
  }, requests);
  assert.deepEqual(flaws, []);
}, { viewport: { width: 360, height: 640 } });

scenario("keywords are in the viewer's language, and the text is the same in all", async (page) => {
  await openLesson(page, "gcd?lang=hr");
  assert.match(await lines(page).nth(1).innerText(), /^dok/);
  const texts = await withApi(page, ({ code }) => Promise.all(["en", "uk"].map((lang) => code({ lesson: "divide", lang }))));
  assert.equal(texts[0], texts[1]);
});
