/** What scripts/bundle.js puts into the offline file, by name: scripts as they are, and the rest gzipped, in base 64. */
export const files: Record<string, string>;
