import type { Diagnostic, Range } from "../diagnostic.ts";
import type { Dialect } from "../dialects/dialect.ts";
import type { FieldSpan, Schedule } from "../schedule.ts";

/** All that one parse knows about a text, valid or not. */
export interface Reading {
  /** The scheduler that read it, with its options applied. */
  readonly dialect: Dialect;
  readonly schedule: Schedule | null;
  /** The code `unfinished` marks text that is right so far, and whose message is a hint. */
  readonly errors: readonly Diagnostic[];
  /** Warnings about text that the scheduler accepts but ignores or misreads. */
  readonly notes: readonly Diagnostic[];
  readonly fields: readonly FieldSpan[];
  /** The command of a crontab line. It starts at the first word that cannot be a field. */
  readonly command: Range | undefined;
}
