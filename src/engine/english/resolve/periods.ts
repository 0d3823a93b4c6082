// Paces that count elapsed time, which no calendar field does.

import type { ElapsedTiming } from "../../schedule.ts";
import { DAY } from "../../time/civil.ts";
import { Refusal, inBounds, refuse } from "../refusal.ts";
import {
  type Clause,
  type ClauseOf,
  LARGEST_COUNT,
  type Rule,
  clausesOf,
  fitsClock,
  secondsOfPace,
} from "../request.ts";
import { type Landmark, type Present, hasTime, momentOf } from "./moments.ts";

type Pace = ClauseOf<"pace">;

/** Between two times of day, the count starts afresh each day. */
function restartsDaily(seconds: number, rule: Rule): boolean {
  const isOutermost = clausesOf(rule, "pace").every((pace) => !(secondsOfPace(pace)! > seconds));
  const stretches = clausesOf(rule, "stretches").flatMap((clause) => clause.stretches);
  return (
    isOutermost && seconds < DAY && stretches.length > 0 && stretches.every(({ first }) => first)
  );
}

/** The pace that counts elapsed time: one that cron's steps miss, or that starts at a set time. */
export function periodPace(rule: Rule, start: Landmark | undefined): Pace | undefined {
  return clausesOf(rule, "pace").find((pace) => {
    const seconds = secondsOfPace(pace);
    if (seconds === undefined || restartsDaily(seconds, rule)) return false;
    const isAlone = rule.every((clause) => clause === pace || clause.kind === "zone");
    return !fitsClock(seconds) || (isAlone && start !== undefined && hasTime(start));
  });
}

export function periodOf(
  pace: Pace,
  rule: Rule,
  start: Landmark | undefined,
  present: Present | undefined,
): ElapsedTiming {
  inBounds("The interval", pace.count, 1, LARGEST_COUNT, pace);
  const seconds = secondsOfPace(pace)!;
  const [time] = clausesOf(rule, "firstTime");
  const isDaily = (clause: Clause): boolean =>
    clause.kind === "pace" && clause.unit === "day" && clause.count === 1;
  const extra = rule.find(
    (clause) =>
      clause !== pace && clause !== time && clause.kind !== "zone" && (time || !isDaily(clause)),
  );
  if (extra) {
    const range = { from: pace.to, to: pace.to };
    const daily = { label: "Count from midnight each day", insert: " from 00:00 to 23:59", range };
    const message = `Every ${pace.count} ${pace.unit}s counts elapsed time, which knows no days or times of day.`;
    throw new Refusal("unsupported", extra, message, seconds < DAY ? [daily] : []);
  }
  if (time && start && hasTime(start)) refuse("conflict", time, "There is already a start.");
  const date = { ...(start?.date ?? { daysFromToday: 0 }), clock: time?.clock };
  const first: Landmark | undefined = time ? { ...time, kind: "firstDate", date } : start;
  return { kind: "elapsed", seconds, start: first && momentOf(first, present) };
}
