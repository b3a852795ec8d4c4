// The zip of the site, by itself and in books. The recipes are taken from docs/embedding.md.

import assert from "node:assert/strict";
import { button, part, scenario, stepOf } from "../harness.js";
import { MYST_THEME, RENDER_MYST } from "./myst.js";
import { finish, inFolder, published, recipe, stepThrough, zip } from "./outside.js";

const { MKDOCS_BIN, JUPYTER_BOOK_1_BIN, JUPYTER_BOOK_2_BIN } = process.env;
const ELEMENT = '<longhand-lesson lesson="divide"></longhand-lesson>';

inFolder("zip", {}, `unzip -q ${zip}`);
const host = `${await published("zip")}longhand/`;

/** Three pages in `folder`, of which the middle one is nested and holds `lesson`. */
const chapters = (folder, lesson) => ({
  [`${folder}/index.md`]: "# Course\n",
  [`${folder}/part/lesson.md`]: `# Division\n\nBefore.\n\n${lesson}\n\nAfter.\n`,
  [`${folder}/part/more.md`]: "# More\n",
});

/** The book's key for the next page must do nothing in `place`, and still work outside the lesson. */
async function keepsKey(page, place, key) {
  await page.evaluate(() => navigation.addEventListener("navigate", (event) => {
    (window.turns ??= []).push(event.destination.url);
    event.preventDefault();
  }));
  await place.press(key);
  assert.equal(await page.evaluate(() => window.turns), undefined);
  await page.getByText("After.", { exact: true }).click();
  await page.keyboard.press(key);
  assert.match(await page.evaluate(() => window.turns?.join()), /^[^,]*part\/more[^,]*$/);
}

async function keepsArrowAtEnd(page, lesson) {
  await button(lesson, "Previous step").click();
  const before = await stepOf(lesson);
  await page.keyboard.press("ArrowRight");
  assert.equal(await stepOf(lesson), before + 1);
  await keepsKey(page, page.keyboard, "ArrowRight");
}

/** In MkDocs, N turns the page. */
async function keepsTyping(page, lesson) {
  await button(lesson, /^(Numbers|Menu)$/).click();
  await keepsKey(page, lesson.getByRole("textbox").first(), "n");
}

scenario("the site, under a sub-path", async (page) => {
  await page.goto(`${host}index.html#/divide`);
  await finish(page);
});

scenario("mdBook", async (page) => {
  const files = {
    ...chapters("src", ELEMENT),
    "book.toml": '[book]\ntitle = "Course"\n',
    "src/SUMMARY.md": "- [Course](index.md)\n  - [Division](part/lesson.md)\n  - [More](part/more.md)\n",
    "theme/head.hbs": recipe("mdBook", "html"),
  };
  inFolder("mdbook", files, `unzip -q ${zip} -d src && mdbook build`);
  await page.goto(`${await published("mdbook/book")}part/lesson.html`);
  await keepsArrowAtEnd(page, await finish(page));
});

/** `theme` keeps off other hosts, which the tests may not reach. */
async function openMkDocs(page, name, theme) {
  const files = { ...chapters("docs", ELEMENT), "mkdocs.yml": `site_name: Course\ntheme: ${theme}\n${recipe("MkDocs", "yaml")}` };
  inFolder(name, files, `unzip -q ${zip} -d docs && "${MKDOCS_BIN}/mkdocs" build --strict`);
  await page.goto(`${await published(`${name}/site`)}part/lesson/index.html`);
}

scenario("MkDocs", async (page) => {
  await openMkDocs(page, "mkdocs", "{ name: mkdocs, highlightjs: false }");
  const lesson = await finish(page);
  await keepsTyping(page, lesson);
});

scenario("Material for MkDocs, in its dark scheme", async (page) => {
  await openMkDocs(page, "material", "{ name: material, font: false, palette: { scheme: slate } }");
  const lesson = await finish(page);
  // The reader's system is light, so only the page can have made the ink pale.
  const ink = await part(lesson, "narration").evaluate((narration) => getComputedStyle(narration).color);
  assert.ok(ink.match(/\d+/g).every((channel) => channel > 200), ink);
  await keepsTyping(page, lesson);
});

// Its pages declare a constant of their own twice, which is an uncaught error.
scenario("Jupyter Book 1", async (page) => {
  const files = {
    ...chapters(".", `\`\`\`{raw} html\n${recipe("Plain HTML", "html", host)}\`\`\``),
    "_toc.yml": "format: jb-book\nroot: index\nchapters: [{ file: part/lesson }, { file: part/more }]\n",
    "_config.yml": "title: Course\nsphinx: { config: { html_theme_options: { navigation_with_keys: true } } }\n",
  };
  inFolder("sphinx", files, `"${JUPYTER_BOOK_1_BIN}/jupyter-book" build --warningiserror .`);
  await page.goto(`${await published("sphinx/_build/html")}part/lesson.html`);
  await keepsArrowAtEnd(page, await stepThrough(page));
}, { uncaught: /THEBE_JS_URL/ });

scenario("Jupyter Book 2, drawn by its theme's renderer and styles", async (page) => {
  const files = {
    ...chapters(".", recipe("Jupyter Book", "md", host)),
    ...MYST_THEME,
    "myst.yml": "version: 1\nproject: { toc: [{ file: index.md }, { file: part/lesson.md }] }\nsite: { template: ./theme }\n",
  };
  inFolder("myst", files, `"${JUPYTER_BOOK_2_BIN}/jupyter-book" build --site --strict && ${RENDER_MYST}`);
  await page.goto(`${await published("myst/html")}part/lesson.html`);
  const { width, height } = await page.locator("iframe").boundingBox();
  assert.ok(Math.abs(width - 750) < 50 && Math.abs(height - 450) < 30, `${width} by ${height}`);
  await finish(page.frameLocator("iframe"));
});
