import type { HourFix, UtcFix } from "../../engine/analysis/clock-fixes.ts";
import { patternsOf } from "../../engine/analysis/clock-hours.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { DAY, HOUR, MINUTE } from "../../engine/time/civil.ts";
import { formatWall } from "./change-times.ts";
import { lengthWords } from "./change-words.ts";

/** The only time of day, in seconds, that a schedule has within these hours. */
function onlyTime(schedule: Schedule, hours?: readonly number[]): number | undefined {
  const [pattern, ...others] = patternsOf(schedule);
  if (!pattern || others.length > 0) return undefined;
  if (schedule.windows.length > 0 || schedule.source.lacksJobName) return undefined;
  const fields = [hours ?? pattern.hour, pattern.minute, pattern.second];
  if (fields.some((values) => values.length !== 1)) return undefined;
  return fields[0]![0]! * HOUR + pattern.minute[0]! * MINUTE + pattern.second[0]!;
}

export function shiftWords(seconds: number): string {
  const size = Math.abs(seconds);
  const length =
    size > HOUR && size % HOUR
      ? `${lengthWords(size - (size % HOUR))} ${lengthWords(size % HOUR)}`
      : lengthWords(size);
  return `${length} ${seconds > 0 ? "later" : "earlier"}`;
}

export function hourFixLabel({ schedule, shift, movesAll, hours }: HourFix): string {
  const time = onlyTime(schedule, hours);
  if (time === undefined) {
    return `Move ${movesAll ? "all" : "those"} runs ${shiftWords(shift * HOUR)}`;
  }
  return `Move ${movesAll ? "" : `${formatWall(time)} `}to ${formatWall(time + shift * HOUR)}`;
}

/** What running in UTC does to the local time. */
export function utcFixNote({ schedule, offsets: [low, high], shift }: UtcFix): string {
  const time = onlyTime(schedule);
  if (time !== undefined) {
    const local = (offset: number): string => {
      const days = shift === 0 ? Math.floor((time + offset) / DAY) : 0;
      const day = days === 0 ? "" : ` the day ${days < 0 ? "before" : "after"}`;
      return formatWall(time + offset) + day;
    };
    return `${formatWall(time)} UTC is ${local(low)} local time, or ${local(high)} while clocks are forward.`;
  }
  if (patternsOf(schedule).every(({ hour }) => hour.length === 24)) {
    return "In UTC the pace never breaks, but days and hours begin by UTC's clock.";
  }
  const drift = shift * HOUR + low;
  const forward = `${shiftWords(drift + high - low)} while clocks are forward`;
  if (drift === 0) return `In UTC, runs keep their local time, but come ${forward}.`;
  const rest = drift + high === low ? "as now while clocks are forward" : forward;
  return `In UTC, runs come ${shiftWords(drift)} by the local clock, or ${rest}.`;
}
