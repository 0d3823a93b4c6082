export const MAX_PASTE_BYTES = 5 * 1024 * 1024;
export const MAX_JOBS = 10_000;
export const MAX_NESTING = 100;
const MAX_ALIAS_COPIES = 100_000;

/** Ends the reading. `readPaste` turns it into a problem. */
export class Refusal extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export function refuseJobs(what = "jobs"): never {
  const message = `This has more than 10,000 ${what}, which is the limit. Split it into parts.`;
  throw new Refusal("too-many-jobs", message);
}

export function checkSize(text: string): void {
  // A character is one to three bytes of UTF-8, so most texts need no measuring.
  if (text.length * 3 <= MAX_PASTE_BYTES) return;
  if (text.length <= MAX_PASTE_BYTES && new TextEncoder().encode(text).length <= MAX_PASTE_BYTES)
    return;
  const message = "This is larger than the size limit of 5 MB. Paste the part with the schedules.";
  throw new Refusal("too-large", message);
}

/** Counts the plainest settings, so that a huge manifest is refused before it is parsed. */
export function checkJobSettings(text: string): void {
  const setting = /^[ \t{-]{0,80}"?(?:schedule|cron)"?: ?["']?[\d*]\S{0,80} [\d*]/gm;
  for (let count = 1; setting.test(text); count++) if (count > MAX_JOBS) refuseJobs();
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_NESTING) return;
  throw new Refusal("too-deep", "This is nested deeper than the limit of 100 levels of nesting.");
}

export function checkAliasCopies(copies: number): void {
  if (copies <= MAX_ALIAS_COPIES) return;
  const message = "The YAML aliases in this expand past the limit of 100,000 copies.";
  throw new Refusal("too-many-aliases", message);
}
