/** Bytes of gzipped script that may come before the first answer. */
export const SCRIPT_BUDGET = 160_000;

/** The scripts that the built page loads or preloads. All others are fetched on demand. */
export function firstScripts(html) {
  return [...html.matchAll(/(?:src|href)="([^"]+\.js)"/g)].map(([, path]) => path);
}
