// Changes one field's characters. Each candidate is parsed and compared before it counts.

import { FIELD_NAMES } from "../pattern.ts";
import type { FieldName } from "../schedule.ts";
import { isDayField, joinRefusal, joinsToKeep, otherDayField } from "./day-join.ts";
import { type Line, type Splice, readSpliced, spanOf, spliced, writtenIn } from "./line.ts";
import { hasField, withRoomFor } from "./make-room.ts";
import { MIDNIGHT, type Refusal, canHold, refusal, refusalOf } from "./refusal.ts";
import {
  type Selection,
  isEvery,
  sameSelection,
  selectionOf,
  sizeOf,
  withSelection,
} from "./selection.ts";
import { cronSpellings, eventSpellings } from "./spellings.ts";

export type Edited = { readonly text: string; readonly reason?: undefined } | Refusal;

function cronChanges(line: Line, name: FieldName, selection: Selection): Splice[][] {
  const { dialect } = line;
  const span = spanOf(line, name)!;
  const written = writtenIn(line, name)!;
  if (isEvery(selection, name, dialect)) return [[{ ...span, text: written === "?" ? "?" : "*" }]];
  const movesQuestion = isDayField(name) && dialect.grammar.days === "oneIsQuestion";
  const question = movesQuestion ? [{ ...spanOf(line, otherDayField(name))!, text: "?" }] : [];
  const plus = written.startsWith("+") ? "+" : "";
  return cronSpellings(selection, name, dialect.grammar, written).map((text) => [
    { ...span, text: plus + text },
    ...question,
  ]);
}

function eventChanges(line: Line, name: FieldName, selection: Selection): Splice[][] {
  const span = spanOf(line, name)!;
  const written = writtenIn(line, name)!;
  if (isEvery(selection, name, line.dialect)) {
    if (name === "year") return [[{ ...span, text: "*" }]];
    // There is no * for weekdays: they are left out.
    const next = line.fields[1];
    if (name === "weekday")
      return [[{ ...span, to: next?.from ?? span.to, text: next ? "" : "*-*-*" }]];
  }
  const from = name === "day" && !written.startsWith("~") ? span.from - 1 : span.from;
  return eventSpellings(selection, name, written).map((text) => [{ from, to: span.to, text }]);
}

function noteCount({ schedule }: Line): number {
  return schedule.source.notes.length;
}

/** Whether the text now selects just that, with no field pushed out of place. */
function isFaithful(before: Line, after: Line, name: FieldName, selection: Selection): boolean {
  const { dialect } = before;
  // Letters that draw a warning are undocumented. A warning about plain values is for lint to show.
  const isDoubtful =
    sizeOf(selection) > selection.values.length && noteCount(after) > noteCount(before);
  return (
    sameSelection(selectionOf(after.pattern, name, dialect), selection) &&
    !isDoubtful &&
    FIELD_NAMES.every((each) => each === name || !spanOf(before, each) || spanOf(after, each))
  );
}

function explain(line: Line, name: FieldName, selection: Selection, changes: Splice[][]): Refusal {
  const { dialect } = line;
  const alone = withSelection(MIDNIGHT, name, selection);
  if (isDayField(name) && !canHold(dialect, alone)) return refusalOf(alone, dialect);
  const [error] = readSpliced(line, changes[0]!).errors;
  if (error?.code === "both-days-set") {
    const other = otherDayField(name);
    return refusal(
      `${dialect.name} takes days or weekdays, not the two together. Set the ${other} to “Every” first.`,
      withSelection(alone, other, selectionOf(line.pattern, other, dialect)),
    );
  }
  return refusal(error?.message ?? `${dialect.name} has no way to write this ${name}.`);
}

/** Why a scheduler has no such field, if it has none. */
export function missingField({ dialect }: Line, name: FieldName): Refusal | undefined {
  if (hasField(dialect, name)) return undefined;
  const sample = name === "year" ? { year: [2030] } : { second: [30] };
  return refusalOf({ ...MIDNIGHT, ...sample }, dialect);
}

/** The whole text with one field of the line set to the selection, or why that cannot be. */
export function setField(line: Line, name: FieldName, selection: Selection): Edited {
  const { dialect, pattern } = line;
  if (sizeOf(selection) === 0) return refusal(`Pick at least one ${name}.`);
  if (!spanOf(line, name) && sameSelection(selectionOf(pattern, name, dialect), selection)) {
    // A nickname's H only happens to have this value.
    if (!dialect.grammar.features.has("hashed") || isEvery(selection, name, dialect))
      return { text: line.schedule.source.text };
  }
  const row = withRoomFor(line, name);
  if (!row) return missingField(line, name) ?? refusal("A single date has no fields to edit.");

  const changesOf = dialect.grammar.notation === "cron" ? cronChanges : eventChanges;
  const changes = changesOf(row, name, selection);
  const faithful = changes
    .map((splices) => spliced(row, splices))
    .filter((after) => after !== undefined)
    .filter((after) => isFaithful(row, after, name, selection))
    .sort((a, b) => noteCount(a) - noteCount(b));
  if (faithful.length === 0) return explain(row, name, selection, changes);
  for (const join of joinsToKeep(row, name, selection)) {
    const after = faithful.find((each) => each.pattern.dayJoin === join);
    if (after) return { text: after.schedule.source.text };
  }
  return joinRefusal(row, name, selection);
}
