import {
  type Delay,
  type Run,
  type Simulation,
  type Skip,
  hasFailed,
  latenessOf,
} from "../../engine/simulate/outcome.ts";
import { MAX_SIMULATED_RUNS } from "../../engine/simulate/scenario.ts";
import { civilAt } from "../../engine/time/instants.ts";
import { formatDate, formatNumber, formatTime } from "../../ui/time-format.ts";
import { durationWords } from "../calendar/tools/figure-words.ts";

export type Trouble = "skipped" | "late" | "failed" | "replaced" | "waiting";

const SKIPS: Record<Skip, (needed: string) => string> = {
  overlap: () => "the run before had not finished",
  outage: () => "due in an outage, and nothing is made up",
  notLatest: () => "due in an outage, and only the latest run starts",
  overLimit: () => "due in an outage, and over the limit of runs to make up",
  deadline: () => "past the deadline",
  cooldown: () => "in the cooldown after a success",
  alreadySucceeded: () => "an earlier run had succeeded",
  paused: () => "paused",
  neededFailed: (needed) => `“${needed}” failed`,
  neededMissing: (needed) => `“${needed}” was skipped or replaced`,
};

const DELAYS: Record<Delay, (needed: string) => string> = {
  random: () => "the random delay",
  outage: () => "an outage",
  queue: () => "the run before",
  dependency: (needed) => `“${needed}”`,
};

const list = new Intl.ListFormat("en-GB");

/** What went wrong with a run, and why. */
export function troublesOf(run: Run): (readonly [Trouble, string])[] {
  const { skip, state, attempts } = run;
  const needed = run.needed?.name ?? "";
  const held = (): string =>
    `held up by ${list.format([...run.delays].map((each) => DELAYS[each](needed)))}`;
  if (skip) return [["skipped", SKIPS[skip](needed) + (skip === "deadline" ? `, ${held()}` : "")]];
  if (state === "waiting") return [["waiting", held()]];
  const troubles: [Trouble, string][] = [];
  if (latenessOf(run) > 0) troubles.push(["late", held()]);
  if (state === "replaced") troubles.push(["replaced", "unfinished when the next run started"]);
  if (hasFailed(run)) {
    const tries =
      attempts.length > 1 ? `all ${attempts.length} attempts failed` : "by chance, with no retries";
    troubles.push(["failed", state === "interrupted" ? "ended by an outage" : tries]);
  }
  return troubles;
}

export function lateWords(milliseconds: number): string {
  return durationWords(Math.ceil(milliseconds / 1000));
}

/** One line of a log. */
export function runWords(run: Run): string {
  const { state, attempts, isByHand } = run;
  const isRetrying = state === "running" && attempts.at(-1)!.end !== undefined;
  const parts = troublesOf(run).map(([trouble, why]) =>
    trouble === "late" ? `${lateWords(latenessOf(run))} late: ${why}` : `${trouble}: ${why}`,
  );
  if (isRetrying) parts.push(`attempt ${attempts.length} failed, waiting to retry`);
  else if (state === "running" || state === "succeeded") {
    parts.push(attempts.length > 1 ? `${state} on attempt ${attempts.length}` : state);
  }
  const text = [...(isByHand ? ["run by hand"] : []), ...parts].join("; ");
  return text[0]!.toUpperCase() + text.slice(1);
}

/** "Fri 5 Mar 14:00" */
export function momentWords(instant: number, zone: string): string {
  const time = civilAt(instant, zone);
  return `${formatDate(time, "short")} ${formatTime(time)}`;
}

export function limitWords({ from, until }: Simulation): string {
  const covered = durationWords(Math.floor((until - from) / 1000));
  return `A simulation stops at ${formatNumber(MAX_SIMULATED_RUNS)} runs, so this covers only the first ${covered}.`;
}
