// Trunk's last step: joins its bindings with www/script into longhand.js, the workers and the offline file.

import { build } from "esbuild";
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";

const dist = process.env.TRUNK_STAGING_DIR ?? "dist";
const bindings = resolve("target/bindings");
/** @param {string} name */
const built = (name) => join(dist, name);
/** @param {string} folder */
const filesIn = (folder) => readdirSync(built(folder)).map((name) => `${folder}/${name}`);

/**
 * The bindings would look for their module beside themselves; they are always handed it.
 * @param {string} module
 */
const glue = (module) => readFileSync(join(bindings, `longhand-${module}.js`), "utf8").replace(/new URL\([^)]*import\.meta\.url\)/, "undefined");

/**
 * @param {string} entry
 * @param {"esm" | "iife"} format
 * @param {Record<string, string>} modules The text of what is imported by `#name`. Without `#lab`, that is a file of its own.
 */
async function bundle(entry, format, modules) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    format,
    bundle: true,
    minify: true,
    write: false,
    plugins: [{
      name: "generated",
      setup(build) {
        build.onResolve({ filter: /^#/ }, ({ path }) => (path in modules ? { path, namespace: "generated" } : { path: "./longhand-lab.js", external: true }));
        build.onLoad({ filter: /./, namespace: "generated" }, ({ path }) => ({ contents: modules[path] }));
      },
    }],
  });
  return outputFiles[0].text;
}

renameSync(built("longhand-page_bg.wasm"), built("longhand.wasm"));
renameSync(built("longhand-lab_bg.wasm"), built("longhand-lab.wasm"));
mkdirSync(bindings, { recursive: true });
for (const name of readdirSync(dist).filter((name) => /^longhand-.*\.(js|ts)$/.test(name))) {
  writeFileSync(join(bindings, name), readFileSync(built(name)));
  rmSync(built(name));
}

mkdirSync(built("text"));
for (const tag of readdirSync("www/text").filter((tag) => tag !== "en")) {
  const names = readdirSync(`www/text/${tag}`).filter((name) => name.endsWith(".ftl"));
  writeFileSync(built(`text/${tag}.ftl`), names.map((name) => readFileSync(`www/text/${tag}/${name}`)).join("\n"));
}

const workers = {
  "longhand-worker.js": await bundle("www/script/worker.js", "iife", { "#wasm": glue("page") }),
  "longhand-lab-worker.js": await bundle("www/script/worker.js", "iife", { "#wasm": glue("lab") }),
};
const scripts = {
  ...workers,
  "longhand.js": await bundle("www/script/longhand.js", "esm", { "#wasm": glue("page") }),
  "site.js": await bundle("www/script/site.js", "iife", {}),
  "longhand-lab.js": await bundle("#lab", "esm", { "#lab": glue("lab") }),
};
Object.entries(scripts).forEach(([name, text]) => writeFileSync(built(name), text));

const assets = ["longhand.wasm", "longhand-lab.wasm", ...filesIn("text"), ...filesIn("fonts").filter((name) => name.endsWith(".woff2"))];
const packed = Object.fromEntries(assets.map((name) => [name, gzipSync(readFileSync(built(name))).toString("base64")]));
const inlined = `export const files = ${JSON.stringify({ ...packed, ...workers })}`;
const script = await bundle("www/script/offline.js", "iife", { "#wasm": glue("page"), "#lab": glue("lab"), "#inlined": inlined });
const page = readFileSync(built("index.html"), "utf8")
  .replace('href="icon.svg"', `href="data:image/svg+xml;base64,${readFileSync(built("icon.svg"), "base64")}"`)
  .replace(/<script defer.*?<\/script>/, '<meta name="longhand-link" content="">')
  .replace(/<p id="from-disk".*?<\/p>/s, "")
  .replace("</body>", () => `<!--\n${readFileSync(built("fonts/LICENSE.txt"), "utf8").replaceAll("--", "- -")}-->\n<script>${script}</script></body>`);
writeFileSync(built("longhand-offline.html"), page);
