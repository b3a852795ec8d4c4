import assert from "node:assert/strict";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { button, lessonIn, openCoursePage, part, scenario, script, site, stepOf, untypedSite, watchMemory } from "./harness.js";

scenario("twenty lessons share one instance, and start as they come into view", async (page) => {
  await watchMemory(page);
  await openCoursePage(page, script + '<longhand-lesson lesson="add"></longhand-lesson>'.repeat(20));
  await lessonIn(page);
  assert.ok((await page.locator("[part=figure]").count()) < 5);
  await page.locator("longhand-lesson").last().scrollIntoViewIfNeeded();
  await lessonIn(page, 19);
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
  assert.equal(await page.locator(".figure").evaluate((figure) => getComputedStyle(figure).height), "420px");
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

scenario("a frame asks for its height, and speaks SPLICE with its parent alone", async (page) => {
  const exercise = "#/add?u=58&v=9&base=10&variant=plain&from=0&to=3";
  await openCoursePage(page, `<script>window.heard = []; onmessage = ({ data }) => heard.push(data)</script>
    <iframe width="700" height="900" src="${site}index.html#/add?u=58&v=9&mode=predict&embed=1"></iframe><iframe srcdoc="other"></iframe>`);
  const heard = (subject) => page.waitForFunction((subject) => window.heard.findLast((data) => data.subject === subject), subject).then((data) => data.jsonValue());
  const frame = page.frameLocator("iframe[src]");
  await button(frame, "First question").waitFor();
  const { message_id } = await heard("SPLICE.getState");
  const reply = (marks) => ({ subject: "SPLICE.getState.response", message_id, state: { exercise, progress: `format=1&marks=${marks}&missed=0` } });
  await page.frames().find((frame) => frame.url() === "about:srcdoc").evaluate((data) => parent.frames[0].postMessage(data, "*"), reply("11"));
  await page.evaluate((data) => frames[0].postMessage(data, "*"), reply("1"));
  await button(frame, "Show the answer").click();
  await page.waitForFunction(() => window.heard.some((data) => data.state?.progress.includes("marks=10")));
  assert.equal((await heard("SPLICE.reportScoreAndState")).score, 0.5);
  const { height } = await frame.locator("body").boundingBox();
  await page.waitForFunction((height) => window.heard.findLast((data) => data.subject === "lti.frameResize").height === height, Math.ceil(height));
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

scenario("in a deck, the lesson takes the arrows until either end", async (page) => {
  await page.goto(`${site}examples/slides.html`);
  await page.waitForFunction(() => window.Reveal.isReady());
  const press = async (key, times = 1) => {
    for (let count = 0; count < times; count++) await page.keyboard.press(key);
    return page.evaluate(() => [window.Reveal.getIndices().h, document.querySelector("longhand-lesson").step]);
  };
  const focused = () => page.locator("longhand-lesson:focus-within").waitFor();
  await press("ArrowRight");
  await focused();
  assert.deepEqual(await press("ArrowRight", 10), [1, 10]);
  assert.deepEqual(await press("ArrowRight"), [2, 10]);
  await press("ArrowLeft");
  await focused();
  assert.deepEqual(await press("ArrowLeft", 10), [1, 0]);
  assert.deepEqual(await press("ArrowLeft"), [0, 0]);
});
