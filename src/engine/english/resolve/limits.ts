import { begins } from "../../plan.ts";
import type { CombinedTiming, Limits, Part } from "../../schedule.ts";
import { cronerRs } from "../../dialects/croner-rs.ts";
import { partsFor } from "../plan-for.ts";
import { refuse } from "../refusal.ts";
import type { Clause } from "../request.ts";
import { type Present, momentOf, presentFor, wholeSecond } from "./moments.ts";

export type PartTiming = Part["timing"];

export interface Context {
  readonly text: string;
  readonly present: Present | undefined;
  /** An earlier stage gives this one a first run to count from. */
  readonly hasBegun: boolean;
}

function combined(join: CombinedTiming["join"], timings: readonly PartTiming[]): CombinedTiming {
  const parts = timings.flatMap((timing) => partsFor(timing, cronerRs) ?? [{ text: "", timing }]);
  if (join === "or" || parts.length === timings.length)
    return { kind: "combined", join, parts, limits: {} };
  // A stage of several lines must stay one stage.
  const stages = timings.map((timing) =>
    timing.kind === "calendar" ? combined("or", [timing]) : timing,
  );
  return combined(join, stages);
}

export function joined(join: CombinedTiming["join"], timings: readonly PartTiming[]): PartTiming {
  return timings.length === 1 ? timings[0]! : combined(join, timings);
}

function limitOf(clause: Clause, present: Present | undefined): Limits {
  if (clause.kind === "firstDate") return { start: momentOf(clause, present) };
  if (clause.kind === "lastDate") return { end: momentOf(clause, present) };
  if (clause.kind === "duration") return { duration: clause.seconds };
  if (clause.kind === "gap") return { minGap: clause.seconds };
  return clause.kind === "runCount" ? { maxRuns: clause.count } : {};
}

/** A limit that has no first run to count from counts from now. */
export function limited(
  timing: PartTiming,
  clauses: readonly Clause[],
  { present, hasBegun }: Context,
): PartTiming {
  if (clauses.length === 0) return timing;
  let limits: Limits = {};
  for (const [index, clause] of clauses.entries()) {
    if (clauses.slice(0, index).some(({ kind }) => kind === clause.kind))
      refuse("conflict", clause, "This limit is already set.");
    limits = { ...limits, ...limitOf(clause, present) };
  }
  const counting = clauses.find((clause) => !("date" in clause));
  if (counting && !limits.start && !hasBegun && !begins(timing))
    limits = { ...limits, start: { instant: wholeSecond(presentFor(counting, present).now) } };
  // Dates apply before any other limit, so they can share one list with the new ones.
  const isOpen =
    timing.kind === "combined" &&
    Object.keys(timing.limits).every((key) => /^(?:start|end)$/.test(key) && !(key in limits));
  const base = isOpen ? timing : combined("or", [timing]);
  return { ...base, limits: { ...base.limits, ...limits } };
}
