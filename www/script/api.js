// The public functions. Their types are in public.d.ts, and their manual in docs/api.md.

import { host, page, pageAlarm } from "./core.js";

/** @import * as Public from "./public.d.ts" */

/** So many entries make a text that is refused for its length, so the rest need not be spelt. */
const TOO_MANY = 4_300_000;

/**
 * A value as a text that means the same in every language.
 * @param {any} value
 * @returns {string}
 */
function spelt(value) {
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    // `String` would write 2 ** 70 with an exponent, and lose its last digits. And 1.234 is a thousand in Croatian.
    return Number.isInteger(value) ? String(BigInt(value)) : String(value).replace(/\.\d{3}$/, "$&0");
  }
  // Decimal digits take long to work out, and this is refused in any case.
  if (typeof value === "bigint" && BigInt.asIntN(2 ** 22 + 1, value) !== value) return value.toString(16).replace(/^-?/, "$&0x");
  const isTyped = ArrayBuffer.isView(value) && "length" in value;
  return Array.isArray(value) || isTyped ? listed(/** @type {unknown[]} */ (value).slice(0, TOO_MANY)) : String(value);
}

/** @param {unknown[]} list */
function listed(list) {
  const isPlain = list.findIndex((entry) => !Number.isSafeInteger(entry)) < 0;
  if (isPlain) return `[${list.join(Array.isArray(list) ? ", " : ",")}]`;
  const entries = Array.from(list, spelt);
  // Semicolons part entries whatever commas and spaces those have.
  return entries.some((entry) => /[,\s]/.test(entry)) ? `[${entries.join("; ")};]` : `[${entries.join(", ")}]`;
}

/** @param {Partial<Public.Request>} [request] */
function pairs(request) {
  const given = Object.entries(request ?? {}).filter(([, value]) => value != null);
  // A seed is any text, and another spelling of 1.234 would give other operands.
  return given.flatMap(([name, value]) => [name, name === "seed" && Number(value) % 1 ? String(value) : spelt(value)]);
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

/** @type {typeof Public.time} */
export const time = (request) => inWorker("time", request);

/** @type {typeof Public.find} */
export const find = (request) => inWorker("find", request);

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
