// Cronglass's own notation for what one scheduler's text cannot say. Links hold it, so whatever it
// reads today must keep its meaning. docs/plans.md is its manual.
//
//   plan  = union {"then" union} {";" limit}
//   union = part {"or" part}
//   part  = "[" a scheduler's text "]" | "(" plan ")" | "once at" moment | "every" …

import { type Diagnostic, replaceRange } from "../../diagnostic.ts";
import { begins, ends } from "../../plan.ts";
import type { CombinedTiming, Cycle, Part, Timing } from "../../schedule.ts";
import { readTiming } from "../read-timing.ts";
import { Reader } from "../reader.ts";
import { readInterval } from "./read-interval.ts";
import { readLimits } from "./read-limits.ts";
import { Scanner, StopReading, UNIT_SECONDS } from "./scanner.ts";

type PartTiming = Part["timing"];

const DEEPEST_NESTING = 20;
const EVERY = /every +(\d+) +(second|minute|hour|day|week|month|year)s?\b/iy;
export const PLAN_START = /^\s*(?:[[(]|every +\d|once +at +\d)/i;
/** A path or a script. Any other word may be a condition in English, which must not be dropped. */
const COMMAND_START = /(?<=\s)(?:[~.]?\/[a-z.]|\S+\.(?:sh|py|php|js|rb|pl)\b)(?<!\[[^\]]*)/i;

/** Reads what stands in square brackets as the scheduler would. */
function readBracketed(scanner: Scanner): PartTiming {
  const { reader } = scanner;
  const from = scanner.position;
  const closing = reader.text.indexOf("]", from);
  const range = { from, to: closing < 0 ? reader.text.length : closing };
  const inner = new Reader(
    reader.text.slice(from, range.to),
    reader.dialect,
    reader.options,
    false,
  );
  inner.drawHash = reader.drawHash;
  const timing = readTiming(inner);
  const placed = (problem: Diagnostic): Diagnostic => ({
    ...problem,
    from: from + problem.from,
    to: from + problem.to,
    fixes: problem.fixes.map((fix) => ({
      ...fix,
      text: replaceRange(reader.text, range, fix.text),
    })),
  });
  reader.errors.push(...inner.errors.map(placed));
  reader.notes.push(...inner.notes.map(placed));
  reader.drawHash = inner.drawHash;
  if (inner.command) {
    reader.command = { from: from + inner.command.from, to: reader.text.length };
    scanner.refuse("bad-part", "The brackets hold a schedule alone, without its command.", range);
  }
  if (!timing || inner.errors.length > 0) throw new StopReading();
  if (timing.kind !== "calendar" || inner.windows.length > 0 || inner.zone !== reader.zone) {
    const message =
      "The brackets hold set times, without a zone of their own. Write a period as “every 90 minutes”.";
    scanner.refuse("bad-part", message, range);
  }
  scanner.position = range.to;
  scanner.expect(/]/y, "a closing ]");
  return timing;
}

function readPartTiming(scanner: Scanner, depth: number): PartTiming {
  if (scanner.take(/\[/y)) return readBracketed(scanner);
  if (scanner.take(/once +at\b/iy)) return { kind: "once", at: scanner.moment() };
  if (scanner.take(/\(/y)) {
    if (depth === DEEPEST_NESTING)
      scanner.refuse("too-deep", `The limit is ${DEEPEST_NESTING} levels of parentheses.`);
    const timing = readLimited(scanner, depth + 1);
    scanner.expect(/\)/y, "“or”, “then”, a ; and a limit, or a closing )");
    return timing;
  }
  const [, digits, word] = scanner.expect(
    EVERY,
    "a schedule: [cron fields], every 90 minutes, or once at a date",
  );
  const [every, unit] = [scanner.amount(digits!), word!.toLowerCase()];
  if (unit !== "second" && unit !== "minute" && unit !== "hour")
    return readInterval(scanner, every, unit as Cycle["unit"]);
  const start = scanner.take(/from\b/iy) ? scanner.moment() : undefined;
  return { kind: "elapsed", seconds: every * UNIT_SECONDS[unit], start };
}

function readJoined(
  scanner: Scanner,
  join: CombinedTiming["join"],
  readOne: () => PartTiming,
): PartTiming {
  const parts: Part[] = [];
  for (;;) {
    const from = scanner.ahead;
    const timing = readOne();
    const range = { from, to: scanner.position };
    parts.push({ text: scanner.reader.text.slice(from, range.to), timing });
    if (!scanner.take(join === "or" ? /or\b/iy : /then\b/iy)) break;
    if (join === "then" && !ends(timing)) {
      const message =
        "This never ends, so nothing can follow it. Give it an end, as in (…; until 2030-01-15).";
      scanner.refuse("endless-part", message, range);
    }
  }
  return parts.length === 1 ? parts[0]!.timing : { kind: "combined", join, parts, limits: {} };
}

function readLimited(scanner: Scanner, depth: number): PartTiming {
  const from = scanner.ahead;
  const timing = readJoined(scanner, "then", () =>
    readJoined(scanner, "or", () => readPartTiming(scanner, depth)),
  );
  const text = scanner.reader.text.slice(from, scanner.position);
  const limits = readLimits(scanner);
  if (Object.keys(limits).length === 0) return timing;
  const isOpen = timing.kind === "combined" && Object.keys(timing.limits).length === 0;
  return isOpen
    ? { ...timing, limits }
    : { kind: "combined", join: "or", parts: [{ text, timing }], limits };
}

/** Whether some limit has no first run to count from. Its runs would then depend on when one asks. */
function countsFromNowhere(timing: PartTiming, hasBegun: boolean): boolean {
  if (timing.kind !== "combined") return false;
  const { start, duration, minGap, maxRuns } = timing.limits;
  if ((duration ?? minGap ?? maxRuns) !== undefined && !hasBegun && !begins(timing)) return true;
  return timing.parts.some((part, index) =>
    countsFromNowhere(
      part.timing,
      hasBegun || start !== undefined || (timing.join === "then" && index > 0),
    ),
  );
}

export function readPlan(reader: Reader): Timing | null {
  const scanner = new Scanner(reader);
  const to = reader.text.length;
  const commandStart = reader.allowsCommand ? reader.text.search(COMMAND_START) : -1;
  if (commandStart >= 0) reader.command = { from: commandStart, to };
  try {
    const timing = readLimited(scanner, 0);
    if (scanner.ahead !== to && scanner.ahead !== commandStart) {
      // It may be a command all the same, so it stays out of links.
      if (reader.allowsCommand) reader.command = { from: scanner.ahead, to };
      scanner.missing("“or”, “then”, or a ; and a limit");
    }
    if (!countsFromNowhere(timing, false)) return timing;
    return reader.error(
      "needs-start",
      reader.trimmed,
      "That limit needs a start to count from. Add “; from” and a date.",
    );
  } catch (error) {
    if (error instanceof StopReading) return null;
    throw error;
  }
}

/** Text that starts like a plan may be English: "every 5 minutes" on its own is a phrase, for cron. */
export function isPlanText({ text, dialect, options, allowsCommand }: Reader): boolean {
  if (!PLAN_START.test(text)) return false;
  if (/^\s*\(|\[/.test(text)) return true;
  const trial = new Reader(text, dialect, options, allowsCommand);
  const timing = readPlan(trial);
  if (timing) return timing.kind !== "elapsed" || timing.start !== undefined;
  return trial.errors.every(({ code }) => code !== "bad-plan" && code !== "unfinished");
}
