import type { Bounds } from "../dialects/dialect.ts";
import type { FieldName, NthWeekday, SpecialDay, Values } from "../schedule.ts";
import { shortName } from "./names.ts";
import type { Reader } from "./reader.ts";

/** What the items of one field are read against. */
export interface FieldContext {
  readonly reader: Reader;
  readonly name: FieldName;
  readonly bounds: Bounds;
  readonly isList: boolean;
}

export interface Field {
  readonly text: string;
  /** Weekdays are from Sunday 0, whatever the scheduler's numbering. */
  readonly values: Values;
  readonly specialDays: readonly SpecialDay[];
  readonly nthWeekdays: readonly NthWeekday[];
}

/** From the scheduler's numbering to ours. */
export function commonValue(name: FieldName, bounds: Bounds, value: number): number {
  return name === "weekday" ? (value - bounds.min) % 7 : value;
}

/** From our numbering to the scheduler's. */
export function ownValue(name: FieldName, bounds: Bounds, value: number): number {
  return name === "weekday" ? value + bounds.min : value;
}

/** Writes one of the scheduler's values as a name if `like` is one, and in the same case. */
export function spellLike({ name, bounds }: FieldContext, value: number, like: string): string {
  if (!/^[a-z]/i.test(like)) return String(value);
  const spelled = shortName(name, commonValue(name, bounds, value));
  return like === like.toLowerCase() ? spelled.toLowerCase() : spelled;
}
