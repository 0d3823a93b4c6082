// A phrase belongs to no scheduler, but a plan's bracketed parts are written for one.

import type { Dialect } from "../dialects/dialect.ts";
import { MAX_EXPRESSION_LENGTH } from "../limits.ts";
import type { CalendarTiming, Part, PlanTiming } from "../schedule.ts";
import { readRoughly } from "../syntax/read-as.ts";
import { convertTiming } from "../write/convert.ts";
import { spellPlan, writeInterval } from "../write/plan-text.ts";
import { writeLines } from "../write/write-timing.ts";

function read(text: string, dialect: Dialect): Part["timing"] | undefined {
  const request = { dialect, options: {}, allowsCommand: false, allowsPlan: true };
  const timing = readRoughly(text, request).schedule?.timing;
  return timing?.kind === "period" || timing?.kind === "boot" ? undefined : timing;
}

function linesOf(timing: CalendarTiming, dialect: Dialect): Part[] | undefined {
  const { text } = convertTiming(timing, dialect);
  if (text !== null && !text.includes("\n")) return [{ text: `[${text}]`, timing }];
  const parts = writeLines(timing, dialect)?.map((line) => ({
    text: `[${line}]`,
    timing: read(line, dialect),
  }));
  return parts?.every((part): part is Part => part.timing !== undefined) ? parts : undefined;
}

/** Parts that together have the timing's runs. `undefined` when the notation cannot hold it. */
export function partsFor(timing: Part["timing"], dialect: Dialect): Part[] | undefined {
  if (timing.kind === "calendar") return linesOf(timing, dialect);
  if (timing.kind === "interval" && !writeInterval(timing)) return undefined;
  if (timing.kind !== "combined") return [{ text: spellPlan(timing), timing }];
  const parts: Part[] = [];
  for (const part of timing.parts) {
    const own = partsFor(part.timing, dialect);
    if (!own) return undefined;
    if (own.length === 1 || timing.join === "or") parts.push(...own);
    else {
      const lines = { kind: "combined", join: "or", parts: own, limits: {} } as const;
      parts.push({ text: spellPlan(lines), timing: lines });
    }
  }
  const whole = { ...timing, parts };
  return [{ text: `(${spellPlan(whole)})`, timing: whole }];
}

/** The plan as text that the scheduler's reader takes, if there is any. */
export function planTextFor(timing: PlanTiming, dialect: Dialect): string | undefined {
  const written = partsFor(timing, dialect)?.[0]?.timing;
  if (!written || written.kind === "calendar") return undefined;
  const text = spellPlan(written);
  return text.length <= MAX_EXPRESSION_LENGTH && read(text, dialect) ? text : undefined;
}
