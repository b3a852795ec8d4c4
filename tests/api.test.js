import assert from "node:assert/strict";
import { openCoursePage, scenario, withApi } from "./harness.js";

scenario("numbers of every JavaScript type are taken exactly, in many calls at once", async (page) => {
  await openCoursePage(page, "");
  const sums = await withApi(page, ({ run }) => Promise.all([2 ** 70, 7n, [1, 0], "0x10", 3].map((u) => run({ lesson: "add", u, v: 1, base: 256 }))));
  assert.deepEqual(sums.map(({ result }) => result.w), [String(2n ** 70n + 1n), "8", "257", "17", "4"]);
});

scenario("a refusal is an Error with a code and a parameter", async (page) => {
  await openCoursePage(page, "");
  const refusals = await withApi(page, ({ run, trace, find }) => {
    const calls = [run({ lesson: "divide", v: 0 }), trace({ lesson: "add", u: "9^9^9" }), find({ lesson: "add", event: "x" }), run()];
    return Promise.all(calls.map((call) => call.catch((error) => `${error instanceof Error} ${error.code} ${error.parameter}`)));
  });
  assert.deepEqual(refusals, ["true domain v", "true limit u", "true unknown event", "true unknown lesson"]);
});

scenario("a trace exports itself, and says when it is misused", async (page) => {
  await openCoursePage(page, "");
  const [json, ...complaints] = await withApi(page, async (api) => {
    const trace = await api.trace({ lesson: "divide", u: 4100, v: 588 });
    const complaint = (index) => Promise.try(() => trace.step(index)).catch((error) => error.message);
    const seen = [JSON.stringify(trace), await complaint(trace.length)];
    trace.free();
    trace.free();
    return [...seen, await complaint(0)];
  });
  const { format, result, steps, length } = JSON.parse(json);
  assert.deepEqual([format, result, steps.length], [1, { q: "6", r: "572" }, length]);
  assert.match(complaints.join(), /no step.*freed/);
});
