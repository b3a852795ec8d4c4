// Loads the two WebAssembly modules, each once for the whole page, and only when it is needed.

import * as wasm from "#wasm";
import { alertOf, createAlarm } from "./alarm.js";
import { createHost } from "./host.js";
import { createPool } from "./pool.js";

/**
 * One WebAssembly module, and a worker that can run it.
 * @typedef {object} Engine
 * @property {() => Promise<WebAssembly.Module>} module
 * @property {() => Worker} worker
 */

/**
 * Where Longhand's files come from.
 * @typedef {object} Source
 * @property {string} [site] The address of the site's page.
 * @property {string} [script] The address of `longhand.js`.
 * @property {(name: string) => Promise<ArrayBuffer>} bytes
 * @property {() => Promise<string>} offline The text of the offline file, where there is a site.
 * @property {Engine} page The lessons.
 * @property {Engine} lab Whatever counts, times, or runs a program.
 */

const LAB_METHODS = ["run", "time", "probe", "transcribe", "examine"];

/** @type {Source} */
let source;
/** @type {ReturnType<typeof createHost>} */
export let host;

/**
 * A failure is not remembered, so that the next call tries again.
 * @template T
 * @param {() => Promise<T>} load
 */
function once(load) {
  /** @type {Promise<T> | undefined} */
  let loading;
  return () =>
    (loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    }));
}

const pageModule = once(() => source.page.module());
const labModule = once(() => source.lab.module());

export const pageAlarm = createAlarm();
const labAlarm = createAlarm();

const pageInstance = once(async () => {
  await wasm.default({ module_or_path: await pageModule() });
  wasm.setHost({ ...host, stop: pageAlarm.stop });
});

export async function page() {
  await pageInstance();
  pageAlarm.signal.throwIfAborted();
  return wasm;
}

const lab = once(async () => {
  const [bindings, module] = await Promise.all([import("#lab"), labModule()]);
  await bindings.default({ module_or_path: module });
  bindings.setHost({ ...host, stop: labAlarm.stop });
  return bindings;
});

/** @param {Source} files */
export function configure(files) {
  source = files;
  /** @param {string} tag */
  const text = (tag) => host.text(tag);
  const onPage = createPool({ worker: files.page.worker, module: pageModule }, page, text);
  const inLab = createPool({ worker: files.lab.worker, module: labModule }, lab, text);
  host = createHost(files, {
    work: (method, ...rest) => (LAB_METHODS.includes(method) ? inLab : onPage)(method, ...rest),
    async showLab(mount, link, signal) {
      if (labAlarm.signal.aborted) return void labAlarm.replace(mount);
      labAlarm.signal.addEventListener("abort", () => labAlarm.replace(mount), { signal });
      return (await lab()).showLab(mount, link, signal);
    },
  });
}

/**
 * This one sentence is not in the translations, which are read by what failed to load.
 * @param {unknown} error
 */
export function loadFailure(error) {
  return alertOf(`Longhand could not load its WebAssembly (${error instanceof Error ? error.message : error}).`);
}

export async function mountSite() {
  const mount = document.body.appendChild(document.createElement("div"));
  mount.className = "pages";
  host.addFonts();
  pageAlarm.signal.addEventListener("abort", () => pageAlarm.replace(mount));
  try {
    (await page()).mountSite(mount);
  } catch (error) {
    mount.replaceChildren(loadFailure(error));
  }
}
