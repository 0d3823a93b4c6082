import type { FieldName } from "../../../engine/schedule.ts";
import { fullName, hasNames } from "../../../engine/syntax/names.ts";
import { twoDigits } from "../../../engine/time/civil.ts";

interface FieldLook {
  readonly columns: number;
  /** What "Every N" and "Range" start with when the field gives them nothing to go on. */
  readonly step: number;
  readonly range?: readonly [number, number];
}

export const FIELD_LOOKS: Readonly<Record<FieldName, FieldLook>> = {
  second: { columns: 10, step: 10, range: [0, 29] },
  minute: { columns: 10, step: 15, range: [0, 29] },
  hour: { columns: 6, step: 2, range: [9, 17] },
  day: { columns: 7, step: 2, range: [1, 7] },
  month: { columns: 6, step: 3, range: [1, 6] },
  weekday: { columns: 7, step: 2, range: [1, 5] },
  year: { columns: 4, step: 2 },
};

export function valueName(name: FieldName, value: number): string {
  if (hasNames(name)) return fullName(name, value);
  return name === "day" ? String(value) : twoDigits(value);
}
