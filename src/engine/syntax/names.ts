import type { Grammar } from "../dialects/dialect.ts";
import type { FieldName } from "../schedule.ts";

const NAMES: Partial<Record<FieldName, readonly string[]>> = {
  month:
    "January February March April May June July August September October November December".split(
      " ",
    ),
  weekday: "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" "),
};

const EXTRA_FULL_NAMES = ["TUES", "THURS"];

export function hasNames(field: FieldName): boolean {
  return field in NAMES;
}

/** The English name of a month from 1, or of a weekday from Sunday 0. */
export function fullName(field: FieldName, value: number): string {
  return NAMES[field]![field === "month" ? value - 1 : value % 7]!;
}

export function shortName(field: FieldName, value: number): string {
  return fullName(field, value).slice(0, 3).toUpperCase();
}

/** The first month (from 1) or weekday (from Sunday 0) whose name starts this way. */
export function valueOfPrefix(field: FieldName, prefix: string): number | undefined {
  const start = prefix.toUpperCase();
  const index = NAMES[field]?.findIndex((name) => name.toUpperCase().startsWith(start)) ?? -1;
  if (index < 0) return undefined;
  return field === "month" ? index + 1 : index;
}

export function isSpelledAs(style: Grammar["names"], written: string, name: string): boolean {
  if (style === "none") return false;
  if (style === "prefix" || written.length === 3) return true;
  const isFull = written.length === name.length || EXTRA_FULL_NAMES.includes(written.toUpperCase());
  return style === "full" && isFull;
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
