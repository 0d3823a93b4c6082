// The outer shape of a text: a form of its own, a wrapper, several lines, or one row of fields.

import type { Timing } from "../schedule.ts";
import { type Row, readRow } from "./read-row.ts";
import { type Reader, type Word, sliceWord, splitWord } from "./reader.ts";
import { isZoneName } from "./zone-name.ts";

export function readTiming(reader: Reader): Timing | null {
  const { forms, wrapper, lines } = reader.grammar;
  if (forms) {
    for (const form of forms) {
      const timing = form.read(reader);
      if (timing !== undefined) return timing;
    }
  }
  if (lines) return readLines(reader);
  const whole = reader.trimmed;
  const lineBreak = whole.text.indexOf("\n");
  if (lineBreak >= 0) {
    const rest = sliceWord(whole, lineBreak + 1);
    // The other lines may hold commands, which must not reach a link.
    readRow(reader, whole.from, whole.from + lineBreak);
    reader.command = { from: reader.command?.from ?? rest.from, to: rest.to };
    return reader.error("several-lines", rest, `A schedule is one line on ${reader.dialect.name}.`);
  }
  const prefix = /^(?:CRON_)?TZ=(\S*)\s*/.exec(whole.text);
  if (prefix) return reportZonePrefix(reader, sliceWord(whole, 0, prefix[0].length), prefix[1]!);
  const row = wrapper ? readWrapped(reader, whole, wrapper) : readRow(reader, whole.from, whole.to);
  return row && (row === "boot" ? { kind: "boot" } : calendarOf(reader, [row]));
}

function reportZonePrefix(reader: Reader, prefix: Word, zone: string): null {
  readRow(reader, prefix.to, reader.text.length);
  const message = `On ${reader.dialect.name} a zone cannot stand in front of the fields. Set ${zone || "it"} as the time zone instead.`;
  return reader.error("zone-prefix", prefix, message, [
    reader.fix(prefix, "", `Remove ${prefix.text.trim()}`),
  ]);
}

function calendarOf(reader: Reader, rows: readonly Row[]): Timing {
  const patterns = rows.map((row) => row.pattern);
  return { kind: "calendar", patterns, clock: rows[0]!.clock, years: reader.dialect.years };
}

function readWrapped(reader: Reader, whole: Word, wrapper: string): ReturnType<typeof readRow> {
  const opening = `${wrapper}(`;
  if (!whole.text.startsWith(opening)) {
    const message = `${reader.dialect.name} wants its fields inside ${opening}…).`;
    if (opening.startsWith(whole.text)) return reader.unfinished("no-wrapper", whole, message);
    readRow(reader, whole.from, whole.to);
    const fields = reader.word(
      whole.from,
      reader.text.slice(0, reader.command?.from).trimEnd().length,
    );
    return reader.error("no-wrapper", fields, message, [
      reader.fix(fields, `${opening}${fields.text})`, `Wrap in ${opening}…)`),
    ]);
  }
  const closing = whole.text.indexOf(")");
  const isClosed = closing >= 0;
  const row = readRow(
    reader,
    whole.from + opening.length,
    isClosed ? whole.from + closing : whole.to,
  );
  if (isClosed && whole.from + closing + 1 < whole.to) {
    const extra = sliceWord(whole, closing + 1);
    reader.command = { from: reader.command?.from ?? extra.from, to: extra.to };
    return reader.error("extra-field", extra, "Nothing may follow the closing bracket.", [
      reader.fix(extra, "", "Remove it"),
    ]);
  }
  if (isClosed || !row) return row;
  const end = { from: whole.to, to: whole.to };
  return reader.error("unfinished", end, "End with a closing bracket.", [
    reader.fix(end, ")", "Add )"),
  ]);
}

function readLines(reader: Reader): Timing | null {
  const lines = splitWord(reader.word(0, reader.text.length), "\n").map((line) => {
    const start = line.text.length - line.text.trimStart().length;
    return sliceWord(line, start, Math.max(start, line.text.trimEnd().length));
  });
  if (lines[0]!.text.startsWith("TZ=")) readZoneLine(reader, lines.shift()!);
  const rows: ReturnType<typeof readRow>[] = [];
  for (const line of lines) {
    if (line.text === "" || line.text.startsWith("#")) continue;
    rows.push(
      /^(?:CRON_)?TZ=/.test(line.text)
        ? reader.error(
            "misplaced-zone",
            line,
            "A zone is written TZ=Europe/Paris, alone on the very first line.",
          )
        : readRow(reader, line.from, line.to),
    );
    if (reader.command && reader.trimmed.text.includes("\n"))
      return reportCrontab(reader, reader.command.from);
  }
  if (rows.length === 0) rows.push(readRow(reader, reader.text.length, reader.text.length));
  return rows.every((row) => row && row !== "boot") ? calendarOf(reader, rows as Row[]) : null;
}

/** Lines with commands are a crontab, which is several jobs. All that follows counts as private. */
function reportCrontab(reader: Reader, from: number): null {
  reader.command = { from, to: reader.trimmed.to };
  const message = `The lines of a ${reader.dialect.name} schedule have no commands.`;
  return reader.error("several-lines", reader.command, message);
}

function readZoneLine(reader: Reader, line: Word): void {
  const name = sliceWord(line, "TZ=".length);
  const blank = name.text.search(/\s/);
  if (blank > 0) {
    const gap = sliceWord(name, blank, blank + 1);
    const fix = reader.fix(gap, "\n", "Move the schedule to the next line");
    reader.error("misplaced-zone", line, "TZ= stands alone on its line.", [fix]);
  } else if (isZoneName(name.text)) {
    reader.zone = name.text;
  } else {
    reader.error(
      "bad-zone",
      name.text ? name : line,
      `“${name.text}” is not a zone name such as Europe/Paris, in that letter case.`,
    );
  }
}
