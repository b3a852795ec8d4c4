// Numbers and links as they really arrive.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { button, lessonIn, openCoursePage, openLab, openLesson, part, scenario, site, withApi } from "./harness.js";

const field = (lesson, name) => lesson.locator(`#field-${name}`);

scenario("arrays, typed arrays and numbers mean the same in every language", async (page) => {
  await openCoursePage(page, "");
  const seen = await withApi(page, async ({ run }) => {
    const sum = (lesson, u, rest) => run({ lesson, u, v: 0, ...rest }).then(({ result }) => String(result.w), (error) => error.code);
    const cases = (lang) => [
      sum("poly-add", [2 ** 60, 1], { lang }),
      sum("poly-add", [1, 234], { lang }),
      sum("poly-add", [1.234, 2n ** 64n, "1 1/2", "0,5"], { lang }),
      sum("poly-add", ["0,5"], { lang }),
      sum("poly-add", new Float64Array([1.125, 2 ** 70]), { lang }),
      sum("poly-add", new Int16Array([1, 234]), { lang }),
      sum("poly-add", new BigInt64Array([-(2n ** 63n), 5n]), { lang }),
      sum("add", new Uint8Array([1, 234]), { base: 256, lang }),
      sum("rational-add", 1.234, { lang }),
      sum("rational-add", 1.234e-7, { lang }),
      sum("add", 1.234, { lang }),
      sum("poly-add", [1, NaN], { lang }),
      sum("poly-add", [1, null], { lang }),
    ];
    return Promise.all(["en", "hr", "uk"].map((lang) => Promise.all(cases(lang))));
  });
  const wanted = [`${2n ** 60n},1`, "1,234", `617/500,${2n ** 64n},3/2,1/2`, "1/2", `9/8,${2n ** 70n}`, "1,234", `-${2n ** 63n},5`];
  wanted.push("490", "617/500", "617/5000000000", "input", "input", "input");
  assert.deepEqual(seen, [wanted, wanted, wanted]);
});

scenario("a field echoes its reading, or names both and keeps the text", async (page) => {
  const lesson = await openLesson(page, "poly-add");
  await field(lesson, "u").fill("(t+1)(t-1)");
  await lesson.locator(".echoes msup").first().waitFor();
  assert.match(await lesson.locator(".echoes").textContent(), /u=x2−1/);
  await field(lesson, "u").fill("x^2 3");
  assert.match(await part(lesson, "error").innerText(), /“x\^23” or as “x\^2\*3”/);
  assert.equal(await field(lesson, "u").inputValue(), "x^2 3");
});

scenario("a value that is copied from the page is pasted as that value", async (page) => {
  // A paste changes the lesson, so each opens its own.
  const copied = async (link, sourceIn) => {
    const lesson = await openLesson(page, link);
    await sourceIn(lesson).evaluate((node) => getSelection().selectAllChildren(node));
    await page.keyboard.press("ControlOrMeta+c");
    await field(lesson, "v").fill("");
    await page.keyboard.press("ControlOrMeta+v");
    return field(lesson, "v").inputValue();
  };
  const sum = "add?u=11&v=6&base=2&step=99";
  assert.equal(await copied(sum, (lesson) => lesson.locator(".echoes math").nth(2)), "1011_2");
  assert.equal(await copied(sum, (lesson) => part(lesson, "narration").locator("span:has(> sub)").last()), "1011_2 + 110_2 = 10001_2");
  assert.match(await copied("add?u=1234&v=5", (lesson) => part(lesson, "figure").locator("svg").first()), /1 2 3 4/);
  const polynomial = "poly-add?u=[1, 0, -3/4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5]";
  assert.equal(await copied(polynomial, (lesson) => lesson.locator(".echoes .formula").first()), "u = 5x^12 − (3/4)x^2 + 1");
});

scenario("a mangled link opens its lesson, and says what it ignored", async (page) => {
  const lesson = await openLesson(page, "divide?step=99&amp;u=7100&vairant=knuth&utm_source=mail&v=588).");
  assert.match(await part(lesson, "narration").innerText(), /\b44\b/);
  assert.equal(await lesson.locator(".ignored code").innerText(), "vairant=knuth  utm_source=mail  ).");
  assert.equal(await lesson.getByRole("alert").count(), 0);
  await button(lesson.locator(".ignored"), "Close").click();
  await lesson.locator(".ignored").waitFor({ state: "detached" });
  const refusal = await withApi(page, ({ run }) => run({ lesson: "divide", utm_source: "mail" }).catch((error) => error.code));
  assert.equal(refusal, "unknown");
  await openLab(page, "experiment=recurrence&fbclid=1");
  assert.equal(await page.locator(".ignored code").innerText(), "fbclid=1");
});

scenario("a query before the fragment is for the first lesson alone", async (page) => {
  await page.goto(`${site}index.html?u=7100&ticket=5&v=588#/divide`);
  assert.equal(await field(await lessonIn(page), "u").inputValue(), "7100");
  assert.equal(new URL(page.url()).search, "?ticket=5");
  await page.reload();
  assert.equal(await field(await lessonIn(page), "v").inputValue(), "588");
});

scenario("opened from a disk, the site points to the offline file", async (page) => {
  await page.goto(`${pathToFileURL(resolve("dist/index.html"))}#/divide?u=7100&v=588`);
  await page.getByRole("link", { name: "longhand-offline.html" }).click();
  assert.equal(await field(await lessonIn(page), "u").inputValue(), "7100");
});
