// The questions that every locale asks of an account.
import type { Amount, MonthDays, Span, Times } from "../account.ts";
import { isSingle } from "./spans.ts";

const LARGER = { second: ["minute", 60], minute: ["hour", 60], hour: ["day", 24] } as const;
const LARGEST_PLAIN = 180;

/** 90 minutes stay as they are, but 5,410 seconds are 1 hour, 30 minutes and 10 seconds. */
export function amountsOf({ count, unit }: Amount): readonly Amount[] {
  // A period's day is elapsed time, which a calendar day is not at a clock change.
  if (unit === "day" && count === 1) return [{ count: 24, unit: "hour" }];
  return count <= LARGEST_PLAIN ? [{ count, unit }] : split({ count, unit });
}

function split({ count, unit }: Amount): readonly Amount[] {
  if (count === 0) return [];
  if (unit === "day") return [{ count, unit }];
  const [larger, size] = LARGER[unit];
  const rest = count % size === 0 ? [] : [{ count: count % size, unit }];
  return [...split({ count: Math.floor(count / size), unit: larger }), ...rest];
}

/** The value, if the spans hold just one. */
export function sole(spans: readonly Span[] | null): number | undefined {
  return spans?.length === 1 ? spans.find(isSingle)?.from : undefined;
}

/** The span, if there is just one and it holds several fixed values. It may have a step. */
export function onlyRange(spans: readonly Span[]): Span | undefined {
  return spans.length === 1 ? spans.find((span) => !isSingle(span) && !span.random) : undefined;
}

/** One unbroken range. */
export function isRange(spans: readonly Span[]): boolean {
  return onlyRange(spans)?.step === 1;
}

/** Only numbered days, singly or in unbroken ranges. */
export function plainDays({ days, special }: MonthDays): readonly Span[] | null {
  if (typeof days === "string" || special.length > 0) return null;
  return days.every((span) => span.step === 1 && !span.random) ? days : null;
}

/** Said without their days, such times could be taken for those of a single day. */
export function isListed(times: Times): boolean {
  return times.kind === "list" || times.kind === "random";
}
