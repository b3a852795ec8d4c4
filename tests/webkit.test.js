// WebKit is the engine of Safari, and of every browser on an iPhone.

import assert from "node:assert/strict";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { listen, script, site } from "./site.js";
import { FAULTLESS, tour } from "./tour.js";
import { KEYS, launchWebKit } from "./webdriver.js";

const skip = process.platform === "darwin" && "WebKitGTK runs on Linux only";
const webkit = skip ? undefined : await launchWebKit();
after(() => webkit?.close());

const inWebKit = (name, body) => test(`in WebKit, ${name}`, { skip }, body);

async function openCoursePage(html) {
  const whole = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><body>${html}`;
  await webkit.goto(await listen((_, response) => response.writeHead(200, { "content-type": "text/html" }).end(whole)));
}

/** Waits until the page's lesson is drawn in its own fonts, and gives it. */
async function drawnLesson() {
  const lesson = await webkit.waitFor(() => {
    const lesson = document.querySelector("longhand-lesson");
    return lesson?.shadowRoot?.querySelector("svg.scene") && lesson;
  });
  await webkit.evaluate(async (lesson) => {
    const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    await lesson.ready;
    await frame();
    await document.fonts.ready;
    await frame();
  }, lesson);
  return lesson;
}

const boxOf = (lesson) => webkit.evaluate((lesson) => lesson.getBoundingClientRect().toJSON(), lesson);

inWebKit("a lesson of each kind of figure can be stepped through", async () => {
  // The page does the work, and the driver only looks in. So no limit is set on the whole, but on standing still.
  await openCoursePage(`<script type="module">window.seen = await ${tour}.catch(String);</script>`);
  for (let place; !(await webkit.evaluate(() => window.seen)); ) {
    const moved = webkit.waitFor((place) => (window.seen || window.place !== place) && window.place, place ?? "");
    place = await moved.catch(() => assert.fail(`it stands still: ${place}`));
  }
  assert.deepEqual(await webkit.evaluate(() => window.seen), FAULTLESS);
});

inWebKit("a click and the keys move the lesson", async () => {
  await openCoursePage(`${script}<longhand-lesson lesson="divide"></longhand-lesson>`);
  const lesson = await drawnLesson();
  await webkit.evaluate((lesson) => {
    window.steps = [];
    lesson.addEventListener("longhand-step", ({ detail }) => window.steps.push(detail.step));
  }, lesson);
  const next = await webkit.evaluate((lesson) => lesson.shadowRoot.querySelector('[aria-label="Next step"]'), lesson);
  const moves = [() => webkit.click(next), ...[KEYS.right, KEYS.left, KEYS.end].map((key) => () => webkit.press(key))];
  for (const [count, move] of moves.entries()) {
    await move();
    await webkit.waitFor((count) => window.steps.length > count, count);
  }
  const last = await webkit.evaluate((lesson) => lesson.length - 1, lesson);
  assert.deepEqual(await webkit.evaluate(() => window.steps), [1, 2, 1, last]);
});

for (const id of ["divide", "fft-multiply"]) {
  for (const [width, height] of [[360, 640], [750, 450]]) {
    inWebKit(`${id} fits a frame of ${width} by ${height}`, async () => {
      await openCoursePage(`<iframe src="${site}index.html#/${id}?step=6&embed=1" width="${width}" height="${height}" style="border:0"></iframe>`);
      await webkit.enterFrame(0);
      const outside = await webkit.evaluate((lesson) => ["[part~=figure]", "[part~=narration]", "[part~=controls]", ".claim"].flatMap((selector) => {
        const { left, top, right, bottom } = lesson.shadowRoot.querySelector(selector).getBoundingClientRect();
        const isInside = left >= 0 && top >= 0 && right > left && bottom > top && Math.round(right) <= innerWidth && Math.round(bottom) <= innerHeight;
        return isInside ? [] : [`${selector} is from ${left}, ${top} to ${right}, ${bottom}`];
      }), await drawnLesson());
      assert.deepEqual(outside, []);
    });
  }
}

inWebKit("a lesson that is given no height takes what it needs", async () => {
  await openCoursePage(`${script}<longhand-lesson lesson="divide"></longhand-lesson>`);
  const { height } = await boxOf(await drawnLesson());
  assert.ok(height > 400, `${height}`);
});

inWebKit("a lesson in a flex parent does not collapse", async () => {
  await openCoursePage(`${script}<div style="display:flex;width:900px"><longhand-lesson lesson="divide"></longhand-lesson></div>`);
  const { width } = await boxOf(await drawnLesson());
  assert.ok(width > 600, `${width}`);
});

inWebKit("the offline file opens", async () => {
  await webkit.goto(`${pathToFileURL(resolve("dist/longhand-offline.html"))}#/divide?step=6`);
  assert.equal(await webkit.evaluate((lesson) => lesson.step, await drawnLesson()), 6);
});

// WebKit sets the accent of an <mover> far above its letter.
inWebKit("the hat of q̂ sits on its letter", async () => {
  await openCoursePage(`${script}<longhand-lesson lesson="divide" step="4"></longhand-lesson>`);
  const seen = await webkit.evaluate((lesson) => {
    const all = (selector) => [...lesson.shadowRoot.querySelectorAll(selector)];
    const hatted = all(".claim mi").find((letter) => /^(q|𝑞)\u0302$/u.test(letter.textContent) && letter.getBoundingClientRect().width);
    if (!hatted) return "no letter with a combining hat";
    // Boxes say nothing of where a mark is drawn, so this looks at the ink.
    const { fontStyle, fontFamily } = getComputedStyle(hatted);
    const inkOf = (text) => {
      const pen = Object.assign(document.createElement("canvas"), { width: 300, height: 200 }).getContext("2d");
      pen.font = `${fontStyle} 100px ${fontFamily}`;
      pen.fillText(text, 100, 150);
      const { data } = pen.getImageData(0, 0, 300, 200);
      return Array.from({ length: 300 * 200 }, (_, at) => ({ x: at % 300, y: Math.floor(at / 300) })).filter((_, at) => data[4 * at + 3] > 127);
    };
    const range = (ink, axis) => [Math.min(...ink.map((dot) => dot[axis])), Math.max(...ink.map((dot) => dot[axis]))];
    const letter = inkOf(hatted.textContent.slice(0, -1));
    const [[left, right], [top]] = [range(letter, "x"), range(letter, "y")];
    const hat = inkOf(hatted.textContent).filter(({ y }) => y < top - 1);
    const [[start, end], [, bottom]] = [range(hat, "x"), range(hat, "y")];
    return { movers: all("mover").length, isOver: left < (start + end) / 2 && (start + end) / 2 < right, isNear: top - bottom < 20 };
  }, await drawnLesson());
  assert.deepEqual(seen, { movers: 0, isOver: true, isNear: true });
});
