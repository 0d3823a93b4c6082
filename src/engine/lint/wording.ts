import type { FieldName, Values } from "../schedule.ts";
import { fullName, hasNames } from "../syntax/names.ts";
import { twoDigits } from "../time/civil.ts";

const LONGEST_LIST = 6;

export function listed(items: readonly string[]): string {
  if (items.length > LONGEST_LIST) return `${items.slice(0, 3).join(", ")} … ${items.at(-1)}`;
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
}

export function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}

export function named(name: FieldName, values: Values): string {
  const isRun = values.length > 2 && values.at(-1)! - values[0]! === values.length - 1;
  const names = values.map((value) => fullName(name, value));
  return isRun ? `${names[0]} to ${names.at(-1)}` : listed(names);
}

/** "at :00 and :45", "on days 1, 11, 21 and 31", "in January and June" */
export function when(name: FieldName, values: Values): string {
  if (hasNames(name)) return `${name === "month" ? "in" : "on"} ${named(name, values)}`;
  if (name === "minute") return `at ${listed(values.map((value) => `:${twoDigits(value)}`))}`;
  const unit = values.length > 1 ? `${name}s` : name;
  return `${name === "day" ? "on" : "at"} ${unit} ${listed(values.map(String))}`;
}
