import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { button, lessonIn, openCoursePage, part, scenario, script, site, stepOf, untypedSite, watchMemory } from "./harness.js";

scenario("twenty lessons share one instance, and one that is out of sight does not play yet", async (page) => {
  await watchMemory(page);
  await openCoursePage(page, script + '<longhand-lesson lesson="add" autoplay></longhand-lesson>'.repeat(20));
  const last = await lessonIn(page, 19);
  await button(last, "Play").waitFor();
  await last.scrollIntoViewIfNeeded();
  await button(last, "Pause").waitFor();
  assert.equal(await page.evaluate(() => window.memories.length), 1);
});

scenario("removing a lesson frees its memory", async (page) => {
  await watchMemory(page);
  await openCoursePage(page, script);
  const sizes = await page.evaluate(async () => {
    const sizes = [];
    for (let round = 0; round < 36; round++) {
      document.body.innerHTML = '<longhand-lesson lesson="multiply" u="10^400" v="10^400" autoplay></longhand-lesson>';
      await document.body.firstChild.ready;
      sizes.push(window.wasmBytes());
    }
    return sizes;
  });
  // A trace takes over a megabyte. The peak can rise by one when two overlap, but a leak adds one each round.
  assert.ok((sizes[35] - sizes[3]) / 32 < 100_000, `${sizes}`);
});

scenario("styles stay on their own side, and colours can be set", async (page) => {
  const style = "<style>html{font-size:40px} *{letter-spacing:9px;color:lime} longhand-lesson{--longhand-u:rgb(1,2,3)}</style>";
  await openCoursePage(page, `${script}${style}<button class="primary u">x</button><longhand-lesson lesson="add"></longhand-lesson>`);
  await lessonIn(page);
  const styleOf = (locator) => locator.evaluate((element) => ["color", "letterSpacing"].map((name) => getComputedStyle(element)[name]));
  assert.deepEqual(await styleOf(part(page, "narration").locator(".u")), ["rgb(1, 2, 3)", "normal"]);
  assert.deepEqual(await styleOf(button(page, "x")), ["rgb(0, 255, 0)", "9px"]);
});

scenario("a lesson lays itself out by its own width", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="divide" style="width:340px"></longhand-lesson>`);
  await lessonIn(page);
  const [figure, claims] = [await part(page, "figure").boundingBox(), await part(page, "claims").boundingBox()];
  assert.ok(figure.width <= 340 && claims.y >= figure.y + figure.height);
});

scenario("it works under a strict policy, from a server that mistypes wasm", async (page) => {
  const policy = { "content-security-policy": `default-src ${new URL(untypedSite).origin} 'wasm-unsafe-eval'` };
  await openCoursePage(page, `<script type="module" src="${untypedSite}longhand.js"></script>
    <longhand-lesson lesson="multiply" u="10^400" v="10^400" step="9"></longhand-lesson>`, policy);
  await lessonIn(page);
  assert.ok((await part(page, "figure").boundingBox()).height > 300);
  assert.notEqual(await page.locator("svg g g").first().evaluate((item) => getComputedStyle(item).transform), "none");
});

scenario("where wasm cannot load, it says so in place", async (page) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404, headers: { "access-control-allow-origin": "*" } }));
  await openCoursePage(page, `${script}<longhand-lesson lesson="add"></longhand-lesson>`);
  assert.match(await page.getByRole("alert").innerText(), /could not load.*404/);
});

scenario("a page can show only the figure of steps 4 to 9, and drive it before it is ready", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="divide" panels="figure" from="4" to="9" theme="dark" hidden></longhand-lesson>`);
  const steps = await page.locator("longhand-lesson").evaluate(async (element) => {
    element.next();
    element.hidden = false;
    await element.ready;
    const early = element.step;
    element.step = 99;
    return [early, element.step];
  });
  assert.deepEqual(steps, [5, 9]);
  assert.deepEqual(await page.locator("[part]").evaluateAll((parts) => parts.map(({ part }) => part.value)), ["figure"]);
});

scenario("the offline file needs no server, even for long work", async (page) => {
  await page.goto(`${pathToFileURL(resolve("dist/longhand-offline.html"))}#/multiply?u=10^400&v=10^400&step=1000`);
  assert.equal(await stepOf(await lessonIn(page)), 1000);
  assert.equal(page.workers().length, 1);
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("heading", { name: "Karatsuba" }).waitFor();
});

scenario("the example course page shows its lessons and hears the score", async (page) => {
  await page.goto(`${site}examples/course.html`);
  assert.equal(await stepOf(await lessonIn(page)), 3);
  const exercise = page.locator("#exercise");
  await exercise.scrollIntoViewIfNeeded();
  while (!(await page.locator("#score").innerText())) {
    await button(exercise, /question/).click();
    await button(exercise, "Show the answer").click();
  }
  assert.match(await page.locator("#score").innerText(), /You got 0 of \d/);
});
