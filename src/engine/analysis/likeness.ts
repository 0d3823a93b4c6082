// How two schedules relate: proven the same, or the first run that only one of them has.

import { next } from "../runs/queries.ts";
import type { Schedule } from "../schedule.ts";
import { type RunApart, type Viewpoint, runsApart } from "./elsewhere-runs.ts";
import { equivalent } from "./equivalence.ts";

/** How many runs are looked through where nothing can be proven. */
export const RUNS_SEARCHED = 5_000;

export type Likeness =
  | { readonly verdict: "same" | "sameFromNow" | "otherWindows" | "unproven" }
  | (RunApart & { readonly verdict: "apart"; readonly isByClock: boolean });

function firstListedApart(a: Schedule, b: Schedule, view: Viewpoint): RunApart | undefined {
  const options = { ...view, count: RUNS_SEARCHED };
  const [ours, theirs] = [next(a, options), next(b, options)];
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const [here, there] = [ours[index] ?? Infinity, theirs[index] ?? Infinity];
    if (here < there) return { at: here, only: "here" };
    if (there < here) return { at: there, only: "there" };
  }
  return undefined;
}

export function likeness(here: Schedule, there: Schedule, view: Viewpoint): Likeness {
  // Runs stand on the start of their windows, so they say nothing about unlike ones.
  if (JSON.stringify(here.windows) !== JSON.stringify(there.windows))
    return { verdict: "otherWindows" };
  const { cause, firstApart } = runsApart(here, there, view);
  const apart = firstApart ?? firstListedApart(here, there, view);
  if (apart) return { verdict: "apart", isByClock: cause === "clock", ...apart };
  if (cause) return { verdict: "unproven" };
  return { verdict: equivalent(here, there) ? "same" : "sameFromNow" };
}
