// "Twice a day" gives a count, which the rest of the rule must bear out.

import { ambiguous, refuse } from "../refusal.ts";
import { type ClauseOf, type DateSet, type Rule, clausesOf, isTimeUnit } from "../request.ts";

type Frequency = ClauseOf<"frequency">;

const SUGGESTIONS: Readonly<Record<string, readonly string[]>> = {
  "2 day": ["every 12 hours", "at 09:00 and 17:00"],
  "3 day": ["every 8 hours", "at 08:00, 12:00 and 18:00"],
  "4 day": ["every 6 hours"],
  "6 day": ["every 4 hours"],
  "2 week": ["on Monday and Thursday", "on Tuesday and Friday"],
  "3 week": ["on Monday, Wednesday and Friday"],
  "2 month": ["on the 1st and 15th", "on the 15th and the last day"],
  "2 year": ["every 6 months"],
  "4 year": ["quarterly"],
};

function unplaced(clause: Frequency): never {
  const readings = SUGGESTIONS[`${clause.count} ${clause.unit}`] ?? [];
  return ambiguous(
    clause,
    `Say when in the ${clause.unit} the ${clause.count} runs are.`,
    readings,
  );
}

/** Adds the pace that each frequency implies. Within an hour or a minute, the runs are even. */
export function withPaces(rule: Rule): Rule {
  return rule.flatMap((clause): Rule => {
    if (clause.kind !== "frequency") return [clause];
    const { count, unit, from, to } = clause;
    if (!isTimeUnit(unit) || clausesOf(rule, "marks").length > 0)
      return [clause, { kind: "pace", count: 1, unit, from, to }];
    if (unit === "second" || 60 % count !== 0) unplaced(clause);
    return [
      { kind: "pace", count: 60 / count, unit: unit === "hour" ? "minute" : "second", from, to },
    ];
  });
}

function runsPer({ unit }: Frequency, times: readonly number[], sets: readonly DateSet[]): number {
  if (unit === "minute") return new Set(times.map((time) => time % 60)).size;
  if (unit === "hour") return new Set(times.map((time) => time % 3600)).size;
  if (unit === "day") return times.length;
  const days = sets.map(({ monthDays, weekDays, month }) => {
    const named = Object.values(monthDays ?? weekDays ?? {}).flat().length;
    return named * (unit === "year" ? (month?.length ?? 12) : 1);
  });
  return times.length * days.reduce((sum, each) => sum + each, 0);
}

export function checkFrequency(
  clause: Frequency,
  counted: readonly (readonly [readonly number[], readonly DateSet[]])[],
): void {
  const runs = counted.reduce((sum, [times, sets]) => sum + runsPer(clause, times, sets), 0);
  if (runs === clause.count) return;
  if (runs === 1) unplaced(clause);
  refuse("conflict", clause, `This says ${clause.count} runs, but the rest names ${runs}.`);
}
