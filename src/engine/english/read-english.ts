import type { Diagnostic, Range } from "../diagnostic.ts";
import type { Schedule } from "../schedule.ts";

export interface EnglishReading {
  readonly schedule: Schedule | null;
  readonly errors: Diagnostic[];
  /** Words about the job or the tool, which say nothing about when it runs. */
  readonly skipped: Range[];
}

export function readEnglish(text: string): EnglishReading {
  const message = "Say when it runs, as in “every weekday at 9:30am”.";
  const error = { code: "unfinished", severity: "error", message, fixes: [] } as const;
  return { schedule: null, errors: [{ ...error, from: 0, to: text.length }], skipped: [] };
}
