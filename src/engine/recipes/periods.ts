// A scheduler's own way to count elapsed time: rate(…), @every, a monotonic timer.

import { TEMPLATES } from "../export/targets.ts";
import { warning } from "../export/template.ts";
import { isSteady } from "../export/zones.ts";
import { DAY } from "../time/civil.ts";
import { convertTiming } from "../write/convert.ts";
import { MOST_LINES } from "./plain-lines.ts";
import type { Recipe, Setting } from "./recipe.ts";
import type { Strand } from "./strands.ts";

/** Without clock changes, days and weeks are elapsed time too. */
function lengthOf({ timing }: Strand, { zone, now }: Setting): number | undefined {
  if (timing.kind === "elapsed") return timing.seconds;
  if (timing.kind !== "interval" || !isSteady(zone, now)) return undefined;
  const { unit, every } = timing.cycle;
  return unit === "day" ? every * DAY : unit === "week" ? every * 7 * DAY : undefined;
}

export function periodRecipe(strands: readonly Strand[], setting: Setting): Recipe | undefined {
  const { target, options, zone } = setting;
  const strand = strands[0]!;
  const seconds = lengthOf(strand, setting);
  if (strands.length > 1 || seconds === undefined || strand.last !== undefined) return undefined;
  const template = TEMPLATES[target.snippet];
  const expression =
    convertTiming({ kind: "period", seconds, start: undefined, runsAtStart: true }, target).text ??
    template.writePeriod?.(seconds);
  if (!expression) return undefined;

  if (template.setsStart?.(options)) {
    const starts = strand.endless.first(
      strand.next,
      strand.next + seconds * 1000 - 1,
      MOST_LINES + 1,
    );
    const lines = starts.map((start) => ({ expression, period: { seconds, start } }));
    return lines.length > MOST_LINES ? undefined : { kind: "period", lines, zone, notes: [] };
  }
  if (strand.timing.kind !== "elapsed") return undefined;
  const message = `${target.name} cannot set the phase of this period. It counts from when the job is set up, so the gaps are right but the times are not those listed.`;
  const lines = [{ expression, period: { seconds, start: undefined } }];
  return { kind: "period", lines, zone, notes: [warning(message)] };
}
