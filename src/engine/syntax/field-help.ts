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

function eventFieldHelp(dialect: Dialect, name: FieldName): FieldHelp {
  if (name === "weekday") {
    const forms = [
      { sample: "Mon,Fri", meaning: "Monday and Friday" },
      { sample: "Mon..Fri", meaning: "Monday through Friday" },
    ];
    return { range: "Mon–Sun, or left out for every day", forms };
  }
  const { min, max } = dialect.grammar.bounds[name];
  const [a, b, step] = SAMPLES[name];
  const start = name === "year" ? a : min;
  const forms = [
    anyValue(name),
    { sample: `${a},${b}`, meaning: `${sayValue(name, a)} and ${sayValue(name, b)}` },
    { sample: `${a}..${b}`, meaning: `${sayValue(name, a)} through ${sayValue(name, b)}` },
    { sample: `${start}/${step}`, meaning: `steps of ${step} from ${sayValue(name, start)}` },
  ];
  if (name === "day") forms.push({ sample: "*-*~1", meaning: "last day of the month" });
  return { range: `${min}–${max}`, forms };
}

function sayValue(name: FieldName, value: number): string {
  return hasNames(name) ? fullName(name, value) : String(value);
}

/** The ways to write a whole schedule on this scheduler, besides a bare row of fields. */
export function otherForms({ grammar }: Dialect): FieldForm[] {
  const forms = grammar.forms?.flatMap(({ samples }) => samples ?? []) ?? [];
  if (grammar.wrapper) {
    forms.unshift({ sample: `${grammar.wrapper}(30 9 * * ? *)`, meaning: "by the calendar" });
  }
  if (grammar.lines) {
    forms.push(
      { sample: "TZ=Europe/Paris", meaning: "the zone, on the first line" },
      { sample: "# note", meaning: "a comment line" },
    );
  }
  return forms;
}

/** What this scheduler allows in one field, drawn from its grammar. */
export function fieldHelp(dialect: Dialect, name: FieldName): FieldHelp {
  const { grammar } = dialect;
  if (grammar.notation === "calendar-event") return eventFieldHelp(dialect, name);
  const [first, last, step] = SAMPLES[name];
  const [a, b] = [first, last].map((value) => ownValue(name, grammar.bounds[name], value)) as [
    number,
    number,
  ];
  const say = (value: number): string => sayValue(name, value);
  const forms: FieldForm[] = [
    anyValue(name),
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

function anyValue(name: FieldName): FieldForm {
  // "Every weekday" would be taken for Monday to Friday.
  return { sample: "*", meaning: name === "weekday" ? "any day" : `every ${name}` };
}
