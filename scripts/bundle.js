// Trunk's last step: joins its bindings with www/script into longhand.js, the worker and the offline file.

import { build } from "esbuild";
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const dist = process.env.TRUNK_STAGING_DIR ?? "dist";
const bindings = resolve("target/bindings");
/** @param {string} name */
const built = (name) => join(dist, name);
/** @param {string} name */
const base64 = (name) => readFileSync(built(name)).toString("base64");

/**
 * @param {string} entry
 * @param {"esm" | "iife"} format
 * @param {object} [inlined] What `#inlined` exports.
 */
async function bundle(entry, format, inlined) {
  const { outputFiles } = await build({
    entryPoints: [`www/script/${entry}`],
    format,
    bundle: true,
    minify: true,
    write: false,
    plugins: [{
      name: "generated",
      setup(build) {
        build.onResolve({ filter: /^#(wasm|inlined)$/ }, ({ path }) => ({ path, namespace: "generated" }));
        build.onLoad({ filter: /#inlined/, namespace: "generated" }, () => ({ contents: JSON.stringify(inlined), loader: "json" }));
        // The bindings would look for the module beside themselves; they are always handed it.
        const glue = readFileSync(join(bindings, "longhand-core.js"), "utf8").replace(/new URL\([^)]*import\.meta\.url\)/, "undefined");
        build.onLoad({ filter: /#wasm/, namespace: "generated" }, () => ({ contents: glue }));
      },
    }],
  });
  return outputFiles[0].text;
}

renameSync(built("longhand-core_bg.wasm"), built("longhand.wasm"));
mkdirSync(bindings, { recursive: true });
for (const name of readdirSync(dist).filter((name) => name.startsWith("longhand-core"))) {
  writeFileSync(join(bindings, name), readFileSync(built(name)));
  rmSync(built(name));
}

const worker = await bundle("worker.js", "iife");
writeFileSync(built("longhand-worker.js"), worker);
writeFileSync(built("longhand.js"), await bundle("longhand.js", "esm"));

const fonts = readdirSync(built("fonts")).filter((name) => name.endsWith(".woff2")).map((name) => `fonts/${name}`);
const assets = Object.fromEntries(fonts.map((name) => [name, base64(name)]));
const script = await bundle("offline.js", "iife", { wasm: base64("longhand.wasm"), worker, assets });
const page = readFileSync(built("index.html"), "utf8")
  .replace('href="icon.svg"', `href="data:image/svg+xml;base64,${base64("icon.svg")}"`)
  .replace(/<script type="module".*?<\/script>/, "")
  .replace("</body>", () => `<!--\n${readFileSync(built("fonts/LICENSE.txt"), "utf8").replaceAll("--", "- -")}-->\n<script>${script}</script></body>`);
writeFileSync(built("longhand-offline.html"), page);
