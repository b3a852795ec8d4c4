// Runs long work in Web Workers, or on the page itself where the page may have none.

const MOST_WORKERS = 3;
/** A worker's memory only grows, so an idle one is let go. */
const IDLE_MILLISECONDS = 10_000;

/** @typedef {(steps: number) => void} Report */
/** @typedef {(method: string, pairs: string[], report?: Report, signal?: AbortSignal) => Promise<any>} Work */

/**
 * @param {import("./core.js").Engine} engine
 * @param {() => Promise<Pick<typeof import("#wasm"), "work">>} onPage The same module, for where there are no workers.
 * @param {(tag: string) => Promise<string>} textOf
 * @returns {Work}
 */
export function createPool(engine, onPage, textOf) {
  /** @type {Map<Worker, number>} Each with the timer that ends it. */
  const idle = new Map();
  /** @type {Array<(value?: unknown) => void>} */
  const waiting = [];
  let busy = 0;
  let barred = false;

  async function hire() {
    for (const [worker, timer] of idle) {
      clearTimeout(timer);
      idle.delete(worker);
      return worker;
    }
    const module = await engine.module();
    try {
      const worker = engine.worker();
      await exchange(worker, { module });
      return worker;
    } catch {
      barred = true;
    }
  }

  /** @param {Worker} worker */
  function rest(worker) {
    idle.set(worker, window.setTimeout(() => idle.delete(worker) && worker.terminate(), IDLE_MILLISECONDS));
  }

  /**
   * @param {{ method: string, pairs: string[], text?: string }} message
   * @param {Report} [report]
   * @param {AbortSignal} [signal]
   */
  async function attempt(message, report, signal) {
    while (busy === MOST_WORKERS) await new Promise((resolve) => waiting.push(resolve));
    busy++;
    try {
      const worker = barred ? undefined : await hire();
      if (!worker) return (await onPage()).work(message.method, message.pairs, () => {}, message.text);
      const reply = await exchange(worker, message, report, signal);
      rest(worker);
      if (reply.refusal) throw reply.refusal;
      return reply.value;
    } finally {
      busy--;
      waiting.shift()?.();
    }
  }

  // A worker is sent a language only when it has something to say in it. An empty text has it speak English.
  return (method, pairs, report, signal) =>
    attempt({ method, pairs }, report, signal).catch(async (refusal) => {
      if (!refusal?.needs) throw refusal;
      const text = await textOf(refusal.needs).catch(() => "");
      return attempt({ method, pairs, text }, report, signal);
    });
}

/**
 * Posts a message and waits for its reply. A worker that fails or is called off is ended.
 * @param {Worker} worker
 * @param {object} message
 * @param {Report} [report]
 * @param {AbortSignal} [signal]
 * @returns {Promise<{ value?: unknown, refusal?: object }>}
 */
function exchange(worker, message, report, signal) {
  return new Promise((resolve, reject) => {
    /** @param {unknown} reason */
    const end = (reason) => {
      worker.onmessage = null;
      worker.terminate();
      reject(reason);
    };
    const callOff = () => end(signal?.reason);
    if (signal?.aborted) return callOff();
    signal?.addEventListener("abort", callOff);
    worker.onerror = (event) => {
      event.preventDefault();
      end(new Error(event.message || "The worker could not be started."));
    };
    worker.onmessage = ({ data }) => {
      if ("steps" in data) return report?.(data.steps);
      signal?.removeEventListener("abort", callOff);
      if ("failed" in data) end(new Error(data.failed));
      else resolve(data);
    };
    worker.postMessage(message);
  });
}
