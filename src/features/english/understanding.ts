import type { Range } from "../../engine/diagnostic.ts";
import type { Schedule } from "../../engine/schedule.ts";
import type { Reading } from "../../engine/syntax/reading.ts";
import type { Change } from "../document/document.ts";
import type { Result, Snapshot } from "../document/snapshot.ts";

/** The expression that says what the phrase does. */
interface Offered {
  readonly change: Change;
  /** The document as it will be after the change. */
  readonly snapshot: Snapshot;
  /** Set when the text is a plan. */
  readonly whyNoLine: string | undefined;
}

/** A phrase that is clear, but that no one expression can say on the scheduler. */
export interface Refused {
  readonly wanted: Schedule;
  readonly reason: string;
  /** Expressions that together have just these runs. */
  readonly lines: readonly string[] | undefined;
  readonly result: Result;
}

/** What was made of a phrase. */
export interface Understanding {
  /** The phrase's errors, and the scheduler that it is meant for. It has no schedule or fields. */
  readonly reading: Reading;
  readonly skipped: readonly Range[];
  readonly offered?: Offered;
  readonly refused?: Refused;
}
