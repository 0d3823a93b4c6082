import type { Dialect } from "../dialects/dialect.ts";
import type { FieldName } from "../schedule.ts";
import type { Feature } from "./features.ts";
import { ownValue } from "./field.ts";
import { fullName, hasNames } from "./names.ts";

export interface FieldForm {
  readonly sample: string;
  readonly meaning: string;
}

export interface FieldHelp {
  readonly range: string;
  readonly forms: readonly FieldForm[];
}

/** Two values and a step that read naturally in each field. */
const SAMPLES: Readonly<Record<FieldName, readonly [number, number, number]>> = {
  second: [10, 40, 15],
  minute: [10, 40, 15],
  hour: [9, 17, 6],
  day: [1, 15, 10],
  month: [3, 6, 3],
  weekday: [1, 5, 2],
  year: [2030, 2035, 2],
};

function featureForms(
  name: FieldName,
  a: number,
  b: number,
  step: number,
): [Feature, string, string][] {
  const anyField: [Feature, string, string][] = [
    ["hashed", "H", "one value, picked from the job's name"],
    ["hashed", `H(${a}-${b})`, "the same, within a range"],
    ["random", `${a}~${b}`, "one value, picked at random"],
  ];
  if (name === "day") {
    return [
      ["lastDay", "L", "last day of the month"],
      ["beforeLastDay", "L-3", "3 days before the last"],
      ["lastWeekday", "LW", "last weekday of the month"],
      ["nearestWeekday", "15W", "weekday nearest the 15th"],
      ...anyField,
    ];
  }
  if (name !== "weekday")
    return [["valueStep", `${a}/${step}`, `steps of ${step} from ${a}`], ...anyField];
  return [
    ["nthOfMonth", `${b}#2`, "second Friday of the month"],
    ["lastOfMonth", `${b}L`, "last Friday of the month"],
    ["bothDays", `+${b}`, "Friday, and the day must match too"],
    ...anyField,
  ];
}

function rangeOf({ grammar }: Dialect, name: FieldName): string {
  const { min, max, starMin, starMax } = grammar.bounds[name];
  if (name === "year") return `${Math.max(min, starMin ?? min)}–${starMax ?? max}`;
  const names =
    hasNames(name) && grammar.names !== "none"
      ? name === "month"
        ? " or JAN–DEC"
        : " or SUN–SAT"
      : "";
  const sunday =
    name === "weekday" ? ` (Sunday is ${min === 0 && max === 7 ? "0 or 7" : min})` : "";
  return `${min}–${max}${names}${sunday}`;
}

/** What this scheduler allows in one field, drawn from its grammar. */
export function fieldHelp(dialect: Dialect, name: FieldName): FieldHelp {
  const { grammar } = dialect;
  const [first, last, step] = SAMPLES[name];
  const [a, b] = [first, last].map((value) => ownValue(name, grammar.bounds[name], value)) as [
    number,
    number,
  ];
  const say = (value: number): string => (hasNames(name) ? fullName(name, value) : String(value));
  const forms: FieldForm[] = [
    { sample: "*", meaning: `every ${name}` },
    { sample: `${a},${b}`, meaning: `${say(first)} and ${say(last)}` },
    { sample: `${a}-${b}`, meaning: `${say(first)} through ${say(last)}` },
  ];
  if (
    name !== "weekday" ||
    (grammar.features.has("weekdayStep") && grammar.features.has("weekdayStarStep"))
  ) {
    forms.push({ sample: `*/${step}`, meaning: `steps of ${step}` });
  }
  if ((name === "day" || name === "weekday") && grammar.days === "oneIsQuestion") {
    forms.push({ sample: "?", meaning: `leave it to the ${name === "day" ? "weekday" : "day"}` });
  }
  for (const [feature, sample, meaning] of featureForms(name, a, b, step)) {
    if (grammar.features.has(feature)) forms.push({ sample, meaning });
  }
  return { range: rangeOf(dialect, name), forms };
}
