import { dialectOf } from "../../engine/dialects/index.ts";
import type { Schedule } from "../../engine/schedule.ts";

/** The engine gives due times. Where a platform keeps only to the hour, the page shows that hour. */
export function withLeeway(schedule: Schedule): Schedule {
  const { timing } = schedule;
  if (timing.kind !== "calendar" || !dialectOf(schedule).keepsOnlyHour) return schedule;
  return {
    ...schedule,
    timing: { ...timing, patterns: timing.patterns.map((each) => ({ ...each, minute: [0] })) },
    windows: [{ field: "minute", low: 0, high: 59 }],
  };
}
