// JavaScript values as the texts of a request.

/** So many entries make a text that is refused for its length, so the rest need not be spelt. */
const TOO_MANY = 4_300_000;

/**
 * A value as a text that means the same in every language.
 * @param {any} value
 * @returns {string}
 */
function spelt(value) {
  if (typeof value === "number" && !Number.isSafeInteger(value)) {
    // `String` would write 2 ** 70 with an exponent, and lose its last digits. And 1.234 is a thousand in Croatian.
    return Number.isInteger(value) ? String(BigInt(value)) : String(value).replace(/\.\d{3}$/, "$&0");
  }
  // Decimal digits take long to work out, and this is refused in any case.
  if (typeof value === "bigint" && BigInt.asIntN(2 ** 22 + 1, value) !== value) return value.toString(16).replace(/^-?/, "$&0x");
  const isTyped = ArrayBuffer.isView(value) && "length" in value;
  return Array.isArray(value) || isTyped ? listed(/** @type {unknown[]} */ (value).slice(0, TOO_MANY)) : String(value);
}

/** @param {unknown[]} list */
function listed(list) {
  const isPlain = list.findIndex((entry) => !Number.isSafeInteger(entry)) < 0;
  if (isPlain) return `[${list.join(Array.isArray(list) ? ", " : ",")}]`;
  const entries = Array.from(list, spelt);
  // Semicolons part entries whatever commas and spaces those have.
  return entries.some((entry) => /[,\s]/.test(entry)) ? `[${entries.join("; ")};]` : `[${entries.join(", ")}]`;
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function spelling(name, value) {
  // A seed is any text, and another spelling of 1.234 would give other operands.
  return name === "seed" && Number(value) % 1 ? String(value) : spelt(value);
}
