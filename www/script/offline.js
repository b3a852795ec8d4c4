// The site as one classic script, for pages that may fetch nothing.

import { assets, wasm, worker } from "#inlined";
import { configure, mountSite } from "./core.js";
import { defineElement } from "./element.js";

/** @param {string} base64 */
const decoded = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)).buffer;

configure({
  site: location.href.replace(/#.*/, ""),
  module: () => WebAssembly.compile(decoded(wasm)),
  bytes: async (name) => decoded(assets[name]),
  worker: () => new Worker(URL.createObjectURL(new Blob([worker], { type: "text/javascript" }))),
});
defineElement();
mountSite();
