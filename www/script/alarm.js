// After a panic a module's instance can do nothing more, so all that it shows gives way to a notice.

/** @param {string} text */
export function alertOf(text) {
  const notice = document.createElement("p");
  notice.setAttribute("role", "alert");
  notice.part.add("error");
  notice.textContent = text;
  return notice;
}

/** The alarm of one instance. */
export function createAlarm() {
  const controller = new AbortController();
  /** @type {string[]} */
  let notices = [];
  return {
    /** Aborted by a panic, with an error that has its message. */
    signal: controller.signal,

    /**
     * @param {string} message
     * @param {string[]} texts Language tags and notices in turn, English first.
     */
    stop(message, texts) {
      notices = texts;
      // The instance is still on the stack, and listeners must not call into it.
      queueMicrotask(() => controller.abort(new Error(message)));
    },

    /**
     * What the instance has promised would never come after a panic.
     * @template T
     * @param {T | Promise<T>} promised
     * @returns {Promise<T>}
     */
    unlessStopped: (promised) =>
      new Promise((resolve, reject) => {
        const { signal } = controller;
        const stopped = () => reject(signal.reason);
        signal.throwIfAborted();
        signal.addEventListener("abort", stopped);
        Promise.resolve(promised).then(resolve, reject).finally(() => signal.removeEventListener("abort", stopped));
      }),

    /**
     * Puts the notice in place of all that is in `mount`, in the language that it had.
     * @param {Element} mount
     */
    replace(mount) {
      const tag = (mount.querySelector("[lang]") ?? mount.closest("[lang]"))?.getAttribute("lang") ?? "";
      const notice = alertOf(notices[Math.max(notices.indexOf(tag), 0) + 1]);
      mount.replaceChildren(notice);
      return notice;
    },
  };
}
