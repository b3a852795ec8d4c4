// Gives a lesson the keys when its slide comes up in reveal.js. This cannot wait for the WebAssembly, since the deck
// says so only once. What the keys then do is in src/player/keys.rs.

const CHANGES = ["ready", "slidechanged", "fragmentshown", "fragmenthidden", "overviewshown", "overviewhidden"];
/** A stack of slides is present together with one of its own. */
const ON_SHOW = ".reveal.ready:not(.overview) .present *:not(.past *, .future *, .fragment:not(.visible), .fragment:not(.visible) *)";
/** For so long after a frame has loaded, reveal.js takes the focus from it, once. */
const WATCH_MILLISECONDS = 1500;

/**
 * Gives whether the lesson is in a deck.
 * @param {HTMLElement & { ready: Promise<unknown> }} lesson
 * @param {AbortSignal} signal
 */
export function followDeck(lesson, signal) {
  const deck = lesson.closest(".reveal");
  const focus = () => {
    const isFirst = lesson.closest("section")?.querySelector("longhand-lesson") === lesson;
    if (isFirst && lesson.matches(ON_SHOW) && !deck?.querySelector(".present :focus")) lesson.focus({ preventScroll: true });
  };
  const follow = () => {
    // A slide that has been left would keep the focus, and the next key, until the next frame.
    if (!lesson.matches(ON_SHOW)) return /** @type {HTMLElement | null | undefined} */ (lesson.shadowRoot?.activeElement)?.blur();
    focus();
    lesson.ready.then(focus, () => {});
  };
  for (const name of CHANGES) deck?.addEventListener(name, follow, { signal });
  // A fragment cannot take the focus until it has begun to fade in.
  deck?.addEventListener("transitionend", ({ target }) => target === lesson.closest(".fragment") && focus(), { signal });
  if (deck) follow();
  return Boolean(deck);
}

/** For the site in a frame, which the deck tells by messages. */
export function followDeckAround() {
  let isOnShow = false;
  const refocus = () => setTimeout(() => isOnShow && focus());
  addEventListener("message", ({ data, source }) => {
    if (source !== parent || !["slide:start", "slide:stop"].includes(data)) return;
    isOnShow = data === "slide:start";
    document.documentElement.toggleAttribute("data-deck", true);
    if (isOnShow) {
      focus();
      addEventListener("blur", refocus, { once: true, signal: AbortSignal.timeout(WATCH_MILLISECONDS) });
    } else if (document.hasFocus()) {
      parent.focus();
    }
  });
}
