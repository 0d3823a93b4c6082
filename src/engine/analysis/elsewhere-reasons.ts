// One sentence on why a scheduler gives other runs for a text, or none.

import { isMisreading } from "../detect.ts";
import type { Diagnostic } from "../diagnostic.ts";
import type { FieldName, Pattern, Schedule } from "../schedule.ts";
import { fullName, hasNames } from "../syntax/names.ts";
import type { Reading } from "../syntax/reading.ts";
import { DAY } from "../time/civil.ts";
import { describe } from "../words/describe.ts";
import { clockChanges } from "./clock-changes.ts";
import { type Viewpoint, YEAR_MS, changesNear } from "./elsewhere-runs.ts";

const MAX_LISTED = 3;
/** Faults of the line as a whole, as opposed to one of its fields. */
const LINE_FAULTS = new Set([
  "unfinished",
  "missing-field",
  "extra-field",
  "comment",
  "several-lines",
  "zone-prefix",
  "bad-nickname",
  "too-long",
]);

interface Refusal {
  readonly verdict: "rejected" | "unclear";
  readonly cause?: "sloppy" | "undocumented";
  readonly reason: string;
}

/** Only what the real scheduler is known to refuse is `rejected`. */
export function refusalOf({ dialect, errors, fields }: Reading, text: string): Refusal {
  const { name, letsThrough, undocumentedErrors, grammar } = dialect;
  const faults = errors.length > 1 ? errors.filter(({ code }) => code !== "no-wrapper") : errors;
  const isSloppy = ({ code }: Diagnostic): boolean =>
    letsThrough === "faults-in-fields" ? !LINE_FAULTS.has(code) : !!letsThrough?.includes(code);
  const isUndocumented = ({ code }: Diagnostic): boolean => !!undocumentedErrors?.includes(code);
  const certain = faults.filter((fault) => !isSloppy(fault) && !isUndocumented(fault));
  const fault = certain.find(({ code }) => LINE_FAULTS.has(code)) ?? certain[0];

  if (fault) {
    const form = /^\s*(\w{2,})\(/.exec(text)?.[1];
    if (form && !grammar.wrapper)
      return { verdict: "rejected", reason: `${name} has no ${form}(…).` };
    const needed = grammar.layouts[0]?.length ?? 0;
    const isShort = ["unfinished", "missing-field"].includes(fault.code) && fields.length < needed;
    const reason =
      isShort && grammar.notation === "cron"
        ? `${name} needs ${needed} fields: ${grammar.layouts[0]!.join(", ")}.`
        : fault.message;
    return { verdict: "rejected", reason };
  }
  if (faults.some(isUndocumented)) {
    const reason = `What ${name} does with this text is undocumented.`;
    return { verdict: "unclear", cause: "undocumented", reason };
  }
  const reason = `This is sloppy text for ${name}, which may let it through and run at other times.`;
  return { verdict: "unclear", cause: "sloppy", reason };
}

function valuesOf(pattern: Pattern, field: FieldName): string[] {
  const spell = (value: number): string => (hasNames(field) ? fullName(field, value) : `${value}`);
  const nth = pattern.nthWeekdays.map(
    ({ nth, weekday }) =>
      `the ${nth === "last" ? nth : ["first", "second", "third", "fourth", "fifth"][nth - 1]} ${fullName("weekday", weekday)}`,
  );
  const values = pattern[field] ?? [];
  const isRun = values.length > MAX_LISTED && values.at(-1)! - values[0]! === values.length - 1;
  const plain = isRun ? [`${spell(values[0]!)} to ${spell(values.at(-1)!)}`] : values.map(spell);
  return [...plain, ...(field === "weekday" ? nth : [])];
}

function listed(values: readonly string[]): string {
  if (values.length === 0) return "nothing";
  return values.slice(0, MAX_LISTED).join(", ") + (values.length > MAX_LISTED ? "…" : "");
}

function fieldClauses(here: Schedule, there: Schedule, a: Pattern, b: Pattern): string[] {
  const { fields, text } = there.source;
  const [ourFirst, theirFirst] = [here.source.fields[0]?.name, fields[0]?.name];
  if (ourFirst && theirFirst && ourFirst !== theirFirst)
    return [`takes the first field for the ${theirFirst}, not the ${ourFirst}`];

  const clauses = fields.flatMap(({ name, from, to }) => {
    const [ours, theirs] = [valuesOf(a, name), valuesOf(b, name)];
    if (name === "year" || ours.join() === theirs.join()) return [];
    const start = `reads ${name} ${text.slice(from, to)} as`;
    if (listed(ours) !== listed(theirs)) return `${start} ${listed(theirs)} (not ${listed(ours)})`;
    const extra = theirs.filter((value) => !ours.includes(value));
    const lost = ours.filter((value) => !theirs.includes(value));
    return `${start} ${extra.length > 0 ? `including ${listed(extra)}` : `leaving out ${listed(lost)}`}`;
  });
  if (a.dayJoin === b.dayJoin) return clauses;
  const join =
    b.dayJoin === "or"
      ? "runs when either the day or the weekday matches"
      : "runs only when both the day and the weekday match";
  return [...clauses, join];
}

export function readingReason(here: Schedule, there: Schedule, name: string): string {
  const misreading = there.source.notes.find(isMisreading);
  if (misreading) return misreading.message;
  const [a, b] = [here, there].map(({ timing }) =>
    timing.kind === "calendar" && timing.patterns.length === 1 ? timing.patterns[0] : undefined,
  );
  const clauses = a && b ? fieldClauses(here, there, a, b) : [];
  if (clauses.length > 0) return `${name} ${clauses.join(" and ")}.`;
  return `${name} reads it as “${describe(there)}”.`;
}

/** `at` is a run beside the change. */
export function clockReason(there: Schedule, name: string, at: number, zone: string): string {
  const [change] = changesNear({ from: at, zone: there.zone ?? zone }, at + DAY * 1000);
  if (!change || there.timing.kind !== "calendar")
    return `${name} treats a clock change otherwise.`;
  const { gap, repeat, ignoresFrom = Infinity } = there.timing.clock;
  if (Math.abs(change.after - change.before) >= ignoresFrom)
    return `At a clock change this large, ${name} just follows the clock.`;
  if (change.after < change.before) {
    const passes = repeat === "both" ? "both times" : `only the ${repeat} time`;
    return `When clocks go back and a time comes twice, ${name} runs ${passes}.`;
  }
  const outcome = {
    lost: "drops a run whose time is skipped",
    atChange: "makes up for the skipped times with one run at the change",
    atChangeSameDate: "makes one run at the change for the skipped times, if on the same date",
    eachAtChange: "makes up for each skipped time at the change",
    later: "puts off a skipped run by the length of the jump",
  }[gap];
  return `When clocks go forward, ${name} ${outcome}.`;
}

export function clockDoubt(there: Schedule, name: string, view: Viewpoint): string | undefined {
  const changes = clockChanges(there, { ...view, until: view.from + YEAR_MS });
  const effects = changes.map(({ effect }) => effect);
  if (effects.includes("unreliable")) return `${name} is unreliable at this zone's clock changes.`;
  if (effects.includes("undocumented"))
    return `What ${name} does with it at a clock change is partly undocumented.`;
  return undefined;
}
