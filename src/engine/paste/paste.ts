import type { Diagnostic, Range } from "../diagnostic.ts";
import type { ParseOptions, Schedule } from "../schedule.ts";

export type PasteKind =
  "crontab" | "yaml" | "json" | "toml" | "xml" | "systemd" | "table" | "code" | "text";

/**
 * How a schedule is written in its place. A `scattered` one has each field in a setting of its own
 * (Ansible's `minute:` and `hour:`), so it cannot be replaced.
 */
export type Quoting = "none" | "lines" | "string" | "yaml" | "shell" | "xml" | "link" | "scattered";

/** Where a schedule stands. The range leaves out its quotes. */
export interface Slot {
  readonly range: Range;
  readonly quoting: Quoting;
}

export interface PastedJob extends Slot {
  /** The schedule alone, with single spaces and plain characters. */
  readonly expr: string;
  readonly dialect: string;
  /** Whether the file decides the scheduler, as opposed to its being the likeliest. */
  readonly isDialectCertain: boolean;
  /** Only where the text sets it. */
  readonly zone: string | undefined;
  readonly name: string | undefined;
  /** Counted from 1. */
  readonly line: number;
  readonly command: string | undefined;
  /** The user column of a system crontab. */
  readonly user: string | undefined;
  /** For `parse`, beside `dialect`: `jobName`, `CRON_TZ`, `rule` and so on. */
  readonly options: ParseOptions;
  readonly schedule: Schedule;
  /** About the job's place in the file; `lint` has the rest. Ranges index the whole text. */
  readonly warnings: readonly Diagnostic[];
}

/** Its range indexes the whole text. */
export interface PasteProblem extends Diagnostic {
  readonly line: number;
  /** Set for a faulty schedule: `replaceSchedule(text, slot, fix.text)` applies a fix. */
  readonly slot?: Slot;
}

export interface Paste {
  readonly kind: PasteKind;
  readonly jobs: readonly PastedJob[];
  readonly problems: readonly PasteProblem[];
}
