// What the WebAssembly module asks of the browser. Its other half is src/browser/host.rs.

const FONTS = [
  { family: "Longhand Sans", weight: "400", file: "fonts/sans.woff2" },
  { family: "Longhand Sans", weight: "600", file: "fonts/sans-bold.woff2" },
  { family: "Longhand Mono", weight: "400", file: "fonts/mono.woff2" },
  { family: "Longhand Math", weight: "400", file: "fonts/math.woff2" },
];
const CYRILLIC = [
  { family: "Longhand Sans", weight: "400", file: "fonts/cyrillic.woff2", unicodeRange: "U+0400-04FF" },
  { family: "Longhand Sans", weight: "600", file: "fonts/cyrillic-bold.woff2", unicodeRange: "U+0400-04FF" },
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
 * @param {{ work: import("./pool.js").Work, showLab: typeof import("#lab").showLab }} engines
 */
export function createHost(source, engines) {
  /** @type {Set<{ family: string, weight: string, file: string, unicodeRange?: string }>} */
  const inUse = new Set();
  /** @type {Map<string, Promise<string>>} */
  const texts = new Map();

  /** A shadow root cannot declare fonts. Without them, the system's take over. */
  function addFonts(fonts = FONTS) {
    for (const font of fonts.filter((font) => !inUse.has(font))) {
      inUse.add(font);
      const face = source.bytes(font.file).then((bytes) => new FontFace(font.family, bytes, font).load());
      face.then((loaded) => document.fonts.add(loaded), () => {});
    }
  }

  return {
    site: source.site,
    script: source.script,
    offline: source.offline,
    ...engines,
    addFonts,

    /** @param {string} tag */
    text(tag) {
      if (tag === "uk") addFonts(CYRILLIC);
      const text = texts.get(tag) ?? source.bytes(`text/${tag}.ftl`).then((bytes) => new TextDecoder().decode(bytes));
      texts.set(tag, text);
      text.catch(() => texts.delete(tag));
      return text;
    },

    async fonts() {
      const rules = [...inUse].map(async ({ family, weight, file, unicodeRange }) => {
        const url = await dataUrl(new Blob([await source.bytes(file)], { type: "font/woff2" }));
        return `@font-face{font-family:"${family}";font-weight:${weight};unicode-range:${unicodeRange ?? "U+0-10FFFF"};src:url(${url})}`;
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

    /**
     * Only the old command leaves the change to be undone.
     * @param {HTMLTextAreaElement} field
     * @param {string} text
     */
    typeIn(field, text) {
      if (!text && field.selectionStart === field.selectionEnd) return;
      if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
      field.setRangeText(text, field.selectionStart, field.selectionEnd, "end");
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    },

    /** @param {string} text */
    copy: async (text) => navigator.clipboard.writeText(text),
  };
}
