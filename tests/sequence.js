// What the tests of sequences share.

import { button, part, withApi } from "./site.js";

export const HOMEWORK = {
  format: 1,
  title: "Sums & <b>quotients</b>",
  items: [
    { link: "#/add?u=58&v=39", caption: "Mind `c_i` <i>here</i>", ask: "values" },
    { link: "#/add?u=758&v=467&fault=drop-carry", ask: "claim" },
    { link: "#/divide?u=4100&v=588&variant=knuth&event=add-back", ask: "example" },
    { link: "#/add?task=blank", ask: "code" },
  ],
};

export async function packed(page, order) {
  return Buffer.from(await withApi(page, async (api, order) => Array.from(await api.pack(order), (byte) => String.fromCharCode(byte)).join(""), order), "latin1");
}

export async function answer(scope, ...values) {
  const blanks = scope.locator(".quiz input");
  for (const [index, value] of values.entries()) await blanks.nth(index).fill(String(value));
  await blanks.first().press("Enter");
}

/** Answers the next column of the first item from what the question says, after one wrong try if `slips`. */
export async function addColumn(scope, slips = false) {
  await button(scope, /(First|Next) question/).click();
  // Until then the sentence is that of the column before.
  await scope.locator(".quiz input").first().waitFor();
  const [, terms] = (await part(scope, "narration").getByText(/holds/).first().textContent()).match(/holds([^.]*)/);
  const total = terms.match(/\d/g).reduce((sum, digit) => sum + Number(digit), 0);
  if (slips) await answer(scope, (total + 1) % 10, Math.floor(total / 10));
  await answer(scope, total % 10, Math.floor(total / 10));
}

/** Solves the items after the first, from what is on the screen. */
export async function solveTheRest(scope) {
  await button(scope, "Go on").click();
  await scope.locator(".options").getByRole("button", { name: /The result is right/ }).click();
  await button(scope, "Go on").click();
  const [, v] = (await scope.locator("#riddle", { hasText: "add-back" }).textContent()).match(/=\s*(\d{3})/);
  await answer(scope, `9*${v} - 1`);
  await button(scope, "Go on").click();
  const editor = scope.locator("textarea");
  await editor.fill((await editor.inputValue()).replace("???", "u[i] + v[i] + c"));
  await button(scope, "Check").click();
  await button(scope, "To the summary").click();
}
