import { shortestWallGap } from "../analysis/gaps.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { isUtcOnly } from "../dialects/index.ts";
import { takesCommand } from "../export/targets.ts";
import { info, warning } from "../export/template.ts";
import { clockWarning, isSteady, timingInUtc, zoneName } from "../export/zones.ts";
import { parse } from "../read.ts";
import type { FieldName, Part, Schedule, Timing } from "../schedule.ts";
import { MINUTE } from "../time/civil.ts";
import { getZone } from "../time/zone.ts";
import { obstacleTo } from "../write/obstacle.ts";
import { calendarOf } from "../write/plan-calendar.ts";
import { apartAtClockChange } from "./clock-check.ts";
import { periodRecipe } from "./periods.ts";
import { MOST_LINES, plainLines } from "./plain-lines.ts";
import type { NoRecipe, Recipe, Setting } from "./recipe.ts";
import { writeGuard } from "./shell.ts";
import { exactPatterns, guardedLines, needsSeconds } from "./strand-lines.ts";
import { type Strand, hasMinGap, strandsOf } from "./strands.ts";

/** Past this many lines, a guard that needs fewer is offered first. */
const FEW_LINES = 4;
const NEEDS_MEMORY =
  "A minimum gap depends on when the last run was, which neither an expression nor a date guard knows. The job must check that itself.";

function hasField({ grammar }: Dialect, name: FieldName): boolean {
  return grammar.layouts.some((layout) => layout.includes(name));
}

function byFields(
  strands: readonly Strand[],
  zone: string,
  { target, now }: Setting,
): Recipe | undefined {
  const isBounded = strands.some(({ waits, last }) => waits || last !== undefined);
  if (isBounded && !hasField(target, "year")) return undefined;
  const parts = strands.map((strand) => exactPatterns(strand, zone));
  if (!parts.every((part) => part !== undefined)) return undefined;
  const isMoved = isUtcOnly(target) && zone !== "UTC";
  const calendar = isMoved
    ? timingInUtc(calendarOf(parts.flat()), zone, now)
    : calendarOf(parts.flat());
  const lines = calendar && plainLines(calendar.patterns, target);
  if (!lines) return undefined;
  const moved = `${target.name} knows only UTC, so the times are moved from ${zone} to the same instants in UTC.`;
  return {
    kind: lines.length === 1 ? "expression" : "lines",
    lines: lines.map((expression) => ({ expression })),
    zone: isMoved ? "UTC" : zone,
    notes: isMoved ? [info(moved)] : [],
  };
}

function byGuard(
  strands: readonly Strand[],
  zone: string,
  { target }: Setting,
): Recipe | undefined {
  const lines = takesCommand(target) ? guardedLines(strands, zone, target) : undefined;
  if (!lines?.some(({ condition }) => condition)) return undefined;
  // A crontab with no zone of its own runs on the machine's clock, as does its command.
  const dateZone = target.grammar.command && !target.zone ? undefined : zoneName(zone);
  const needsZoneData = `The guard needs the zone data (tzdata) for ${dateZone} where the command runs. Without it, date silently uses UTC.`;
  return {
    kind: "guard",
    lines: lines.map(({ expression, condition }) => ({
      expression,
      guard: condition ? writeGuard(condition, dateZone) : undefined,
    })),
    zone,
    notes: [
      ...(dateZone && dateZone !== "UTC" ? [warning(needsZoneData)] : []),
      info(
        "The guard reads the clock when the job starts, so a run that is held up can be misjudged.",
      ),
    ],
  };
}

function keepsPace({ lines }: Recipe, { target, options }: Setting): boolean {
  if (!target.shortestGap) return true;
  const timings = lines.map(({ expression }) => parse(expression, options).schedule!.timing);
  const patterns = timings.flatMap((timing) => (timing.kind === "calendar" ? timing.patterns : []));
  return shortestWallGap(calendarOf(patterns)) >= target.shortestGap;
}

function whyNone(timing: Timing, strands: readonly Strand[], { target, zone }: Setting): string {
  const { name, shortestGap } = target;
  if (needsSeconds(strands, zone) && !hasField(target, "second"))
    return `${name} has no seconds field, so it runs only on the full minute.`;
  if (!takesCommand(target))
    return `${obstacleTo(timing, target)} A handful of lines cannot do it either, and there is no shell for a guard, so the job must check the date itself.`;
  const pace = shortestGap
    ? `, or runs closer than the ${shortestGap / MINUTE} minutes that it allows`
    : "";
  return `On ${name} this would take more than ${MOST_LINES} lines${pace}.`;
}

function asPiece(timing: Exclude<Timing, { kind: "boot" }>, now: number): Part["timing"] {
  if (timing.kind !== "period") return timing;
  const { seconds, start = now, runsAtStart } = timing;
  return {
    kind: "elapsed",
    seconds,
    start: { instant: start + (runsAtStart ? 0 : seconds * 1000) },
  };
}

/** The ways to get the schedule's runs after `now`, best first, or why there is none. */
export function findRecipes(schedule: Schedule, setting: Setting): Recipe[] | NoRecipe {
  const { timing } = schedule;
  const { target, zone, now } = setting;
  if (timing.kind === "boot") return { reason: obstacleTo(timing, target) };
  const piece = asPiece(timing, now);
  if (hasMinGap(piece)) return { reason: NEEDS_MEMORY };
  const strands = strandsOf(piece, getZone(zone), now);
  if (strands.length === 0) return { reason: "There are no runs to come." };

  const followsClock = strands.some(
    (strand) => strand.timing.kind !== "once" && strand.timing.kind !== "elapsed",
  );
  const drifts = strands.some((strand) => strand.timing.kind === "elapsed") && !isSteady(zone, now);
  if (drifts && followsClock) {
    const reason = `Cron lines keep an elapsed period only in UTC, and the rest of this schedule follows the clock changes of ${zone}.`;
    return { reason, needsUtc: true };
  }
  const lineZone = drifts || (isUtcOnly(target) && !followsClock) ? "UTC" : zone;
  const [plain, guarded] = [byFields, byGuard].map((write) => {
    const recipe = write(strands, lineZone, setting);
    if (!recipe || !keepsPace(recipe, setting)) return undefined;
    const apart = apartAtClockChange(schedule, strands, recipe, setting);
    const notes = [
      drifts &&
        !isUtcOnly(target) &&
        warning(
          `Cron lines keep an elapsed period only in UTC, so this is in UTC. In ${zone} it would slip at each clock change.`,
        ),
      apart && clockWarning(target.name, apart, zone),
    ];
    return { ...recipe, notes: [...notes.filter((note) => !!note), ...recipe.notes] };
  });
  const prefersGuard =
    !plain ||
    (plain.lines.length > FEW_LINES && plain.lines.length > (guarded?.lines.length ?? Infinity));
  const lines = prefersGuard ? [guarded, plain] : [plain];
  const period = periodRecipe(strands, setting);
  const isPeriodExact = period?.notes.length === 0 && plain?.kind !== "expression";
  const found = (isPeriodExact ? [period, ...lines] : [...lines, period]).filter((each) => !!each);
  if (found.length > 0) return found;

  if (zone !== "UTC" && Array.isArray(findRecipes(schedule, { ...setting, zone: "UTC" }))) {
    const reason = isUtcOnly(target)
      ? `${target.name} knows only UTC, and cannot keep these times in ${zone}.`
      : `${target.name} can count this only as elapsed time, which slips at each clock change in ${zone}.`;
    return { reason, needsUtc: true };
  }
  return { reason: whyNone(timing, strands, setting) };
}
