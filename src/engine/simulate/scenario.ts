// What goes into a simulation. Instants are milliseconds, and lengths are seconds.
import type { Habits } from "../dialects/habits.ts";
import type { Schedule } from "../schedule.ts";

export const MAX_SIMULATED_RUNS = 10_000;
export const MAX_RETRIES = 10;
export const MAX_MADE_UP = 1_000;

export interface Settings {
  readonly duration: number;
  readonly overlap: "allow" | "skip" | "queue" | "replace";
  readonly makeUp: "none" | "latest" | "all";
  /** With `all`, the newest this many are made up. */
  readonly makeUpLimit: number;
  /** A run that has not started this long after it was due is dropped. 0 is no deadline. */
  readonly deadline: number;
  readonly randomDelay: number;
  /** Counts from the end of a run that succeeded. */
  readonly cooldown: number;
  readonly stopsAtSuccess: boolean;
  /** The chance that one attempt fails, from 0 to 100. */
  readonly failurePercent: number;
  readonly retries: number;
  readonly retryDelay: number;
  readonly backoff: "fixed" | "linear" | "exponential";
}

export interface Job {
  readonly id: string;
  readonly name: string;
  readonly schedule: Schedule;
  readonly zone: string;
  readonly settings: Settings;
  /** The ids of the jobs that it runs after. Those that are not in the scenario are ignored. */
  readonly needs?: readonly string[];
}

/** Includes `from`, but not `until`. */
export interface Span {
  readonly from: number;
  readonly until: number;
}

export interface Scenario extends Span {
  readonly jobs: readonly Job[];
  readonly seed: number;
  readonly outages?: readonly Span[];
  /** Whether the machine goes down too, as opposed to the scheduler alone. */
  readonly outageEndsRuns?: boolean;
  readonly pauses?: readonly Span[];
  readonly byHand?: readonly { readonly job: string; readonly at: number }[];
}

/** Where a habit is unknown, the scheduler is taken to do nothing about it. */
export function defaultSettings(habits: Habits): Settings {
  return {
    duration: 60,
    overlap: habits.overlap ?? "allow",
    makeUp: habits.makeUp ?? "none",
    makeUpLimit: 10,
    deadline: 0,
    randomDelay: habits.leeway ?? 0,
    cooldown: 0,
    stopsAtSuccess: false,
    failurePercent: 0,
    retries: habits.retries ?? 0,
    retryDelay: 60,
    backoff: "fixed",
  };
}

/** The wait before a run's first, second… retry. */
export function retryDelayOf({ backoff, retryDelay }: Settings, retry: number): number {
  return retryDelay * { fixed: 1, linear: retry, exponential: 2 ** (retry - 1) }[backoff];
}

/** In order, with those that touch joined. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { from, until } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.until) {
      joined[joined.length - 1] = { from: last.from, until: Math.max(last.until, until) };
    } else if (from < until) joined.push({ from, until });
  }
  return joined;
}

export function spanAt(spans: readonly Span[] | undefined, instant: number): Span | undefined {
  return spans?.find(({ from, until }) => from <= instant && instant < until);
}
