// The public functions. Their types are in public.d.ts, and their manual in docs/api.md.

import { host, page, pageAlarm } from "./core.js";
import { spelling } from "./spelling.js";

/** @import * as Public from "./public.d.ts" */

/** @param {Partial<Public.Request>} [request] */
function pairs(request) {
  const given = Object.entries(request ?? {}).filter(([, value]) => value != null);
  return given.flatMap(([name, value]) => [name, spelling(name, value)]);
}

/**
 * @param {any} refusal
 * @returns {never}
 */
function refuse(refusal) {
  throw refusal instanceof Error ? refusal : Object.assign(new Error(refusal.message), { code: refusal.code, parameter: refusal.parameter });
}

/**
 * @param {string} method
 * @param {Public.Request} request
 */
async function inWorker(method, request) {
  return JSON.parse(await host.work(method, pairs(request)).catch(refuse));
}

/**
 * @template T
 * @param {(wasm: Awaited<ReturnType<typeof page>>) => Promise<T>} call
 */
async function onPage(call) {
  return pageAlarm.unlessStopped(call(await page())).catch(refuse);
}

/** @type {typeof Public.lessons} */
export const lessons = async (options) => JSON.parse(await onPage((wasm) => wasm.lessons(pairs(options))));

/** @type {typeof Public.code} */
export const code = (request) => onPage((wasm) => wasm.code(pairs(request)));

/** @type {typeof Public.run} */
export const run = (request) => inWorker("run", request);

/** @type {typeof Public.examine} */
export const examine = (request) => inWorker("examine", request);

/** @type {typeof Public.time} */
export const time = (request) => inWorker("time", request);

/** @type {typeof Public.find} */
export const find = (request) => inWorker("find", request);

/** @type {typeof Public.pack} */
export async function pack(order) {
  const given = order?.sequence;
  const sequence = typeof given === "string" ? given : JSON.stringify(given);
  return onPage((wasm) => wasm.pack(pairs({ ...order, sequence })));
}

/** @type {typeof Public.trace} */
export async function trace(request) {
  /** @type {import("#wasm").Recorded | undefined} */
  let recorded = await onPage((wasm) => wasm.trace(pairs(request)));
  const length = recorded.length();
  const kept = () => recorded ?? refuse(new Error("This trace has been freed."));
  return {
    length,
    result: JSON.parse(recorded.result()),
    step: (index) => JSON.parse(kept().step(index) ?? refuse(new RangeError(`There is no step ${index}: they run from 0 to ${length - 1}.`))),
    firstViolation: async () => pageAlarm.unlessStopped(kept().firstViolation()),
    toJSON: () => JSON.parse(kept().json()),
    free() {
      recorded?.free();
      recorded = undefined;
    },
  };
}
