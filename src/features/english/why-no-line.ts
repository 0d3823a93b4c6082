import type { Cycle, Timing } from "../../engine/schedule.ts";

const CYCLE_REASONS: Readonly<Record<Cycle["unit"], string>> = {
  day: "cron's days restart each month",
  week: "no cron field counts weeks",
  month: "cron's months restart each January",
  year: "cron does not count years from a start",
};

function reasonOf(timing: Timing): string | undefined {
  switch (timing.kind) {
    case "interval": {
      const { unit, every } = timing.cycle;
      return unit === "month" && 12 % every === 0 ? "cron has no first date" : CYCLE_REASONS[unit];
    }
    case "elapsed":
      return "cron's steps restart each minute, hour or day, and this counts straight on";
    case "once":
      return "cron repeats, and this runs once";
    case "combined":
      if (timing.join === "then") return "cron cannot switch from one schedule to another";
      return Object.keys(timing.limits).length > 0
        ? "cron has no start, end or memory of earlier runs"
        : timing.parts.map((part) => reasonOf(part.timing)).find(Boolean);
    default:
      return undefined;
  }
}

/** Why a phrase is offered as a plan, if it is. */
export function whyNoLine(timing: Timing): string | undefined {
  const reason = reasonOf(timing);
  return reason && `Not a cron line: ${reason}.`;
}
