// Takes a schedule apart into endless timings, each in force between two of its runs.

import { ends } from "../plan.ts";
import { planRuns } from "../runs/plan-runs.ts";
import { EARLIEST, LATEST, type RunSource } from "../runs/run-source.ts";
import type { CombinedTiming, Cycle, Part, WallTiming } from "../schedule.ts";
import { dateOfDay, dayNumber } from "../time/civil.ts";
import { instantOf } from "../time/instants.ts";
import type { Zone } from "../time/zone.ts";

type Piece = Part["timing"];
type Leaf = Exclude<Piece, CombinedTiming>;

export interface Strand {
  readonly timing:
    WallTiming | { readonly kind: "once" } | { readonly kind: "elapsed"; readonly seconds: number };
  /** Its runs as if it had no start and no end. */
  readonly endless: RunSource;
  /** The first run to come. */
  readonly next: number;
  /** Whether it must be held back until then. */
  readonly waits: boolean;
  readonly last: number | undefined;
}

function runsOf(timing: Piece, zone: Zone, from = EARLIEST): RunSource {
  const limits = { start: { instant: from } };
  return planRuns({ kind: "combined", join: "or", parts: [{ text: "", timing }], limits }, zone);
}

/** The same phase, begun before `now`. */
function begunEarlier(cycle: Cycle, now: number): Cycle {
  const { unit, every, firstDay } = cycle;
  if (firstDay === undefined) return cycle;
  const daysAhead = Math.max(0, firstDay - now / 86_400_000);
  const back = (daysPerUnit: number): number =>
    every * (Math.ceil(daysAhead / daysPerUnit / every) + 2);
  if (unit === "day" || unit === "week") return { ...cycle, firstDay: firstDay - 7 * back(7) };
  const { year, month } = dateOfDay(firstDay);
  return { ...cycle, firstDay: dayNumber(year - back(365), month, 1) };
}

function strandOf(leaf: Leaf, zone: Zone, now: number, from: number, until: number): Strand[] {
  const source = runsOf(leaf, zone);
  const [next] = source.first(Math.max(from, now + 1), until, 1);
  if (next === undefined) return [];
  let whole = leaf;
  if (leaf.kind === "interval") whole = { ...leaf, cycle: begunEarlier(leaf.cycle, now) };
  if (leaf.kind === "elapsed") {
    const length = leaf.seconds * 1000;
    whole = { ...leaf, start: { instant: next - Math.ceil((next - now) / length) * length } };
  }
  const endless = runsOf(whole, zone);
  const waits = endless.first(now + 1, next - 1, 1).length > 0;
  const stops = until < LATEST && endless.first(until + 1, LATEST, 1).length > 0;
  const last = stops ? source.last(next, until, 1)[0] : undefined;
  return [{ timing: leaf, endless, next, waits, last }];
}

export function hasMinGap(timing: Piece): boolean {
  if (timing.kind !== "combined") return false;
  return timing.limits.minGap !== undefined || timing.parts.some((part) => hasMinGap(part.timing));
}

/** Leaves out what is over by `now`. It does not heed a minimum gap. */
export function strandsOf(
  timing: Piece,
  zone: Zone,
  now: number,
  from = EARLIEST,
  until = LATEST,
): Strand[] {
  if (timing.kind !== "combined") return strandOf(timing, zone, now, from, until);
  const lastRun = (piece: Piece, start: number): number =>
    runsOf(piece, zone, start).last(start, LATEST, 1)[0] ?? start - 1;
  const end = ends(timing) ? Math.min(until, lastRun(timing, from)) : until;
  let cursor = Math.max(from, timing.limits.start ? instantOf(timing.limits.start, zone) : from);
  return timing.parts.flatMap((part, index) => {
    const strands = strandsOf(part.timing, zone, now, cursor, end);
    if (timing.join === "then" && index < timing.parts.length - 1)
      cursor = lastRun(part.timing, cursor) + 1;
    return strands;
  });
}
