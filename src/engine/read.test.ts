import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DIALECTS } from "./dialects/index.ts";
import { next, parse } from "./index.ts";
import { readLine } from "./read.ts";
import { anyText, damagedText } from "./testing/texts.ts";

const IDS = DIALECTS.map(({ id }) => id);
const errorsOf = (text, dialect) => parse(text, { dialect }).errors;

test.each([
  ["vixie", "0 24 * * *", "24", "0 0 * * *"],
  ["vixie", "0/15 * * * *", "0/15", "*/15 * * * *"],
  ["vixie", "5/15 * * * *", "5/15", "5-59/15 * * * *"],
  ["vixie", "0 9 * *", "", "0 9 * * *"],
  ["vixie", "0 9 ** *", "**", "0 9 * * *"],
  ["vixie", "0 9 * * MONDAY", "MONDAY", "0 9 * * MON"],
  ["vixie", "0 9am * * *", "9am", "0 9 * * *"],
  ["vixie", "“0 9 * * 1”", "“", "0 9 * * 1"],
  ["vixie", "0\u00a09 * * 1", "\u00a0", "0 9 * * 1"],
  ["vixie", "@Daily", "@Daily", "@daily"],
  ["kubernetes", "0 22-2 * * *", "22-2", "0 22-23,0-2 * * *"],
  ["kubernetes", "0 9 * * 1–5", "–", "0 9 * * 1-5"],
  ["kubernetes", "0 9 * * 7", "7", "0 9 * * 0"],
  ["kubernetes", "0 0 9 * * 1", "1", "0 9 * * 1"],
  ["kubernetes", "0 9, 17 * * *", ", ", "0 9,17 * * *"],
  ["kubernetes", "@every 2 days", "2 days", "@every 48h"],
  ["croner-rs", "0 0 * * L5", "L5", "0 0 * * 5L"],
  ["quartz", "0 0 12 * * *", "*", "0 0 12 * * ?"],
  ["quartz", "0 0 12 * * MON", "*", "0 0 12 ? * MON"],
  ["quartz", "30 9 * * 1-5", "", "0 30 9 ? * MON-FRI"],
])("on %s, %j is underlined at %j and fixed to %j", (dialect, text, underlined, fixed) => {
  const [error] = errorsOf(text, dialect);
  expect(text.slice(error.from, error.to)).toBe(underlined);
  expect(error.fixes[0].text).toBe(fixed);
});

test("a message gives the field, the value, the rule and the way out", () => {
  expect(errorsOf("0 24 * * *", "vixie")[0].message).toBe(
    "Hour 24 is outside 0–23. Midnight is 0.",
  );
});

test("every bad field is reported at once", () => {
  const text = "61 25 * 13 FOO";
  const underlined = errorsOf(text, "vixie").map(({ from, to }) => text.slice(from, to));
  expect(underlined).toEqual(["61", "25", "13", "FOO"]);
});

test.each(["*/15 9-17 1,15 * MON-FRI", "@daily", "0 0 12 ? * 6#3"])(
  "typing %s gives hints on the way, never an alarm",
  (whole) => {
    for (let length = 0; length < whole.length; length++) {
      const text = whole.slice(0, length);
      const dialect = whole.includes("?") ? "quartz" : undefined;
      const alarms = errorsOf(text, dialect).filter(({ code }) => code !== "unfinished");
      expect(alarms, text).toEqual([]);
    }
  },
);

test.each([
  ["0 9 * * 1 /usr/bin/backup --all", "/usr/bin/backup --all"],
  ["@daily echo hi", "echo hi"],
  ["0 0 12 * * ? run-report", "run-report"],
  ["0 0 12 * * ?", undefined],
])("the command of %j is %j", (text, expected) => {
  const { command } = readLine(text);
  expect(command && text.slice(command.from, command.to)).toBe(expected);
});

test("text past the limit is refused by name", () => {
  expect(errorsOf(`${"1,".repeat(1000)}1 * * * *`)[0].message).toMatch(/limit.*2,000/);
});

describe.each([undefined, ...IDS])("any text on %s", (dialect) => {
  const texts = fc.oneof(
    anyText,
    damagedText(dialect ?? "vixie"),
    damagedText(dialect ?? "quartz"),
  );

  test("gives a schedule that can be asked, or errors that lie inside the text", () => {
    const answers = fc.property(texts, (text) => {
      const { schedule, errors } = parse(text, { dialect });
      expect(schedule === null).toBe(errors.length > 0);
      if (schedule) next(schedule, { from: 1.8e12, zone: "Europe/Berlin" });
      for (const { from, to, message } of errors) {
        expect(0 <= from && from <= to && to <= text.length, message).toBe(true);
        if (!/undefined|NaN/.test(text)) expect(message).not.toMatch(/undefined|NaN/);
      }
    });
    fc.assert(answers, { seed: 2, numRuns: 600 });
  });

  test("loses an error to every fix that is offered", () => {
    let offered = 0;
    const mends = fc.property(texts, (text) => {
      const { errors, dialect: reader } = readLine(text, { dialect });
      const before = errorsOf(text, reader.id);
      if (before.length === 0 || errors.length === 0) return;
      for (const error of before) {
        const alike = (all) => all.filter(({ code }) => code === error.code).length;
        for (const fix of error.fixes) {
          offered++;
          const after = errorsOf(fix.text, reader.id);
          expect(alike(after)).toBeLessThan(alike(before));
          expect(after.length).toBeLessThan(before.length);
        }
      }
    });
    fc.assert(mends, { seed: 3, numRuns: 400 });
    expect(offered).toBeGreaterThan(10);
  });
});

test.each(["1,", "*/", "9", "-", " ", "a", "1-", "(", "\n", "*", "1 ", "–"])(
  "2,000 characters of %j get an answer on every scheduler",
  (piece) => {
    for (const tail of ["", " * * * *"]) {
      const text = piece.repeat(2000).slice(0, 1990) + tail;
      for (const dialect of [undefined, ...IDS]) {
        const { schedule, errors } = parse(text, { dialect });
        expect(schedule !== null || errors.length > 0).toBe(true);
      }
    }
  },
);
