import { DIALECTS } from "../dialects/index.ts";
import { parse } from "../index.ts";
import type { Schedule } from "../schedule.ts";
import { type ClockChange, clockChanges } from "./clock-changes.ts";
import { hasPatterns, patternsOf } from "./clock-hours.ts";

export interface ClockContrast {
  readonly scheduler: string;
  /** Missing when the change does not disturb the schedule there. */
  readonly change: ClockChange | undefined;
}

/** The first scheduler that reads the same text in the same way, yet treats this change otherwise. */
export function findContrast(
  schedule: Schedule,
  { at, effect }: ClockChange,
  zone: string,
): ClockContrast | undefined {
  // No scheduler reads a plan.
  if (schedule.timing.kind !== "calendar") return undefined;
  for (const { id, name } of DIALECTS) {
    const other = parse(schedule.source.text, { dialect: id }).schedule;
    if (!other || other.zone !== schedule.zone || !hasPatterns(other, patternsOf(schedule))) {
      continue;
    }
    const changes = clockChanges(other, { from: at - 1, until: at, zone });
    const isCertain = changes.every((it) => !["unreliable", "undocumented"].includes(it.effect));
    if (isCertain && changes[0]?.effect !== effect) return { scheduler: name, change: changes[0] };
  }
  return undefined;
}
