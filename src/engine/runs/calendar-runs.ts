// The one search behind every calendar schedule. Time is cut into eras of one UTC offset; inside
// an era a run is a matching wall time less that offset, and the clock policy trims its edges.

import type { ClockPolicy, WallTiming } from "../schedule.ts";
import { DAY } from "../time/civil.ts";
import { OFFSET_MARGIN, type Zone } from "../time/zone.ts";
import type { RunSource } from "./run-source.ts";
import { type Stretch, stretchOf } from "./stretch.ts";
import { type Timetable, timetableOf } from "./timetable.ts";
import { type DayVisitor, countWallTimes, visitDays } from "./wall-times.ts";

/** Returns whether to go on. */
type StretchVisitor = (stretch: Stretch, offset: number) => boolean;

export class CalendarRuns implements RunSource {
  private readonly table: Timetable;
  private readonly clock: ClockPolicy;
  private readonly zone: Zone;

  constructor(timing: WallTiming, zone: Zone) {
    this.table = timetableOf(timing);
    this.clock = timing.clock;
    this.zone = zone;
  }

  first(from: number, until: number, limit: number): number[] {
    const runs: number[] = [];
    let offset = 0;
    const addDay: DayVisitor = (midnight, times, first, end) => {
      for (let index = first; index < end && runs.length < limit; index++) {
        runs.push((midnight - offset + times.at(index)) * 1000);
      }
      return runs.length < limit;
    };
    this.walk(from, until, 1, (stretch, eraOffset) => {
      offset = eraOffset;
      addMadeUp(runs, stretch, limit);
      visitDays(this.table, stretch.from + offset, stretch.to + offset, 1, addDay);
      return runs.length < limit;
    });
    return runs;
  }

  last(from: number, until: number, limit: number): number[] {
    const runs: number[] = [];
    let offset = 0;
    const addDay: DayVisitor = (midnight, times, first, end) => {
      for (let index = end - 1; index >= first && runs.length < limit; index--) {
        runs.push((midnight - offset + times.at(index)) * 1000);
      }
      return runs.length < limit;
    };
    this.walk(from, until, -1, (stretch, eraOffset) => {
      offset = eraOffset;
      visitDays(this.table, stretch.from + offset, stretch.to + offset, -1, addDay);
      addMadeUp(runs, stretch, limit);
      return runs.length < limit;
    });
    return runs;
  }

  count(from: number, until: number): number {
    let total = 0;
    this.walk(from, until, 1, (stretch, offset) => {
      total +=
        stretch.madeUp + countWallTimes(this.table, stretch.from + offset, stretch.to + offset);
      return true;
    });
    return total;
  }

  private walk(fromMs: number, untilMs: number, direction: 1 | -1, visit: StretchVisitor): void {
    const from = Math.ceil(fromMs / 1000);
    const to = Math.floor(untilMs / 1000) + 1;
    let cursor = this.skipQuietDays(direction === 1 ? from : to - 1, direction);
    while (cursor >= from && cursor < to) {
      const era = this.zone.eraAt(cursor);
      if (!visit(stretchOf(era, this.table, this.clock, from, to), era.offset)) return;
      cursor = direction === 1 ? era.to : era.from - 1;
      if (Number.isFinite(cursor)) cursor = this.skipQuietDays(cursor, direction);
    }
  }

  /** Jumps to just short of the nearest day with a run, so that empty years cost no zone look-up. */
  private skipQuietDays(cursor: number, direction: 1 | -1): number {
    const day = Math.floor((cursor - direction * OFFSET_MARGIN) / DAY);
    return direction === 1
      ? Math.max(cursor, this.table.nextDay(day) * DAY - OFFSET_MARGIN)
      : Math.min(cursor, (this.table.previousDay(day) + 1) * DAY + OFFSET_MARGIN);
  }
}

function addMadeUp(runs: number[], { madeUp, madeUpAt }: Stretch, limit: number): void {
  for (let made = 0; made < madeUp && runs.length < limit; made++) runs.push(madeUpAt * 1000);
}
