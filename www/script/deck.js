// Gives a lesson the keys when its slide comes up in reveal.js. This cannot wait for the WebAssembly, since the deck
// says so only once. What the keys then do is in src/embed/keyboard.rs.

/**
 * @param {HTMLElement} lesson
 * @param {AbortSignal} signal
 */
export function followDeck(lesson, signal) {
  const deck = lesson.closest(".reveal");
  const slide = lesson.closest("section");
  const arrive = () => {
    // A stack of slides is present together with one of its own.
    const isOnShow = slide?.matches(".present:not(.past *, .future *)");
    if (isOnShow && slide?.querySelector("longhand-lesson") === lesson) lesson.focus({ preventScroll: true });
  };
  for (const name of ["ready", "slidechanged"]) deck?.addEventListener(name, arrive, { signal });
  if (deck?.matches(".ready")) arrive();
}

/** For the site in a frame, which the deck tells by messages. */
export function followDeckAround() {
  addEventListener("message", ({ data, source }) => {
    if (source !== parent) return;
    if (data === "slide:start") {
      document.documentElement.toggleAttribute("data-deck", true);
      focus();
    } else if (data === "slide:stop" && document.hasFocus()) {
      parent.focus();
    }
  });
}
