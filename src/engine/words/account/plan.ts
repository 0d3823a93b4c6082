import type { CombinedTiming, ElapsedTiming, Part } from "../../schedule.ts";
import { DAY, HOUR, MINUTE } from "../../time/civil.ts";
import type { Amount } from "../account.ts";
import type { Plan } from "../plan-account.ts";
import { calendarAccount } from "./calendar.ts";
import { dateTimeOf } from "./date-time.ts";
import { intervalOf } from "./interval.ts";
import { amountsOf } from "./questions.ts";

const UNITS = [
  ["day", DAY],
  ["hour", HOUR],
  ["minute", MINUTE],
] as const;

/** In the largest unit that divides it. */
export function amountOf(seconds: number): Amount {
  const [unit, size] = UNITS.find(([, size]) => seconds % size === 0) ?? ["second", 1];
  return { count: seconds / size, unit };
}

/** One plan, or none when no date matches. */
export function planOf(timing: Part["timing"], isPart: boolean): Plan[] {
  switch (timing.kind) {
    case "once":
      return [{ kind: "once", at: dateTimeOf(timing.at) }];
    case "elapsed":
      return [elapsedOf(timing, isPart)];
    case "interval":
      return intervalOf(timing);
    case "combined":
      return combinedOf(timing);
    case "calendar": {
      const account = calendarAccount(timing, []);
      const rules = account.kind === "calendar" ? account.rules : [];
      return joined(
        "or",
        rules.map((rule) => ({ kind: "rule", rule })),
      );
    }
  }
}

function elapsedOf({ seconds, start }: ElapsedTiming, isPart: boolean): Plan {
  const isHours = seconds % HOUR === 0;
  // "Every 2 days" would be the interval, which follows the wall clock.
  const length = isHours ? [{ count: seconds / HOUR, unit: "hour" } as const] : lengthOf(seconds);
  const isStart = start !== undefined && !("instant" in start && start.instant === 0);
  // A combination is long enough without the default phase, unless it would then read as cron.
  const isQuiet = isPart && !start && !isHours && HOUR % seconds !== 0;
  const phase = isQuiet ? null : { at: dateTimeOf(start ?? { instant: 0 }), isStart };
  return { kind: "elapsed", length, phase };
}

function lengthOf(seconds: number): readonly Amount[] {
  return amountsOf(amountOf(seconds));
}

function joined(kind: "or" | "then", plans: readonly Plan[]): Plan[] {
  const parts = plans.flatMap((plan) => (plan.kind === kind ? plan.parts : [plan]));
  return parts.length > 1 ? [{ kind, parts }] : parts;
}

function combinedOf({ join, parts, limits }: CombinedTiming): Plan[] {
  const plans = joined(
    join,
    parts.flatMap(({ timing }) => planOf(timing, parts.length > 1)),
  );
  const { start, end, minGap, duration, maxRuns } = limits;
  const bounds = {
    start: start && dateTimeOf(start, 0),
    end: end && dateTimeOf(end, DAY - 1),
    minGap: minGap ? lengthOf(minGap) : undefined,
    duration: duration ? lengthOf(duration) : undefined,
    maxRuns,
  };
  if (!Object.values(bounds).some(Boolean)) return plans;
  return plans.map((plan) => ({ kind: "limited", plan, limits: bounds }));
}
