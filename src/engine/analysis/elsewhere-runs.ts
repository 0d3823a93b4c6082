// The first run that only one of two schedules has. Runs are listed only in the few stretches
// where they can part: a day whose wall times differ, a clock change, or a change of offset.

import { EVERY_SECOND } from "../pattern.ts";
import { next } from "../runs/queries.ts";
import type { CalendarTiming, Schedule } from "../schedule.ts";
import { DAY } from "../time/civil.ts";
import { instantOfWall, startOfDay, wallAt } from "../time/instants.ts";
import { type Transition, getZone, transitionsBetween } from "../time/zone.ts";
import { firstWallDifference, sameTiming } from "./equivalence.ts";

export interface Viewpoint {
  readonly from: number;
  /** For a schedule that has no zone of its own. */
  readonly zone: string;
}

export interface RunApart {
  readonly at: number;
  /** Which of the two has the run, or has it once more than the other. */
  readonly only: "here" | "there";
}

interface Difference {
  readonly cause?: "reading" | "zone" | "clock";
  readonly firstApart?: RunApart;
}

type Scan = (from: number, until: number) => RunApart | undefined;

const DAY_MS = DAY * 1000;
export const YEAR_MS = 366 * DAY_MS;
/** Within this many years a date falls on every weekday, and so on any yearly clock change. */
const CLOCK_YEARS = 12;
/** Most schedules part at once, so the batches start small. The largest holds any one instant. */
const [FIRST_BATCH, LARGEST_BATCH] = [16, 2 ** 18];

function scanner(here: Schedule, there: Schedule, view: Viewpoint): Scan {
  return (start, until) => {
    let from = Math.max(start, view.from);
    for (let count = FIRST_BATCH; ; count = Math.min(count * 4, LARGEST_BATCH)) {
      const options = { from, until, zone: view.zone, count };
      const [ours, theirs] = [next(here, options), next(there, options)];
      for (let index = 0; index < count; index++) {
        const a = ours[index] ?? Infinity;
        const b = theirs[index] ?? Infinity;
        if (a !== b) return a < b ? { at: a, only: "here" } : { at: b, only: "there" };
        if (a === Infinity) return undefined;
      }
      // The batch may end between two starts at one instant, so that instant is listed again.
      from = ours.at(-1)! - 1;
    }
  };
}

function apartByWall(
  a: CalendarTiming,
  b: CalendarTiming,
  { from, zone }: Viewpoint,
  scan: Scan,
): RunApart | undefined {
  // Today's difference may be past, and a later one may fall in a skipped hour.
  let day = Math.floor(wallAt(from, zone) / DAY);
  for (let tries = 0; tries < 4; tries++) {
    const wall = firstWallDifference(a, b, day);
    if (wall === undefined) return undefined;
    day = Math.floor(wall / DAY) + 1;
    const found = scan(instantOfWall(wall, zone) - 1, startOfDay(day, zone) - 1);
    if (found) return found;
  }
  return undefined;
}

/** From a day before `from`, since a change just past may have its repeated hour still to come. */
export function changesNear({ from, zone }: Viewpoint, until: number): Transition[] {
  return transitionsBetween(getZone(zone), Math.floor(from / 1000) - DAY, Math.floor(until / 1000));
}

function apartByClock(view: Viewpoint, scan: Scan): RunApart | undefined {
  for (const { at, before, after } of changesNear(view, view.from + CLOCK_YEARS * YEAR_MS)) {
    const shift = Math.abs(after - before);
    const found = scan((at - shift) * 1000 - 1, (at + shift) * 1000);
    if (found) return found;
  }
  return undefined;
}

function apartByZone(
  here: Schedule,
  timing: CalendarTiming,
  view: Viewpoint,
  scan: Scan,
): RunApart | undefined {
  const { from } = view;
  const daily = timing.patterns.map(({ second, minute, hour }) => ({
    ...EVERY_SECOND,
    second,
    minute,
    hour,
  }));
  if (!sameTiming(timing, { ...timing, patterns: daily }))
    return scan(from, (next(here, view)[0] ?? from) + 2 * YEAR_MS);
  // Every day is alike, so the days around each change of offset stand for all.
  const changes = changesNear(view, from + YEAR_MS);
  for (const at of [from, ...changes.map((change) => change.at * 1000)]) {
    const found = scan(at - DAY_MS, at + DAY_MS);
    if (found) return found;
  }
  return undefined;
}

function sameClock({ clock: a }: CalendarTiming, { clock: b }: CalendarTiming): boolean {
  return a.gap === b.gap && a.repeat === b.repeat && a.ignoresFrom === b.ignoresFrom;
}

/** Has no `cause` when the runs to come are the same. */
export function runsApart(here: Schedule, there: Schedule, view: Viewpoint): Difference {
  const [a, b] = [here.timing, there.timing];
  if (a.kind !== "calendar" || b.kind !== "calendar")
    return sameTiming(a, b) ? {} : { cause: "reading" };
  const scan = scanner(here, there, view);
  const zone = here.zone ?? view.zone;
  const thereZone = there.zone ?? view.zone;
  const ours = { ...view, zone };
  const wallApart = firstWallDifference(a, b, Math.floor(wallAt(view.from, zone) / DAY));

  const byWall = wallApart === undefined ? undefined : apartByWall(a, b, ours, scan);
  const byZone =
    zone === thereZone
      ? undefined
      : apartByZone(here, a, zone === "UTC" ? { ...view, zone: thereZone } : ours, scan);
  const byClock = sameClock(a, b) ? undefined : apartByClock(ours, scan);
  const [firstApart] = [byWall, byZone, byClock]
    .filter((found) => found !== undefined)
    .sort((x, y) => x.at - y.at);
  if (wallApart !== undefined) return { cause: "reading", firstApart };
  return firstApart ? { cause: byZone ? "zone" : "clock", firstApart } : {};
}
