// Loads the WebAssembly module, once for the whole page.

import instantiate, * as wasm from "#wasm";
import { createHost } from "./host.js";

/**
 * Where Longhand's files come from.
 * @typedef {object} Source
 * @property {string} [site] The address of the site's page.
 * @property {string} [script] The address of `longhand.js`.
 * @property {() => Promise<WebAssembly.Module>} module
 * @property {(name: string) => Promise<ArrayBuffer>} bytes
 * @property {() => Worker} worker
 */

/** @type {Source} */
let source;
/** @type {ReturnType<typeof load> | undefined} */
let loading;

/** @param {Source} files */
export function configure(files) {
  source = files;
}

async function load() {
  const module = source.module();
  const host = createHost(source, module);
  await instantiate({ module_or_path: await module });
  wasm.setHost(host);
  return { wasm, host };
}

/** A failure is not remembered, so that the next call tries again. */
export function core() {
  loading ??= load().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/**
 * This one sentence is not in the translations, which are in what failed to load.
 * @param {unknown} error
 */
export function loadFailure(error) {
  const notice = document.createElement("p");
  notice.setAttribute("role", "alert");
  notice.part.add("error");
  notice.textContent = `Longhand could not load its WebAssembly (${error instanceof Error ? error.message : error}).`;
  return notice;
}

export async function mountSite() {
  const mount = document.body.appendChild(document.createElement("div"));
  try {
    const { wasm, host } = await core();
    host.addFonts();
    wasm.mountSite(mount);
  } catch (error) {
    mount.replaceChildren(loadFailure(error));
  }
}
