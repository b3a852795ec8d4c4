// The npm tarball, in new projects.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, lessonIn, part, scenario, stepOf } from "../harness.js";
import { checkout, finish, inFolder, published, tarball } from "./outside.js";

const project = { "package.json": '{ "private": true, "type": "module" }' };
const install = (packages = "") => `npm install --no-audit --no-fund ${packages} ${tarball}`;
const check = `"${checkout}/node_modules/.bin/tsc" --noEmit --strict --target es2022 --module preserve`;

test("plain Node imports it", () => {
  const files = { ...project, "main.js": 'import { run } from "longhand"; console.log(typeof run);' };
  inFolder("node", files, install());
  assert.equal(inFolder("node", {}, "node main.js"), "function\n");
});

scenario("Vite, with TypeScript and no React", async (page) => {
  const files = {
    ...project,
    "index.html": '<script type="module" src="main.ts"></script><longhand-lesson lesson="divide"></longhand-lesson>',
    "main.ts": `import { run } from "longhand";
      const step: number = document.querySelector("longhand-lesson")!.step;
      run({ lesson: "add", u: 2n ** 64n, v: step }).then(({ result }) => (document.title = String(result.w)));`,
  };
  inFolder("vite", files, `${install("vite")} && ${check} main.ts && npx vite build --base ./`);
  await page.goto(`${await published("vite/dist")}index.html`);
  await finish(page);
  await page.waitForFunction(() => document.title === "18446744073709551616");
  assert.equal(page.workers().length, 1);
});

scenario("webpack 5", async (page) => {
  const files = {
    ...project,
    "src/index.js": 'import "longhand";',
    "dist/index.html": '<!doctype html><meta charset="utf-8"><script defer src="main.js"></script><longhand-lesson lesson="divide"></longhand-lesson>',
  };
  inFolder("webpack", files, `${install("webpack@5.114.2 webpack-cli@7.3.3")} && npx webpack --mode production`);
  await page.goto(`${await published("webpack/dist")}index.html`);
  await button(await finish(page), "Share").click();
  await button(page, /SVG/).waitFor();
  // webpack puts the module's path on the author's disk in place of import.meta.url.
  const shown = await page.getByRole("dialog").evaluate((dialog) => [dialog.innerHTML, ...[...dialog.querySelectorAll("input, textarea")].map(({ value }) => value)]);
  assert.doesNotMatch(shown.join("\n"), /file:/);
});

scenario("React 19 with TypeScript renders it on the server, hydrates it, and changes its props", async (page) => {
  const files = {
    ...project,
    "app.tsx": `import { useEffect, useState } from "react";
      import "longhand";
      export function App() {
        const [u, setU] = useState(4100);
        useEffect(() => void (document.title = "Hydrated"), []);
        return <><button onClick={() => setU(5200)}>Change</button><longhand-lesson lesson="divide" u={u} v={588n} step={3} /></>;
      }
      // @ts-expect-error The props have types.
      export const wrong = <longhand-lesson lesson="divide" step={{}} />;`,
    "server.tsx": `import { renderToString } from "react-dom/server";
      import { App } from "./app";
      console.log(renderToString(<App />));`,
    "client.tsx": `import { hydrateRoot } from "react-dom/client";
      import { App } from "./app";
      hydrateRoot(document.querySelector("main")!, <App />);`,
    "index.html": '<!doctype html><meta charset="utf-8"><script type="module" src="client.tsx"></script><main><!--app--></main>',
    "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx", "strict": true, "target": "es2022", "module": "preserve" } }',
  };
  const packages = "vite react@19.3.1 react-dom@19.3.1 @types/react@19.3.4 @types/react-dom@19.3.0";
  inFolder("react", files, `${install(packages)} && ${check} && npx vite build --ssr server.tsx --outDir server`);
  const html = inFolder("react", {}, "node server/server.js").trim();
  assert.match(html, /<longhand-lesson lesson="divide" u="4100"/);
  // Only a development build of React complains of attributes that differ from the server's.
  inFolder("react", { "index.html": files["index.html"].replace("<!--app-->", html) }, "NODE_ENV=development npx vite build --base ./");

  const complaints = [];
  page.on("console", (message) => message.type() === "error" && !message.location().url.endsWith("favicon.ico") && complaints.push(message.text()));
  await page.goto(`${await published("react/dist")}index.html`);
  await page.waitForFunction(() => document.title === "Hydrated");
  const lesson = await lessonIn(page);
  const operands = () => lesson.evaluate((element) => element.ready).then(() => part(lesson, "inputs").getByRole("textbox").evaluateAll((fields) => fields.slice(0, 2).map(({ value }) => value)));
  assert.deepEqual(await operands(), ["4100", "588"]);
  assert.equal(await stepOf(lesson), 3);
  await button(page, "Change").click();
  await page.waitForFunction(() => document.querySelector("longhand-lesson").getAttribute("u") === "5200");
  await lesson.evaluate((element) => element.ready.then(() => (element.step = element.length - 1)));
  await part(lesson, "narration").filter({ hasText: "The quotient is 8 and the remainder is 496" }).waitFor();
  assert.deepEqual(await operands(), ["5200", "588"]);
  assert.deepEqual(complaints, []);
});
