// Longhand from its repository, as of the last commit.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { scenario } from "../harness.js";
import { freePort } from "../port.js";
import { checkout, finish, inFolder, outside } from "./outside.js";

const repository = pathToFileURL(checkout);

scenario("a clone, served", async (page) => {
  inFolder("clone", {}, `git clone --quiet ${repository} .`);
  const port = await freePort();
  const server = spawn("scripts/serve", { cwd: join(outside, "clone"), env: { ...process.env, PORT: port }, stdio: ["ignore", "pipe", "ignore"] });
  try {
    await new Promise((resolve, reject) => {
      server.on("exit", reject).stdout.on("data", (line) => String(line).includes("listening") && resolve());
    });
    await page.goto(`http://127.0.0.1:${port}/#/divide`);
    await finish(page);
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
