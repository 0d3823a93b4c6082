import type { Moment } from "../../../engine/schedule.ts";
import { instantOfWall, wallAt } from "../../../engine/time/instants.ts";

/** A fixed time, on the zone's clock unless that clock shows it twice and this is the second. */
export function momentFromNow(seconds: number, zone: string): Moment {
  const instant = (Math.floor(Date.now() / 1000) + seconds) * 1000;
  const wall = wallAt(instant, zone);
  return instantOfWall(wall, zone) === instant ? { wall } : { instant };
}

/** The value of a `datetime-local` input. */
export function typedOfMoment(moment: Moment, zone: string): string {
  const wall = "wall" in moment ? moment.wall : wallAt(moment.instant, zone);
  return new Date(wall * 1000).toISOString().replace(/(:00)?\.000Z$/, "");
}

export function wallOfTyped(text: string): number {
  return Date.parse(text.includes("T") ? `${text}Z` : text) / 1000;
}
