// The site as one classic script, for pages that may fetch nothing.

import { files } from "#inlined";
import { configure, mountSite } from "./core.js";
import { followDeckAround } from "./deck.js";
import { defineElement } from "./element.js";

/** @param {string} name */
function bytes(name) {
  const packed = Uint8Array.from(atob(files[name]), (character) => character.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * @param {string} name
 * @returns {import("./core.js").Engine}
 */
const engine = (name) => ({
  module: async () => WebAssembly.compile(await bytes(`${name}.wasm`)),
  worker: () => new Worker(URL.createObjectURL(new Blob([files[`${name}-worker.js`]], { type: "text/javascript" }))),
});

// The script comes last in its page, so this is the whole file.
const own = `<!doctype html>\n${document.documentElement.outerHTML}`;

configure({ site: location.href.replace(/#.*/, ""), bytes, offline: async () => own, page: engine("longhand"), lab: engine("longhand-lab") });
defineElement();
followDeckAround();
mountSite();
