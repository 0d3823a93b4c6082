import { getDialect } from "../dialects/index.ts";
import { clean } from "./clean.ts";
import { Findings } from "./find.ts";
import { Refusal, checkJobSettings, checkSize } from "./limits.ts";
import { narrowed } from "./narrow.ts";
import type { Paste } from "./paste.ts";
import { readSections } from "./read-sections.ts";
import { Settler } from "./settle.ts";

export { decodeFile } from "./decode-file.ts";
export { MAX_PASTE_BYTES } from "./limits.ts";
export type { Paste, PasteKind, PastedJob } from "./paste.ts";
export { isReplaceable, replaceSchedule, replaceSchedules } from "./replace-schedule.ts";

export interface PasteOptions {
  /** The scheduler for the jobs whose file does not decide it, such as a crontab's. */
  readonly dialect?: string;
}

function read(text: string, dialect: string | undefined): Paste {
  checkSize(text);
  const cleaned = clean(text);
  checkJobSettings(cleaned.text);
  const found = new Findings();
  const kind = readSections(cleaned.text, found);
  const settler = new Settler(text, cleaned, dialect);
  for (const problem of found.problems) settler.report(problem);
  for (const find of found.finds.toSorted((a, b) => a.range.from - b.range.from))
    settler.settle(narrowed(find));
  return { kind, jobs: settler.jobs, problems: settler.problems.sort((a, b) => a.from - b.from) };
}

/** Finds the jobs in a file or a fragment of one. Bad text gives problems; it never throws. */
export function readPaste(text: string, { dialect }: PasteOptions = {}): Paste {
  if (typeof text !== "string")
    throw new RangeError(`"text" must be a string, not ${String(text)}.`);
  if (dialect !== undefined) getDialect(dialect);
  try {
    return read(text, dialect);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, message } = error;
    const problem = { code, message, from: 0, to: text.length, fixes: [], line: 1 };
    return { kind: "text", jobs: [], problems: [{ ...problem, severity: "error" }] };
  }
}
