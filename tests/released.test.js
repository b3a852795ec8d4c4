// What users have stored must open in every release. Add to tests/released, and never change what is there.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openCoursePage, openLab, openLesson, part, scenario, withApi } from "./harness.js";

const released = (name) => readFileSync(`tests/released/${name}`, "utf8");
const lines = (name) => released(name).trim().split("\n").map((line) => JSON.parse(line));

scenario("released links open on the same step of the same run", async (page) => {
  const lesson = await openLesson(page, "add");
  for (const { link, ...expected } of lines("links.jsonl")) {
    const { fields, ...shown } = await lesson.evaluate(async (element, link) => {
      element.setAttribute("link", link);
      await element.ready;
      const inputs = [...element.shadowRoot.querySelectorAll("[id^=field-]")];
      const fields = Object.fromEntries(inputs.map(({ id, type, checked, value }) => [id.slice(6), type === "checkbox" ? checked : value]));
      return { fields, step: element.step, length: element.length, error: element.shadowRoot.querySelector("[part=error]") };
    }, link);
    const { lang, fault, notation } = Object.fromEntries(new URLSearchParams(link.split("?")[1]));
    const request = { lesson: link.match(/[\w-]+/)[0], lang, fault, notation, ...fields };
    const run = await withApi(page, async (api, [request, step]) => {
      const trace = await api.trace(request);
      return { result: trace.result, event: trace.step(step).event };
    }, [request, shown.step]);
    assert.deepEqual({ ...shown, ...run }, { ...expected, error: null }, link);
  }
});

scenario("released links to programs open on the same statement", async (page) => {
  for (const { link, ...expected } of lines("programs.jsonl")) {
    const lesson = await openLesson(page, link.slice(2));
    const line = Number(await part(lesson, "code").locator("[aria-current]").getAttribute("data-line"));
    assert.deepEqual({ ...(await lesson.evaluate(({ step, length }) => ({ step, length }))), line }, expected, link);
  }
});

scenario("released links to the lab give the same values", async (page) => {
  for (const { query, last } of lines("lab.jsonl")) {
    await openLab(page, query);
    assert.deepEqual(await page.locator("tbody tr:last-child > *").allTextContents(), last, query);
  }
});

scenario("a released trace is reproduced from its request, but for its wording", async (page) => {
  await openCoursePage(page, "");
  const old = JSON.parse(released("trace.json"));
  const now = await withApi(page, async (api, request) => (await api.trace(request)).toJSON(), old.request);
  // A step may gain claims, but keeps those that it had, in their order.
  const had = (at, id) => old.steps[at]?.claims.some((claim) => claim.id === id);
  const verdicts = (claims, at) => claims.filter(({ id }) => had(at, id)).map(({ id, holds }) => [id, holds]);
  const substance = ({ steps, ...rest }) => ({ ...rest, steps: steps.map(({ event, variables, claims }, at) => [event, variables, verdicts(claims, at)]) });
  assert.deepEqual(substance(now), substance(old));
});

scenario("a released exercise goes on where it was left", async (page) => {
  await page.addInitScript((stored) => location.protocol === "http:" && Object.assign(localStorage, stored), JSON.parse(released("storage.json")));
  const lesson = await openLesson(page, "add?u=758&v=467&mode=predict");
  await part(lesson, "narration").getByText(/Column 2 holds/).waitFor();
  await lesson.getByRole("button", { name: "Show the answer" }).click();
  await part(lesson, "narration").getByText(/Score: 1 of 3/).waitFor();
});

scenario("a released homework deals the same numbers in the browser, and goes on where it was left", async (page) => {
  const [link, name] = released("sequences.txt").split("\n");
  const stored = { [`longhand:${name}`]: released("sequence-progress.txt").trim() };
  await page.addInitScript((stored) => location.protocol === "http:" && Object.assign(localStorage, stored), stored);
  const lesson = await openLesson(page, link.slice(2));
  await part(lesson, "narration").getByText(/to which place does entry/).waitFor();
  assert.match(await part(lesson, "figure").locator("svg").textContent(), /681.*129/);
});
