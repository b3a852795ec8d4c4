// The site's address and the browser's history.

import assert from "node:assert/strict";
import { button, eventually, lessonIn, openLesson, part, scenario, site } from "./harness.js";

scenario("the gallery leads to a lesson and back", async (page) => {
  await page.goto(`${site}index.html`);
  await page.getByRole("link", { name: /^Karatsuba/ }).click();
  await lessonIn(page);
  await eventually(async () => assert.match(await page.title(), /^Karatsuba/));
  await page.goBack();
  await page.getByRole("heading", { name: "Long division" }).waitFor();
});

scenario("Back returns to the place in the gallery, and to numbers that an example replaced", async (page) => {
  await page.goto(`${site}index.html`);
  const card = page.getByRole("link", { name: /^Long division/ });
  await card.scrollIntoViewIfNeeded();
  const place = await page.evaluate(() => scrollY);
  await card.click();
  await page.getByLabel("u", { exact: true }).fill("31415");
  await button(page, "Add-back").click();
  await page.waitForURL(/variant=knuth/);
  await page.goBack();
  await part(page, "narration").getByText("31415").waitFor();
  await page.goBack();
  await card.waitFor();
  await page.waitForFunction((place) => place > 1000 && scrollY === place, place);
});

scenario("a link that is only spelt out, in any language, adds nothing for Back to pass", async (page) => {
  for (const link of ["divide?u=31415", "rational-add?u=1.5&v=2.25", "gcd?task=mend&code=", "gcd?code=return%20u"]) {
    await page.goto(`${site}index.html#/?lang=hr`);
    await page.getByRole("searchbox").waitFor();
    const entries = await page.evaluate((link) => ((location.hash = `#/${link}`), history.length), link);
    await page.waitForURL(/v=.*lang=hr|lang=hr.*v=/);
    assert.equal(await page.evaluate(() => history.length), entries, link);
  }
});

scenario("a step that waits to be written leaves alone the address that the viewer has gone to", async (page) => {
  await page.clock.install();
  await openLesson(page, "multiply?u=12&v=34");
  await page.clock.pauseAt(Date.now() + 60_000);
  for (let press = 0; press < 2; press++) await page.keyboard.press("PageDown");
  // As just after Back: the address has changed, and the page has not been told yet.
  await page.evaluate(() => history.replaceState(null, "", "#/multiply?u=56&v=78"));
  await page.clock.runFor(1000);
  assert.match(page.url(), /u=56&v=78$/);
});

scenario("a step that is taken as the viewer leaves does not bring them back", async (page) => {
  for (const [address, text] of [["#/", "Long division"], ["#/multiply?u=5678&v=78", "5678"]]) {
    const lesson = await openLesson(page, "multiply?u=12&v=34");
    await lesson.evaluate((element, address) => {
      location.hash = address;
      element.next();
    }, address);
    await page.getByText(text).filter({ visible: true }).first().waitFor({ timeout: 10_000 });
  }
});

scenario("a lesson that steps on while the next page loads leaves the address alone", async (page) => {
  const lesson = await openLesson(page, "multiply?u=12&v=34");
  let hold;
  const asked = new Promise((resolve) => (hold = resolve));
  await page.context().route(/hr\.ftl/, hold);
  await page.evaluate(() => (location.hash = "#/?lang=hr"));
  const words = await asked;
  await lesson.evaluate((element) => element.next());
  await words.continue();
  await page.getByRole("searchbox").waitFor();
  assert.match(page.url(), /#\/\?lang=hr$/);
});
