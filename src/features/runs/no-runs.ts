import { next, previous } from "../../engine/index.ts";
import { isOnWallClock } from "../../engine/plan.ts";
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
  // In another zone a plan's limits fall elsewhere, so only a pattern can be tried there.
  const runsWithoutClockChanges =
    isOnWallClock(schedule.timing) &&
    next({ ...schedule, zone: undefined }, { from: from + OFFSET_MARGIN * 1000, zone: "UTC" })
      .length > 0;
  if (runsWithoutClockChanges) {
    return {
      title: last === undefined ? "Never runs" : "No more runs",
      reason: "Clock changes in this zone skip every time that it asks for.",
    };
  }
  if (last === undefined) {
    const isCombined = schedule.timing.kind === "combined";
    const reason = isCombined
      ? "No run falls within its limits."
      : "No date matches all of its fields.";
    return { title: "Never runs", reason };
  }
  const time = civilAt(last, zone);
  const when = `${formatDate(time, "long")} at ${formatTime(time)} ${formatZone(last, zone)}`;
  return { title: "No more runs", reason: `Its last run: ${when}.` };
}
