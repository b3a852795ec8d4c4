// Longhand's files on a server, found relative to this module.

// Each address is spelt out, so that a bundler sees it and takes the file along.
const wasm = new URL("./longhand.wasm", import.meta.url);
const worker = new URL("./longhand-worker.js", import.meta.url);
/** @type {Record<string, URL>} */
const assets = {
  "fonts/sans.woff2": new URL("./fonts/sans.woff2", import.meta.url),
  "fonts/sans-bold.woff2": new URL("./fonts/sans-bold.woff2", import.meta.url),
  "fonts/mono.woff2": new URL("./fonts/mono.woff2", import.meta.url),
  "fonts/math.woff2": new URL("./fonts/math.woff2", import.meta.url),
};

// Bundled into another application, it has no site beside it to link to.
const folder = import.meta.url.match(/^(.*\/)longhand\.js(\?.*)?$/)?.[1];

/** @param {URL} url */
async function fetched(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} for ${url}`);
  return response;
}

/** @type {import("./core.js").Source} */
export const hosted = {
  site: folder && `${folder}index.html`,
  script: folder && `${folder}longhand.js`,

  async module() {
    const response = await fetched(wasm);
    const isTyped = response.headers.get("content-type") === "application/wasm";
    return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  },

  bytes: async (name) => (await fetched(assets[name])).arrayBuffer(),

  worker() {
    if (worker.origin === location.origin) return new Worker(worker);
    // A worker's own script must be of the page's origin; what it imports need not be.
    const loader = new Blob([`importScripts(${JSON.stringify(worker.href)})`], { type: "text/javascript" });
    return new Worker(URL.createObjectURL(loader));
  },
};
