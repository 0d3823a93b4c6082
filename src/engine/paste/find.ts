import type { Diagnostic, Range } from "../diagnostic.ts";
import type { ParseOptions } from "../schedule.ts";
import { MAX_JOBS, refuseJobs } from "./limits.ts";
import type { Slot } from "./paste.ts";

/** What a file says about a schedule's scheduler. */
export interface Platform {
  readonly dialect?: string;
  /** Tried in order, when the file does not decide. */
  readonly likely?: readonly string[];
  readonly options?: ParseOptions;
}

/** Text that a source takes for a schedule, not yet parsed. */
export interface Find extends Slot, Platform {
  readonly expr: string;
  /** It only looks like a schedule, so it is no error if it turns out not to be one. */
  readonly isGuess?: boolean;
  readonly zone?: string;
  /** The zone comes from a crontab's `CRON_TZ=` line, which only some crons obey. */
  readonly isCronTz?: boolean;
  readonly name?: string;
  readonly command?: Range;
  readonly user?: string;
  readonly warnings?: readonly Diagnostic[];
}

/** A stretch of the cleaned text, and where it starts. */
export interface Section {
  readonly text: string;
  readonly from: number;
}

export function warning(code: string, { from, to }: Range, message: string): Diagnostic {
  return { code, severity: "warning", message, from, to, fixes: [] };
}

/** Collects what the sources find. Ranges index the cleaned text. */
export class Findings {
  readonly finds: Find[] = [];
  readonly problems: Diagnostic[] = [];

  add(find: Find): void {
    if (this.finds.push(find) > MAX_JOBS) refuseJobs();
  }

  report(problem: Diagnostic): void {
    if (this.problems.push(problem) > MAX_JOBS) refuseJobs("lines that cannot be read");
  }
}
