// A file rather than an inline script, which a content security policy would bar. It is bundled as a classic script,
// since a page that was opened from a disk may load no module.

import { followDeckAround } from "./deck.js";

if (location.protocol === "file:") {
  const notice = /** @type {HTMLElement} */ (document.getElementById("from-disk"));
  notice.querySelector("a")?.setAttribute("href", `longhand-offline.html${location.search}${location.hash}`);
  notice.hidden = false;
} else {
  followDeckAround();
  // In a sandbox this script counts as foreign, and has no address to go by.
  import(new URL("longhand.js", location.href).href).then(({ _mountSite }) => _mountSite());
}
