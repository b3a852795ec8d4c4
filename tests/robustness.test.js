import assert from "node:assert/strict";
import { button, lessonIn, memoryOverChanges, openCoursePage, openLesson, part, scenario, script, stepOf, watchMemory, withApi } from "./harness.js";

scenario("seeded random attributes and requests give a result or a clear error", async (page) => {
  await openCoursePage(page, `${script}<longhand-lesson lesson="add"></longhand-lesson>`);
  await lessonIn(page);
  const { unclear, shown } = await withApi(page, async (api) => {
    const VALUES = ["", "0", "1", "2", "7", "-1", "2^32", "3^70", "9^9^9", "1e-400", "1/3", "1/0", "[1, -1]", "x^2", "<img>", "\ud800", "predict", "uk", "figure"];
    let state = 1;
    const pick = (items) => items[(state = (state * 48271) % 2147483647) % items.length];
    const [element, seen] = [document.querySelector("longhand-lesson"), { unclear: [], shown: 0 }];
    for (const { examples, faults, parameters } of await api.lessons()) {
      for (const { request: sound } of [...examples, ...faults]) {
        const request = { ...sound, [pick(parameters)]: pick(VALUES) };
        const isClear = (error) => ["input", "domain", "limit", "unknown"].includes(error.code) && error.message.endsWith(".");
        await api.run(request).catch((error) => isClear(error) || seen.unclear.push(request));
        element.getAttributeNames().forEach((name) => element.removeAttribute(name));
        Object.entries({ ...request, [pick(["step", "from", "to", "panels", "mode", "lang", "theme"])]: pick(VALUES) }).forEach((pair) => element.setAttribute(...pair));
        await element.ready;
        if (element.length > 1) seen.shown++;
        else if (!element.shadowRoot.querySelector("[part=error]")) seen.unclear.push(element.outerHTML);
      }
    }
    return seen;
  });
  assert.deepEqual(unclear, []);
  assert.ok(shown > 100, `only ${shown} were shown`);
});

scenario("broken widgets leave their neighbour working", async (page) => {
  const broken = ['lesson="nothing"', 'lesson="add" u="9^9^9"', 'lesson="divide" variant="upper" u="4100" v="588" fault="runaway" step="99"'];
  await openCoursePage(page, script + ['lesson="add"', ...broken].map((attributes) => `<longhand-lesson ${attributes}></longhand-lesson>`).join(""));
  await page.locator("longhand-lesson").evaluateAll((lessons) => Promise.all(lessons.map((lesson) => lesson.ready)));
  await part(page.locator("longhand-lesson").nth(1), "error").waitFor();
  const lesson = await lessonIn(page);
  await button(lesson, "Next step").click();
  assert.equal(await stepOf(lesson), 1);
});

scenario("memory stays flat over a thousand changes of input", async (page) => {
  await watchMemory(page);
  const sizes = await memoryOverChanges(await openLesson(page, "divide"));
  assert.ok(sizes[0] > 0 && sizes.at(-1) - sizes[1] <= 65536, String(sizes));
});

/** A worker that answers every request for work with `reply`, which is JavaScript. */
const mockWorker = (page, reply) =>
  page.context().route("**/longhand-worker.js", (route) =>
    route.fulfill({ contentType: "text/javascript", headers: { "access-control-allow-origin": "*" }, body: `onmessage = ({ data }) => postMessage(data.module ? {} : ${reply});` }));

/** Long enough to be recorded in a worker. */
const LONG = 'lesson="multiply" u="10^400-7" v="10^400-3"';

scenario("a panic reaches the console with its message, and every lesson says that it stopped", async (page) => {
  const logged = [];
  page.on("console", (message) => message.type() === "error" && logged.push(message.text()));
  // No step of any lesson has this tag.
  await mockWorker(page, "{ value: new Uint8Array([0, 0, 0, 99]) }");
  await openCoursePage(page, `${script}<longhand-lesson lesson="add" lang="hr"></longhand-lesson>`);
  await lessonIn(page);
  const [code, ready] = await page.evaluate(async (attributes) => {
    const heard = new Promise((resolve) => document.addEventListener("longhand-error", resolve));
    document.body.insertAdjacentHTML("afterbegin", `<longhand-lesson ${attributes}></longhand-lesson>`);
    const ready = document.querySelector("longhand-lesson").ready.catch((error) => error.message);
    return [(await heard).detail.code, await ready];
  }, LONG);
  assert.equal(code, "stopped");
  assert.match(ready, /the tape is another algorithm's/);
  assert.ok(logged.includes(ready), String(logged));
  const notices = await page.getByRole("alert").allInnerTexts();
  assert.deepEqual(notices.map((notice) => notice.split(" ", 3).join(" ")), ["Longhand stopped because", "Longhand je stao"]);
}, { uncaught: /the tape is another algorithm's/ });

scenario("a worker's failure is given as it was, and not blamed on memory", async (page) => {
  await mockWorker(page, '{ failed: "index out of bounds" }');
  await openCoursePage(page, `${script}<longhand-lesson ${LONG}></longhand-lesson>`);
  assert.equal(await part(page, "error").innerText(), "The run stopped before its end, on this error: “index out of bounds”.");
});

scenario("the longest traces stay within 256 MB", async (page) => {
  await watchMemory(page);
  await openCoursePage(page, "");
  const [length, bytes] = await withApi(page, async (api) => {
    const trace = await api.trace({ lesson: "poly-multiply", u: "x^1399+1", v: "x^1399+1" });
    return [trace.length, window.wasmBytes()];
  });
  assert.ok(length > 1_900_000 && bytes < 256e6, `${length} steps take ${bytes} bytes`);
});
