// A limit applies once. Words that look like one may mean something that recurs.

import { DAY } from "../../time/civil.ts";
import { refuse } from "../refusal.ts";
import { type Clause, type Rule, clausesOf, lengthOf } from "../request.ts";
import { hasTime } from "./moments.ts";

const SHORTEST_MONTH = 28 * DAY;

/** About how long a clause takes to come round again, in seconds. */
function roundOf(clause: Clause): number {
  if (clause.kind === "pace") return lengthOf(clause) ?? SHORTEST_MONTH;
  if (clause.kind === "times" || clause.kind === "firstTime") return DAY - 1;
  if (clause.kind !== "days") return 0;
  const isWeekly = clause.sets.every(({ weekDays }) => weekDays?.weekday.length);
  return isWeekly ? 7 * DAY - 1 : SHORTEST_MONTH;
}

/** "For 2 hours every day", "until the 15th of each month" */
function mayRecur(limit: Clause, rule: Rule): boolean {
  if (limit.kind === "duration") return rule.some((clause) => roundOf(clause) >= limit.seconds);
  const after = rule[rule.indexOf(limit) + 1];
  return "date" in limit && !limit.date.year && after?.kind === "pace" && after.within === true;
}

export function checkLimits(rule: Rule, limits: readonly Clause[]): void {
  const recurring = limits.find((limit) => mayRecur(limit, rule));
  if (recurring) {
    const hint = "“from 9:00 to 10:59” or “from the 1st to the 15th”";
    refuse("unclear", recurring, `A limit applies only once. If it recurs, give a range: ${hint}.`);
  }
  const until = clausesOf(rule, "stretches").find(({ stretches }) => !stretches[0]!.first);
  if (until && clausesOf(limits, "firstDate").some(hasTime))
    refuse("unclear", until, "Give this end its date too, as in “until 5pm tomorrow”.");
}
