import assert from "node:assert/strict";
import { lessonIn, openCoursePage, openLesson, part, scenario, script, site, stepOf, withApi } from "./harness.js";

const CYRILLIC = /[а-яії]{4}/;
const narration = (lesson) => part(lesson, "narration").innerText();

scenario("the site follows the browser, and a link's numbers mean the same in every language", async (page) => {
  const lesson = await openLesson(page, "float-add?u=1.234&v=1,000&precision=8&step=99");
  assert.match(await narration(lesson), /1001,234/);
  assert.equal(await page.locator("html").getAttribute("lang"), "hr");
  assert.equal(await lesson.getByLabel("u", { exact: true }).inputValue(), "1,234");
}, { locale: "hr-HR" });

scenario("a switch keeps the step, lasts from page to page, and is remembered", async (page) => {
  await (await openLesson(page, "divide?u=4100&v=588")).evaluate((lesson) => (lesson.step = 4));
  await page.getByLabel("Language").selectOption("uk");
  await page.getByText(CYRILLIC).first().waitFor();
  await page.waitForURL(/lang=uk/);
  assert.equal(await stepOf(await lessonIn(page)), 4);
  await page.locator("a[rel=next]").click();
  await page.waitForURL(/poly-add.*lang=uk/);
  await page.goto("about:blank");
  await page.goto(`${site}index.html`);
  assert.match(await page.locator(".gallery h2").first().innerText(), CYRILLIC);
});

scenario("an element speaks its own language, or else that of the page around it", async (page) => {
  const element = (attributes) => `<longhand-lesson lesson="add" panels="figure,narration" ${attributes}></longhand-lesson>`;
  await openCoursePage(page, `${script}<div lang="uk">${element("")}${element('lang="en"')}</div>`);
  assert.match(await narration(await lessonIn(page)), CYRILLIC);
  const second = await lessonIn(page, 1);
  assert.doesNotMatch(await narration(second), CYRILLIC);
  await second.evaluate((lesson) => lesson.setAttribute("lang", "sr"));
  await second.locator("[lang=sr]").waitFor();
});

scenario("the API answers in the language of the request", async (page) => {
  await openCoursePage(page, "");
  const texts = await withApi(page, async ({ run, time, find, trace, lessons }) => {
    const request = { lesson: "divide", lang: "uk" };
    const refusals = [run, time, find, trace].map((call) => call({ ...request, v: 0, ...(call === find && { event: "digit" }) }).catch((error) => error.message));
    return [...(await Promise.all(refusals)), (await trace(request)).step(1).text, (await lessons({ lang: "uk" }))[0].title];
  });
  texts.forEach((text) => assert.match(text, CYRILLIC));
});

scenario("English stays where a language cannot be fetched", async (page) => {
  await page.route(/\.ftl$/, (route) => route.abort());
  await (await openLesson(page, "add?lang=sr")).getByRole("button", { name: "Next step" }).waitFor();
});

for (const lang of ["hr", "sr", "uk"]) {
  scenario(`in ${lang} the page fits a projector and a phone`, async (page) => {
    const lesson = await openLesson(page, `add?lang=${lang}`);
    const ids = await withApi(page, async (api) => (await api.lessons()).map(({ id }) => id));
    const misfits = [];
    for (const [width, height] of [[1280, 720], [360, 740]]) {
      await page.setViewportSize({ width, height });
      for (const id of ids) {
        const fits = await lesson.evaluate(async (element, link) => {
          element.setAttribute("link", link);
          await element.ready;
          for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
          const { scrollWidth, scrollHeight } = document.documentElement;
          return scrollWidth <= innerWidth && (innerWidth < 1000 || scrollHeight <= innerHeight);
        }, `#/${id}?lang=${lang}&step=3`);
        if (!fits) misfits.push(`${id} at ${width}`);
      }
    }
    assert.deepEqual(misfits, []);
  });
}
