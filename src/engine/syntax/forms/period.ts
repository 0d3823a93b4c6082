import { LAST_YEAR } from "../../limits.ts";
import type { Timing } from "../../schedule.ts";
import { DAY } from "../../time/civil.ts";
import type { Reader } from "../reader.ts";

/** The timing of a form that counts elapsed time instead of matching the wall clock. */
export function period(reader: Reader, seconds: number, runsAtStart: boolean): Timing | null {
  if (seconds <= LAST_YEAR * 365 * DAY)
    return { kind: "period", seconds, start: reader.options.start, runsAtStart };
  return reader.error(
    "out-of-range",
    reader.trimmed,
    "This period is longer than the limit of 5,000 years.",
  );
}
