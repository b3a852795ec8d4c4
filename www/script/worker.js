// The other end of pool.js. The first message brings the compiled module.

import instantiate, { work } from "#wasm";

/** @param {{ module?: WebAssembly.Module, method: string, pairs: string[], text?: string }} message */
async function answer({ module, method, pairs, text }) {
  if (module) return void (await instantiate({ module_or_path: module }));
  return work(method, pairs, (/** @type {number} */ steps) => postMessage({ steps }), text);
}

/**
 * A panic is thrown with its message. Running out of memory only traps.
 * @param {Error} error
 */
const why = (error) => (error instanceof WebAssembly.RuntimeError ? `${error.message}, perhaps for want of memory` : error.message);

onmessage = ({ data }) =>
  answer(data).then(
    (value) => postMessage({ value }, { transfer: value instanceof Uint8Array ? [value.buffer] : [] }),
    (error) => postMessage(error instanceof Error ? { failed: why(error) } : { refusal: error }),
  );
onmessageerror = () => postMessage({ failed: "The worker could not read its message." });
