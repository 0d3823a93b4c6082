import type { Dialect } from "../../engine/dialects/dialect.ts";
import { DIALECTS, configured, getDialect } from "../../engine/dialects/index.ts";
import { type EnglishReading, readEnglish } from "../../engine/english/read-english.ts";
import { parse } from "../../engine/read.ts";
import type { Schedule } from "../../engine/schedule.ts";
import { type CronDocument, applyChange } from "../document/document.ts";
import { type Snapshot, takeSnapshot } from "../document/snapshot.ts";
import { withText } from "../switching/new-text.ts";
import type { Refused, Understanding } from "./understanding.ts";
import { whyNoLine } from "./why-no-line.ts";
import { linesFor, writeWanted } from "./write-wanted.ts";

/** Reads a phrase, and writes it for the chosen scheduler or, on "Auto", the one that it names. */
export function understand({ document, reading: blank }: Snapshot, now: number): Understanding {
  const readOn = ({ zone = document.zone }: Dialect): EnglishReading =>
    readEnglish(document.text, { now, zone });
  const first = readOn(blank.dialect);
  const isAuto = document.dialect === undefined;
  const named = isAuto ? likeliestNamed(first.named, document) : undefined;
  const dialect = named ?? blank.dialect;
  // "Tomorrow" is a day in the scheduler's zone.
  const { schedule, errors, skipped } = named?.zone ? readOn(named) : first;
  if (!schedule) return { reading: { ...blank, dialect, errors }, skipped };

  const able = isAuto && !named ? commonestAble(schedule, document) : undefined;
  const reading = { ...blank, dialect: able ?? dialect };
  const { text, reason } = writeWanted(schedule, reading.dialect);
  if (text === null) {
    return { reading, skipped, refused: refuse(schedule, reason, reading.dialect, document) };
  }
  const change = { ...withText({ document, reading }, text), zone: schedule.zone ?? document.zone };
  const snapshot = takeSnapshot(applyChange(document, change), now);
  return { reading, skipped, offered: { change, snapshot, whyNoLine: whyNoLine(schedule.timing) } };
}

/** In "Jenkins on Linux", the commonest scheduler's name is only that of the machine. */
function likeliestNamed(ids: readonly string[], { options }: CronDocument): Dialect | undefined {
  const named = ids.map((id) => getDialect(id));
  const dialect = named.find((each) => each !== DIALECTS[0]) ?? named[0];
  return dialect && configured(dialect, options);
}

/** "Auto" neither moves the times to another zone nor takes several lines for one expression. */
function commonestAble(wanted: Schedule, { options, zone }: CronDocument): Dialect | undefined {
  return DIALECTS.map((dialect) => configured(dialect, options)).find((dialect) => {
    if (dialect.zone && dialect.zone !== (wanted.zone ?? zone)) return false;
    return writeWanted(wanted, dialect).text?.includes("\n") === false;
  });
}

function refuse(
  wanted: Schedule,
  reason: string,
  dialect: Dialect,
  document: CronDocument,
): Refused {
  const lines = linesFor(wanted, dialect);
  const line = lines && parse(lines[0]!, { ...document.options, dialect: dialect.id }).schedule;
  // The lines will meet a clock change in this scheduler's way.
  const schedule =
    line?.timing.kind === "calendar" && wanted.timing.kind === "calendar"
      ? { ...wanted, dialect: dialect.id, timing: { ...wanted.timing, clock: line.timing.clock } }
      : wanted;
  const zone = wanted.zone ?? dialect.zone ?? document.zone;
  const result = { schedule, zone, chosenZone: document.zone, expression: document.text };
  return { wanted, reason, lines, result };
}
