// What the WebAssembly module asks of the browser. Its other half is src/browser/host.rs.

import { createPool } from "./pool.js";

const FONTS = [
  { family: "Longhand Sans", weight: "400", file: "fonts/sans.woff2" },
  { family: "Longhand Sans", weight: "600", file: "fonts/sans-bold.woff2" },
  { family: "Longhand Mono", weight: "400", file: "fonts/mono.woff2" },
  { family: "Longhand Math", weight: "400", file: "fonts/math.woff2" },
];
/** Pixels of a PNG to one of the figure. */
const SHARPNESS = 2;

/** @param {Blob} blob */
function dataUrl(blob) {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve) => reader.addEventListener("load", () => resolve(reader.result)));
}

/**
 * @param {import("./core.js").Source} source
 * @param {Promise<WebAssembly.Module>} module
 */
export function createHost(source, module) {
  /** @type {Promise<unknown> | undefined} */
  let fontsAdded;
  return {
    site: source.site,
    script: source.script,
    work: createPool(source, module),

    /** A shadow root cannot declare fonts. Without them, the system's take over. */
    addFonts() {
      fontsAdded ??= Promise.allSettled(
        FONTS.map(async ({ family, weight, file }) => {
          document.fonts.add(await new FontFace(family, await source.bytes(file), { weight }).load());
        }),
      );
    },

    async fonts() {
      const rules = FONTS.map(async ({ family, weight, file }) => {
        const url = await dataUrl(new Blob([await source.bytes(file)], { type: "font/woff2" }));
        return `@font-face{font-family:"${family}";font-weight:${weight};src:url(${url})}`;
      });
      return (await Promise.all(rules)).join("\n");
    },

    /** @param {string} svg */
    async rasterize(svg) {
      const image = new Image();
      image.src = await dataUrl(new Blob([svg], { type: "image/svg+xml" }));
      await image.decode();
      const canvas = new OffscreenCanvas(image.width * SHARPNESS, image.height * SHARPNESS);
      canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
      return canvas.convertToBlob();
    },

    /**
     * @param {string} name
     * @param {BlobPart} contents
     */
    save(name, contents) {
      const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
      Object.assign(document.createElement("a"), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    },

    /** @param {Element} element */
    enlarge(element) {
      element.requestFullscreen?.().catch(() => {});
    },

    /** @param {string} text */
    copy: async (text) => navigator.clipboard.writeText(text),
  };
}
