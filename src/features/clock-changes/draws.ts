import {
  type ClockChange,
  type ClockChangesOptions,
  clockChanges,
} from "../../engine/analysis/clock-changes.ts";
import type { Schedule } from "../../engine/schedule.ts";

/** The schedule at each hour that its scheduler may draw, earliest first. */
function hourDraws(schedule: Schedule): Schedule[] {
  const { timing, windows } = schedule;
  if (timing.kind !== "calendar") return [schedule];
  const draws = windows
    .filter(({ field }) => field === "hour")
    .flatMap(({ low, high }) =>
      Array.from({ length: high - low }, (_, index) => {
        const patterns = timing.patterns.map((pattern) => {
          const hours = new Set(
            pattern.hour.map((hour) => (hour === low ? low + index + 1 : hour)),
          );
          return { ...pattern, hour: [...hours].sort((a, b) => a - b) };
        });
        return { ...schedule, timing: { ...timing, patterns } };
      }),
    );
  return [schedule, ...draws];
}

/** Like `clockChanges`, but a random hour counts as disturbed if any of its draws is. */
export function changesOfAnyDraw(schedule: Schedule, period: ClockChangesOptions): ClockChange[] {
  const found: ClockChange[] = [];
  for (const draw of hourDraws(schedule)) {
    const isNew = ({ at }: ClockChange): boolean => !found.some((other) => other.at === at);
    found.push(...clockChanges(draw, period).filter(isNew));
  }
  return found.sort((a, b) => a.at - b.at);
}
