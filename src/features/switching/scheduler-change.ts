import { runsApart } from "../../engine/analysis/elsewhere-runs.ts";
import { readWrapped } from "../../engine/detect.ts";
import type { Dialect } from "../../engine/dialects/dialect.ts";
import { configured } from "../../engine/dialects/index.ts";
import { readLine } from "../../engine/read.ts";
import { convertTo } from "../../engine/write/convert.ts";
import type { Change } from "../document/document.ts";
import type { Snapshot } from "../document/snapshot.ts";

export type Source = Pick<Snapshot, "document" | "reading">;

export interface Move {
  readonly change: Change;
  /** The new text, without the command. */
  readonly expression: string;
  /** What the move cannot keep, in sentences. Show them beside the offer. */
  readonly caveats: readonly string[];
}

export type ExactMove = Move | { readonly change: null; readonly reason: string };

export function expressionOf({ document, reading }: Source): string {
  return document.text.slice(0, reading.command?.from).trim();
}

/** Puts an expression for `target` in the place of the present one, and keeps a command if it can. */
export function move({ document, reading }: Source, expression: string, target: Dialect): Move {
  const change = {
    text: expression,
    dialect: target.id,
    zone: reading.schedule?.zone ?? document.zone,
  };
  if (!reading.command) return { change, expression, caveats: [] };
  const text = `${expression} ${document.text.slice(reading.command.from)}`;
  const line = readLine(text, { ...document.options, dialect: target.id });
  const isRefused = !line.schedule && readWrapped(expression, line.dialect).schedule;
  // A command that is not seen as one would spoil the schedule, and would enter the link.
  if (!isRefused && line.command?.from === expression.length + 1)
    return { change: { ...change, text }, expression, caveats: [] };
  const caveat = `${target.name} has no place for the command, so it is left out.`;
  return { change, expression, caveats: [caveat] };
}

/** The same text on another scheduler, in that scheduler's wrapper if it has one. */
export function keepText(source: Source, scheduler: Dialect): Move {
  const { options, text } = source.document;
  const expression = expressionOf(source);
  const { schedule } = readWrapped(expression, configured(scheduler, options), options);
  const moved = move(source, schedule?.source.text ?? expression, scheduler);
  const isUntouched = moved.expression === expression && moved.caveats.length === 0;
  return isUntouched ? { ...moved, change: { ...moved.change, text } } : moved;
}

/** The schedule as a change of the document that has the same runs on another scheduler. */
export function keepMeaning(source: Source, scheduler: Dialect, now: number): ExactMove {
  const { document, reading } = source;
  const { schedule } = reading;
  if (!schedule) return { change: null, reason: "The expression has errors." };
  const target = configured(scheduler, document.options);
  const { text, reason } = convertTo(schedule, target);
  if (text === null) return { change: null, reason };

  const moved = move(source, text, target);
  const zone = schedule.zone ?? document.zone;
  const there = readWrapped(text, target, document.options).schedule;
  const cause = there && runsApart(schedule, there, { from: now, zone }).cause;
  const caveats = [...moved.caveats];
  if (cause === "zone") {
    const rule = scheduler.zone ? "knows only" : "is set to";
    caveats.push(`${target.name} ${rule} ${there!.zone}, so the times are no longer in ${zone}.`);
  }
  if (cause === "clock") caveats.push(`${target.name} treats clock changes otherwise.`);
  return { ...moved, caveats };
}
