import type { RunCheck } from "../../../engine/analysis/run-check.ts";
import type { FieldName, Schedule } from "../../../engine/schedule.ts";
import { fullName } from "../../../engine/syntax/names.ts";
import { DAY, civilOfWall, weekdayOfDay } from "../../../engine/time/civil.ts";
import { formatTime, formatZone } from "../../../ui/time-format.ts";

const list = new Intl.ListFormat("en-GB");

function fieldClause({ source }: Schedule, field: FieldName, wall: number): string {
  const time = { ...civilOfWall(wall), weekday: weekdayOfDay(Math.floor(wall / DAY)) };
  const spans = source.fields.filter(({ name }) => name === field);
  const text = spans.length === 1 ? ` (${source.text.slice(spans[0]!.from, spans[0]!.to)})` : "";
  const isNamed = field === "month" || field === "weekday";
  const value = isNamed ? fullName(field, time[field]) : `${field} ${time[field]}`;
  // "The last Friday" leaves out some Fridays only.
  return `the ${field} field${text} rules out ${field === "weekday" ? "this " : ""}${value}`;
}

function whyNot(schedule: Schedule, { ruledOutBy, clock }: RunCheck, wall: number): string {
  const jump = `The clocks jump past ${formatTime(civilOfWall(wall))} that day.`;
  if (ruledOutBy.length === 0) {
    if (clock === "skipped") return jump;
    if (schedule.timing.kind === "boot") return "It runs when the machine starts, at no set time.";
    if (schedule.timing.kind === "calendar") return "A clock change takes that run away.";
    return "That time is not among its runs.";
  }
  const clauses = list.format(ruledOutBy.map((field) => fieldClause(schedule, field, wall)));
  return `T${clauses.slice(1)}.${clock === "skipped" ? ` ${jump}` : ""}`;
}

/** A verdict, and the reason for it. */
export function answerWords(
  schedule: Schedule,
  check: RunCheck,
  wall: number,
  zone: string,
): [string, string] {
  const { answer, runs, clock } = check;
  if (answer === "no") return ["No.", whyNot(schedule, check, wall)];
  if (answer === "maybe")
    return ["Maybe.", "The scheduler picks a time, and this is one it can pick."];
  const times = runs.length === 2 ? "twice" : `${runs.length} times`;
  const verdict = runs.length === 1 ? "Yes." : `Yes, ${times}.`;
  if (clock === "moved") return [verdict, "The clock change moves a skipped run to this time."];
  if (clock !== "repeated") return [verdict, ""];
  const passes = list.format(runs.map((at) => formatZone(at, zone)));
  return [verdict, `The clocks go back, so this time comes twice. It runs in ${passes}.`];
}
