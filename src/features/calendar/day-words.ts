import { next, previous } from "../../engine/index.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { civilOfWall, dateOfDay } from "../../engine/time/civil.ts";
import { civilAt } from "../../engine/time/instants.ts";
import { formatDate, formatRunCount, formatTime, formatZone } from "../../ui/time-format.ts";
import { EFFECT_WORDS } from "../runs/effect-words.ts";
import { formatSpanTime, spanOfRun } from "../runs/run-time.ts";
import type { DaySummary } from "./days.ts";

const MOST_TIMES_NAMED = 6;

export function describeCount({ day, runs }: DaySummary): string {
  return `${formatDate(dateOfDay(day), "long")}: ${formatRunCount(runs)}`;
}

/** "at 09:00, 17:00" or "from 00:00 through 23:59", on the clock of `shownZone`. */
export function describeTimes(
  { from, until, runs }: DaySummary,
  schedule: Schedule,
  zone: string,
  shownZone: string,
): string {
  const format = (at: number): string =>
    formatSpanTime(spanOfRun(schedule, at, schedule.zone ?? zone), shownZone);
  if (runs <= MOST_TIMES_NAMED) {
    const times = next(schedule, { from, zone, count: runs }).map(format).join(", ");
    return `${schedule.windows.length > 0 ? "within" : "at"} ${times}`;
  }
  const [first] = next(schedule, { from, zone });
  const [last] = previous(schedule, { from: until, zone, inclusive: true });
  return `from ${format(first!)} through ${format(last!)}`;
}

/** "Mon 8 Mar 2027 at 09:00 EST", or "within" a window. */
export function describeRun(schedule: Schedule, at: number, zone: string): string {
  const span = spanOfRun(schedule, at, schedule.zone ?? zone);
  const [first, last] = span.map((end) => formatDate(civilAt(end, zone), "dated"));
  const date = first === last ? first : `${first}–${last}`;
  const time = `${span[0] === span[1] ? "at" : "within"} ${formatSpanTime(span, zone)}`;
  return `${date} ${time} ${formatZone(at, zone)}`;
}

export function describeClockChange({ transition, effect }: DaySummary): string | undefined {
  if (!transition) return undefined;
  const { at, before, after } = transition;
  const [left, reached] = [before, after].map((offset) => formatTime(civilOfWall(at + offset)));
  const change = `Clocks go ${after > before ? "forward" : "back"} from ${left} to ${reached}.`;
  return effect ? `${change} ${EFFECT_WORDS[effect].sentence}` : change;
}
