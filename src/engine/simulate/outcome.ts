// What comes out of a simulation.
import type { Job, Span } from "./scenario.ts";

export type Delay = "random" | "outage" | "queue" | "dependency";

export type Skip =
  | "overlap"
  | "outage"
  | "notLatest"
  | "overLimit"
  | "deadline"
  | "cooldown"
  | "alreadySucceeded"
  | "paused"
  | "neededFailed"
  | "neededMissing";

export interface Attempt {
  readonly start: number;
  /** Unset while it is under way. */
  end?: number;
  result?: "succeeded" | "failed" | "replaced" | "interrupted";
}

export interface Run {
  readonly job: Job;
  readonly due: number;
  readonly isByHand: boolean;
  /** Seeds this run's draws, so that they do not depend on what happens to other runs. */
  readonly key: string;
  readonly attempts: Attempt[];
  /** Everything that held it back. */
  readonly delays: Set<Delay>;
  /** `running` includes the wait for a retry. */
  state: "waiting" | "running" | "skipped" | NonNullable<Attempt["result"]>;
  skip?: Skip;
  /** Set when it was skipped on overlap. Its dependants go by that run instead. */
  inTheWay?: Run;
  /** When it reached its last state. */
  settled?: number;
  /** The job that it waited for, or was skipped for. */
  needed?: Job;
}

/** Every due run is started, skipped or still waiting. */
export interface Totals {
  readonly due: number;
  readonly started: number;
  readonly late: number;
  readonly skipped: number;
  readonly failed: number;
  readonly waiting: number;
  readonly mostAtOnce: number;
}

/** `job` was due before `needed` had finished. */
export interface EarlyWarning {
  readonly job: Job;
  readonly needed: Job;
  readonly first: number;
  times: number;
}

export interface Simulation extends Span {
  /** Each after those that it needs. */
  readonly jobs: readonly Job[];
  /** By due time. */
  readonly runs: readonly Run[];
  readonly outages: readonly Span[];
  readonly totals: Totals;
  readonly warnings: readonly EarlyWarning[];
  /** It reached the limit of runs, so `until` is earlier than was asked. */
  readonly isCutShort: boolean;
}

/** Milliseconds from due to started, and 0 for a run that never started. */
export function latenessOf({ attempts, due }: Run): number {
  return (attempts[0]?.start ?? due) - due;
}

export function hasFailed({ state }: Run): boolean {
  return state === "failed" || state === "interrupted";
}

export function totalsOf(runs: readonly Run[], mostAtOnce: number): Totals {
  const count = (test: (run: Run) => boolean): number => runs.filter(test).length;
  return {
    due: runs.length,
    started: count(({ attempts }) => attempts.length > 0),
    late: count((run) => latenessOf(run) > 0),
    skipped: count(({ state }) => state === "skipped"),
    failed: count(hasFailed),
    waiting: count(({ state }) => state === "waiting"),
    mostAtOnce,
  };
}
