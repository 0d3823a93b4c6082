// Everything that is understood but that no set of calendar fields can hold.

import { DAY } from "../../time/civil.ts";
import { refuse } from "../refusal.ts";
import { type ClauseOf, type Rule, UNIT_SECONDS, clausesOf, isTimeUnit } from "../request.ts";

type Pace = ClauseOf<"pace">;

export function secondsOfPace({ count, unit }: Pace): number | undefined {
  return isTimeUnit(unit) ? count * UNIT_SECONDS[unit] : undefined;
}

export function monthsOfPace({ count, unit }: Pace): number | undefined {
  const size = { month: 1, quarter: 3, year: 12 }[unit as string];
  return size && count * size;
}

function whyNot(pace: Pace, rule: Rule): string | undefined {
  const { count, unit } = pace;
  const seconds = secondsOfPace(pace);
  if (seconds !== undefined) {
    // Between two times of day, the count starts afresh each day.
    const isOutermost = !clausesOf(rule, "pace").some(
      (other) => (secondsOfPace(other) ?? 0) > seconds,
    );
    const stretches = clausesOf(rule, "stretches").flatMap((clause) => clause.stretches);
    if (
      isOutermost &&
      seconds < DAY &&
      stretches.length > 0 &&
      stretches.every(({ first }) => first)
    )
      return undefined;
    const [cycle, name] =
      seconds < 60 ? [60, "minute"] : seconds < 3600 ? [3600, "hour"] : [DAY, "day"];
    const size = seconds < 60 ? 1 : cycle / (name === "hour" ? 60 : 24);
    if (cycle % seconds === 0 && seconds % size === 0) return undefined;
    if (seconds > DAY)
      return `Cron's hours restart each day, so they cannot count ${count} ${unit}s.`;
    return `Cron's steps restart each ${name}, so no one expression keeps runs ${count} ${unit}s apart.`;
  }
  if (count === 1) return undefined;
  if (unit === "day")
    return `Cron's days restart each month, so a step of ${count} leaves a different gap at most month ends.`;
  if (unit === "week") return `No cron field counts weeks, so none can say every ${count} weeks.`;
  if (12 % monthsOfPace(pace)! === 0) return undefined;
  return `Cron's months restart each January, so they cannot count ${count} ${unit}s.`;
}

/** "Every 6 months starting January 1st" only places the months; it sets no beginning. */
export function placesMonths({ date }: ClauseOf<"firstDate">, rule: Rule): boolean {
  const isYearless =
    date.year === undefined && date.weekday === undefined && date.month !== undefined;
  return isYearless && clausesOf(rule, "pace").some((pace) => (monthsOfPace(pace) ?? 0) > 1);
}

export function refuseIntervals(rule: Rule): void {
  for (const pace of clausesOf(rule, "pace")) {
    const reason = whyNot(pace, rule);
    if (reason) refuse("needs-interval", pace, reason);
  }
  for (const clause of rule) {
    if (clause.kind === "once" || clause.kind === "delay") {
      refuse(
        "needs-interval",
        clause,
        "This is one moment counted from now. Cron repeats, and does not know today's date.",
      );
    }
    if (
      clause.kind === "lastDate" ||
      (clause.kind === "firstDate" && !placesMonths(clause as ClauseOf<"firstDate">, rule))
    ) {
      refuse("needs-interval", clause, "A cron expression has no first or last date.");
    }
  }
}
