// What scripts/bundle.js puts into the offline file. Bytes are in base 64.

export const wasm: string;
export const worker: string;
export const assets: Record<string, string>;
