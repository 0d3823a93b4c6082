import type { ClockEffect } from "../../engine/analysis/clock-changes.ts";
import { localShifts } from "../../engine/analysis/clock-shifts.ts";
import { type Transition, getZone, transitionsBetween } from "../../engine/time/zone.ts";
import { TWELVE_MONTHS_MS } from "../clock-changes/clock-report.ts";
import { changesOfAnyDraw } from "../clock-changes/draws.ts";
import type { ValidRow } from "./rows.ts";
import type { Work } from "../../ui/use-sliced.ts";

/** `shifted` is a job that keeps to UTC, as seen on the clock that changes. */
export type Fate = ClockEffect | "shifted";

export interface ClockSummary {
  readonly zone: string;
  readonly transition: Transition;
  readonly fates: ReadonlyMap<Fate, readonly ValidRow[]>;
}

/** What the next change, in the board's zone or in any job's, does to the jobs. */
export function* clockSummaryOf(
  rows: readonly ValidRow[],
  boardZone: string,
  now: number,
): Work<ClockSummary | undefined> {
  const [from, until] = [Math.floor(now / 1000) + 1, Math.floor((now + TWELVE_MONTHS_MS) / 1000)];
  const [first] = [...new Set([boardZone, ...rows.map(({ zone }) => zone)])]
    .flatMap((zone) =>
      transitionsBetween(getZone(zone), from, until).map((transition) => ({ zone, transition })),
    )
    .sort((a, b) => a.transition.at - b.transition.at);
  if (!first) return undefined;

  const instant = { from: first.transition.at * 1000 - 1, until: first.transition.at * 1000 };
  const fates = new Map<Fate, ValidRow[]>();
  for (const row of rows) {
    const { schedule, zone } = row;
    const own: Fate[] = changesOfAnyDraw(schedule, { ...instant, zone }).map(
      ({ effect }) => effect,
    );
    if (zone === "UTC" && localShifts(schedule, { ...instant, zone: first.zone }).length > 0)
      own.push("shifted");
    for (const fate of own) {
      if (!fates.has(fate)) fates.set(fate, []);
      fates.get(fate)!.push(row);
    }
    yield;
  }
  return { ...first, fates };
}
