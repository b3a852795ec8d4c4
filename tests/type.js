// The check of a figure's texts, as the browser sets them.

function flawInType(svg) {
  const SMALLEST = 9;
  function ink(text) {
    const [{ x, width }, place, size] = [text.getBBox(), text.getScreenCTM(), Number(text.getAttribute("font-size"))];
    const [left, height] = [place.e + x * place.a, size * place.a];
    // A line's box is as tall as its font's tallest sign, so the height is that of a digit.
    return { text: text.textContent, left, right: left + width * place.a, top: place.f - 0.36 * height, bottom: place.f + 0.36 * height, height };
  }
  const frame = svg.getBoundingClientRect();
  const inks = [...svg.querySelectorAll(":not(.passing) > text")].filter((text) => text.textContent.trim()).map(ink);
  if (!svg.querySelector("text, rect, circle")) return "nothing is drawn";
  for (const [index, a] of inks.entries()) {
    if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1) return `${a.text} leaves the frame`;
    if (a.height < SMALLEST) return `${a.text} is ${a.height.toFixed(1)} px`;
    const b = inks.slice(0, index).find((b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1);
    if (b) return `${a.text} overlaps ${b.text}`;
  }
}

/** Gives the page `flawInType(svg)`, which says what is wrong, if anything is. */
export const watchType = (page) => page.addInitScript(`window.flawInType = ${flawInType}`);
