// <longhand-lesson>: the life of the element. What it shows and does is in src/embed/widget.rs.

import { host, loadFailure, page, pageAlarm } from "./core.js";

// Until it starts, it takes the room that it will need, so that those further down stay out of sight.
const sheet = new CSSStyleSheet();
sheet.replaceSync(":host { display: block } :host([hidden]) { display: none } :host > div:empty { min-height: 480px }");

class LonghandLesson extends HTMLElement {
  #mount = document.createElement("div");
  #attributes = new MutationObserver(() => this.#follow());
  #sight = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#start(), { rootMargin: "300px" });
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
    root.adoptedStyleSheets = [sheet];
    root.append(this.#mount);
  }

  connectedCallback() {
    // A script may have set the step before the element was defined.
    if (Object.hasOwn(this, "step")) {
      const { step } = this;
      Reflect.deleteProperty(this, "step");
      this.step = step;
    }
    if (this.hasAttribute("page")) this.#start();
    else if (!this.#started) this.#sight.observe(this);
  }

  disconnectedCallback() {
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#sight.disconnect();
      this.#attributes.disconnect();
      pageAlarm.signal.removeEventListener("abort", this.#stop);
      this.#widget?.free();
      this.#widget = this.#started = undefined;
    });
  }

  get ready() {
    return this.#start().then(() => pageAlarm.unlessStopped(this.#follow()?.settled()));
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
    this.ready.then(() => setTimeout(() => /** @type {HTMLElement | null} */ (this.#mount.firstElementChild)?.focus(options)), () => {});
  }

  /** @param {string} way */
  #go(way, step = 0) {
    const widget = this.#follow();
    if (widget?.isSettled() && !this.#early.length) return widget.go(way, step);
    this.#early.push([way, step]);
    this.ready.then(() => this.#early.splice(0).forEach((move) => this.#widget?.go(...move)), () => {});
  }

  #pairs() {
    return [...this.attributes].flatMap(({ name, value }) => [name, value]);
  }

  #follow() {
    this.#widget?.follow(this.#pairs());
    return this.#widget;
  }

  #start() {
    this.#sight.disconnect();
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
  if (!customElements.get("longhand-lesson")) customElements.define("longhand-lesson", LonghandLesson);
}
