// What Firefox and WebKit are both put through.

import { site } from "./site.js";

/** Between them they have every kind of figure. */
const LESSONS = ["divide", "karatsuba", "fft-multiply", "adder", "toom", "modular-multiply", "gcd", "rational-add"];

/** What is wrong with a lesson that should be showing `step`. */
function faultsOf(lesson, step) {
  const box = (selector) => lesson.shadowRoot.querySelector(selector)?.getBoundingClientRect();
  // Without MathML a subscript would stand on the line.
  const shown = "msub:not([hidden] *)";
  const isSet = !box(shown) || box(`${shown} > :last-child`).bottom > box(`${shown} > :first-child`).bottom;
  return [
    lesson.step !== step && `it is at ${lesson.step}`,
    !(box("svg.scene")?.height > 100) && "no figure",
    !isSet && "a subscript stands on the line",
    box(".claim.fails") && "a claim fails",
  ].filter(Boolean);
}

/**
 * `window.place` says where it is, for when it comes no further.
 * No closure may capture a variable of these loops: on a slow machine, WebKit 2.50 gives it the first round's value.
 */
async function walk(site, ids, faultsOf) {
  window.place = "loading";
  const { run } = await import(`${site}longhand.js`);
  // A browser owes no frames to a window that nobody sees.
  const frame = () => new Promise((done) => [requestAnimationFrame(() => setTimeout(done)), setTimeout(done, 250)]);
  window.place = "running in a worker";
  const seen = { product: (await run({ lesson: "karatsuba", u: 1234, v: 5678 })).result.w, faults: [] };
  for (const id of ids) {
    document.body.innerHTML = `<longhand-lesson lesson="${id}"></longhand-lesson>`;
    const lesson = document.body.firstChild;
    window.place = `opening ${id}`;
    await lesson.ready;
    for (let step = 0; step < lesson.length; lesson.next(), step++) {
      window.place = `${id} at ${step}`;
      await frame();
      for (const fault of faultsOf(lesson, step)) seen.faults.push(`${window.place}: ${fault}`);
    }
  }
  return seen;
}

/** The text of an expression that steps through the lessons in an empty page, and promises what it saw. */
export const tour = `(${walk})(${JSON.stringify(site)}, ${JSON.stringify(LESSONS)}, ${faultsOf})`;
export const FAULTLESS = { product: "7006652", faults: [] };
