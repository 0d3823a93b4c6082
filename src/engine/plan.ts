import type { PlanTiming, Timing, WallTiming } from "./schedule.ts";

export function isPlan(timing: Timing): timing is PlanTiming {
  return timing.kind !== "calendar" && timing.kind !== "period" && timing.kind !== "boot";
}

export function isOnWallClock(timing: Timing): timing is WallTiming {
  return timing.kind === "calendar" || timing.kind === "interval";
}

/** Whether it has a first run of its own, from which a limit can count. */
export function begins(timing: Timing): boolean {
  if (timing.kind === "calendar") return timing.patterns.every(({ year }) => year !== null);
  if (timing.kind === "interval") return timing.cycle.firstDay !== undefined;
  if (timing.kind === "elapsed") return timing.start !== undefined;
  if (timing.kind !== "combined") return timing.kind === "once";
  const leading = timing.join === "or" ? timing.parts : timing.parts.slice(0, 1);
  return timing.limits.start !== undefined || leading.every((part) => begins(part.timing));
}

/** Whether it has a last run, after which another part can take over. */
export function ends(timing: Timing): boolean {
  if (timing.kind !== "combined")
    return timing.kind !== "interval" && timing.kind !== "elapsed" && begins(timing);
  const { end, duration, maxRuns } = timing.limits;
  return (
    (end ?? duration ?? maxRuns) !== undefined || timing.parts.every((part) => ends(part.timing))
  );
}
