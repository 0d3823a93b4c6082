import { type LocalShift, localShifts } from "../../engine/analysis/clock-shifts.ts";
import { dialectOf, isUtcOnly } from "../../engine/dialects/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { civilAt, offsetAt } from "../../engine/time/instants.ts";
import { formatDate } from "../../ui/time-format.ts";
import { formatSpanTime, spanOfRun } from "../runs/run-time.ts";
import { lengthWords } from "./change-words.ts";
import { TWELVE_MONTHS_MS, type Viewpoint } from "./clock-report.ts";
import { shiftWords } from "./fix-words.ts";

export interface ShiftReport {
  readonly headline: string;
  /** One for each clock change, soonest first. */
  readonly lines: readonly string[];
}

function shiftLine(schedule: Schedule, { at, shift, run }: LocalShift, zone: string): string {
  const [first, last] = spanOfRun(schedule, run, "UTC");
  const timeAt = (offset: number): string =>
    formatSpanTime([first + offset * 1000, last + offset * 1000], "UTC");
  const offset = offsetAt(run, zone);
  const date = formatDate(civilAt(at, zone), "long");
  return `From ${date}, ${shiftWords(shift)}: ${timeAt(0)} UTC is ${timeAt(offset)} instead of ${timeAt(offset - shift)}.`;
}

/** How a UTC-only scheduler's runs move on the viewer's clock, or else on the chosen zone's. */
export function shiftReport(
  schedule: Schedule,
  { now, zone, viewerZone }: Viewpoint,
): ShiftReport | undefined {
  const dialect = dialectOf(schedule);
  if (!isUtcOnly(dialect)) return undefined;
  for (const local of [viewerZone, zone]) {
    const shifts = localShifts(schedule, { from: now, until: now + TWELVE_MONTHS_MS, zone: local });
    if (!shifts[0]) continue;
    const size = lengthWords(Math.abs(shifts[0].shift));
    return {
      headline: `${dialect.name} keeps to UTC, so runs shift by ${size} on the clock in ${local}`,
      lines: shifts.map((shift) => shiftLine(schedule, shift, local)),
    };
  }
  return undefined;
}
