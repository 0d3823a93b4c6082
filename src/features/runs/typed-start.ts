import { fromZonedTime } from "date-fns-tz";
import { FIRST_YEAR, LAST_YEAR } from "../../engine/limits.ts";
import { instantOfWall, wallAt } from "../../engine/time/instants.ts";

/** The value that a `datetime-local` input needs to show this instant on the zone's clock. */
export function typedFormOf(instant: number, zone: string): string {
  return new Date(wallAt(instant, zone) * 1000).toISOString().slice(0, 16);
}

/** The wall time, in seconds, that a `datetime-local` input holds. */
export function readTypedWall(text: string): number | undefined {
  const year = Number(text.split("-")[0]);
  if (year < FIRST_YEAR || year > LAST_YEAR) return undefined;
  // Read as UTC, because near a clock change date-fns-tz answers by the viewer's zone too.
  const wall = fromZonedTime(text, "UTC").getTime() / 1000;
  return Number.isNaN(wall) ? undefined : wall;
}

export function readTypedStart(text: string, zone: string): number | undefined {
  const wall = readTypedWall(text);
  return wall === undefined ? undefined : instantOfWall(wall, zone);
}
