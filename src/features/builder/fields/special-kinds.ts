import { type Selection, NOTHING } from "../../../engine/edit/selection.ts";
import type { FieldName, NthWeekday, SpecialDay } from "../../../engine/schedule.ts";

export type Special = SpecialDay | NthWeekday;

export interface SpecialKind {
  readonly field: FieldName;
  readonly label: string;
  /** What its row offers before it is ticked. */
  readonly sample: Special;
  /** Too rare for a row, unless the text has one. */
  readonly isRare?: boolean;
}

/** Anchors differ in kind by their sign: a date, the last day, or a count back from it. */
export function isSameKind(a: Special, b: Special): boolean {
  if ("nth" in a || "nth" in b) return "nth" in a && "nth" in b;
  return Math.sign(a.anchor) === Math.sign(b.anchor) && a.nearestWeekday === b.nearestWeekday;
}

export const SPECIAL_KINDS: readonly SpecialKind[] = [
  { field: "day", label: "Last day", sample: { anchor: 0, nearestWeekday: false } },
  { field: "day", label: "Last weekday", sample: { anchor: 0, nearestWeekday: true } },
  { field: "day", label: "Days before the last", sample: { anchor: -1, nearestWeekday: false } },
  { field: "day", label: "Weekday nearest to day", sample: { anchor: 15, nearestWeekday: true } },
  {
    field: "day",
    label: "Nearest weekday, days before the last",
    sample: { anchor: -1, nearestWeekday: true },
    isRare: true,
  },
  { field: "weekday", label: "Once a month", sample: { weekday: 5, nth: "last" } },
];

export function specialsOf({ specialDays, nthWeekdays }: Selection): Special[] {
  return [...specialDays, ...nthWeekdays];
}

export function withSpecials(
  specials: readonly Special[],
  { values }: Selection = NOTHING,
): Selection {
  return {
    values,
    specialDays: specials.filter((special) => "anchor" in special),
    nthWeekdays: specials.filter((special) => "nth" in special),
  };
}
