// The other end of pool.js. The first message brings the compiled module.

import instantiate, { work } from "#wasm";

/** @param {{ module?: WebAssembly.Module, method: string, pairs: string[], text?: string }} message */
async function answer({ module, method, pairs, text }) {
  if (module) return void (await instantiate({ module_or_path: module }));
  return work(method, pairs, (/** @type {number} */ steps) => postMessage({ steps }), text);
}

onmessage = ({ data }) =>
  answer(data).then(
    (value) => postMessage({ value }, { transfer: value instanceof Uint8Array ? [value.buffer] : [] }),
    (error) => postMessage(error instanceof Error ? { failed: true } : { refusal: error }),
  );
onmessageerror = () => postMessage({ failed: true });
