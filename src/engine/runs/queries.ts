import { checkChoice, checkCount, checkInstant, zoneOf } from "../arguments.ts";
import { MAX_LISTED_RUNS } from "../limits.ts";
import type { Schedule } from "../schedule.ts";
import { CalendarRuns } from "./calendar-runs.ts";
import { periodRuns } from "./period-runs.ts";
import { planRuns } from "./plan-runs.ts";
import { EARLIEST, LATEST, NO_RUNS, type RunSource } from "./run-source.ts";

interface InZone {
  /** An IANA name or a fixed offset such as `+05:30`. UTC by default. */
  readonly zone?: string;
}

export interface PreviousOptions extends InZone {
  readonly from: number;
  /** The most runs to list. 1 by default; `Infinity` lists them all. */
  readonly count?: number;
  /** Whether a run exactly at `from` counts. */
  readonly inclusive?: boolean;
}

export interface NextOptions extends PreviousOptions {
  readonly until?: number;
}

export interface RunsOptions extends InZone {
  readonly from: number;
  readonly direction?: "forward" | "backward";
}

export interface CountOptions extends InZone {
  readonly from: number;
  readonly until: number;
}

export interface MatchesOptions extends InZone {
  readonly at: number;
}

const ITERATOR_BATCH = 64;

function sourceOf(schedule: Schedule, zone: string | undefined, askedAbout: number): RunSource {
  const rules = zoneOf(schedule, zone);
  const { timing } = schedule;
  if (timing.kind === "calendar") return new CalendarRuns(timing, rules);
  if (timing.kind === "period") return periodRuns(timing, askedAbout);
  return timing.kind === "boot" ? NO_RUNS : planRuns(timing, rules);
}

function lowerBound(instant: number, inclusive?: boolean): number {
  const bound = inclusive ? Math.ceil(instant) : Math.floor(instant) + 1;
  return Math.min(Math.max(bound, EARLIEST), LATEST + 1);
}

function upperBound(instant: number, inclusive?: boolean): number {
  const bound = inclusive ? Math.floor(instant) : Math.ceil(instant) - 1;
  return Math.max(Math.min(bound, LATEST), EARLIEST - 1);
}

function endOf(until: number): number {
  return until === Infinity ? LATEST : upperBound(checkInstant("until", until), true);
}

function listLimit(count: number): number {
  return Math.min(checkCount(count), MAX_LISTED_RUNS + 1);
}

function withinLimit(runs: number[]): number[] {
  if (runs.length <= MAX_LISTED_RUNS) return runs;
  throw new RangeError(`"count" asks for more than the limit of 1,000,000 runs in one call.`);
}

/** The runs after `from`, up to and including `until`. A job that starts twice stands twice. */
export function next(schedule: Schedule, options: NextOptions): number[] {
  const { from, zone, count = 1, until = Infinity, inclusive } = options;
  const source = sourceOf(schedule, zone, checkInstant("from", from));
  return withinLimit(source.first(lowerBound(from, inclusive), endOf(until), listLimit(count)));
}

/** The runs before `from`, newest first. */
export function previous(schedule: Schedule, options: PreviousOptions): number[] {
  const { from, zone, count = 1, inclusive } = options;
  const source = sourceOf(schedule, zone, checkInstant("from", from));
  return withinLimit(source.last(EARLIEST, upperBound(from, inclusive), listLimit(count)));
}

/** How many runs there are after `from`, up to and including `until`. */
export function count(schedule: Schedule, { from, until, zone }: CountOptions): number {
  const source = sourceOf(schedule, zone, checkInstant("from", from));
  return source.count(lowerBound(from), endOf(until));
}

export function matches(schedule: Schedule, { at, zone }: MatchesOptions): boolean {
  const source = sourceOf(schedule, zone, checkInstant("at", at));
  return source.count(lowerBound(at, true), upperBound(at, true)) > 0;
}

/** Every run after (or before) `from`, found as it is asked for. */
export function runs(schedule: Schedule, options: RunsOptions): IterableIterator<number> {
  const { from, zone, direction = "forward" } = options;
  const source = sourceOf(schedule, zone, checkInstant("from", from));
  checkChoice("direction", direction, ["forward", "backward"]);
  return iterate(source, from, direction === "forward");
}

function* iterate(source: RunSource, from: number, forward: boolean): Generator<number, void> {
  for (let cursor = from; ;) {
    const batch = forward
      ? source.first(lowerBound(cursor), LATEST, ITERATOR_BATCH)
      : source.last(EARLIEST, upperBound(cursor), ITERATOR_BATCH);
    const edge = batch.at(-1);
    if (edge === undefined) return;
    // The batch may end between two starts at one instant, so that instant is asked for whole.
    yield* batch.slice(0, batch.indexOf(edge));
    yield* source.first(edge, edge, Infinity);
    cursor = edge;
  }
}
