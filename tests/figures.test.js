// Figures as the browser sets them, with the real fonts.

import assert from "node:assert/strict";
import { openLesson, scenario, withApi } from "./harness.js";
import { watchType } from "./type.js";

const STEPS_OF_A_RUN = 40;
const TRANSLATED = [{ lang: "hr" }, { lang: "uk" }];
const [LONG, BINARY, WIDE, ZERO] = [{ u: "3^62", v: "7^20" }, { base: "2" }, { u: "3^62", v: "7^20", base: "2^32" }, { u: "0" }];
const EXTREMES = [LONG, BINARY, WIDE, ZERO];
const BY_A_DIGIT = [{ ...LONG, v: "9" }, { ...BINARY, v: "1" }, { ...WIDE, v: "2^32-1" }, ZERO];
const DIFFERENCES = [LONG, BINARY, WIDE, { u: "0", v: "0", index: "0" }];
const LONG_DIVISIONS = ["hr", "uk"].flatMap((lang) => [{ lang, u: "3^62" }, { lang, u: "3^62", base: "2^32" }]);
/** For the lessons that would refuse some of those, or have extremes of their own. */
const OWN_EXTREMES = {
  adder: [{ u: "3^10", v: "7^5", width: "16" }, ZERO],
  subtract: DIFFERENCES,
  borrow: DIFFERENCES,
  "difference-degree": DIFFERENCES,
  "multiply-digit": BY_A_DIGIT,
  "divide-digit": [...BY_A_DIGIT, ...LONG_DIVISIONS],
  "quotient-digit": [{ u: "3^62", v: "7^34*2" }, { ...BINARY, u: "250" }, { ...WIDE, u: "3^78", v: "7^34" }, ZERO],
  divide: [...EXTREMES, ...LONG_DIVISIONS, { ...LONG, lang: "sr" }],
  convolution: [LONG, { u: "0", v: "0" }],
  dft: [...EXTREMES, { u: "[10^29, -3^60, 1/3]" }],
  "fft-multiply": [LONG, BINARY, { ...WIDE, base: "2^16" }, ZERO],
  "ntt-multiply": [LONG, BINARY, { ...WIDE, base: "2^16" }, ZERO],
};

/** In the page: what is wrong with the texts of each step's figure. */
async function flaws(lesson, { requests, most }) {
  const found = [];
  for (const { lesson: id, ...parameters } of requests) {
    const link = `#/${id}?${Object.entries(parameters).map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join("&")}`;
    lesson.setAttribute("link", link);
    await lesson.ready;
    // The figure learns of its room a frame later.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const refusal = lesson.shadowRoot.querySelector("[part=error]");
    if (refusal) found.push(`${decodeURIComponent(link)} is refused: ${refusal.textContent}`);
    const count = refusal ? 0 : Math.min(lesson.length, most);
    for (let index = 0; index < count; index++) {
      lesson.step = Math.round((index * (lesson.length - 1)) / (count - 1));
      await lesson.ready;
      const wrong = window.flawInType(lesson.shadowRoot.querySelector("[part=figure] svg"));
      if (wrong && found.push(`${decodeURIComponent(link)}&step=${lesson.step}: ${wrong}`)) break;
    }
  }
  return found;
}

for (const [width, height] of [[1280, 720], [360, 740]]) {
  scenario(`no text of a figure is tiny, overlaps another or leaves the frame at ${width} px`, async (page) => {
    await watchType(page);
    const lesson = await openLesson(page, "add");
    const lessons = await withApi(page, (api) => api.lessons());
    await page.evaluate(() => document.fonts.ready);
    const check = (requests, most) => lesson.evaluate(flaws, { requests, most });
    const examples = lessons.flatMap(({ examples }) => examples.map(({ request }) => request));
    const others = lessons.flatMap(({ examples: [{ request }], variants, parameters }) =>
      [...variants.slice(1).map((variant) => ({ variant })), ...TRANSLATED, ...(OWN_EXTREMES[request.lesson] ?? EXTREMES)]
        .map((change) => ({ ...request, ...Object.fromEntries(Object.entries(change).filter(([name]) => ["lang", ...parameters].includes(name))) })));
    assert.deepEqual([...(await check(examples, STEPS_OF_A_RUN)), ...(await check(others, 12))], []);
  }, { viewport: { width, height }, reducedMotion: "reduce" });
}
