import type { Moment } from "../../schedule.ts";
import { DAY, civilOfWall } from "../../time/civil.ts";
import type { DateTime } from "../plan-account.ts";
import { clockAt } from "./times.ts";

/** The time is left out where it is `implied`, in seconds of the day. */
export function dateTimeOf(moment: Moment, implied?: number): DateTime {
  const isUtc = "instant" in moment;
  const wall = isUtc ? Math.floor(moment.instant / 1000) : moment.wall;
  const { year, month, day } = civilOfWall(wall);
  const time = !isUtc && wall - Math.floor(wall / DAY) * DAY === implied ? null : clockAt(wall);
  return { year, month, day, time, isUtc };
}
