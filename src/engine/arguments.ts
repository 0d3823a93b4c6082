import type { Schedule } from "./schedule.ts";
import { type Zone, getZone } from "./time/zone.ts";

export function checkInstant(name: string, value: number): number {
  if (typeof value !== "number" || !Number.isFinite(value)) {
    throw new RangeError(`"${name}" must be milliseconds since 1970, not ${String(value)}.`);
  }
  return value;
}

export function checkCount(value: number): number {
  if (!(Number.isInteger(value) || value === Infinity) || value < 0) {
    throw new RangeError(`"count" must be a whole number, 0 or more, not ${String(value)}.`);
  }
  return value;
}

export function checkChoice<T>(name: string, value: T, choices: readonly T[]): T {
  if (!choices.includes(value)) {
    throw new RangeError(`"${name}" must be one of ${choices.join(", ")}, not "${String(value)}".`);
  }
  return value;
}

/** The usual slip is to pass on the `null` of a failed parse. */
export function checkSchedule(schedule: Schedule): Schedule {
  if (schedule?.timing) return schedule;
  throw new RangeError(
    `"schedule" must come from a parse without errors, not ${String(schedule)}.`,
  );
}

/** UTC is the default, so that no answer depends on the machine that asks. */
export function zoneOf(schedule: Schedule, zone: string = "UTC"): Zone {
  return getZone(checkSchedule(schedule).zone ?? zone);
}
