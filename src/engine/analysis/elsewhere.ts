// What becomes of the same text on each of the other schedulers.

import { isMisreading, readWrapped } from "../detect.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { DIALECTS, configured } from "../dialects/index.ts";
import type { Schedule } from "../schedule.ts";
import { MINUTE } from "../time/civil.ts";
import { clockDoubt, clockReason, readingReason, refusalOf } from "./elsewhere-reasons.ts";
import { type RunApart, type Viewpoint, runsApart } from "./elsewhere-runs.ts";
import { shortestWallGap } from "./gaps.ts";

/** `unclear` is text that we refuse, but that the scheduler is not known to. */
export type Verdict = "same" | "other" | "unclear" | "rejected";

export interface Comparison {
  readonly dialect: Dialect;
  readonly verdict: Verdict;
  /** With `clock` and `zone`, the wall-clock times are the same. */
  readonly cause?: "reading" | "clock" | "zone" | "chance" | "limit" | "sloppy" | "undocumented";
  /** One sentence. Same runs have one only if something is in doubt. */
  readonly reason?: string;
  readonly firstApart?: RunApart;
  /** Said when the runs there rest on an assumption. */
  readonly doubt?: string;
}

type Finding = Omit<Comparison, "dialect">;

function byChance(here: Schedule, there: Schedule, { name }: Dialect): string | undefined {
  if (there.source.lacksJobName) return `${name} picks the time from the job's name.`;
  if (here.source.lacksJobName) return `${name} does not pick the time from the job's name.`;
  if (JSON.stringify(here.windows) === JSON.stringify(there.windows)) return undefined;
  return `${name} ${there.windows.length > 0 ? "picks" : "does not pick"} a value at random for ~.`;
}

function compareRuns(here: Schedule, there: Schedule, dialect: Dialect, view: Viewpoint): Finding {
  const { name, shortestGap } = dialect;
  const chance = byChance(here, there, dialect);
  if (chance) return { verdict: "other", cause: "chance", reason: chance };

  const { cause, firstApart } = runsApart(here, there, view);
  const other = (reason: string): Finding => ({ verdict: "other", cause, reason, firstApart });
  if (cause === "reading") return other(readingReason(here, there, name));
  const { timing } = there;
  if (shortestGap && timing.kind === "calendar" && shortestWallGap(timing) < shortestGap) {
    const reason = `${name} keeps runs at least ${shortestGap / MINUTE} minutes apart, and these are closer.`;
    return { verdict: "other", cause: "limit", reason };
  }
  if (cause === "zone")
    return other(`${name} keeps these times in ${there.zone}, not in ${here.zone ?? view.zone}.`);
  if (cause === "clock") return other(clockReason(there, name, firstApart!.at, view.zone));
  return { verdict: "same", reason: there.source.notes.find(isMisreading)?.message };
}

function asComparison(dialect: Dialect, finding: Finding): Comparison {
  // A name such as "cron-parser" keeps its case at the start of a sentence; an article does not.
  return { ...finding, dialect, reason: finding.reason?.replace(/^the /, "The ") };
}

/** `text` is the schedule's text without a command. A missing wrapper is added. */
export function compareWith(
  schedule: Schedule,
  text: string,
  dialect: Dialect,
  view: Viewpoint,
): Comparison {
  const reading = readWrapped(text, dialect, schedule.source.options);
  const there = reading.schedule;
  if (!there) return asComparison(dialect, refusalOf(reading, text));
  const doubt =
    reading.notes.find(({ code }) => code === "undocumented")?.message ??
    clockDoubt(there, dialect.name, view);
  return asComparison(dialect, { ...compareRuns(schedule, there, dialect, view), doubt });
}

/** One comparison for each other scheduler, run in the zone that the schedule really has. */
export function* eachElsewhere(
  schedule: Schedule,
  text: string,
  view: Viewpoint,
): Generator<Comparison> {
  const zone = schedule.zone ?? view.zone;
  for (const dialect of DIALECTS.filter(({ id }) => id !== schedule.dialect)) {
    yield compareWith(schedule, text, configured(dialect, schedule.source.options), {
      ...view,
      zone,
    });
  }
}

export function elsewhere(schedule: Schedule, text: string, view: Viewpoint): Comparison[] {
  return [...eachElsewhere(schedule, text, view)];
}
