import { checkInstant, zoneOf } from "../arguments.ts";
import { wallPartsOf } from "../runs/plan-runs.ts";
import type { Schedule, WallTiming } from "../schedule.ts";
import { type CivilTime, DAY, civilOfWall, dayNumber } from "../time/civil.ts";
import { OFFSET_MARGIN, type Zone, transitionsBetween } from "../time/zone.ts";
import { type ClockEffect, outcomeAt } from "./clock-outcomes.ts";

export type { ClockEffect };

export interface ClockChange {
  /** The instant of the change. */
  readonly at: number;
  readonly effect: ClockEffect;
  /** Milliseconds east of UTC. */
  readonly offsetBefore: number;
  readonly offsetAfter: number;
  /** How many scheduled wall times the change skips or repeats. May be 0 with `unreliable`. */
  readonly affected: number;
  /** The first few of those. */
  readonly wallTimes: CivilTime[];
  /** The instants at which `wallTimes` run. An instant stands twice if the job starts twice. */
  readonly runs: number[];
}

export interface ClockChangesOptions {
  readonly from: number;
  readonly until: number;
  /** Ignored when the schedule has its own zone. */
  readonly zone: string;
}

/**
 * The clock changes after `from`, up to and including `until`, that disturb the schedule.
 * A change is listed a second time when `unreliable` or `undocumented` qualifies its effect.
 */
export function clockChanges(schedule: Schedule, options: ClockChangesOptions): ClockChange[] {
  const { from, until } = options;
  checkInstant("from", from);
  checkInstant("until", until);
  const zone = zoneOf(schedule, options.zone);
  return wallPartsOf(schedule.timing, zone)
    .flatMap((part) =>
      changesTo(part.timing, zone, Math.max(from, part.from - 1), Math.min(until, part.until)),
    )
    .sort((a, b) => a.at - b.at);
}

function changesTo(timing: WallTiming, zone: Zone, from: number, until: number): ClockChange[] {
  const [firstYear, lastYear] = timing.years;
  const transitions = transitionsBetween(
    zone,
    Math.max(Math.floor(from / 1000) + 1, dayNumber(firstYear, 1, 1) * DAY - OFFSET_MARGIN),
    Math.min(Math.floor(until / 1000), dayNumber(lastYear + 1, 1, 1) * DAY + OFFSET_MARGIN),
  );
  return transitions.flatMap((transition) => {
    const { effects, affected, walls, runs } = outcomeAt(timing, transition);
    return effects.map((effect) => ({
      at: transition.at * 1000,
      effect,
      offsetBefore: transition.before * 1000,
      offsetAfter: transition.after * 1000,
      affected,
      wallTimes: walls.map(civilOfWall),
      runs: runs.map((run) => run * 1000),
    }));
  });
}
