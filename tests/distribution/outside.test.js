// Each way of getting Longhand, tried in a folder outside the checkout.

import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { button, lessonIn, scenario, serve, stepOf } from "../harness.js";

const checkout = process.cwd();
const repository = pathToFileURL(checkout);
const outside = mkdtempSync(join(tmpdir(), "longhand-"));
after(() => rmSync(outside, { recursive: true }));

/** Runs `command` in a new folder that holds `files`. */
function inFolder(name, files, command) {
  const cwd = join(outside, name);
  mkdirSync(cwd);
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  }
  return execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
}

async function stepThrough(page, address) {
  await page.goto(address);
  const lesson = await lessonIn(page);
  const last = await lesson.evaluate((element) => element.length - 1);
  for (let step = 0; step < last; step++) await button(page, "Next step").click();
  assert.equal(await stepOf(lesson), last);
  await page.getByText("The result is right").waitFor();
}

scenario("the zip, under a sub-path", async (page) => {
  inFolder("zip", {}, `unzip -q ${checkout}/target/package/*.zip`);
  await stepThrough(page, `${await serve(join(outside, "zip"))}longhand/index.html#/divide`);
});

scenario("the tarball, in a new Vite project with TypeScript", async (page) => {
  const files = {
    "package.json": '{ "private": true, "type": "module" }',
    "index.html": '<script type="module" src="main.ts"></script><longhand-lesson lesson="divide"></longhand-lesson>',
    "main.ts": `import { run } from "longhand";
      const step: number = document.querySelector("longhand-lesson")!.step;
      run({ lesson: "add", u: 2n ** 64n, v: step }).then(({ result }) => (document.title = String(result.w)));`,
  };
  const check = `${checkout}/node_modules/.bin/tsc --noEmit --strict --target es2022 --module preserve main.ts`;
  inFolder("vite", files, `npm install vite ${checkout}/target/package/*.tgz && ${check} && npx vite build --base ./`);
  await stepThrough(page, `${await serve(join(outside, "vite/dist"))}index.html`);
  await page.waitForFunction(() => document.title === "18446744073709551616");
  assert.equal(page.workers().length, 1);
});

scenario("a clone, served", async (page) => {
  inFolder("clone", {}, `git clone --quiet ${repository} .`);
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, "127.0.0.1", resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const server = spawn("scripts/serve", { cwd: join(outside, "clone"), env: { ...process.env, PORT: port }, stdio: ["ignore", "pipe", "ignore"] });
  try {
    await new Promise((resolve, reject) => {
      server.on("exit", reject).stdout.on("data", (line) => String(line).includes("listening") && resolve());
    });
    await stepThrough(page, `http://127.0.0.1:${port}/#/divide`);
  } finally {
    server.kill();
  }
});

test("the crate, as a git dependency", () => {
  const files = {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nlonghand = { git = "${repository}" }`,
    "src/main.rs": `fn main() {
      let request = longhand::Request::new("add").with("u", 58).with("v", 9);
      longhand::trace(&request).unwrap().steps().for_each(|step| println!("{}", step.text));
    }`,
  };
  assert.match(inFolder("crate", files, "cargo run --quiet"), /58 \+ 9 = 67/);
});
