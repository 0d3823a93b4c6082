import { next, previous } from "../../engine/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { civilAt } from "../../engine/time/instants.ts";
import { OFFSET_MARGIN } from "../../engine/time/zone.ts";
import { formatDate, formatTime, formatZone } from "../../ui/time-format.ts";

export interface NoRuns {
  readonly title: string;
  readonly reason: string;
}

/** Says why a schedule has no run after `from`. */
export function explainNoRuns(schedule: Schedule, zone: string, from: number): NoRuns {
  if (schedule.timing.kind === "boot") {
    return { title: "No set time", reason: "It runs once each time the machine starts." };
  }
  const [last] = previous(schedule, { from, zone, inclusive: true });
  const runsWithoutClockChanges =
    next({ ...schedule, zone: undefined }, { from: from + OFFSET_MARGIN * 1000, zone: "UTC" })
      .length > 0;
  if (runsWithoutClockChanges) {
    return {
      title: last === undefined ? "Never runs" : "No more runs",
      reason: "Clock changes in this zone skip every time that it asks for.",
    };
  }
  if (last === undefined) {
    return { title: "Never runs", reason: "No date matches all of its fields." };
  }
  const time = civilAt(last, zone);
  const when = `${formatDate(time, "long")} at ${formatTime(time)} ${formatZone(last, zone)}`;
  return { title: "No more runs", reason: `Its last run: ${when}.` };
}
