// What a scheduler's policy does to the wall times inside one clock change. All in seconds.

import { policyAt } from "../runs/stretch.ts";
import { type Timetable, timetableOf } from "../runs/timetable.ts";
import { countWallTimes, listWallTimes } from "../runs/wall-times.ts";
import type { WallTiming, ClockPolicy } from "../schedule.ts";
import { DAY } from "../time/civil.ts";
import type { Transition } from "../time/zone.ts";
import { isErratic } from "./clock-erratic.ts";
import { type ClockSpan, keepsPace, spanOf } from "./clock-span.ts";

export type ClockEffect =
  "skipped" | "moved" | "repeated" | "silent" | "unreliable" | "undocumented";

export interface Outcome {
  readonly effects: readonly ClockEffect[];
  readonly affected: number;
  readonly walls: readonly number[];
  readonly runs: readonly number[];
}

interface Encounter {
  readonly timetable: Timetable;
  readonly transition: Transition;
  readonly span: ClockSpan;
  readonly policy: Pick<ClockPolicy, "gap" | "repeat">;
  readonly undocumented: NonNullable<ClockPolicy["undocumented"]>;
  readonly affected: number;
  readonly walls: readonly number[];
  /** The wall times in the span are just the job's all-day pace. */
  readonly isSteady: boolean;
}

const LISTED = 6;

function gapRuns({ timetable, transition, span, policy, walls }: Encounter): number[] {
  if (walls.length === 0) return [];
  switch (policy.gap) {
    case "lost":
      return [];
    case "atChange":
      return [transition.at];
    case "atChangeSameDate": {
      const midnight = Math.floor(span.to / DAY) * DAY;
      const sameDate = countWallTimes(timetable, Math.max(span.from, midnight), span.to);
      return sameDate > 0 ? [transition.at] : [];
    }
    case "eachAtChange":
      return walls.map(() => transition.at);
    case "later":
      return [walls[0]! - transition.before];
  }
}

function gapEffects(encounter: Encounter, runs: readonly number[]): ClockEffect[] {
  const { timetable, transition, policy, undocumented, affected, isSteady } = encounter;
  const isDueAnyway = (run: number): boolean =>
    countWallTimes(timetable, run + transition.after, run + transition.after + 1) > 0;
  if (isSteady && policy.gap !== "eachAtChange" && runs.every(isDueAnyway)) return [];
  if (undocumented.includes("gap")) return ["undocumented"];
  if (runs.length === 0) return ["skipped"];
  return affected > 1 && undocumented.includes("severalInGap")
    ? ["moved", "undocumented"]
    : ["moved"];
}

function repeatRuns({ transition, policy, walls }: Encounter): number[] {
  const first = policy.repeat === "second" ? [] : walls.map((wall) => wall - transition.before);
  const second = policy.repeat === "first" ? [] : walls.map((wall) => wall - transition.after);
  return [...first, ...second];
}

/** Whether the pass without runs interrupts a frequent job, as opposed to delaying a nightly one. */
function goesQuiet({ timetable, span, policy, affected, isSteady }: Encounter): boolean {
  if (affected < 2 && !isSteady) return false;
  const beside = policy.repeat === "first" ? span.to : span.from - span.size;
  return countWallTimes(timetable, beside, beside + span.size) > 0;
}

function repeatEffects(encounter: Encounter): ClockEffect[] {
  if (encounter.undocumented.includes("repeat")) return ["undocumented"];
  if (encounter.policy.repeat === "both") return encounter.isSteady ? [] : ["repeated"];
  return goesQuiet(encounter) ? ["silent"] : [];
}

function isSteadyIn(timing: WallTiming, span: ClockSpan): boolean {
  const patterns = timing.patterns.filter((pattern) => !keepsPace(pattern, span.size));
  if (patterns.length === 0) return true;
  if (patterns.length === timing.patterns.length) return false;
  return countWallTimes(timetableOf({ ...timing, patterns }), span.from, span.to) === 0;
}

export function outcomeAt(timing: WallTiming, transition: Transition): Outcome {
  const timetable = timetableOf(timing);
  const span = spanOf(transition);
  const affected = countWallTimes(timetable, span.from, span.to);
  const walls = listWallTimes(timetable, span.from, span.to, LISTED);
  const encounter: Encounter = {
    timetable,
    transition,
    span,
    policy: policyAt(timing.clock, transition),
    undocumented: timing.clock.undocumented ?? [],
    affected,
    walls,
    isSteady: isSteadyIn(timing, span),
  };
  const runs = span.isGap ? gapRuns(encounter) : repeatRuns(encounter);
  const effects: ClockEffect[] = [];
  if (affected > 0) {
    effects.push(...(span.isGap ? gapEffects(encounter, runs) : repeatEffects(encounter)));
  }
  if (isErratic(timing, timetable, transition)) effects.push("unreliable");
  return { effects, affected, walls, runs };
}
