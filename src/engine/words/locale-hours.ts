// The hours of a nested account, for languages in which "every 3rd hour" would be misread.
import { valuesFrom } from "../values.ts";
import type { ClockTime, Nested, Span, Stretch } from "./account.ts";
import { isSingle } from "./account/spans.ts";

export type HourView =
  | { readonly kind: "all" | "even" | "odd" }
  /** Two or more separate hours, by the times at which they start. */
  | { readonly kind: "starts"; readonly starts: readonly ClockTime[] }
  /** Every hour of each of `fixed`, and one random hour of each of `drawn`. */
  | {
      readonly kind: "stretches";
      readonly fixed: readonly Stretch[];
      readonly drawn: readonly Stretch[];
    };

export function hourView({ hours, seconds, bounds }: Nested): HourView {
  if ("every" in hours && hours.every === 1) return { kind: "all" };
  const spans = "every" in hours ? [{ from: 0, to: 23, step: hours.every }] : hours.spans;
  const isSeparate = spans.every((span) => !span.random && (isSingle(span) || span.step > 1));
  const values = isSeparate ? spans.flatMap(hoursIn) : [];
  if (values.length === 12 && values.every((hour) => hour % 2 === values[0]! % 2)) {
    return { kind: values[0]! % 2 === 0 ? "even" : "odd" };
  }
  if (values.length > 1) {
    return { kind: "starts", starts: values.map((hour) => ({ hour, minute: 0, second: null })) };
  }
  const whole = ({ from, to }: Span): Stretch => ({
    first: { hour: from, minute: 0, second: seconds ? 0 : null },
    last: { hour: to, minute: 59, second: seconds ? 59 : null },
  });
  return {
    kind: "stretches",
    fixed: bounds ? [bounds] : spans.filter((span) => !span.random).map(whole),
    drawn: spans.filter((span) => span.random).map(whole),
  };
}

/** Whether "of each hour" has several hours to speak of. */
export function hasLongStretch(stretches: readonly Stretch[]): boolean {
  return stretches.some(({ first, last }) => first.hour !== last.hour);
}

function hoursIn({ from, to, step }: Span): number[] {
  return valuesFrom(from, to < from ? to + 24 : to, step).map((hour) => hour % 24);
}
