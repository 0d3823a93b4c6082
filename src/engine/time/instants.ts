// Between instants (milliseconds) and what a zone's clock shows. Nothing here reads the host's zone.

import type { Moment } from "../schedule.ts";
import { type CivilTime, DAY, civilOfWall } from "./civil.ts";
import { type Zone, getZone } from "./zone.ts";

/** Seconds east of UTC. */
export function offsetAt(instant: number, zone: string): number {
  return getZone(zone).eraAt(Math.floor(instant / 1000)).offset;
}

export function wallAt(instant: number, zone: string): number {
  return Math.floor(instant / 1000) + offsetAt(instant, zone);
}

export function civilAt(instant: number, zone: string): CivilTime {
  return civilOfWall(wallAt(instant, zone));
}

/** The first instant at which the clock shows this wall time or a later one. */
export function instantOfWall(wall: number, zone: string): number {
  return instantOf({ wall }, getZone(zone));
}

export function instantOf(moment: Moment, rules: Zone): number {
  if ("instant" in moment) return moment.instant;
  const { wall } = moment;
  let era = rules.eraAt(wall - DAY);
  while (wall - era.offset >= era.to) era = rules.eraAt(era.to);
  return Math.max(wall - era.offset, era.from) * 1000;
}

/** Takes a day number. A day that the zone skipped starts when the next one does. */
export function startOfDay(day: number, zone: string): number {
  return instantOfWall(day * DAY, zone);
}
