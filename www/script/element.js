// <longhand-lesson>: the life of the element. What it shows and does is in src/embed/widget.rs.

import { host, loadFailure, page, pageAlarm } from "./core.js";
import { followDeck } from "./deck.js";
import { adoptEarlyProperties, reflectAttributes } from "./properties.js";

const STYLE = `
  :host { display: block; min-height: 0 }
  :host([hidden]) { display: none }
  /* Where the parent goes by its contents' width, this takes what there is, up to what a lesson can use. */
  :host::before { content: ""; display: grid; grid-template-columns: minmax(0, 1280px) }
  :host > div { height: 100%; max-height: inherit }
  /* Until it starts, it takes about the room that it will need. */
  :host > div:empty::before { content: ""; display: block; height: 560px; max-height: 100% }
  @media print { :host { height: auto !important; max-height: none !important } }`;

/** @type {CSSStyleSheet | undefined} */
let sheet;
/** Lessons out of sight start one after another, since printing would not wait for them. */
let queue = Promise.resolve();

// A server that renders the page imports this module too.
const Base = globalThis.HTMLElement ?? Object;

class LonghandLesson extends Base {
  #mount = document.createElement("div");
  #attributes = new MutationObserver(() => this.#follow());
  #sight = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#wake(), { rootMargin: "300px" });
  /** Whether it has come into sight, or a script has used it. It does not play before. */
  #isAwake = false;
  /** @type {AbortController | undefined} */
  #connection;
  /** @type {import("#wasm").Widget | undefined} */
  #widget;
  /** @type {Promise<void> | undefined} */
  #started;
  /** @type {Array<[string, number]>} Moves that were asked for before there was a trace to move in. */
  #early = [];

  /** The widget is not freed, since nothing may call into its instance any more. */
  #stop = () => {
    if (this.#mount.querySelector(":scope > [role=alert]")) return;
    this.#widget = undefined;
    this.#fail("stopped", pageAlarm.replace(this.#mount));
  };

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLE);
    root.adoptedStyleSheets = [sheet];
    root.append(this.#mount);
  }

  connectedCallback() {
    adoptEarlyProperties(this);
    this.#connection = new AbortController();
    // A deck lays out slides before their turn, and wakes the lesson itself.
    const isInDeck = followDeck(this, this.#connection.signal);
    if (this.hasAttribute("page") || this.#isAwake || this.#early.length) return void this.ready.catch(() => {});
    if (!isInDeck) this.#sight.observe(this);
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    queue = queue.then(pause).then(() => (this.isConnected ? this.#start() : undefined)).catch(() => {});
  }

  disconnectedCallback() {
    this.#connection?.abort();
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#sight.disconnect();
      this.#attributes.disconnect();
      pageAlarm.signal.removeEventListener("abort", this.#stop);
      this.#widget?.free();
      this.#widget = this.#started = undefined;
      this.#isAwake = false;
    });
  }

  get ready() {
    const settled = () => pageAlarm.unlessStopped(this.#follow()?.settled());
    return this.#wake().then(settled).then(() => {
      if (!this.#early.length) return;
      this.#early.splice(0).forEach((move) => this.#widget?.go(...move));
      return settled();
    });
  }

  get length() {
    return this.#widget?.length() ?? 0;
  }

  get step() {
    return this.#widget?.step() ?? 0;
  }

  set step(step) {
    this.#go("to", Number(step));
  }

  next() {
    this.#go("next");
  }

  previous() {
    this.#go("previous");
  }

  play() {
    this.#go("play");
  }

  pause() {
    this.#go("pause");
  }

  /** @param {FocusOptions} [options] */
  focus(options) {
    const focus = () => /** @type {HTMLElement | null} */ (this.#mount.querySelector(".box"))?.focus(options);
    focus();
    // It may not have been drawn yet. The focus is not taken from what has got it since.
    const { activeElement } = document;
    this.ready.then(() => setTimeout(() => activeElement !== this && [activeElement, document.body].includes(document.activeElement) && focus()), () => {});
  }

  /** @param {string} way */
  #go(way, step = 0) {
    // A framework sets the step before the element is on the page, and may pause it after it has left.
    const isLive = this.isConnected || this.#started;
    if (isLive) this.#wake();
    if (this.#widget?.isSettled() && !this.#early.length) return this.#widget.go(way, step);
    this.#early.push([way, step]);
    if (isLive) this.ready.catch(() => {});
  }

  #pairs() {
    const pairs = [...this.attributes].flatMap(({ name, value }) => [name, value]);
    const mayPlay = this.hasAttribute("autoplay") || this.getAttribute("link")?.includes("autoplay");
    return mayPlay && !this.#isAwake ? [...pairs, "autoplay", "0"] : pairs;
  }

  #follow() {
    this.#widget?.follow(this.#pairs());
    return this.#widget;
  }

  #wake() {
    this.#sight.disconnect();
    this.#isAwake = true;
    this.#follow();
    return this.#start();
  }

  #start() {
    if (this.#started) return this.#started;
    host.addFonts();
    const started = page().then((wasm) => {
      // It may have been removed while the module loaded.
      if (this.#started !== started) return;
      this.#mount.replaceChildren();
      pageAlarm.signal.addEventListener("abort", this.#stop);
      this.#widget = new wasm.Widget(this, this.#mount, this.#pairs());
      this.#attributes.observe(this, { attributes: true });
    });
    started.catch((error) => {
      if (pageAlarm.signal.aborted) return this.#stop();
      const notice = loadFailure(error);
      this.#mount.replaceChildren(notice);
      this.#fail("load", notice);
    });
    return (this.#started = started);
  }

  /**
   * @param {string} code
   * @param {Element} notice
   */
  #fail(code, notice) {
    const detail = { code, parameter: "", message: notice.textContent };
    this.dispatchEvent(new CustomEvent("longhand-error", { detail, bubbles: true, composed: true }));
  }
}

export function defineElement() {
  if (!globalThis.customElements || customElements.get("longhand-lesson")) return;
  reflectAttributes(LonghandLesson.prototype);
  customElements.define("longhand-lesson", LonghandLesson);
}
