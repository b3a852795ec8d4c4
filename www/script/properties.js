// The element's attributes as properties, which is how React and other frameworks hand over values.

import { spelling } from "./spelling.js";

const REQUEST = ["link", "lesson", "fault", "notation", "code", "task"];
const SETTINGS = ["from", "to", "panels", "theme", "autoplay", "mode", "seed"];
const PARAMETERS = ["u", "v", "base", "variant", "bits", "cutoff", "index", "inverse", "modulus", "parts", "power", "precision", "root", "width"];
const REFLECTED = [...REQUEST, ...SETTINGS, ...PARAMETERS];

/** @param {HTMLElement} prototype */
export function reflectAttributes(prototype) {
  for (const name of REFLECTED) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get() {
        return this.getAttribute(name);
      },
      set(value) {
        // A menu with nothing chosen gives an empty text.
        if (value == null || (value === "" && ["variant", "fault", "task"].includes(name))) this.removeAttribute(name);
        else this.setAttribute(name, name === "panels" ? String(value) : spelling(name, value));
      },
    });
  }
}

/**
 * What a script set before the element was defined would hide the property of that name.
 * @param {HTMLElement} element
 */
export function adoptEarlyProperties(element) {
  for (const name of [...REFLECTED, "step"].filter((name) => Object.hasOwn(element, name))) {
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
