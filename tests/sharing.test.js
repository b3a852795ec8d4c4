import jsQR from "jsqr";
import assert from "node:assert/strict";
import { readFile, rm } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { button, lessonIn, openCoursePage, openLesson, part, scenario, site, stepOf } from "./harness.js";

async function openShare(page) {
  await openLesson(page, "divide?u=4100&v=588&variant=knuth&step=5");
  await button(page, "Share").click();
}

scenario("the QR code reads as the link to this step", async (page) => {
  await openShare(page);
  const link = await page.getByLabel("Link to this step").inputValue();
  assert.equal(link, `${site}index.html#/divide?u=4100&v=588&base=10&variant=knuth&step=5`);
  const pixels = await page.getByRole("img", { name: "QR code" }).evaluate(async (svg) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}` });
    await image.decode();
    const canvas = new OffscreenCanvas(250, 250).getContext("2d");
    canvas.drawImage(image, 0, 0, 250, 250);
    return [...canvas.getImageData(0, 0, 250, 250).data];
  });
  assert.equal(jsQR(Uint8ClampedArray.from(pixels), 250, 250).data, link);
});

scenario("both snippets work when pasted, and show what the preview did", async (page) => {
  await openShare(page);
  await page.getByRole("checkbox", { name: "Claims" }).uncheck();
  await page.locator(".preview").scrollIntoViewIfNeeded();
  const preview = await lessonIn(page, 1);
  await part(preview, "claims").waitFor({ state: "detached" });
  assert.doesNotMatch(page.url(), /panels/);
  await openCoursePage(page, (await page.getByLabel("As an element").inputValue()) + (await page.getByLabel("As an iframe").inputValue()));
  await page.locator("iframe").scrollIntoViewIfNeeded();
  for (const scope of [page.frameLocator("iframe[title='Long division']"), page]) {
    assert.equal(await stepOf(await lessonIn(scope)), 5);
    assert.equal(await scope.locator("[part=claims]").count(), 0);
  }
});

scenario("every export is a file of its kind", async (page) => {
  await openShare(page);
  const kinds = [[/SVG/, /^<svg.*@font-face.*<\/svg>$/s], [/PNG/, /^.PNG/], [/LaTeX/, /^\\documentclass.*4100/s], [/Handout/, /^<!doctype html>.*<svg.*<math/s], [/JSON/, /^\{"format":1/]];
  for (const [name, contents] of kinds) {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
    assert.match(await readFile(await download.path(), "latin1"), contents);
  }
});

scenario("the saved offline file opens on its step, and can itself be saved with another", async (page) => {
  const saveAndOpen = async () => {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, /Offline file/).click()]);
    const file = `${await download.path()}.html`;
    await download.saveAs(file);
    // Moodle adds a query of its own.
    await page.goto(`${pathToFileURL(file)}?forcedownload=0`);
    const lesson = await lessonIn(page);
    await rm(file);
    return [await stepOf(lesson), await page.getByLabel("u", { exact: true }).inputValue()];
  };
  await openShare(page);
  assert.deepEqual(await saveAndOpen(), [5, "4100"]);
  await page.getByLabel("u", { exact: true }).fill("4321");
  await page.waitForURL(/u=4321.*step=0/);
  await button(page, "Share").click();
  assert.deepEqual(await saveAndOpen(), [0, "4321"]);
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("heading", { name: "Karatsuba" }).waitFor();
});
