import type { Schedule } from "../../schedule.ts";
import type { Account } from "../account.ts";
import { calendarAccount } from "./calendar.ts";
import { amountOf, planOf } from "./plan.ts";

const NO_DATE: Account = {
  kind: "never",
  reason: { kind: "noSuchDate", dates: { days: [], months: null, years: null } },
};

export function accountOf({ timing, windows }: Schedule): Account {
  if (timing.kind === "boot") return { kind: "boot" };
  if (timing.kind === "calendar") return calendarAccount(timing, windows);
  if (timing.kind === "period") {
    const period = { ...amountOf(timing.seconds), runsAtStart: timing.runsAtStart };
    return { kind: "period", period };
  }
  const [plan] = planOf(timing, false);
  return plan ? { kind: "plan", plan } : NO_DATE;
}
