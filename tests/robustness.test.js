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
