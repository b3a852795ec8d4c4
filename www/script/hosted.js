// Longhand's files on a server, found relative to this module.

/** @type {Record<string, URL>} Each address is spelt out, so that a bundler sees it and takes the file along. */
const files = {
  "longhand.wasm": new URL("./longhand.wasm", import.meta.url),
  "longhand-worker.js": new URL("./longhand-worker.js", import.meta.url),
  "longhand-lab.wasm": new URL("./longhand-lab.wasm", import.meta.url),
  "longhand-lab-worker.js": new URL("./longhand-lab-worker.js", import.meta.url),
  "fonts/sans.woff2": new URL("./fonts/sans.woff2", import.meta.url),
  "fonts/sans-bold.woff2": new URL("./fonts/sans-bold.woff2", import.meta.url),
  "fonts/cyrillic.woff2": new URL("./fonts/cyrillic.woff2", import.meta.url),
  "fonts/cyrillic-bold.woff2": new URL("./fonts/cyrillic-bold.woff2", import.meta.url),
  "fonts/mono.woff2": new URL("./fonts/mono.woff2", import.meta.url),
  "fonts/math.woff2": new URL("./fonts/math.woff2", import.meta.url),
  "text/hr.ftl": new URL("./text/hr.ftl", import.meta.url),
  "text/sr.ftl": new URL("./text/sr.ftl", import.meta.url),
  "text/uk.ftl": new URL("./text/uk.ftl", import.meta.url),
};

// Bundled into another application, it has no site beside it to link to. webpack leaves the module the address of its
// source, but moves the other files.
const named = import.meta.url.match(/^(.*\/)longhand\.js(\?.*)?$/)?.[1];
const folder = files["longhand.wasm"].href === `${named}longhand.wasm` ? named : undefined;

/** @param {URL | string} address */
async function fetched(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${response.status} for ${address}`);
  return response;
}

/**
 * @param {string} name
 * @returns {import("./core.js").Engine}
 */
const engine = (name) => ({
  async module() {
    const response = await fetched(files[`${name}.wasm`]);
    const isTyped = response.headers.get("content-type") === "application/wasm";
    return isTyped ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  },

  worker() {
    const script = files[`${name}-worker.js`];
    if (script.origin === location.origin) return new Worker(script);
    // A worker's own script must be of the page's origin; what it imports need not be.
    const loader = new Blob([`importScripts(${JSON.stringify(script.href)})`], { type: "text/javascript" });
    return new Worker(URL.createObjectURL(loader));
  },
});

/** @type {import("./core.js").Source} */
export const hosted = {
  site: folder && `${folder}index.html`,
  script: folder && `${folder}longhand.js`,
  bytes: async (name) => (await fetched(files[name])).arrayBuffer(),
  offline: async () => (await fetched(`${folder}longhand-offline.html`)).text(),
  page: engine("longhand"),
  lab: engine("longhand-lab"),
};
