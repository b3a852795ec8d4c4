// An exercise in a frame, against a stand-in for a host that speaks SPLICE.

import assert from "node:assert/strict";
import { button, listen, scenario, site } from "./harness.js";

const EXERCISE = "#/add?u=58&v=9&base=10&variant=plain&from=0&to=3";
const kept = (marks) => ({ exercise: EXERCISE, progress: `format=1&marks=${marks}&missed=0` });
const host = await listen((_, response) =>
  response.writeHead(200, { "content-type": "text/html" }).end(`<script>window.heard = []; onmessage = ({ data }) => heard.push(data)</script>
    <iframe width="700" height="700" src="${site}index.html#/add?u=58&v=9&mode=predict&embed=1"></iframe><iframe srcdoc="other"></iframe>`));

const heard = (page, subject) => page.evaluate((subject) => window.heard.filter((data) => data.subject === subject), subject);

/** Opens the page, and gives the frame and the host's answer to it, which `sender` may post. */
async function visit(page) {
  await page.goto(host);
  await page.waitForFunction(() => window.heard.some((data) => data.subject === "SPLICE.getState"));
  const [{ message_id }] = await heard(page, "SPLICE.getState");
  const answer = (state, sender = page) => sender.evaluate((data) => top.frames[0].postMessage(data, "*"), { subject: "SPLICE.getState.response", message_id, state });
  return [page.frameLocator("iframe[src]"), answer];
}

async function report(page, progress) {
  const found = await page.waitForFunction((progress) => window.heard.findLast((data) => data.state?.progress.includes(progress)), progress);
  return found.jsonValue();
}

scenario("a frame goes on from its parent's state, and starting again keeps the score", async (page) => {
  let [frame, answer] = await visit(page);
  await answer(kept("11"), page.frames().find((frame) => frame.url() === "about:srcdoc"));
  await answer(kept("1"));
  await button(frame, "Show the answer").click();
  assert.equal((await report(page, "marks=10")).score, 0.5);
  await button(frame, "Try again").click();
  const { score, state } = await report(page, "marks=&");
  assert.equal(score, 0.5);
  const ids = await page.evaluate(() => window.heard.map((data) => data.message_id));
  assert.ok(ids.every(Boolean) && new Set(ids).size === ids.length, `${ids}`);

  [frame, answer] = await visit(page);
  await answer(JSON.stringify(state));
  await button(frame, "First question").click();
  await button(frame, "Show the answer").click();
  assert.equal((await report(page, "marks=0&")).score, 0.5);
});

scenario("a student is never put into another's progress, and the frame keeps its link", async (page) => {
  const stored = () => page.frames()[1].evaluate(() => Object.values(localStorage));
  let [frame, answer] = await visit(page);
  await answer(kept("1"));
  await button(frame, "Show the answer").click();
  await report(page, "marks=10");
  assert.deepEqual(await stored(), []);
  await button(frame, "New numbers").click();
  await button(frame, "First question").click();
  assert.match(page.frames()[1].url(), /u=58&v=9&mode=predict&embed=1$/);

  [frame] = await visit(page);
  await button(frame, "First question").click();
  await button(frame, "Show the answer").click();
  await report(page, "marks=0&");
  assert.deepEqual(await stored(), ["format=1&marks=0&missed=0"]);

  [frame, answer] = await visit(page);
  await button(frame, /They are mine/).waitFor();
  await answer(null);
  await button(frame, /They are mine/).waitFor({ state: "detached" });
  await button(frame, "First question").waitFor();
  assert.deepEqual(await heard(page, "SPLICE.reportScoreAndState"), []);

  [frame, answer] = await visit(page);
  await button(frame, /They are mine/).click();
  await frame.getByText("Column 1 holds").waitFor();
  await answer(kept("11"));
  await frame.getByText("Score: 2 of 2").waitFor();
  assert.deepEqual(await stored(), []);
});
