import { oneOffPattern } from "../pattern.ts";
import type { CombinedTiming, Part, PlanTiming, Timing, WallTiming } from "../schedule.ts";
import { civilOfWall } from "../time/civil.ts";
import { instantOf } from "../time/instants.ts";
import type { Zone } from "../time/zone.ts";
import { CalendarRuns } from "./calendar-runs.ts";
import { either, spaced, within } from "./combine-runs.ts";
import { periodRuns } from "./period-runs.ts";
import { EARLIEST, LATEST, type RunSource } from "./run-source.ts";

/** A part that follows the wall clock, and the instants between which it is in force. */
export interface WallPart {
  readonly timing: WallTiming;
  readonly from: number;
  readonly until: number;
}

interface Evaluated {
  readonly source: RunSource;
  readonly wallParts: readonly WallPart[];
}

function periodFrom(start: number, seconds: number): RunSource {
  return periodRuns({ kind: "period", seconds, start, runsAtStart: true }, start);
}

function onWallClock(timing: WallTiming, zone: Zone): Evaluated {
  return {
    source: new CalendarRuns(timing, zone),
    wallParts: [{ timing, from: EARLIEST, until: LATEST }],
  };
}

function evaluate(timing: Part["timing"], zone: Zone, notBefore: number): Evaluated {
  if (timing.kind === "combined") return combine(timing, zone, notBefore);
  if (timing.kind === "elapsed") {
    return {
      source: periodFrom(timing.start ? instantOf(timing.start, zone) : 0, timing.seconds),
      wallParts: [],
    };
  }
  if (timing.kind === "once") {
    const { at } = timing;
    if ("instant" in at)
      return { source: within(periodFrom(at.instant, 1), at.instant, at.instant), wallParts: [] };
    const time = civilOfWall(at.wall);
    const clock = { gap: "atChange", repeat: "first" } as const;
    return onWallClock(
      { kind: "calendar", patterns: [oneOffPattern(time)], clock, years: [time.year, time.year] },
      zone,
    );
  }
  // A plan runs once at an instant, even where a daemon would start a job for each skipped time.
  const gap = timing.clock.gap === "eachAtChange" ? "atChange" : timing.clock.gap;
  return onWallClock({ ...timing, clock: { ...timing.clock, gap } }, zone);
}

function bounded({ source, wallParts }: Evaluated, from: number, until: number): Evaluated {
  return {
    source: within(source, from, until),
    wallParts: wallParts.map((part) => ({
      ...part,
      from: Math.max(part.from, from),
      until: Math.min(part.until, until),
    })),
  };
}

function combine(
  { join, parts, limits }: CombinedTiming,
  zone: Zone,
  notBefore: number,
): Evaluated {
  const ownStart = limits.start && instantOf(limits.start, zone);
  let cursor = Math.max(notBefore, ownStart ?? EARLIEST);
  const pieces = parts.map(({ timing }, index) => {
    const piece = bounded(evaluate(timing, zone, cursor), cursor, LATEST);
    if (join === "then" && index < parts.length - 1) {
      const [lastRun] = piece.source.last(cursor, LATEST, 1);
      cursor = lastRun === undefined ? cursor : lastRun + 1;
    }
    return piece;
  });
  let source = pieces.map((piece) => piece.source).reduce(either);
  let end = limits.end ? instantOf(limits.end, zone) : LATEST;
  if (limits.duration !== undefined) {
    const origin = ownStart ?? source.first(EARLIEST, end, 1)[0] ?? LATEST;
    end = Math.min(end, origin + limits.duration * 1000);
  }
  if (limits.minGap !== undefined)
    source = spaced(within(source, EARLIEST, end), limits.minGap * 1000);
  if (limits.maxRuns !== undefined)
    end = source.first(EARLIEST, end, limits.maxRuns)[limits.maxRuns - 1] ?? end;
  return bounded({ source, wallParts: pieces.flatMap((piece) => piece.wallParts) }, EARLIEST, end);
}

// Finding where each part ends can take many runs, and a calendar asks once for each day.
const evaluated = new WeakMap<PlanTiming, Map<Zone, Evaluated>>();

function evaluateOnce(timing: PlanTiming, zone: Zone): Evaluated {
  if (!evaluated.has(timing)) evaluated.set(timing, new Map());
  const byZone = evaluated.get(timing)!;
  if (!byZone.has(zone)) byZone.set(zone, evaluate(timing, zone, EARLIEST));
  return byZone.get(zone)!;
}

export function planRuns(timing: PlanTiming, zone: Zone): RunSource {
  return evaluateOnce(timing, zone).source;
}

/** Whatever in a timing a clock change can disturb. */
export function wallPartsOf(timing: Timing, zone: Zone): readonly WallPart[] {
  if (timing.kind === "calendar") return [{ timing, from: -Infinity, until: Infinity }];
  return timing.kind === "period" || timing.kind === "boot"
    ? []
    : evaluateOnce(timing, zone).wallParts;
}
