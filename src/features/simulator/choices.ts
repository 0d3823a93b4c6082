import { habitsOf } from "../../engine/dialects/habits.ts";
import { dialectOf } from "../../engine/dialects/index.ts";
import { next } from "../../engine/runs/queries.ts";
import type { Schedule } from "../../engine/schedule.ts";
import type { Simulation } from "../../engine/simulate/outcome.ts";
import {
  type Job,
  type Scenario,
  type Settings,
  type Span,
  defaultSettings,
} from "../../engine/simulate/scenario.ts";
import { simulate } from "../../engine/simulate/simulate.ts";
import { DAY, HOUR, MINUTE } from "../../engine/time/civil.ts";
import type { Session } from "./session.ts";

/** The lengths of time on offer, in seconds. */
export const LENGTHS = [MINUTE, 10 * MINUTE, HOUR, 6 * HOUR, DAY, 7 * DAY, 30 * DAY, 365 * DAY];
const ENOUGH_RUNS = 10;

export interface Choices {
  /** By job id, only what the user changed. The rest follows the scheduler. */
  readonly settings: ReadonlyMap<string, Partial<Settings>>;
  readonly outages: readonly Span[];
  readonly outageEndsRuns: boolean;
  readonly seed: number;
  readonly from?: number;
  readonly length?: number;
  readonly isLive?: boolean;
  readonly session?: Session;
}

export interface ChoiceProps {
  readonly choices: Choices;
  readonly choose: (change: Partial<Choices>) => void;
}

export const NO_CHOICES: Choices = {
  settings: new Map(),
  outages: [],
  outageEndsRuns: false,
  seed: 1,
};

export function settingsOf(schedule: Schedule, changed: Partial<Settings> | undefined): Settings {
  return { ...defaultSettings(habitsOf(dialectOf(schedule))), ...changed };
}

/** The engine refuses with a RangeError that names the cause. */
function orRefusal<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

export function simulateOrRefuse(scenario: Scenario): Simulation | string {
  return orRefusal(() => simulate(scenario));
}

export function firstRunsOf({ schedule, zone }: Job, span: Span, count: number): number[] {
  const { from, until } = span;
  const runs = orRefusal(() => next(schedule, { from, until, zone, count, inclusive: true }));
  return typeof runs === "string" ? [] : runs;
}

/** The shortest length that shows a pattern. */
export function fittingLength(job: Job, from: number): number {
  const longest = LENGTHS.at(-1)!;
  const last = firstRunsOf(job, { from, until: from + longest * 1000 }, ENOUGH_RUNS).at(-1);
  if (last === undefined) return DAY;
  return LENGTHS.find((length) => from + length * 1000 > last) ?? longest;
}
